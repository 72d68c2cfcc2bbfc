package org.splinetracer.surface;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;

/**
 * A Bézier patch of any degrees and dimension on [0, 1]². It passes through the four corners of its net, and lies
 * inside the net's convex hull. For derivatives, normals, wireframes and meshes see {@link #toSurface()}.
 */
public final class Patch {
    /** How smoothly one patch continues another, all along their common edge. */
    public enum Continuity {
        /** The edges differ. */
        NONE,
        /** The edges agree, point for point. */
        C0,
        /** The tangent planes agree too, and the surface does not fold back. */
        G1,
        /** The derivatives across the edge agree too. */
        C1
    }

    final Net net;

    Patch(Net net) {
        this.net = net;
    }

    /**
     * The patch on a net with {@code columns} points a row: a bicubic one has four rows of four.
     *
     * @throws SplineException unless the points make at least two whole rows of at least two
     */
    public static Patch of(int columns, Points points) {
        Net net = new Net(columns, points);
        if (net.columns < 2 || net.rows < 2) {
            throw new SplineException(
                    "A patch needs at least 2 x 2 control points, not " + net.columns + " x " + net.rows + ".");
        }
        Limit.DEGREE.check(Math.max(net.columns, net.rows) - 1, "The patch");
        return new Patch(net);
    }

    /** One less than the number of points in a row. */
    public int uDegree() {
        return net.columns - 1;
    }

    /** One less than the number of rows. */
    public int vDegree() {
        return net.rows - 1;
    }

    /** The control points, row by row. */
    public Points points() {
        return net.points;
    }

    /** The point at (u, v). Outside [0, 1]² the polynomial is extrapolated. */
    public double[] pointAt(double u, double v) {
        return Bezier.of(Points.of(net.points.dimension(), ofRows().pointAt(v))).pointAt(u);
    }

    /** The two parts before and after u, which share their edge there exactly. */
    public List<Patch> splitAtU(double u) {
        return transposed().splitAtV(u).stream().map(Patch::transposed).collect(Collectors.toList());
    }

    /** The two parts before and after v, which share their edge there exactly. */
    public List<Patch> splitAtV(double v) {
        return ofRows().split(v).stream().map(this::withRows).collect(Collectors.toList());
    }

    /** The same shape with u and v exchanged, which flips its normals. */
    public Patch transposed() {
        return new Patch(net.transposed());
    }

    /** The same shape with v run backwards, which flips its normals. */
    public Patch reversed() {
        return withRows(ofRows().reversed());
    }

    /** The image of the patch under {@code map}, exactly. */
    public Patch transformed(Affine map) {
        return new Patch(new Net(net.columns, net.points.transformed(map)));
    }

    /**
     * The strongest continuity between this patch's last row and the first row of {@code next}. To join other edges,
     * use {@link #transposed()} and {@link #reversed()} first.
     *
     * @param accuracy how far a row of control points may be from where the join needs it
     * @throws SplineException if the patches differ in dimension, or in their degree along the edge
     */
    public Continuity continuityWith(Patch next, double accuracy) {
        return new Seam(this, next).continuity(accuracy);
    }

    /**
     * This patch, changed so that it follows {@code before} with at least the given continuity. Only its first row
     * moves for C⁰, and its first two for G¹ and C¹. G¹ keeps the mean distance between those two rows.
     *
     * @throws SplineException if the patches differ in dimension, or in their degree along the edge
     */
    public Patch joinedTo(Patch before, Continuity continuity) {
        return new Seam(before, this).mended(continuity);
    }

    /** The same shape as a surface of one span each way, on [0, 1]². */
    public Surface toSurface() {
        double[] uKnots = Bezier.of(net.row(0)).toSpline().knots();
        return Surface.of(uDegree(), uKnots, vDegree(), ofRows().toSpline().knots(), net.points);
    }

    /** The patch as a curve in v, whose points are whole rows. */
    Bezier ofRows() {
        return Bezier.of(net.stackedRows());
    }

    /** The inverse of {@link #ofRows()}. */
    Patch withRows(Bezier rows) {
        return new Patch(Net.ofStackedRows(rows.points(), net.points.dimension()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Patch && net.equals(((Patch) other).net);
    }

    @Override
    public int hashCode() {
        return net.hashCode();
    }

    @Override
    public String toString() {
        return "Patch " + net;
    }
}
