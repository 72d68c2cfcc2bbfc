package org.splinetracer.internal.snap;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Finds a feature roughly along the normals of a path. Viterbi's algorithm chooses all the offsets at once, so that
 * they score high, lie near the path and change slowly. A stroke that crosses the path scores well at only a few
 * points, and so is ignored. The costs were found by trial on generated strokes.
 */
final class NormalSearch {
    /** The most that the offset changes from one point to the next, in samples. */
    private static final int STEEPEST = 3;

    /** The cost of a change by one sample, against a score of 1 on the feature. It grows as the square. */
    private static final double CHANGE_COST = 0.25;

    /** The cost of the largest offset, by which the nearer of two equal features wins. */
    private static final double DISTANCE_COST = 0.3;

    /** A closed path is searched this many points past its seam both ways, so that its two ends agree. */
    private static final int OVERLAP = 40;

    /** The share of the difference between a line's two flanks that counts against it, so that a step is no line. */
    private static final double UNEVEN = 0.3;

    private final StrokePath path;
    private final Feature feature;

    /** The distance between two samples on a normal, and the index of the sample on the path. */
    private final double spacing;

    private final int centre;

    NormalSearch(StrokePath path, Feature feature, double reach) {
        this.path = path;
        this.feature = feature;
        spacing = feature.step() / 2;
        centre = (int) Math.ceil(reach / spacing);
    }

    /**
     * The response of a box filter at each point and sample. In an image that is 1 on ink and 0 beside it, that is about
     * 1 on the feature and 0 elsewhere.
     */
    float[][] responses(DoubleBinaryOperator image) {
        float[][] responses = new float[path.size][];
        Arrays.setAll(responses, i -> responses(image, i));
        return responses;
    }

    private float[] responses(DoubleBinaryOperator image, int point) {
        int half = (int) Math.round(feature.size() / 2 / spacing);
        int first = centre + 2 * half;
        double[] normal = path.normal(point);
        double[] sums = new double[2 * first + 2];
        for (int k = 0; k <= 2 * first; k++) {
            double offset = (k - first) * spacing;
            sums[k + 1] = sums[k]
                    + image.applyAsDouble(path.x[point] + offset * normal[0], path.y[point] + offset * normal[1]);
        }
        float[] responses = new float[2 * centre + 1];
        for (int k = 0; k < responses.length; k++) {
            int at = k + 2 * half;
            double right = mean(sums, k, at - half);
            double left = mean(sums, at + half, at + 2 * half);
            double ridge = mean(sums, at - half, at + half) - (left + right) / 2 - UNEVEN * Math.abs(left - right);
            double edge = feature.inkSide * (mean(sums, at, at + 2 * half) - mean(sums, k, at));
            responses[k] = (float) (feature.inkSide == 0 ? ridge : edge);
        }
        return responses;
    }

    private static double mean(double[] sums, int first, int last) {
        return (sums[last + 1] - sums[first]) / (last - first + 1);
    }

    /** The chosen samples as offsets along the normals, in pixels. */
    double[] offsets(int[] chosen) {
        return IntStream.of(chosen).mapToDouble(k -> (k - centre) * spacing).toArray();
    }

    /** The mean response at the chosen samples, in which those at the end of the reach count half. */
    double quality(float[][] responses, int[] chosen) {
        return IntStream.range(0, path.size)
                        .mapToDouble(i -> responses[i][chosen[i]] * (1 - Math.abs(chosen[i] - centre) / (2.0 * centre)))
                        .sum()
                / path.size;
    }

    /** For each point, the index of the chosen sample. The feature should score about 1. */
    int[] choose(float[][] scores) {
        int overlap = path.closed ? OVERLAP : 0;
        int count = path.size + 2 * overlap;
        int choices = 2 * centre + 1;
        byte[][] changes = new byte[count][choices];
        double[] costs = new double[choices];
        for (int i = 0; i < count; i++) {
            double[] next = new double[choices];
            float[] own = scores[path.index(i - overlap)];
            for (int k = 0; k < choices; k++) {
                next[k] = Double.POSITIVE_INFINITY;
                for (int from = Math.max(0, k - STEEPEST); from <= Math.min(choices - 1, k + STEEPEST); from++) {
                    double cost = costs[from] + CHANGE_COST * (k - from) * (k - from);
                    if (cost < next[k]) {
                        next[k] = cost;
                        changes[i][k] = (byte) (k - from);
                    }
                }
                next[k] += DISTANCE_COST * Math.abs(k - centre) / centre - own[k];
            }
            costs = next;
        }
        int[] best = new int[path.size];
        for (int i = count - 1, k = Statistics.indexOfLeast(costs, choices); i >= overlap; k -= changes[i--][k]) {
            best[path.index(i - overlap)] = k;
        }
        return best;
    }
}
