package org.splinetracer.internal.ink.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Window;

/**
 * The second step of {@link StrokeRepair}. From each stroke that ends at erased ink, it restores the shortest path
 * ahead through that ink to more of the pen's, as where the foot of a loop lay on a rule. A stroke's side starts no
 * such path, so two strokes that cross one line are not joined along it.
 */
final class CurvedBridges {
    /** Erased ink can hide a stroke if it had this share of the stroke's mean darkness. */
    private static final float HIDES = 0.8f;

    /** In pen widths: the longest path to another end, and to the side of a stroke. */
    private static final double LONGEST = 16;

    private static final double LONGEST_TO_SIDE = 4;

    /** A path is at most this many times as long as the straight line, and a pen's width more. */
    private static final double DETOUR = 1.25;

    private final Erasure page;
    private final Plane darkness;
    private final float level;
    private final double penWidth;

    /** The ends that are yet to be tried, the clearest first. */
    private final PriorityQueue<StrokeEnd> ends = new PriorityQueue<>(Comparator.comparingDouble(end -> -end.offset()));

    /** The pixels from which a path was sought. */
    private final Set<Integer> tried = new HashSet<>();

    private CurvedBridges(Erasure page, float level, double penWidth) {
        this.page = page;
        this.level = level;
        this.penWidth = penWidth;
        darkness = page.darkness;
    }

    /** Builds the bridges that start from some pixels. A pixel belongs to a stroke if its darkness reaches the level. */
    static void build(Erasure page, int[] starts, float level, double penWidth, Progress progress) {
        CurvedBridges bridges = new CurvedBridges(page, level, penWidth);
        // The end of a broad stroke has many pixels, and each takes long to measure.
        for (int i = 0; i < starts.length; i += (int) Math.max(1, penWidth / 3)) {
            progress.checkpoint((double) i / starts.length);
            bridges.offer(starts[i]);
        }
        while (!bridges.ends.isEmpty()) {
            progress.checkpoint(1);
            // A path that was restored meanwhile may have extended this stroke, so the end is measured again.
            StrokeEnd end = bridges.endAt(bridges.ends.remove().pixel);
            if (end.isEnd() && bridges.tried.add(end.pixel)) {
                bridges.carryOn(end);
            }
        }
    }

    private StrokeEnd endAt(int pixel) {
        return new StrokeEnd(darkness, pixel, level, penWidth);
    }

    private void offer(int pixel) {
        StrokeEnd end = endAt(pixel);
        if (end.isEnd()) {
            ends.add(end);
        }
    }

    /** Dijkstra's search, in which a step costs more where the erased ink was lighter than the stroke. */
    private void carryOn(StrokeEnd end) {
        Map<Integer, Step> reached = new HashMap<>();
        PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(step -> step.cost));
        queue.add(new Step(end.pixel, end.pixel, 0, 0));
        while (!queue.isEmpty()) {
            Step step = queue.remove();
            if (reached.putIfAbsent(step.to, step) != null) {
                continue;
            }
            if (darkness.get(step.to) >= level && !end.holds(step.to)) {
                join(end, step, reached);
                return;
            }
            for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
                int next = darkness.neighbour(step.to, near);
                float value = page.possible(next);
                double length = near % 2 == 0 ? Math.sqrt(2) : 1;
                double cost = step.cost + length * Math.max(1, end.peak() / value);
                boolean open = darkness.get(next) >= level || value >= HIDES * end.mean();
                if (open && cost <= LONGEST * penWidth && end.faces(next) && !reached.containsKey(next)) {
                    queue.add(new Step(step.to, next, cost, step.length + length));
                }
            }
        }
    }

    /** Restores the path that ends with a step, if a pen is likely to have taken it. */
    private void join(StrokeEnd end, Step last, Map<Integer, Step> reached) {
        StrokeEnd other = endAt(last.to);
        boolean direct = last.length <= DETOUR * end.distanceTo(last.to) + penWidth;
        if (!direct || (last.length > LONGEST_TO_SIDE * penWidth && !other.pointsToward(end.pixel))) {
            return;
        }
        for (Step step = last; step != null && step.to != end.pixel; step = reached.get(step.from)) {
            restoreAbout(step.to, end.peak());
        }
        // What was reached may be a scrap between two crossings, which has a direction only after this.
        for (int pixel : endAt(last.to).body()) {
            if (StrokeRepair.isCut(page, pixel % darkness.width, pixel / darkness.width, level)) {
                offer(pixel);
            }
        }
    }

    private void restoreAbout(int centre, float most) {
        int reach = (int) (penWidth / 2);
        int x = centre % darkness.width;
        int y = centre / darkness.width;
        Window.of(darkness.width, darkness.height)
                .within(x - reach, y - reach, x + reach + 1L, y + reach + 1L)
                .visit((index, column, row) -> {
                    int i = row * darkness.width + column;
                    if (Math.hypot(column - x, row - y) <= penWidth / 2) {
                        darkness.set(i, Math.max(darkness.get(i), Math.min(most, page.erased.get(i))));
                    }
                });
    }

    /** The last step of a path, with the cost and the length of the whole. */
    private static final class Step {
        private final int from;
        private final int to;
        private final double cost;
        private final double length;

        Step(int from, int to, double cost, double length) {
            this.from = from;
            this.to = to;
            this.cost = cost;
            this.length = length;
        }
    }
}
