package org.splinetracer.internal.io.finish;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;

/**
 * A short tour through strokes, each of which may be drawn in either direction. The ends of stroke i have the numbers
 * 2i and 2i + 1, and a tour lists them as the pen meets them, so reversing a stretch of it also reverses the strokes in
 * it. The pen is up in each gap, which lies before an even place.
 */
final class Tour {
    /** A move must join an end to one of this many nearest ends. */
    private static final int NEIGHBOURS = 10;

    /** The most strokes that one Or-opt move takes elsewhere. */
    private static final int LONGEST_MOVED = 3;

    /** A move shifts all the ends between its gaps. This bounds its cost in a huge drawing. */
    private static final int LONGEST_REVERSAL = 20_000;

    private static final int MOST_PASSES = 20;

    /** A move must save this share of the travel that it replaces, or rounding could undo and redo it. */
    private static final double LEAST_GAIN = 1e-9;

    private final Points ends;
    private final int[] order;
    private final int[] placeOf;

    /** The strokes in their given order and direction. */
    Tour(Points ends) {
        this(ends, IntStream.range(0, ends.size()).toArray());
    }

    private Tour(Points ends, int[] order) {
        this.ends = ends;
        this.order = order;
        placeOf = new int[order.length];
        IntStream.range(0, order.length).forEach(place -> placeOf[order[place]] = place);
    }

    /** The tour that starts at the end nearest to the origin, and always goes on to the nearest one. */
    static Tour nearestFirst(Points ends) {
        KdTree open = new KdTree(ends);
        int[] order = new int[ends.size()];
        for (int place = 0; place < order.length; place += 2) {
            order[place] = open.nearest(place == 0 ? new double[2] : ends.get(order[place - 1]), 1)[0];
            order[place + 1] = order[place] ^ 1;
            open.remove(order[place]);
            open.remove(order[place + 1]);
        }
        return new Tour(ends, order);
    }

    /** The end at which the pen starts its n-th stroke. */
    int start(int n) {
        return order[2 * n];
    }

    /** The sum of the gaps. */
    double travel() {
        return IntStream.range(1, order.length / 2).mapToDouble(n -> gap(2 * n)).sum();
    }

    /** Makes 2-opt and Or-opt moves for as long as they shorten the tour. */
    void improve(Progress progress) {
        KdTree all = new KdTree(ends);
        int[][] neighbours = new int[order.length][];
        Arrays.setAll(neighbours, end -> all.nearest(ends.get(end), NEIGHBOURS + 2));
        boolean improved = true;
        for (int pass = 0; pass < MOST_PASSES && improved; pass++) {
            improved = false;
            for (int end = 0; end < order.length; end++) {
                progress.checkpoint((double) pass / MOST_PASSES);
                improved |= reverse(gapAt(end), 0) || reverse(gapAt(end), order.length);
                for (int other : neighbours[end]) {
                    improved |= reverse(gapAt(end), gapAt(other)) || move(end, gapAt(other));
                }
            }
        }
    }

    /** The gap that an end borders on. */
    private int gapAt(int end) {
        return (placeOf[end] + 1) & ~1;
    }

    private double gap(int place) {
        return distance(place - 1, place);
    }

    /** The distance between the ends at two places. Before the first and after the last travel costs nothing. */
    private double distance(int from, int to) {
        boolean free = Math.min(from, to) < 0 || Math.max(from, to) >= order.length;
        return free ? 0 : ends.distance(order[from], order[to]);
    }

    /** 2-opt: reverses what lies between two gaps, if that is shorter. */
    private boolean reverse(int oneGap, int otherGap) {
        int from = Math.min(oneGap, otherGap);
        int to = Math.max(oneGap, otherGap);
        boolean better = from < to
                && to - from <= LONGEST_REVERSAL
                && isShorter(distance(from - 1, to - 1) + distance(from, to), gap(from) + gap(to));
        if (better) {
            flip(from, to);
        }
        return better;
    }

    /** Or-opt: moves a few strokes, which begin or finish at an end, into a gap, if that is shorter. */
    private boolean move(int end, int target) {
        int own = gapAt(end);
        for (int count = 1; count <= LONGEST_MOVED && Math.abs(target - own) <= LONGEST_REVERSAL; count++) {
            int from = placeOf[end] == own ? own : own - 2 * count;
            int to = from + 2 * count;
            if (from < 0 || to > order.length || (target >= from && target <= to)) {
                return false;
            }
            double forward = distance(target - 1, from) + distance(to - 1, target);
            double backward = distance(target - 1, to - 1) + distance(from, target);
            double travel = distance(from - 1, to) + Math.min(forward, backward);
            if (isShorter(travel, gap(from) + gap(to) + gap(target))) {
                if (forward <= backward) {
                    flip(from, to);
                }
                flip(Math.min(target, to), target < from ? from : target);
                flip(Math.min(target, from), Math.max(target, to));
                return true;
            }
        }
        return false;
    }

    private static boolean isShorter(double travel, double before) {
        return travel < before * (1 - LEAST_GAIN);
    }

    private void flip(int from, int to) {
        for (int i = from, j = to - 1; i < j; i++, j--) {
            int end = order[i];
            order[i] = order[j];
            order[j] = end;
            placeOf[order[i]] = i;
            placeOf[end] = j;
        }
    }
}
