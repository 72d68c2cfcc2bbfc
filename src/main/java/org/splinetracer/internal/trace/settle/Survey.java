package org.splinetracer.internal.trace.settle;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.splinetracer.internal.raster.Ink;

/** One look sideways from every station: where the feature is, and which stations can be trusted to tell. */
final class Survey {
    /** A stroke this much wider than it is nearby has run into other ink, and its middle is no longer its own. */
    private static final double SWOLLEN = 1.25;

    /** "Nearby" is this many sizes of the feature to each side: longer than a shallow crossing. */
    private static final double NEIGHBOURHOOD = 12;

    /** The weight of a station that keeps the offset of its neighbours, and so the shape that the curve had. */
    private static final double GUESS_WEIGHT = 0.05;

    private final Stations stations;
    private final Feature feature;
    private final Sighting[] sightings;
    private final boolean[] trusted;
    private final double score;

    Survey(Ink ink, Stations stations, Feature feature, double reach) {
        this.stations = stations;
        this.feature = feature;
        double step = spacing(feature) / 2;
        int centre = (int) Math.ceil(reach / step);
        Profile[] profiles = new Profile[stations.size()];
        float[][] scores = new float[stations.size()][2 * centre + 1];
        for (int i = 0; i < profiles.length; i++) {
            profiles[i] = new Profile(ink, stations, i, reach + 2 * feature.size(), step);
            for (int k = 0; k <= 2 * centre; k++) {
                scores[i][k] = (float) feature.score(profiles[i], (k - centre) * step);
            }
        }
        int[] path = OffsetPath.best(stations, scores);
        sightings = new Sighting[profiles.length];
        Arrays.setAll(sightings, i -> feature.sight(profiles[i], (path[i] - centre) * step));
        score = IntStream.range(0, path.length)
                .mapToDouble(i -> scores[i][path[i]] * (1 - Math.abs(path[i] - centre) / (2.0 * centre)))
                .sum();
        trusted = new boolean[profiles.length];
        int around = (int) (NEIGHBOURHOOD * feature.size() / spacing(feature));
        for (int i = 0; i < trusted.length; i++) {
            trusted[i] = sightings[i].isPlaced() && sightings[i].width <= SWOLLEN * medianWidth(i - around, i + around);
        }
    }

    /** The distance between stations: a pixel, or more on a broad stroke. */
    static double spacing(Feature feature) {
        return Math.max(1, feature.size() / 4);
    }

    private double medianWidth(int from, int to) {
        double[] widths = IntStream.rangeClosed(from, to)
                .filter(i -> stations.isClosed() || stations.index(i) == i)
                .mapToDouble(i -> sightings[stations.index(i)].width)
                .filter(width -> !Double.isNaN(width))
                .sorted()
                .toArray();
        return widths.length == 0 ? feature.size() : widths[widths.length / 2];
    }

    Stations stations() {
        return stations;
    }

    Feature feature() {
        return feature;
    }

    /** How well and how near the feature was found, for comparing two surveys of the same stations. */
    double score() {
        return score;
    }

    /** The usual width of the feature. */
    double width() {
        return medianWidth(0, stations.size() - 1);
    }

    boolean isTrusted(int station) {
        return trusted[station];
    }

    boolean isInked(int station) {
        return sightings[station].inked;
    }

    /** The share of the stations for which something holds. */
    double share(IntPredicate holds) {
        return (double) IntStream.range(0, stations.size()).filter(holds).count() / stations.size();
    }

    /** The feature's offset at each station. */
    double[] offsets() {
        return bridged(i -> sightings[i].offset, 0);
    }

    /** The feature's width at each station, without its detail below {@code scale} steps. */
    double[] widths(double scale) {
        return stations.smoothed(bridged(i -> sightings[i].width, feature.size()), scale, weights());
    }

    /** The stations on the feature, without its detail below {@code scale} steps. */
    Stations settled(double scale) {
        return stations.shifted(offsets()).smoothed(scale, weights());
    }

    private double[] weights() {
        return IntStream.range(0, trusted.length)
                .mapToDouble(i -> trusted[i] ? 1 : GUESS_WEIGHT)
                .toArray();
    }

    /** The values of the trusted stations, joined by straight lines across the others. */
    private double[] bridged(IntToDoubleFunction value, double fallback) {
        int size = stations.size();
        int[] known = IntStream.range(0, size).filter(this::isTrusted).toArray();
        double[] values = new double[size];
        Arrays.fill(values, fallback);
        for (int k = 0; k < known.length; k++) {
            int from = known[k];
            int to = k + 1 < known.length ? known[k + 1] : known[0] + size;
            for (int i = from; i < to; i++) {
                // An open curve's ends have a trusted station on one side only.
                double share = to < size || stations.isClosed() ? (i - from) / (double) (to - from) : i < size ? 0 : 1;
                values[i % size] = (1 - share) * value.applyAsDouble(from) + share * value.applyAsDouble(to % size);
            }
        }
        return values;
    }
}
