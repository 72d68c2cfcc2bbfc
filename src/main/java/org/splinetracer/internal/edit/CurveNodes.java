package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Curve;

/** The nodes of a curve by their parameters. */
final class CurveNodes {
    private CurveNodes() {}

    /** The nodes that the curve was made through, or else one at each knot. The caller owns the map. */
    static NavigableMap<Double, Node> of(Curve curve) {
        Spline spline = curve.spline();
        NavigableMap<Double, Node> nodes = new TreeMap<>();
        if (curve.tSpline().isPresent()) {
            double[] parameters = curve.tSpline().get().parameters();
            for (int i = 0; i < parameters.length; i++) {
                nodes.put(
                        Breakpoint.snapped(spline, parameters[i]),
                        curve.tSpline().get().nodes().get(i));
            }
            return nodes;
        }
        double[] breaks = spline.breaks();
        for (double u : spline.isClosed() ? Arrays.copyOf(breaks, breaks.length - 1) : breaks) {
            boolean end = !spline.isClosed() && (u == spline.start() || u == spline.end());
            boolean corner =
                    end ? curve.joints().get(u) == Curve.Joint.CORNER : spline.multiplicity(u) >= spline.degree();
            nodes.put(u, plain(spline.pointAt(u), corner));
        }
        return nodes;
    }

    /** A node without tangents. */
    static Node plain(double[] point, boolean corner) {
        return corner ? Node.corner(point, null, null) : Node.at(point);
    }

    /** The node with another tangent on one side, or on both if it is smooth. */
    static Node withTangent(Node node, Side side, double @Nullable [] tangent) {
        if (!node.isCorner()) {
            return Node.of(node.point(), tangent);
        }
        return side == Side.BEFORE
                ? Node.corner(node.point(), tangent, node.outgoing().orElse(null))
                : Node.corner(node.point(), node.incoming().orElse(null), tangent);
    }

    private static Optional<double[]> tangent(Node node, Side side) {
        return side == Side.BEFORE ? node.incoming() : node.outgoing();
    }

    /** The curve with those of the nodes that lie on it, and its ends, each where the curve now is and as it runs. */
    static Curve attach(Curve curve, Map<Double, Node> given) {
        Spline spline = curve.spline();
        NavigableMap<Double, Node> kept =
                new TreeMap<>(given).subMap(spline.start(), true, spline.end(), !spline.isClosed());
        if (!spline.isClosed()) {
            kept.putIfAbsent(spline.start(), Node.at(spline.pointAt(spline.start())));
            kept.putIfAbsent(spline.end(), Node.at(spline.pointAt(spline.end())));
        }
        if (kept.size() < 2) {
            return curve.withoutTSpline();
        }
        List<Node> nodes = new ArrayList<>();
        kept.forEach((u, node) -> nodes.add(onCurve(node, spline, u)));
        double[] parameters = kept.keySet().stream().mapToDouble(u -> u).toArray();
        return curve.withTSpline(TSpline.of(spline, nodes, parameters));
    }

    private static Node onCurve(Node old, Spline spline, double u) {
        Node node = plain(spline.pointAt(u), old.isCorner());
        for (Side side : Side.values()) {
            if (tangent(old, side).isPresent()) {
                Breakpoint knot = new Breakpoint(spline, u);
                double[] tangent = knot.tangent(knot.has(side) ? side : side.opposite());
                node = withTangent(node, side, Arrays.copyOf(tangent, spline.dimension()));
            }
        }
        return node;
    }
}
