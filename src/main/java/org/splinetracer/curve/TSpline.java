package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;

/**
 * A C² cubic through {@link Node}s along their tangents, as a non-uniform B-spline on auxiliary d-points: the method of
 * Silvetti, Delrieux and Castro, which is unrelated to Sederberg's surfaces. Each node lies at a knot.
 *
 * <p>Neighbouring nodes at the same point count as one, which is a corner if their tangents differ. So does a closed
 * list's last node if it repeats the first.
 */
public final class TSpline {
    private final Spline spline;
    private final List<Node> nodes;
    private final double[] parameters;

    /** Takes its arguments without a copy or a check. */
    TSpline(Spline spline, List<Node> nodes, double[] parameters) {
        this.spline = spline;
        this.nodes = Collections.unmodifiableList(nodes);
        this.parameters = parameters;
    }

    /**
     * The curve through the nodes, which always exists, in time linear in their number. It adds up to two knots to a
     * gap, where the tangents need them. It changes continuously as a node moves, and a node among others with tangents
     * moves only the two gaps on each side. Without any tangent it is the classical natural or periodic spline on
     * chord-length knots.
     *
     * @throws SplineException with fewer than two different points, or naming the index of a value that is not finite
     */
    public static TSpline through(List<Node> nodes, boolean closed) {
        return Interpolation.through(NodeList.cleaned(nodes, closed), closed);
    }

    /** The classical C² spline through points without tangents. See {@link #through(List, boolean)}. */
    public static TSpline through(Points points, boolean closed) {
        List<Node> nodes = new ArrayList<>();
        points.toList().forEach(point -> nodes.add(Node.at(point)));
        return through(nodes, closed);
    }

    /**
     * The curve as published, with exactly one span for each gap: it solves for the speeds at the nodes and the lengths
     * of the spans. Often there is none, as where a gap would need two extrema.
     *
     * @throws SplineException naming the gap that fails, or saying that a closed or 3D list is overdetermined
     */
    public static TSpline strict(List<Node> nodes, boolean closed) {
        return StrictInterpolation.through(NodeList.cleaned(nodes, closed), closed);
    }

    /**
     * A stored T-spline, as it is: the spline alone defines the shape, and the nodes say how it was made.
     *
     * @param parameters where each node lies on the spline
     * @throws SplineException unless there is a parameter on the curve for each node, in increasing order
     */
    public static TSpline of(Spline spline, List<Node> nodes, double[] parameters) {
        NodeList.check(nodes);
        Require.atLeast(2, nodes.size(), "number of nodes");
        Require.dimension(spline.dimension(), nodes.get(0).point().length);
        if (parameters.length != nodes.size()) {
            throw new SplineException(nodes.size() + " nodes need as many parameters, not " + parameters.length + ".");
        }
        for (int i = 0; i < parameters.length; i++) {
            boolean inOrder = i == 0 ? parameters[i] >= spline.start() : parameters[i] > parameters[i - 1];
            if (!(inOrder && parameters[i] <= spline.end())) {
                throw new SplineException("The node at index " + i + " has the parameter " + parameters[i]
                        + ", which is out of order or off the curve.");
            }
        }
        return new TSpline(spline, new ArrayList<>(nodes), parameters.clone());
    }

    /** The curve, with its auxiliary d-points and knots. */
    public Spline spline() {
        return spline;
    }

    /** The nodes in order, without a repeat at the end of a closed curve. */
    public List<Node> nodes() {
        return nodes;
    }

    /** The parameter of each node. */
    public double[] parameters() {
        return parameters.clone();
    }

    /** The image of the curve and its nodes under {@code map}, exactly. */
    public TSpline transformed(Affine map) {
        List<Node> images = new ArrayList<>(nodes);
        images.replaceAll(node -> node.transformed(map));
        return new TSpline(spline.transformed(map), images, parameters);
    }

    /** The same shape run backwards. A closed curve keeps its first node. */
    public TSpline reversed() {
        boolean keepsFirst = spline.isClosed() && parameters[0] == spline.start();
        List<Node> backwards = new ArrayList<>();
        double[] mirrored = new double[parameters.length];
        for (int i = 0; i < mirrored.length; i++) {
            int source = (mirrored.length - i - (keepsFirst ? 0 : 1)) % mirrored.length;
            backwards.add(nodes.get(source).reversed());
            mirrored[i] = keepsFirst && i == 0 ? spline.start() : Construction.mirrored(spline, parameters[source]);
        }
        return new TSpline(spline.reversed(), backwards, mirrored);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof TSpline)) {
            return false;
        }
        TSpline that = (TSpline) other;
        return spline.equals(that.spline) && nodes.equals(that.nodes) && Arrays.equals(parameters, that.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(spline, nodes, Arrays.hashCode(parameters));
    }

    @Override
    public String toString() {
        return "T-spline through " + nodes;
    }
}
