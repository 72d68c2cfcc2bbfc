package org.splinetracer.internal.snap;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * The colours of a feature and of its ground at each point of a path on it. A line has a ground on either side, and an
 * edge on one. A feature with a polarity has one channel, in which it is the higher. The constants were found by
 * trial on retinas, photographs, signatures and generated filaments.
 */
final class PathLevels {
    static final int LEFT = 0;
    static final int RIGHT = 1;

    /** In sizes of the feature, and in pixels: how far to each side the ground is looked for. */
    private static final double SPAN = 1.25;

    private static final double MORE_SPAN = 1.5;

    /** In steps of the path to each side: the length over which profiles are averaged. */
    private static final int AVERAGED = 3;

    /** The same for the median of the levels, which passes over crossings and gaps. An edge's ground changes faster. */
    private static final int MEDIAN_ON_LINE = 10;

    private static final int MEDIAN_ON_EDGE = 4;

    /** A feature shows where its contrast is this many times the noise of an averaged profile. */
    private static final double SIGNIFICANT = 5;

    /** It must also have this share of the contrast that most of it has, and of what it had in the last frame. */
    private static final double FAINTEST = 0.15;

    private static final double FADED = 0.4;

    /** The share of white noise that is left, on average, between the pixels of a bilinear image. */
    private static final double INTERPOLATED = 2.0 / 3;

    /** By side and point: the ground, and the difference from there to the feature. */
    final double[][][] grounds;

    final double[][][] contrasts;

    /** The median size of those differences, or that of the last frame if the feature shows nowhere. */
    final double contrast;

    /** The standard deviation of a pixel on the feature, from noise and from grain. */
    final double noise;

    private final StrokePath path;
    private final Feature feature;
    private final boolean signed;

    /** The samples to each side of the path, and those that lie on a line. */
    private final int span;

    private final int core;

    /** @param earlier the contrast in the last frame, or 0 */
    PathLevels(SearchImage.Channel[] channels, Appearance appearance, double earlier) {
        path = appearance.path;
        feature = appearance.feature;
        signed = appearance.polarity != Appearance.EITHER;
        double spacing = feature.step() / 2;
        span = (int) Math.ceil((SPAN * feature.size() + MORE_SPAN) / spacing);
        core = (int) Math.round(feature.size() / 2 / spacing);
        double[][][] raw = profiles(channels, spacing);
        double[][][] profiles = averaged(raw);
        int middle = span + feature.inkSide * core;
        noise = deviation(raw, middle - core / 2, middle + core / 2) / INTERPOLATED;
        grounds = new double[2][path.size][];
        contrasts = new double[2][path.size][];
        IntStream.range(0, path.size).forEach(i -> measure(profiles[i], i));

        double[] sizes = new double[path.size];
        Arrays.setAll(sizes, i -> Math.min(Vectors.norm(contrasts[LEFT][i]), Vectors.norm(contrasts[RIGHT][i])));
        // Other strokes beside a short path also change the profiles, but no average is noisier than its pixels.
        double averagedNoise = Math.min(noise, deviation(profiles, 0, 2 * span));
        double least = Math.max(
                SIGNIFICANT * averagedNoise,
                Math.max(FAINTEST * Statistics.quantile(sizes.clone(), 0.75), FADED * earlier));
        boolean[] shows = new boolean[path.size];
        IntStream.range(0, path.size).forEach(i -> shows[i] = sizes[i] > least);
        double[] shown = Arrays.stream(sizes).filter(size -> size > least).toArray();
        contrast = shown.length > 0 ? Statistics.median(shown) : earlier;
        for (int side = LEFT; side <= RIGHT; side++) {
            steady(side, shows, shown.length > 0 ? Math.max(contrast, 2 * least) : Double.POSITIVE_INFINITY);
        }
    }

    /** The colours by point and by sample, from the right to the left. */
    private double[][][] profiles(SearchImage.Channel[] channels, double spacing) {
        double[][][] profiles = new double[path.size][2 * span + 1][channels.length];
        for (int i = 0; i < path.size; i++) {
            double[] normal = path.normal(i);
            for (int k = 0; k <= 2 * span; k++) {
                double[] place = Vectors.plus(path.point(i), (k - span) * spacing, normal);
                Arrays.setAll(profiles[i][k], c -> channels[c].at(place[0], place[1]));
            }
        }
        return profiles;
    }

    private double[][][] averaged(double[][][] raw) {
        double[][][] means = new double[path.size][2 * span + 1][raw[0][0].length];
        for (int i = 0; i < path.size; i++) {
            for (int other = i - AVERAGED; other <= i + AVERAGED; other++) {
                for (int k = 0; k <= 2 * span; k++) {
                    for (int c = 0; c < means[i][k].length; c++) {
                        means[i][k][c] += raw[path.index(other)][k][c] / (2 * AVERAGED + 1);
                    }
                }
            }
        }
        return means;
    }

    /**
     * How much some samples of the profiles vary along the path, as a standard deviation. What a whole profile gains
     * may be shading, and then does not count.
     */
    private double deviation(double[][][] profiles, int first, int last) {
        int lag = Math.min(2 * AVERAGED + 1, path.size / 2);
        int samples = last - first + 1;
        double[] changes = new double[(path.size - lag) * samples];
        double[] unshaded = new double[changes.length];
        for (int i = 0; i + lag < path.size; i++) {
            double[] shading = Vectors.minus(mean(profiles[i + lag]), mean(profiles[i]));
            for (int k = first; k <= last; k++) {
                double[] change = Vectors.minus(profiles[i + lag][k], profiles[i][k]);
                changes[i * samples + k - first] = Vectors.norm(change);
                unshaded[i * samples + k - first] = Vectors.distance(change, shading);
            }
        }
        return Math.min(Statistics.median(changes), Statistics.median(unshaded))
                / (Math.sqrt(2) * Statistics.HALF_NORMAL_MEDIAN);
    }

    private static double[] mean(double[][] profile) {
        double[] mean = new double[profile[0].length];
        for (double[] colour : profile) {
            mean = Vectors.plus(mean, 1.0 / profile.length, colour);
        }
        return mean;
    }

    /** Takes the feature's colour where the profile is highest, and that of each ground where it is lowest. */
    private void measure(double[][] profile, int point) {
        int side = feature.inkSide;
        double[] axis = signed ? new double[] {1} : new double[profile[0].length];
        for (int k = 1; k <= 2 * core && !signed; k++) {
            axis = Vectors.plus(axis, side, Vectors.minus(profile[span + k], profile[span - k]));
        }
        double[] down = Vectors.times(-1, axis);
        double[] inner = side == 0 ? highest(profile, axis, -core, core) : highest(profile, axis, 0, side * span);
        grounds[LEFT][point] = highest(profile, down, 0, side > 0 ? -span : span);
        grounds[RIGHT][point] = side == 0 ? highest(profile, down, 0, -span) : grounds[LEFT][point];
        contrasts[LEFT][point] = Vectors.minus(inner, grounds[LEFT][point]);
        contrasts[RIGHT][point] = Vectors.minus(inner, grounds[RIGHT][point]);
    }

    /** The colour that lies farthest along an axis, between two samples that are counted from the path. */
    private double[] highest(double[][] profile, double[] axis, int from, int to) {
        double[] best = profile[span + from];
        for (int k = Math.min(from, to); k <= Math.max(from, to); k++) {
            best = Vectors.dot(profile[span + k], axis) > Vectors.dot(best, axis) ? profile[span + k] : best;
        }
        return best;
    }

    /** Takes running medians. Where the feature does not show, a contrast is assumed in which noise is no ink. */
    private void steady(int side, boolean[] shows, double assumed) {
        double[][] ground = grounds[side].clone();
        double[][] difference = contrasts[side].clone();
        int half = feature.inkSide == 0 ? MEDIAN_ON_LINE : MEDIAN_ON_EDGE;
        for (int i = 0; i < path.size; i++) {
            int[] near = IntStream.rangeClosed(i - half, i + half)
                    .filter(k -> path.closed || path.index(k) == k)
                    .map(path::index)
                    .toArray();
            int[] showing = Arrays.stream(near).filter(k -> shows[k]).toArray();
            boolean enough = 3 * showing.length > near.length;
            grounds[side][i] = median(ground, enough ? showing : near);
            contrasts[side][i] =
                    enough ? median(difference, showing) : Vectors.times(assumed, direction(difference[i]));
        }
    }

    private static double[] direction(double[] difference) {
        double[] direction = difference.clone();
        direction[0] += Vectors.norm(difference) == 0 ? 1 : 0;
        return Vectors.unit(direction);
    }

    private static double[] median(double[][] colours, int[] points) {
        double[] median = new double[colours[0].length];
        Arrays.setAll(
                median,
                c -> Statistics.median(
                        Arrays.stream(points).mapToDouble(i -> colours[i][c]).toArray()));
        return median;
    }
}
