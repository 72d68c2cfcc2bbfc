package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.Vectors;

/** Checks a list of nodes and merges its repeats. */
final class NodeList {
    /** Unit tangents this close are the same direction, written with different rounding. */
    private static final double SAME_DIRECTION = 1e-9;

    /** A gap below this share of the whole length could not keep its added knots apart. */
    private static final double SHORTEST_GAP = 1e-13;

    private NodeList() {}

    static void check(List<Node> nodes) {
        int dimension = nodes.isEmpty() ? 0 : nodes.get(0).point.length;
        int index = 0;
        for (Node node : nodes) {
            check(node.point, dimension, "point", index);
            check(node.incoming == null ? node.point : node.incoming, dimension, "tangent", index);
            check(node.outgoing == null ? node.point : node.outgoing, dimension, "tangent", index);
            index++;
        }
    }

    private static void check(double[] vector, int dimension, String thing, int index) {
        if (vector.length != dimension || dimension == 0 || !Double.isFinite(Vectors.norm(vector))) {
            throw new SplineException("The " + thing + " at index " + index + " is " + Arrays.toString(vector)
                    + ", but it must be " + Math.max(1, dimension) + " finite numbers.");
        }
    }

    static List<Node> cleaned(List<Node> given, boolean closed) {
        List<Node> nodes = new ArrayList<>(given);
        check(nodes);
        double length = 0;
        for (int i = 1; i < nodes.size(); i++) {
            length += gap(nodes.get(i - 1), nodes.get(i));
        }
        int count = 0;
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (count > 0 && gap(nodes.get(count - 1), node) <= SHORTEST_GAP * length) {
                nodes.set(count - 1, merged(nodes.get(count - 1), node));
            } else {
                nodes.set(count++, node);
            }
        }
        while (closed && count > 1 && gap(nodes.get(count - 1), nodes.get(0)) <= SHORTEST_GAP * length) {
            nodes.set(0, merged(nodes.get(--count), nodes.get(0)).movedTo(nodes.get(0).point));
        }
        nodes.subList(count, nodes.size()).clear();
        Construction.requirePoints(count, 2, closed);
        return nodes;
    }

    private static double gap(Node from, Node to) {
        return Vectors.distance(from.point, to.point);
    }

    private static Node merged(Node arriving, Node leaving) {
        double[] in = arriving.incoming;
        double[] out = leaving.outgoing;
        boolean turns =
                in != null && out != null && Vectors.distance(Vectors.unit(in), Vectors.unit(out)) > SAME_DIRECTION;
        if (turns || arriving.isCorner() || leaving.isCorner()) {
            return Node.corner(arriving.point, in, out);
        }
        return Node.of(arriving.point, in == null ? out : in);
    }
}
