package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.TSpline;
import org.splinetracer.internal.numeric.Vectors;

/**
 * The method {@code t-spline}, after Silvetti, Delrieux and Castro: nodes at the ends and extrema, a C² curve through
 * them along estimated tangents, and a further node wherever that is farthest from the data, until it is near enough.
 *
 * <p>Nodes join in an order that does not depend on the budget, so a growing budget shows the refinement node by node.
 */
final class NodeRefinement {
    /** A round refines the gaps whose error is at least this share of the worst, which keeps the rounds few. */
    private static final double REFINED_SHARE = 0.25;

    /** An extremum must stand out by this many tolerances, or it may be noise. */
    private static final double PROMINENCE = 2;

    private final double prominence;
    private final Targets targets;
    private final TangentEstimate tangents;
    private BitSet nodes = new BitSet();
    private final BitSet corners = new BitSet();

    /** @param noise the size of the detail that extrema and tangents ignore */
    NodeRefinement(
            DataPoints data, int[] cornerPoints, Tolerances tolerances, double noise, Optional<Integer> neighbours) {
        prominence = PROMINENCE * noise;
        DataSection whole = DataSection.between(data, new int[0]).get(0);
        targets = Targets.of(whole, tolerances, Targets.Guides.CLOSE);
        tangents = new TangentEstimate(data, cornerPoints, noise, neighbours);
        for (int k = 0; k < targets.size; k++) {
            corners.set(k, Arrays.binarySearch(cornerPoints, targets.origin[k]) >= 0);
        }
    }

    /** The curve within the tolerance, or the nearest to it within the budget. It is empty if the budget is too small. */
    Optional<NodeCurve> fit(int budget, Progress progress) {
        nodes.or(corners);
        nodes.set(0);
        nodes.set(targets.closed ? 0 : targets.size - 1);
        NodeCurve curve = extended(new int[0], 0);
        nodes = curve.nodes();
        if (curve.pointCount() > budget) {
            return Optional.empty();
        }
        BitSet extrema = extrema();
        NodeCurve withExtrema = extended(extrema.stream().toArray(), extrema.cardinality());
        if (withExtrema.pointCount() <= budget) {
            curve = withExtrema;
            extrema.clear();
        }
        for (int round = 0; ; round++) {
            progress.checkpoint(round / (round + 10.0));
            nodes = curve.nodes();
            extrema.andNot(nodes);
            int[] wanted = worst(extrema.isEmpty() ? curve.violations() : curve.farthestAmong(extrema));
            if (wanted.length == 0) {
                return Optional.of(curve);
            }
            NodeCurve finer = extended(wanted, wanted.length);
            if (finer.pointCount() > budget) {
                return Optional.of(asFarAs(budget, curve, wanted));
            }
            curve = finer;
        }
    }

    /** The targets with the largest of these errors, the worst first. */
    private static int[] worst(Map<Integer, Double> errors) {
        double least = REFINED_SHARE * errors.values().stream().reduce(0.0, Math::max);
        return errors.entrySet().stream()
                .filter(entry -> entry.getValue() >= least)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** The curve with as many of the wanted nodes as the budget allows. All of them are known to be too many. */
    private NodeCurve asFarAs(int budget, NodeCurve curve, int[] wanted) {
        NodeCurve best = curve;
        int enough = 0;
        int tooMany = wanted.length;
        while (tooMany - enough > 1) {
            int count = (enough + tooMany) >>> 1;
            NodeCurve tried = extended(wanted, count);
            if (tried.pointCount() <= budget) {
                best = tried;
                enough = count;
            } else {
                tooMany = count;
            }
        }
        return best;
    }

    /** The targets where a coordinate has an extremum that stands out from the noise, except those beside a node. */
    private BitSet extrema() {
        BitSet extrema = new BitSet();
        for (int axis = 0; axis < targets.dimension; axis++) {
            int extreme = 0;
            double sense = 0;
            for (int k = 1; k <= targets.gaps(); k++) {
                int target = targets.index(k);
                double rise = targets.points[target * AXES + axis] - targets.points[extreme * AXES + axis];
                if (rise * sense > 0) {
                    extreme = target;
                } else if (Math.abs(rise) > prominence) {
                    extrema.set(extreme);
                    extreme = target;
                    sense = Math.signum(rise);
                }
            }
        }
        BitSet all = (BitSet) nodes.clone();
        extrema.andNot(nodes);
        for (int k = extrema.nextSetBit(0); k >= 0; k = extrema.nextSetBit(k + 1)) {
            boolean apart = distance(k, all.previousSetBit(k)) > prominence
                    && distance(k, Math.max(0, nodes.nextSetBit(k))) > prominence;
            extrema.set(k, apart);
            all.set(k, apart);
        }
        return extrema;
    }

    /** The curve through the nodes so far and the first of these targets. */
    private NodeCurve extended(int[] further, int count) {
        BitSet all = (BitSet) nodes.clone();
        Arrays.stream(further, 0, count).forEach(all::set);
        separate(all);
        List<Node> list = new ArrayList<>();
        int[] indices = all.stream().toArray();
        for (int k : indices) {
            double[] point = targets.position(k);
            double[] tangent = targets.origin[k] < 0
                    ? Vectors.minus(targets.position(targets.next(k)), point)
                    : tangents.at(targets.origin[k]);
            list.add(corners.get(k) ? Node.corner(point, null, null) : Node.of(point, tangent));
        }
        return new NodeCurve(targets, TSpline.through(list, targets.closed), indices);
    }

    /** Where the data loop back from a node to the same point, the farthest point of the loop becomes a node too. */
    private void separate(BitSet all) {
        for (int from = 0; from >= 0 && from < targets.gaps(); from = all.nextSetBit(from + 1)) {
            int next = all.nextSetBit(from + 1);
            int to = next < 0 ? targets.size : next;
            if (to > from + 1 && distance(from, targets.index(to)) <= DataPoints.ROUNDING * targets.length()) {
                int farthest = from + 1;
                for (int k = from + 2; k < to; k++) {
                    farthest = distance(from, k) > distance(from, farthest) ? k : farthest;
                }
                all.set(farthest);
            }
        }
    }

    private double distance(int a, int b) {
        return Polyline.distance(targets.points, a, b);
    }
}
