package org.splinetracer.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.KnotVector;
import org.splinetracer.internal.numeric.Vectors;

/**
 * A tensor-product B-spline surface of any degrees and dimension: each row of its net is a {@link Spline} in u, and
 * their points at one u are the control points of a spline in v. A parameter outside the {@link #domain()} stops at its
 * edge. At a knot, values are those of the span that starts there.
 */
public final class Surface {
    /**
     * At a pole the normal is taken this share of the domain farther in: far more than rounding error, but too little
     * to see.
     */
    private static final double BESIDE_A_POLE = 1e-6;

    /** Two tangents whose parallelogram is this small, against their squared lengths, span no plane. */
    private static final double ROUNDING = 1e-12;

    private final Net net;
    private final double[] vKnots;
    private final List<Spline> rows;
    private final List<Spline> columns;

    private Surface(int uDegree, double[] uKnots, int vDegree, double[] vKnots, Net net) {
        this.net = net;
        this.vKnots = vKnots.clone();
        rows = rowsOf(net, uDegree, uKnots);
        columns = rowsOf(net.transposed(), vDegree, vKnots);
    }

    /**
     * The surface with these knots and control points, kept exactly.
     *
     * @param points {@code vKnots.length - vDegree - 1} rows of {@code uKnots.length - uDegree - 1}
     * @throws SplineException if the knots are not those of a {@link Spline}, or the number of points is wrong
     */
    public static Surface of(int uDegree, double[] uKnots, int vDegree, double[] vKnots, Points points) {
        return new Surface(uDegree, uKnots, vDegree, vKnots, new Net(uKnots.length - uDegree - 1, points));
    }

    private static List<Spline> rowsOf(Net net, int degree, double[] knots) {
        return IntStream.range(0, net.rows)
                .mapToObj(row -> Spline.of(degree, knots, net.row(row), false))
                .collect(Collectors.toList());
    }

    /** The degree along a row. */
    public int uDegree() {
        return rows.get(0).degree();
    }

    /** The degree from row to row. */
    public int vDegree() {
        return columns.get(0).degree();
    }

    /** The whole knot vector of a row. */
    public double[] uKnots() {
        return rows.get(0).knots();
    }

    /** The whole knot vector of a column. */
    public double[] vKnots() {
        return vKnots.clone();
    }

    /** The control points, row by row. */
    public Points points() {
        return net.points;
    }

    /** The range of u, on axis 0, and of v, on axis 1. */
    public Box domain() {
        Spline row = rows.get(0);
        Spline column = columns.get(0);
        return Box.of(new double[] {row.start(), column.start()}, new double[] {row.end(), column.end()});
    }

    /** The point at (u, v). Its cost does not grow with the net. */
    public double[] pointAt(double u, double v) {
        return derivativeAt(u, v, 0, 0);
    }

    /** The partial derivative of any orders from 0 at (u, v). */
    public double[] derivativeAt(double u, double v, int uOrder, int vOrder) {
        int degree = vDegree();
        int span = KnotVector.span(vKnots, degree, v);
        List<double[]> controls = new ArrayList<>();
        for (Spline row : rows.subList(span - degree, span + 1)) {
            controls.add(row.derivativeAt(u, uOrder));
        }
        double[] knots = Arrays.copyOfRange(vKnots, span - degree, span + degree + 2);
        return Spline.of(degree, knots, Points.of(controls), false).derivativeAt(v, vOrder);
    }

    /**
     * The unit normal ∂S/∂u × ∂S/∂v. Where the tangents span no plane, as at a pole, it is that of the surface just
     * beside; it is zero only where the surface has no area.
     *
     * @throws SplineException unless the surface is in 3D
     */
    public double[] normalAt(double u, double v) {
        requireSpace();
        double[] alongU = derivativeAt(u, v, 1, 0);
        double[] alongV = derivativeAt(u, v, 0, 1);
        double[] normal = Vectors.cross(alongU, alongV);
        if (Vectors.norm(normal) <= ROUNDING * (Vectors.dot(alongU, alongU) + Vectors.dot(alongV, alongV))) {
            double besideU = beside(u, rows.get(0));
            double besideV = beside(v, columns.get(0));
            normal = Vectors.cross(derivativeAt(besideU, besideV, 1, 0), derivativeAt(besideU, besideV, 0, 1));
        }
        return Vectors.unit(normal);
    }

    private static double beside(double parameter, Spline curve) {
        double step = BESIDE_A_POLE * (curve.end() - curve.start());
        return parameter + step <= curve.end() ? parameter + step : parameter - step;
    }

    /** The iso-curve along which u runs and v stays as given, exactly. */
    public Spline curveAtV(double v) {
        return through(columns, v, rows.get(0));
    }

    /** The iso-curve along which v runs and u stays as given, exactly. */
    public Spline curveAtU(double u) {
        return through(rows, u, columns.get(0));
    }

    private static Spline through(List<Spline> curves, double parameter, Spline like) {
        return like.withDPoints(
                Points.of(curves.stream().map(curve -> curve.pointAt(parameter)).collect(Collectors.toList())));
    }

    /**
     * The iso-curves that cut the domain into equal cells: {@code vCells + 1} at a fixed v, then {@code uCells + 1} at
     * a fixed u. The four edges are among them.
     *
     * @throws SplineException unless there is at least one cell each way
     */
    public List<Spline> wireframe(int uCells, int vCells) {
        if (uCells < 1 || vCells < 1) {
            throw new SplineException("A wireframe needs at least 1 x 1 cells, not " + uCells + " x " + vCells + ".");
        }
        Box domain = domain();
        List<Spline> wires = new ArrayList<>();
        for (int j = 0; j <= vCells; j++) {
            wires.add(curveAtV(domain.min(1) + (domain.max(1) - domain.min(1)) * j / vCells));
        }
        for (int i = 0; i <= uCells; i++) {
            wires.add(curveAtU(domain.min(0) + (domain.max(0) - domain.min(0)) * i / uCells));
        }
        return wires;
    }

    /** The spans as Bézier patches, row by row. */
    public List<Patch> patches() {
        List<List<Bezier>> pieces = rows.stream().map(Spline::beziers).collect(Collectors.toList());
        int across = pieces.get(0).size();
        Patch[] patches = new Patch[across * (vBreaks().length - 1)];
        for (int i = 0; i < across; i++) {
            List<double[]> strip = new ArrayList<>();
            for (List<Bezier> row : pieces) {
                strip.add(row.get(i).points().toArray());
            }
            List<Bezier> parts = columns.get(0).withDPoints(Points.of(strip)).beziers();
            for (int j = 0; j < parts.size(); j++) {
                patches[j * across + i] =
                        new Patch(Net.ofStackedRows(parts.get(j).points(), net.points.dimension()));
            }
        }
        return Arrays.asList(patches);
    }

    /**
     * A mesh with its vertices on the surface, within {@code flatness} of it both ways, and finer where it bends more.
     * It has no cracks: an edge belongs to exactly two faces, unless it lies on the edge of the domain.
     *
     * @throws SplineException unless the surface is in 3D, or if the flatness would take over a million cells
     */
    public Mesh mesh(double flatness, Mesh.Faces faces) {
        requireSpace();
        return new Tessellation(this, flatness).mesh(faces);
    }

    /** The image of the surface under {@code map}, exactly, on the same knots. */
    public Surface transformed(Affine map) {
        return withPoints(net.points.transformed(map));
    }

    /** The surface (u, v, S(u, v)), exactly: that of a height is a surface in 3D. */
    public Surface graph() {
        double[] us = rows.get(0).grevilleParameters();
        double[] vs = columns.get(0).grevilleParameters();
        DoubleList coordinates = new DoubleList();
        for (int j = 0; j < vs.length; j++) {
            for (int i = 0; i < us.length; i++) {
                coordinates.addAll(us[i], vs[j]);
                coordinates.addAll(net.get(i, j));
            }
        }
        return withPoints(Points.of(2 + net.points.dimension(), coordinates.toArray()));
    }

    private Surface withPoints(Points points) {
        return of(uDegree(), uKnots(), vDegree(), vKnots, points);
    }

    double[] uBreaks() {
        return rows.get(0).breaks();
    }

    double[] vBreaks() {
        return columns.get(0).breaks();
    }

    private void requireSpace() {
        if (net.points.dimension() != 3) {
            throw new SplineException("Normals and meshes need 3 coordinates per point, not " + net.points.dimension()
                    + ": take the graph of a height.");
        }
    }

    /** Surfaces are equal if their data are; one shape has many representations. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Surface
                && rows.equals(((Surface) other).rows)
                && Arrays.equals(vKnots, ((Surface) other).vKnots);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, Arrays.hashCode(vKnots));
    }

    @Override
    public String toString() {
        return "surface on " + Arrays.toString(uKnots()) + " and " + Arrays.toString(vKnots) + ": " + net;
    }
}
