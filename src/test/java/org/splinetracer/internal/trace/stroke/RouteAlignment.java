package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Finds the route through a word's graph that is most like a known path of the pen. It is an edit distance between the
 * path and the passes, found by dynamic programming over the points of both.
 */
final class RouteAlignment {
    /** The cost of a point of either that has no partner. A match costs its squared distance in pen widths. */
    private static final double UNMATCHED = 0.6;

    /** The cost of lifting the pen where the writer did, and where not; and of not lifting it where the writer did. */
    private static final double TRUE_LIFT = 0.3;

    private static final double FALSE_LIFT = 5;
    private static final double MISSED_LIFT = 1.5;

    /** The passes so far, the last first. Where the pen comes down, there is no way in. */
    private record Step(Step previous, SegmentEnd entry, Transition in, int time) {}

    private final Word word;
    private final double pen;

    /** For each end: the points of a pass from it, and the cheapest alignment up to each, with its passes. */
    private final StrokePath[] lines;

    private double[][] costs;
    private Step[][] steps;

    /** The cheapest alignment that has the pen up. */
    private double upCost;

    private Step upStep;
    private int time;

    private RouteAlignment(Word word, double pen) {
        this.word = word;
        this.pen = pen;
        lines = new StrokePath[word.ends.size()];
        for (SegmentEnd end : word.ends) {
            StrokePath path = end.segment.path;
            lines[end.index] = path.size == 1 ? path : path.resampled(pen / 2);
            if (!end.atStart) {
                lines[end.index].reverse();
            }
        }
        costs = Arrays.stream(lines).map(line -> new double[line.size]).toArray(double[][]::new);
        steps = Arrays.stream(lines).map(line -> new Step[line.size]).toArray(Step[][]::new);
        Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    }

    /** A route that draws every segment, and whose strokes each start on a segment that has not been drawn. */
    static List<Pass> route(Word word, List<Points> strokes, double pen) {
        RouteAlignment alignment = new RouteAlignment(word, pen);
        for (Points stroke : strokes) {
            StrokePath path = StrokePath.through(stroke, false).resampled(pen / 2);
            for (int i = 0; i < path.size; i++) {
                alignment.advance(path.x[i], path.y[i], i == 0 ? MISSED_LIFT : 0);
                alignment.lift(i < 3 || i >= path.size - 3 ? TRUE_LIFT : FALSE_LIFT);
            }
        }
        List<Step> passes = new ArrayList<>();
        for (Step step = alignment.upStep; step != null; step = step.previous) {
            passes.add(0, step);
        }
        return alignment.completed(passes);
    }

    private void advance(double x, double y, double penDownCost) {
        double[][] newCosts = new double[lines.length][];
        Step[][] newSteps = new Step[lines.length][];
        double[] entering = new double[lines.length];
        Step[] entries = new Step[lines.length];
        Arrays.fill(entering, upCost);
        Arrays.setAll(entries, end -> new Step(upStep, word.ends.get(end), null, time));
        for (SegmentEnd exit : word.ends) {
            int last = lines[exit.index].size - 1;
            double cost = costs[exit.index ^ 1][last] + penDownCost;
            for (Transition way : exit.transitions) {
                // A way that is as good but smoother wins.
                if (cost + way.surprise / 10 < entering[way.to.index]) {
                    entering[way.to.index] = cost + way.surprise / 10;
                    entries[way.to.index] = new Step(steps[exit.index ^ 1][last], way.to, way, time);
                }
            }
        }
        for (int end = 0; end < lines.length; end++) {
            StrokePath line = lines[end];
            double[] row = new double[line.size];
            Step[] passes = new Step[line.size];
            for (int i = 0; i < line.size; i++) {
                double dx = (line.x[i] - x) / pen;
                double dy = (line.y[i] - y) / pen;
                row[i] = (i == 0 ? entering[end] : costs[end][i - 1] + penDownCost)
                        + Math.min(2 * UNMATCHED, dx * dx + dy * dy);
                passes[i] = i == 0 ? entries[end] : steps[end][i - 1];
                if (costs[end][i] + penDownCost + UNMATCHED < row[i]) {
                    row[i] = costs[end][i] + penDownCost + UNMATCHED;
                    passes[i] = steps[end][i];
                }
                if (i > 0 && row[i - 1] + UNMATCHED < row[i]) {
                    row[i] = row[i - 1] + UNMATCHED;
                    passes[i] = passes[i - 1];
                }
            }
            newCosts[end] = row;
            newSteps[end] = passes;
        }
        costs = newCosts;
        steps = newSteps;
        upCost += UNMATCHED;
        time++;
    }

    private void lift(double cost) {
        for (int end = 0; end < lines.length; end++) {
            int last = lines[end].size - 1;
            if (costs[end][last] + cost < upCost) {
                upCost = costs[end][last] + cost;
                upStep = steps[end][last];
            }
        }
    }

    /** Adds each segment that the alignment passed by as a stroke of its own, after the stroke that came nearest. */
    private List<Pass> completed(List<Step> passes) {
        for (int segment = 0; segment < word.size(); segment++) {
            SegmentEnd start = word.ends.get(2 * segment);
            if (passes.stream().noneMatch(step -> step.entry.segment == start.segment)) {
                int at = IntStream.range(0, passes.size())
                                .boxed()
                                .min(Comparator.comparingDouble(
                                        i -> passes.get(i).entry.distance(start)))
                                .orElse(-1)
                        + 1;
                while (at < passes.size() && passes.get(at).in != null) {
                    at++;
                }
                passes.add(at, new Step(null, start, null, 0));
            }
        }
        Set<Segment> drawn = new HashSet<>();
        Pass last = null;
        boolean isDown = false;
        for (Step step : passes) {
            isDown &= step.in != null;
            if (drawn.add(step.entry.segment) || isDown) {
                StrokePath path = step.entry.segment.path;
                SegmentEnd entry = path.closed || path.size == 1 ? word.ends.get(step.entry.index & ~1) : step.entry;
                last = new Pass(word, last, entry, isDown ? step.in : null);
                isDown = true;
            }
        }
        return last.route();
    }
}
