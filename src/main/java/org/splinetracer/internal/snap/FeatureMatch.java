package org.splinetracer.internal.snap;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.numeric.Vectors;

/** One look sideways from every station: where the feature is, and which stations can be trusted to tell. */
public final class FeatureMatch {
    /** A stroke this much wider than it is nearby has run into other ink, and its middle is no longer its own. */
    private static final double SWOLLEN = 1.25;

    /** "Nearby" is this many sizes of the feature to each side: longer than a shallow crossing. */
    private static final double NEIGHBOURHOOD = 12;

    /** In pixels: how far blur rounds off the corner at a junction. */
    private static final double FILLET = 5;

    /** Two strokes that meet at a shallow angle look like one for up to this many widths. */
    public static final int MERGED = 6;

    /** A stroke that crosses steeply, and so is never mistaken for this one, covers fewer widths than this. */
    public static final int STEEP = 2;

    /** The weight of a station that keeps the offset of its neighbours, and so the shape that the curve had. */
    private static final double GUESS_WEIGHT = 0.05;

    /** As little as keeps the smoother's system well conditioned. */
    private static final double NO_WEIGHT = 1e-6;

    private final Stations stations;
    private final Feature feature;
    private final FeatureSample[] sightings;
    private final boolean[] trusted;
    private final boolean[] clear;
    private final double score;

    public FeatureMatch(Ink ink, Stations stations, Feature feature, double reach) {
        this.stations = stations;
        this.feature = feature;
        double step = spacing(feature) / 2;
        int centre = (int) Math.ceil(reach / step);
        NormalProfile[] profiles = new NormalProfile[stations.size()];
        float[][] scores = new float[stations.size()][2 * centre + 1];
        for (int i = 0; i < profiles.length; i++) {
            profiles[i] = new NormalProfile(ink, stations, i, reach + 2 * feature.size(), step);
            for (int k = 0; k <= 2 * centre; k++) {
                scores[i][k] = (float) feature.score(profiles[i], (k - centre) * step);
            }
        }
        int[] path = OffsetPath.best(stations, scores);
        sightings = new FeatureSample[profiles.length];
        // Past the image's border a stroke ends, but a ring must go on unseen.
        FeatureSample outside = stations.isClosed() ? FeatureSample.HIDDEN : FeatureSample.NONE;
        Arrays.setAll(sightings, i -> {
            double offset = (path[i] - centre) * step;
            double[] place = Vectors.plus(stations.point(i), offset, stations.normal(i));
            return isInImage(ink, place) ? feature.sight(profiles[i], offset) : outside;
        });
        score = IntStream.range(0, path.length)
                .mapToDouble(i -> scores[i][path[i]] * (1 - Math.abs(path[i] - centre) / (2.0 * centre)))
                .sum();
        trusted = unswollen();
        clear = clearOfOtherInk(ink);
    }

    public static boolean isInImage(Ink ink, double[] place) {
        return place[0] >= 0 && place[1] >= 0 && place[0] <= ink.width() && place[1] <= ink.height();
    }

    private boolean[] unswollen() {
        boolean[] unswollen = new boolean[sightings.length];
        int around = steps(NEIGHBOURHOOD);
        double usual = 0;
        for (int i = 0; i < unswollen.length; i++) {
            // The median of so many hardly changes within one size of the feature.
            usual = i % steps(1) == 0 ? medianWidth(i - around, i + around) : usual;
            unswollen[i] = sightings[i].isPlaced() && sightings[i].width <= SWOLLEN * usual;
        }
        return unswollen;
    }

    /** Beside a junction the ink curves toward the other object; trusting it would draw the curve there bit by bit. */
    private boolean[] clearOfOtherInk(Ink ink) {
        boolean[] away = trusted.clone();
        int fillet = steps(FILLET / feature.size());
        int run = 0;
        for (int i = 0; i < away.length; i++) {
            run = isHidden(i) ? run + 1 : 0;
            for (int k = i - steps(1) - fillet + 1; run >= steps(1) && k <= i + fillet; k++) {
                away[stations.index(k)] = false;
            }
        }
        if (feature.isRemembered() && !stations.isClosed()) {
            dropBuriedEnd(ink, away, 0, 1);
            dropBuriedEnd(ink, away, away.length - 1, -1);
        }
        return IntStream.range(0, away.length).anyMatch(i -> away[i]) ? away : trusted;
    }

    /**
     * A tip that has just passed a junction, with ink still ahead of it, lies in the other stroke. What is seen there is
     * that one, which would drag the tip along with it.
     */
    private void dropBuriedEnd(Ink ink, boolean[] away, int end, int inward) {
        int junction = end;
        for (int k = 0; k < Math.min(steps(MERGED), away.length / 2); k++) {
            junction = trusted[end + k * inward] && !away[end + k * inward] ? end + k * inward : junction;
        }
        if (junction == end || !sightings[end].isPlaced()) {
            return;
        }
        double[] tip = Vectors.plus(stations.point(end), sightings[end].offset, stations.normal(end));
        double[] outward = Vectors.unit(Vectors.minus(stations.point(end), stations.point(end + inward)));
        double[] ahead = Vectors.plus(tip, feature.size(), outward);
        if (ink.at(ahead[0], ahead[1]) >= Feature.HALF) {
            Arrays.fill(away, Math.min(end, junction), Math.max(end, junction) + 1, false);
        }
    }

    /** The number of stations along some sizes of the feature. */
    private int steps(double sizes) {
        return (int) Math.ceil(sizes * feature.size() / spacing(feature));
    }

    /** The distance between stations: a pixel, or more on a broad stroke. */
    public static double spacing(Feature feature) {
        return Math.max(1, feature.size() / 4);
    }

    private double medianWidth(int from, int to) {
        double[] widths = IntStream.rangeClosed(from, to)
                .filter(i -> stations.isClosed() || stations.index(i) == i)
                .mapToDouble(i -> sightings[stations.index(i)].width)
                .filter(width -> !Double.isNaN(width))
                .toArray();
        return widths.length == 0 ? feature.size() : Statistics.median(widths);
    }

    public Stations stations() {
        return stations;
    }

    public Feature feature() {
        return feature;
    }

    /** How well and how near the feature was found, for comparing two surveys of the same stations. */
    double score() {
        return score;
    }

    /** The usual width of the feature. */
    public double width() {
        return medianWidth(0, stations.size() - 1);
    }

    public boolean isTrusted(int station) {
        return trusted[station];
    }

    public boolean isInked(int station) {
        return sightings[station].inked;
    }

    /** Whether other ink hides the feature near the start, for an outward way of -1, or near the end. */
    public boolean isMergedAtEnd(int outward) {
        int end = outward < 0 ? 0 : trusted.length - 1;
        return IntStream.range(0, Math.min(steps(MERGED), trusted.length))
                        .filter(k -> isHidden(end - k * outward))
                        .count()
                >= steps(STEEP);
    }

    public boolean isHidden(int station) {
        return isInked(station) && !trusted[station];
    }

    /** The share of the stations for which something holds. */
    public double share(IntPredicate holds) {
        return (double) IntStream.range(0, stations.size()).filter(holds).count() / stations.size();
    }

    /** The feature's offset at each station. */
    public double[] offsets() {
        return bridged(i -> sightings[i].offset, 0);
    }

    /** The feature's width at each station, without its detail below {@code scale} steps. */
    double[] widths(double scale) {
        return stations.smoothed(bridged(i -> sightings[i].width, feature.size()), scale, weights());
    }

    /** The stations on the feature, without its detail below {@code scale} steps. */
    public Stations settled(double scale) {
        return stations.shifted(offsets()).smoothed(scale, weights());
    }

    /** As {@link #settled}, for stations whose own shape means nothing where they go through other ink without turning back. */
    Stations settledAcross(double scale) {
        double[] weights = weights();
        int[] known = IntStream.range(0, clear.length).filter(i -> clear[i]).toArray();
        for (int k = 1; k < known.length; k++) {
            if (known[k] - known[k - 1] <= steps(NEIGHBOURHOOD)
                    && Vectors.dot(stations.normal(known[k - 1]), stations.normal(known[k])) > 0) {
                Arrays.fill(weights, known[k - 1] + 1, known[k], NO_WEIGHT);
            }
        }
        return stations.shifted(offsets()).smoothed(scale, weights);
    }

    private double[] weights() {
        return IntStream.range(0, trusted.length)
                .mapToDouble(i -> clear[i] ? 1 : GUESS_WEIGHT)
                .toArray();
    }

    /** The values of the trusted stations, joined by straight lines across the others. */
    private double[] bridged(IntToDoubleFunction value, double fallback) {
        int size = stations.size();
        int[] known = IntStream.range(0, size).filter(i -> clear[i]).toArray();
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
