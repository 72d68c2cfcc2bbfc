package org.splinetracer.surface;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Roots;
import org.splinetracer.internal.numeric.Vectors;

/** The points of space with pᵀQp = 0, where p = (x, y, z, 1) and Q is a symmetric 4 × 4 matrix. */
public final class Quadric {
    /** The shapes that a quadric can have. */
    public enum Kind {
        ELLIPSOID,
        HYPERBOLOID_OF_ONE_SHEET,
        HYPERBOLOID_OF_TWO_SHEETS,
        CONE,
        ELLIPTIC_PARABOLOID,
        HYPERBOLIC_PARABOLOID,
        ELLIPTIC_CYLINDER,
        HYPERBOLIC_CYLINDER,
        PARABOLIC_CYLINDER,
        CROSSING_PLANES,
        PARALLEL_PLANES,
        PLANE,
        LINE,
        POINT,
        EMPTY;

        /** The name in plain words: "hyperboloid of one sheet". */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static final int SIZE = 4;

    private final Points rows;
    private final PrincipalForm form;

    private Quadric(Points rows) {
        this.rows = rows;
        form = new PrincipalForm(rows);
    }

    /**
     * The quadric of a matrix, given as its rows. Only the symmetric part counts, and is kept.
     *
     * @throws SplineException unless there are 4 × 4 finite numbers, with a term in x, y or z that is not zero
     */
    public static Quadric of(double[]... matrix) {
        Points given = Points.of(Arrays.asList(matrix));
        if (given.size() != SIZE || given.dimension() != SIZE) {
            throw new SplineException(
                    "A quadric needs a 4 x 4 matrix, not " + given.size() + " x " + given.dimension() + ".");
        }
        double[] symmetric = Vectors.combine(
                0.5, given.toArray(), 0.5, Points.fromAxes(matrix).toArray());
        if (Arrays.stream(symmetric, 0, SIZE * SIZE - 1).allMatch(entry -> entry == 0)) {
            throw new SplineException("A quadric needs a term in x, y or z.");
        }
        return new Quadric(Points.of(SIZE, symmetric));
    }

    /**
     * The ellipsoid around the origin with these semi-axes along x, y and z. It is negative inside.
     *
     * @throws SplineException unless they are finite and not zero
     */
    public static Quadric ellipsoid(double a, double b, double c) {
        double[][] sphere = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, -1}};
        return of(sphere).transformed(Affine.scaling(a, b, c));
    }

    /**
     * The quadric nearest to the points, by Taubin's estimate of their distances. A cylinder, paraboloid or cone is
     * chosen if it fits as well within 2 %. Points that lie on a quadric give that quadric.
     *
     * @throws SplineException with fewer than nine 3D points, or if they lie in a plane or on several quadrics
     */
    public static Quadric fit(Points points) {
        return new QuadricFit(points).simplest();
    }

    /**
     * The ellipsoid nearest to the points, negative inside. Where the nearest quadric is of another kind, it is the
     * best of the ellipsoids whose shortest axis is about half the longest or more, and may lie far from the points.
     *
     * @throws SplineException as {@link #fit} does
     */
    public static Quadric fitEllipsoid(Points points) {
        return new QuadricFit(points).ellipsoid();
    }

    /** An entry of Q. */
    public double get(int row, int column) {
        return rows.get(row, column);
    }

    /** pᵀQp: zero on the surface, with the sign of the side that the point is on. */
    public double valueAt(double x, double y, double z) {
        return Vectors.dot(timesPoint(x, y, z), new double[] {x, y, z, 1});
    }

    /** The unit normal toward the positive side, for a point of the surface. It is zero at the tip of a cone. */
    public double[] normalAt(double x, double y, double z) {
        return Vectors.unit(Arrays.copyOf(timesPoint(x, y, z), 3));
    }

    private double[] timesPoint(double x, double y, double z) {
        double[] product = new double[SIZE];
        Arrays.setAll(product, row -> get(row, 0) * x + get(row, 1) * y + get(row, 2) * z + get(row, 3));
        return product;
    }

    /** The z of the surface's points at (x, y), in rising order: none, one or two. A whole line of them gives none. */
    public double[] zAt(double x, double y) {
        return Roots.ofQuadratic(get(2, 2), 2 * timesPoint(x, y, 0)[2], valueAt(x, y, 0));
    }

    /**
     * The distance to the nearest point of the surface, exact except for rounding; infinite if the quadric is empty.
     */
    public double distanceTo(double x, double y, double z) {
        return form.distanceTo(x, y, z);
    }

    /**
     * The image of the quadric under {@code map} M, whose matrix is M⁻ᵀ Q M⁻¹. Each point keeps its value.
     *
     * @throws SplineException unless the map is an invertible 3D map
     */
    public Quadric transformed(Affine map) {
        DMatrixRMaj inverse = CommonOps_DDRM.identity(SIZE);
        boolean inSpace = map.inputDimension() == 3 && map.outputDimension() == 3;
        for (int i = 0; inSpace && i < 3 * SIZE; i++) {
            inverse.data[i] = map.get(i / SIZE, i % SIZE);
        }
        if (!inSpace
                || !CommonOps_DDRM.invert(inverse)
                || !Arrays.stream(inverse.data).allMatch(Double::isFinite)) {
            throw new SplineException("A quadric can be transformed only by an invertible 3D map.");
        }
        DMatrixRMaj half = CommonOps_DDRM.mult(DMatrixRMaj.wrap(SIZE, SIZE, rows.toArray()), inverse, null);
        double[] image = CommonOps_DDRM.multTransA(inverse, half, null).data;
        return of(Points.of(SIZE, image).toList().toArray(new double[0][]));
    }

    /** The shape. A term that is 10¹¹ times smaller than the others counts as rounding, and so as zero. */
    public Kind kind() {
        return form.kind();
    }

    /**
     * The centre of symmetry; of a cylinder's many, the one nearest to the origin. Paraboloids, parabolic cylinders
     * and a plane without squared terms have none.
     */
    public Optional<double[]> centre() {
        return form.centre();
    }

    /** The three principal directions as unit vectors, from that of the longest semi-axis to that of the shortest. */
    public Points axes() {
        return form.axes();
    }

    /**
     * The a, b and c of ±x²/a² ± y²/b² ± z²/c² = 1 along the {@link #axes()}, longest first. One along a cylinder is
     * infinite. They are NaN where the quadric has no such equation, like a cone or a paraboloid.
     */
    public double[] semiAxes() {
        return form.semiAxes();
    }

    /** The volume of an ellipsoid; NaN for any other kind. */
    public double volume() {
        double[] semiAxes = semiAxes();
        return kind() == Kind.ELLIPSOID ? 4 * Math.PI / 3 * semiAxes[0] * semiAxes[1] * semiAxes[2] : Double.NaN;
    }

    /** Quadrics are equal if their matrices are; any multiple of a matrix is the same shape. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quadric && rows.equals(((Quadric) other).rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    @Override
    public String toString() {
        return kind() + " " + rows;
    }
}
