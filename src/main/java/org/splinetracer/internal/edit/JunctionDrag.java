package org.splinetracer.internal.edit;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.CurveNetwork;
import org.splinetracer.internal.topology.CurveEnds;

/**
 * Moves points so that a junction stays whole: an end takes along all the ends that lie exactly on it. Two ends alone
 * are no junction, and separate freely, as they must after a cut.
 */
final class JunctionDrag {
    private final EditContext context;
    private final CurveNetwork graph;

    private JunctionDrag(EditContext context) {
        this.context = context;
        graph = context.network();
    }

    /** The curves that change if some points of some curves are moved by an offset, by their indices. */
    static Map<Integer, Curve> moved(
            EditContext context, Map<Integer, ? extends Set<Integer>> selected, double[] offset) {
        return new JunctionDrag(context).moved(selected, offset);
    }

    private Map<Integer, Curve> moved(Map<Integer, ? extends Set<Integer>> selected, double[] offset) {
        Map<Integer, Set<Integer>> points = new TreeMap<>();
        Set<Integer> junctions = new HashSet<>();
        selected.forEach((index, own) -> {
            points.put(index, new TreeSet<>(own));
            for (Side end : Side.values()) {
                if (own.contains(context.endPoint(context.curve(index), end))) {
                    junctionAt(index, end).ifPresent(junctions::add);
                }
            }
        });
        junctions.forEach(
                junction -> graph.curvesAt(junction).forEach(index -> points.putIfAbsent(index, new TreeSet<>())));
        Map<Integer, Curve> curves = new TreeMap<>();
        points.forEach((index, own) -> curves.put(index, moved(index, own, junctions, offset)));
        return curves;
    }

    /** A representation may round differently from another curve's, so each end is then put on the junction exactly. */
    private Curve moved(int index, Set<Integer> points, Set<Integer> junctions, double[] offset) {
        Curve old = context.curve(index);
        Set<Side> ends = EnumSet.allOf(Side.class);
        ends.removeIf(end -> !junctions.contains(junctionAt(index, end).orElse(-1)));
        ends.forEach(end -> points.add(context.endPoint(old, end)));
        Curve curve = points.isEmpty() ? old : context.editable(index).moved(points, offset);
        for (Side end : ends) {
            boolean atStart = end == Side.BEFORE;
            curve = CurveEnds.placed(curve, atStart, Planar.shifted(CurveEnds.of(old, atStart), 1, offset));
        }
        return curve;
    }

    private OptionalInt junctionAt(int index, Side end) {
        OptionalInt node = end == Side.BEFORE ? graph.startNode(index) : graph.endNode(index);
        boolean isJunction = node.isPresent() && graph.curvesAt(node.getAsInt()).size() > 2;
        return isJunction && !context.curve(index).spline().isClosed() ? node : OptionalInt.empty();
    }
}
