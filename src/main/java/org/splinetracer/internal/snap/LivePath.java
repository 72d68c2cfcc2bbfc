package org.splinetracer.internal.snap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * The path that a {@link LiveWire} found, to about a pixel, and the stretches where it may be wrong: those that are
 * faint, and those that another way nearly beats. The limits were found by trial on retinas, nerve tissue and
 * photographs. Immutable.
 */
public final class LivePath {
    /** A step near an end is beside the line if it costs this many times as much as those farther in. */
    private static final double BESIDE = 3;

    /** The same for the last steps onto the line, of which there are at most so many. */
    private static final double TURNING = 1.5;

    private static final int TURNING_STEPS = 2;

    /** A stretch of this many steps to each side is faint if it costs more than this relative strength would. */
    private static final int STRETCH = 4;

    private static final float FAINT = 0.15f;

    /** A pixel that costs this share of the most shows no trace of a line. */
    private static final double BLANK_SHARE = 0.6;

    /** Passes of [1 2 1] / 4, which together are a Gaussian of one step. */
    private static final int SMOOTHING = 2;

    final int polarity;
    final int bin;

    /** Whether most of the path lies on nothing. */
    final boolean blank;

    private final StrokePath path;
    private final boolean[] doubtful;

    LivePath(PathTree tree, int target) {
        polarity = tree.polarity;
        bin = tree.costs.bin;
        int[] whole = tree.pathTo(target);
        int first = firstOnLine(tree, whole, 0, 1);
        int last = firstOnLine(tree, whole, whole.length - 1, -1);
        int[] pixels = Arrays.copyOfRange(whole, first, last + 1);
        path = StrokePath.through(
                Points.of(Arrays.stream(pixels).mapToObj(tree::centre).collect(Collectors.toList())), false);
        for (int pass = 0; pass < SMOOTHING; pass++) {
            path.smooth();
        }
        double[] costs = new double[pixels.length];
        Arrays.setAll(costs, i -> meanCost(tree, pixels, i - STRETCH, i + STRETCH));
        double usual = Statistics.median(costs.clone());
        blank = usual > BLANK_SHARE * tree.costs.costOf(0);
        boolean[] rivalled = blank ? new boolean[whole.length] : Detours.along(tree, whole, usual);
        doubtful = new boolean[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            doubtful[i] = rivalled[first + i] || costs[i] > tree.costs.costOf(FAINT);
        }
    }

    /** A hasty click lies beside the line, and the few steps from there to the line are no part of it. */
    private int firstOnLine(PathTree tree, int[] pixels, int end, int inward) {
        int most = (int) Math.min(Settle.CLICK_SLACK, (pixels.length - 1) / 3.0);
        int beyond = end + inward * most;
        double usual = meanCost(tree, pixels, beyond - STRETCH, beyond + STRETCH);
        int first = inward > 0 ? end : end - 1;
        IntToDoubleFunction step = k -> meanCost(tree, pixels, first + inward * k, first + inward * k + 1);
        int skipped = IntStream.range(0, most)
                .filter(k -> step.applyAsDouble(k) <= BESIDE * usual)
                .findFirst()
                .orElse(0);
        int limit = Math.min(most, skipped + TURNING_STEPS);
        while (skipped < limit && step.applyAsDouble(skipped) > TURNING * usual) {
            skipped++;
        }
        return end + inward * skipped;
    }

    /** The cost of a unit of length between two of a path's pixels. */
    private double meanCost(PathTree tree, int[] pixels, int first, int last) {
        int from = Math.max(0, first);
        int to = Math.min(pixels.length - 1, last);
        double length = 0;
        for (int i = from; i < to; i++) {
            length += Vectors.distance(tree.centre(pixels[i]), tree.centre(pixels[i + 1])) / bin;
        }
        return from == to ? 0 : (tree.distance(pixels[to]) - tree.distance(pixels[from])) / (PathTree.UNIT * length);
    }

    /** The path as a polyline, which must not be changed. */
    StrokePath path() {
        return path;
    }

    /** The points of the polyline, about a pixel apart or more. */
    public List<double[]> points() {
        return points(0, path.size);
    }

    private List<double[]> points(int from, int to) {
        return IntStream.range(from, to).mapToObj(path::point).collect(Collectors.toList());
    }

    /** The points of each doubtful stretch. Stretches that nearly meet count as one. */
    public List<List<double[]>> doubtfulStretches() {
        List<List<double[]>> stretches = new ArrayList<>();
        int[] marked = IntStream.range(0, path.size).filter(i -> doubtful[i]).toArray();
        for (int first = 0, k = 0; k < marked.length; k++) {
            if (k + 1 == marked.length || marked[k + 1] - marked[k] > 2 * STRETCH) {
                stretches.add(points(Math.max(0, marked[first] - 1), Math.min(path.size, marked[k] + 2)));
                first = k + 1;
            }
        }
        return stretches;
    }
}
