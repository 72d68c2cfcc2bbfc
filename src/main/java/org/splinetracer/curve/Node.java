package org.splinetracer.curve;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.numeric.Vectors;

/**
 * A point that a {@link TSpline} passes through, with the direction there if one is asked for. Only a tangent's
 * direction counts, and a zero tangent is not a tangent. Values are checked when the curve is made, which can name the
 * index at fault.
 */
public final class Node {
    // The arrays are shared within the package, where nothing writes to them.
    final double[] point;
    final double @Nullable [] incoming;
    final double @Nullable [] outgoing;
    private final boolean corner;

    private Node(double[] point, boolean corner, double @Nullable [] incoming, double @Nullable [] outgoing) {
        this.point = point.clone();
        this.corner = corner;
        this.incoming = copyUnlessZero(incoming);
        this.outgoing = copyUnlessZero(outgoing);
    }

    private static double @Nullable [] copyUnlessZero(double @Nullable [] tangent) {
        return tangent == null || Vectors.norm(tangent) == 0 ? null : tangent.clone();
    }

    /** A smooth node whose direction is left to the curve. */
    public static Node at(double... point) {
        return new Node(point, false, null, null);
    }

    /** A smooth node that the curve passes along {@code tangent}. */
    public static Node of(double[] point, double @Nullable [] tangent) {
        return new Node(point, false, tangent, tangent);
    }

    /** A node where the curve may turn sharply. Both tangents point the way that it runs; null leaves one free. */
    public static Node corner(double[] point, double @Nullable [] incoming, double @Nullable [] outgoing) {
        return new Node(point, true, incoming, outgoing);
    }

    /** Where the curve passes. */
    public double[] point() {
        return point.clone();
    }

    /** Whether the curve may turn sharply here. */
    public boolean isCorner() {
        return corner;
    }

    /** The tangent with which the curve arrives, as it was given. */
    public Optional<double[]> incoming() {
        return Optional.ofNullable(incoming).map(double[]::clone);
    }

    /** The tangent with which the curve leaves, as it was given. At a smooth node it is the incoming one. */
    public Optional<double[]> outgoing() {
        return Optional.ofNullable(outgoing).map(double[]::clone);
    }

    /** The same tangents at another point. */
    public Node movedTo(double... place) {
        return new Node(place, corner, incoming, outgoing);
    }

    /** The node as the reversed curve passes it. */
    public Node reversed() {
        return new Node(
                point,
                corner,
                outgoing == null ? null : Vectors.times(-1, outgoing),
                incoming == null ? null : Vectors.times(-1, incoming));
    }

    /** The image of the point and its tangents under {@code map}. */
    public Node transformed(Affine map) {
        return new Node(
                map.apply(point),
                corner,
                incoming == null ? null : map.applyToVector(incoming),
                outgoing == null ? null : map.applyToVector(outgoing));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Node)) {
            return false;
        }
        Node that = (Node) other;
        return corner == that.corner
                && Arrays.equals(point, that.point)
                && Arrays.equals(incoming, that.incoming)
                && Arrays.equals(outgoing, that.outgoing);
    }

    @Override
    public int hashCode() {
        return Objects.hash(corner, Arrays.hashCode(point), Arrays.hashCode(incoming), Arrays.hashCode(outgoing));
    }

    @Override
    public String toString() {
        return Arrays.toString(point)
                + (corner ? " from " + Arrays.toString(incoming) : "")
                + (outgoing == null ? "" : " along " + Arrays.toString(outgoing));
    }
}
