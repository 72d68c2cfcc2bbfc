package org.splinetracer.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.DisjointSets;

/**
 * The graph of a drawing's strokes. A node is a place on one plane where open strokes end. Strokes share a node only if
 * their end points are exactly equal, so lines that cross or nearly touch are not joined. Immutable.
 *
 * <p>A closed stroke is attached to the node at its start, if there is one. Outlines and dots are not in the graph.
 * Curves and nodes are indexed from 0, and nodes are numbered in the order in which the open strokes reach them.
 */
public final class CurveNetwork {
    private static final int NONE = -1;

    /** The node at the start of curve i is at index 2 i, and that at its end is at 2 i + 1. */
    private final int[] nodes;

    private final int[] lines;
    private final List<List<Integer>> curvesAt = new ArrayList<>();

    private CurveNetwork(List<Curve> curves) {
        nodes = new int[2 * curves.size()];
        Arrays.fill(nodes, NONE);
        lines = IntStream.range(0, curves.size())
                .filter(i -> isLine(curves.get(i)))
                .toArray();
        Map<List<Object>, Integer> nodeAt = new HashMap<>();
        for (int line : lines) {
            for (int end = 0; end < 2 && !curves.get(line).spline().isClosed(); end++) {
                nodeAt.putIfAbsent(place(curves.get(line), end), nodeAt.size());
            }
        }
        nodeAt.forEach((place, node) -> curvesAt.add(new ArrayList<>()));
        for (int line : lines) {
            for (int end = 0; end < 2; end++) {
                int node = nodeAt.getOrDefault(place(curves.get(line), end), NONE);
                nodes[2 * line + end] = node;
                if (node != NONE) {
                    curvesAt.get(node).add(line);
                }
            }
        }
    }

    /** The graph of a drawing. */
    public static CurveNetwork of(Drawing drawing) {
        return new CurveNetwork(drawing.curves());
    }

    private static boolean isLine(Curve curve) {
        Points points = curve.spline().points();
        return curve.role() == Curve.Role.STROKE
                && IntStream.range(1, points.size()).anyMatch(i -> points.distance(0, i) > 0);
    }

    private static List<Object> place(Curve curve, int end) {
        Spline spline = curve.spline();
        double[] point = spline.pointAt(end == 0 || spline.isClosed() ? spline.start() : spline.end());
        // Adding zero turns -0.0 into 0.0.
        Arrays.setAll(point, axis -> point[axis] + 0.0);
        return Arrays.asList(curve.position(), Points.of(point.length, point));
    }

    /** The node at which the drawing's curve of this index starts, if it has one. */
    public OptionalInt startNode(int curve) {
        return nodes[2 * curve] == NONE ? OptionalInt.empty() : OptionalInt.of(nodes[2 * curve]);
    }

    /** The node at which it ends, if it has one. */
    public OptionalInt endNode(int curve) {
        return nodes[2 * curve + 1] == NONE ? OptionalInt.empty() : OptionalInt.of(nodes[2 * curve + 1]);
    }

    /** The indices of the curves at a node, in order. One that both starts and ends there is listed twice. */
    public List<Integer> curvesAt(int node) {
        return Collections.unmodifiableList(curvesAt.get(node));
    }

    /** The number of nodes where three or more ends meet. */
    public int junctions() {
        return (int) curvesAt.stream().filter(curves -> curves.size() > 2).count();
    }

    /** The number of free ends. */
    public int ends() {
        return (int) curvesAt.stream().filter(curves -> curves.size() == 1).count();
    }

    /** The number of lines between junctions and free ends. Strokes that only continue each other count as one. */
    public int branches() {
        return groups(2);
    }

    /** The number of connected parts. */
    public int components() {
        return groups(Integer.MAX_VALUE);
    }

    /** The number of independent cycles. If no lines cross, that is the number of regions that they enclose. */
    public int loops() {
        long unattached =
                Arrays.stream(lines).filter(line -> nodes[2 * line] == NONE).count();
        return lines.length - (curvesAt.size() + (int) unattached) + components();
    }

    /** How many groups the lines form if they are joined at every node of up to this degree. */
    private int groups(int mostDegree) {
        DisjointSets joined = new DisjointSets(nodes.length / 2);
        int groups = lines.length;
        for (List<Integer> curves : curvesAt) {
            for (int i = 1; i < curves.size() && curves.size() <= mostDegree; i++) {
                groups -= joined.union(curves.get(0), curves.get(i)) ? 1 : 0;
            }
        }
        return groups;
    }
}
