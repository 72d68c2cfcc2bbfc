package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;
import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.splinetracer.curve.TSpline;

/** A T-spline through some of the targets, with the foot points of all of them. */
final class NodeCurve {

    final TSpline tSpline;
    final FootPoints feet;
    private final Targets targets;

    /** The target of each node; on a closed curve, also that of the first node one turn later. */
    private final int[] nodeTargets;

    private final double[] parameters;

    NodeCurve(Targets targets, TSpline tSpline, int[] nodes) {
        this.targets = targets;
        this.tSpline = tSpline;
        int gaps = targets.closed ? nodes.length : nodes.length - 1;
        nodeTargets = Arrays.copyOf(nodes, gaps + 1);
        nodeTargets[gaps] = targets.gaps();
        parameters = Arrays.copyOf(tSpline.parameters(), gaps + 1);
        parameters[gaps] = tSpline.spline().end();
        feet = FootPoints.at(targets, LocalSpline.of(tSpline.spline()), proportionalParameters());
        for (int gap = 0, span = FIRST_SPAN; gap < gaps; gap++) {
            span = feet.project(
                    nodeTargets[gap] + 1,
                    nodeTargets[gap + 1],
                    parameters[gap],
                    parameters[gap + 1],
                    span,
                    FootPoints.NEAR_ENOUGH);
        }
        feet.sortIntoSpans();
        if (targets.hasWidths) {
            fitWidths();
        }
    }

    private double[] proportionalParameters() {
        double[] u = new double[targets.along.length];
        for (int gap = 0; gap + 1 < nodeTargets.length; gap++) {
            double start = targets.along[nodeTargets[gap]];
            double rate = (parameters[gap + 1] - parameters[gap]) / (targets.along[nodeTargets[gap + 1]] - start);
            for (int k = nodeTargets[gap]; k <= nodeTargets[gap + 1]; k++) {
                u[k] = parameters[gap] + rate * (targets.along[k] - start);
            }
        }
        return u;
    }

    private void fitWidths() {
        LocalSpline local = feet.local;
        for (int v = 0; v < local.size; v++) {
            int near = Math.min(feet.count - 1, feet.firstIn[Math.max(FIRST_SPAN, Math.min(local.endSpan(), v))]);
            local.points[v * AXES + LocalSpline.WIDTH] = targets.points[near * AXES + LocalSpline.WIDTH];
        }
        local.free(1, local.size - 1);
        LeastSquares.fitWidths(feet);
    }

    /** The targets that are nodes. */
    BitSet nodes() {
        BitSet nodes = new BitSet();
        Arrays.stream(nodeTargets).map(targets::index).forEach(nodes::set);
        return nodes;
    }

    int pointCount() {
        return tSpline.spline().dPoints().size();
    }

    /** For each gap that holds any of these targets, the one farthest from the curve, with its error. */
    Map<Integer, Double> farthestAmong(BitSet candidates) {
        Map<Integer, Double> found = new LinkedHashMap<>();
        for (int gap = 0; gap + 1 < nodeTargets.length; gap++) {
            farthest(gap, candidates::get).ifPresent(k -> found.put(k, feet.error[k]));
        }
        return found;
    }

    /** For each gap that breaks the tolerance, the target farthest from the curve, or the middle one if none is too far. */
    Map<Integer, Double> violations() {
        Map<Integer, Double> found = new LinkedHashMap<>();
        for (int gap : brokenGaps().stream().toArray()) {
            int target = farthest(gap, k -> feet.error[k] > 1).orElse((nodeTargets[gap] + nodeTargets[gap + 1]) / 2);
            if (target > nodeTargets[gap]) {
                found.put(target, Math.max(1, feet.error[target]));
            }
        }
        return found;
    }

    private OptionalInt farthest(int gap, IntPredicate among) {
        return IntStream.range(nodeTargets[gap] + 1, nodeTargets[gap + 1])
                .filter(among)
                .reduce((a, b) -> feet.error[b] > feet.error[a] ? b : a);
    }

    private BitSet brokenGaps() {
        LocalSpline local = feet.local;
        ToleranceCheck check = new ToleranceCheck(feet);
        int gaps = nodeTargets.length - 1;
        BitSet broken = new BitSet();
        for (int gap = 0; gap < gaps; gap++) {
            broken.set(gap, farthest(gap, k -> feet.error[k] > 1).isPresent());
        }
        for (int v = FIRST_SPAN, gap = 0; v < local.endSpan(); v++) {
            while (gap + 1 < gaps && local.knots[v] >= parameters[gap + 1]) {
                gap++;
            }
            if (!check.holds(v, targets.before(0)) || !check.widthsHold(v)) {
                broken.set(gap);
                // A gap without a target to add can only be improved through its neighbours.
                if (nodeTargets[gap + 1] == nodeTargets[gap] + 1) {
                    broken.set(targets.closed ? (gap + gaps - 1) % gaps : Math.max(0, gap - 1));
                    broken.set(targets.closed ? (gap + 1) % gaps : Math.min(gaps - 1, gap + 1));
                }
            }
        }
        return broken;
    }
}
