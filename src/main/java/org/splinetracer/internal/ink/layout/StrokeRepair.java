package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;

/**
 * Mends the strokes that were cut when a rule, print or a stamp was erased. From each stroke that ends at erased ink,
 * the shortest way ahead through that ink to more of the pen's is restored. A stroke's side starts no such way, so two
 * strokes that cross one line are not joined along it.
 */
public final class StrokeRepair {
    /** A pixel belongs to a stroke if it has this share of the page's contrast. */
    private static final float STROKE = 0.35f;

    /** Erased ink can hide a stroke if it had this share of the stroke's mean darkness. */
    private static final float HIDES = 0.8f;

    /** In pen widths: the radius within which a stroke's direction is judged, and the longest hidden stretch. */
    private static final double RADIUS = 2.5;

    private static final double LONGEST = 16;

    /** From a stroke's end the ink about it lies half the radius away on average, and from its side a fifth. */
    private static final double END = 0.36;

    /** The cosine of the largest angle from the stroke's direction at which it may go on. */
    private static final double AHEAD = 0.5;

    private final Plane darkness;
    private final Plane erased;
    private final int width;
    private final float least;
    private final double penWidth;

    /** The ends that are yet to be tried, the plainest first. */
    private final PriorityQueue<End> ends = new PriorityQueue<>(Comparator.comparingDouble(end -> -end.offset));

    /** The pixels from which a way was sought. */
    private final Set<Integer> tried = new HashSet<>();

    private StrokeRepair(Plane darkness, Plane erased, float contrast) {
        this.darkness = darkness;
        this.erased = erased;
        width = darkness.width;
        least = STROKE * contrast;
        penWidth = Math.max(2, Ink.penWidth(Runs.atLeast(darkness, least).components()));
    }

    /** Restores pixels of {@code darkness} from {@code erased}, which holds what they were. */
    public static void mend(Plane darkness, Plane erased, float contrast, Progress progress) {
        StrokeRepair crossings = new StrokeRepair(darkness, erased, contrast);
        Runs strokes = Runs.atLeast(darkness, crossings.least);
        for (int run = 0; run < strokes.count(); run++) {
            progress.checkpoint((double) run / strokes.count());
            for (int x = strokes.start(run); x < strokes.end(run); x++) {
                crossings.offer(strokes.y(run) * darkness.width + x);
            }
        }
        while (!crossings.ends.isEmpty()) {
            progress.checkpoint(1);
            // A way that was restored meanwhile may have carried this stroke on.
            crossings.new End(crossings.ends.remove().pixel).carryOn();
        }
    }

    private void offer(int pixel) {
        if (isCut(pixel)) {
            End end = new End(pixel);
            if (end.isEnd()) {
                ends.add(end);
            }
        }
    }

    private boolean isCut(int pixel) {
        for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
            int other = darkness.neighbour(pixel, near);
            if (!isStroke(other) && erased.get(other) >= least) {
                return true;
            }
        }
        return false;
    }

    private boolean isStroke(int pixel) {
        return darkness.get(pixel) >= least;
    }

    private int dx(int from, int to) {
        return to % width - from % width;
    }

    private int dy(int from, int to) {
        return to / width - from / width;
    }

    private double distance(int from, int to) {
        return Math.sqrt((double) dx(from, to) * dx(from, to) + (double) dy(from, to) * dy(from, to));
    }

    /** A pixel of a stroke, with the part of the stroke that lies about it. */
    private final class End {
        private final int pixel;
        private final Set<Integer> body = new LinkedHashSet<>();
        private double aheadX;
        private double aheadY;
        private final double offset;
        private float mean;
        private float peak;

        End(int pixel) {
            this.pixel = pixel;
            List<Integer> found = new ArrayList<>();
            found.add(pixel);
            body.add(pixel);
            for (int next = 0; next < found.size(); next++) {
                int at = found.get(next);
                aheadX -= dx(pixel, at);
                aheadY -= dy(pixel, at);
                mean += darkness.get(at);
                peak = Math.max(peak, darkness.get(at));
                for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
                    int other = darkness.neighbour(at, near);
                    if (isStroke(other) && distance(pixel, other) <= RADIUS * penWidth && body.add(other)) {
                        found.add(other);
                    }
                }
            }
            mean /= found.size();
            offset = Math.hypot(aheadX, aheadY) / found.size();
        }

        boolean isEnd() {
            return offset >= END * RADIUS * penWidth && body.stream().noneMatch(this::leadsOn);
        }

        /** Whether the stroke leaves the circle here, other than backwards, as it does at a bend. */
        private boolean leadsOn(int other) {
            double distance = distance(pixel, other);
            return distance > RADIUS * penWidth - 1 && along(other) > -AHEAD * distance;
        }

        private double along(int other) {
            return (dx(pixel, other) * aheadX + dy(pixel, other) * aheadY) / Math.hypot(aheadX, aheadY);
        }

        /** Dijkstra's search, in which a step costs more where the erased ink was lighter than the stroke. */
        void carryOn() {
            Map<Integer, Integer> cameFrom = new HashMap<>();
            PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(step -> step.cost));
            if (isEnd() && tried.add(pixel)) {
                queue.add(new Step(pixel, pixel, 0));
            }
            while (!queue.isEmpty()) {
                Step step = queue.remove();
                if (cameFrom.putIfAbsent(step.to, step.from) != null) {
                    continue;
                }
                if (isStroke(step.to) && !body.contains(step.to)) {
                    for (int at = step.to; at != pixel; at = cameFrom.getOrDefault(at, pixel)) {
                        restoreAbout(at);
                    }
                    // What was reached may be a scrap between two crossings, which only now has a direction.
                    new End(step.to).body.forEach(StrokeRepair.this::offer);
                    return;
                }
                for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
                    int next = darkness.neighbour(step.to, near);
                    float value = Math.max(erased.get(next), darkness.get(next));
                    double cost = step.cost + distance(step.to, next) * Math.max(1, peak / value);
                    if ((isStroke(next) || value >= HIDES * mean) && cost <= LONGEST * penWidth && isAhead(next)) {
                        queue.add(new Step(step.to, next, cost));
                    }
                }
            }
        }

        private boolean isAhead(int other) {
            return along(other) + 1 >= AHEAD * distance(pixel, other);
        }

        private void restoreAbout(int centre) {
            int reach = (int) (penWidth / 2);
            int x = centre % width;
            int y = centre / width;
            Window.of(width, darkness.height)
                    .within(x - reach, y - reach, x + reach + 1, y + reach + 1)
                    .visit((index, column, row) -> {
                        int i = row * width + column;
                        if (distance(centre, i) <= penWidth / 2) {
                            darkness.set(i, Math.max(darkness.get(i), Math.min(peak, erased.get(i))));
                        }
                    });
        }
    }

    /** The last step of a way, and the cost of the whole. */
    private static final class Step {
        private final int from;
        private final int to;
        private final double cost;

        Step(int from, int to, double cost) {
            this.from = from;
            this.to = to;
            this.cost = cost;
        }
    }
}
