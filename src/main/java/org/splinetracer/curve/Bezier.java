package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.internal.numeric.Vectors;

/**
 * A Bézier curve of any degree and dimension on [0, 1]. It runs from its first control point to its last, inside their
 * convex hull. For lengths, curvature and distances see {@link #toSpline()}.
 */
public final class Bezier {
    private final Points points;

    Bezier(Points points) {
        this.points = points;
    }

    /**
     * The curve of degree {@code points.size() - 1}.
     *
     * @throws SplineException if there is no point, or the degree is past {@link Limit#DEGREE}
     */
    public static Bezier of(Points points) {
        Require.atLeast(1, points.size(), "number of control points");
        Limit.DEGREE.check(points.size() - 1, "The curve");
        return new Bezier(points);
    }

    /** One less than the number of control points. */
    public int degree() {
        return points.size() - 1;
    }

    /** The number of coordinates of a point. */
    public int dimension() {
        return points.dimension();
    }

    /** The control points. */
    public Points points() {
        return points;
    }

    /** The point at t, by De Casteljau's algorithm. Outside [0, 1] the polynomial is extrapolated. */
    public double[] pointAt(double t) {
        double[] work = points.toArray();
        for (int count = degree(); count > 0; count--) {
            interpolate(work, count, t);
        }
        return Arrays.copyOf(work, dimension());
    }

    /** The rows of De Casteljau's triangle at t: the control points first, and last the one point of the curve. */
    public List<Points> deCasteljau(double t) {
        List<Points> rows = new ArrayList<>();
        rows.add(points);
        double[] work = points.toArray();
        for (int count = degree(); count > 0; count--) {
            interpolate(work, count, t);
            rows.add(new Points(dimension(), Arrays.copyOf(work, count * dimension())));
        }
        return rows;
    }

    /**
     * The blossom: the symmetric function, affine in each argument, that is the curve where all arguments agree.
     *
     * @throws SplineException unless there are as many arguments as the degree
     */
    public double[] blossom(double... arguments) {
        DeBoor.requireArguments(degree(), arguments);
        double[] work = points.toArray();
        for (int count = degree(); count > 0; count--) {
            interpolate(work, count, arguments[count - 1]);
        }
        return Arrays.copyOf(work, dimension());
    }

    /** One row of De Casteljau's triangle, in place. */
    private void interpolate(double[] work, int count, double t) {
        int dimension = dimension();
        for (int i = 0; i < count * dimension; i++) {
            work[i] = Vectors.mix(work[i], work[i + dimension], t);
        }
    }

    /** The coefficients c of the power form Σ cᵢ tⁱ, lowest first. */
    public Points powerForm() {
        int dimension = dimension();
        double[] differences = points.toArray();
        for (int order = 1; order <= degree(); order++) {
            for (int i = differences.length - 1; i >= order * dimension; i--) {
                differences[i] -= differences[i - dimension];
            }
        }
        for (int i = 0; i < differences.length; i++) {
            differences[i] *= Bernstein.binomial(degree(), i / dimension);
        }
        return new Points(dimension, differences);
    }

    /** {@code count} points, at least two, at even steps of t from 0 to 1. See {@link Spline#sample}. */
    public Points sample(int count) {
        return toSpline().sample(count);
    }

    /** The derivative, one degree lower. That of a constant is the constant zero. */
    public Bezier derivative() {
        double[][] axes = new double[dimension()][];
        Arrays.setAll(axes, axis -> Bernstein.derivative(points.axis(axis)));
        return new Bezier(Points.fromAxes(axes));
    }

    /** The derivative of any order from 0. */
    public Bezier derivative(int order) {
        Require.atLeast(0, order, "order of a derivative");
        Bezier derivative = this;
        for (int i = 0; i < Math.min(order, degree() + 1); i++) {
            derivative = derivative.derivative();
        }
        return derivative;
    }

    /** The part from a to b, on its own [0, 1]. It runs backwards if b &lt; a, and may reach outside [0, 1]. */
    public Bezier between(double a, double b) {
        double[] packed = new double[points.packed.length];
        double[] arguments = new double[degree()];
        Arrays.fill(arguments, a);
        for (int i = 0; i <= degree(); i++) {
            Arrays.fill(arguments, 0, i, b);
            System.arraycopy(blossom(arguments), 0, packed, i * dimension(), dimension());
        }
        return new Bezier(Points.of(dimension(), packed));
    }

    /** The two parts before and after t, which share the point there exactly. */
    public List<Bezier> split(double t) {
        int dimension = dimension();
        double[] before = points.toArray();
        double[] after = points.toArray();
        for (int count = degree(); count > 0; count--) {
            interpolate(after, count, t);
            System.arraycopy(after, 0, before, (degree() - count + 1) * dimension, dimension);
        }
        return Arrays.asList(new Bezier(new Points(dimension, before)), new Bezier(new Points(dimension, after)));
    }

    /** The same shape, run from its end to its start. */
    public Bezier reversed() {
        return new Bezier(points.reversed());
    }

    /** The image of the curve under {@code map}, exactly. */
    public Bezier transformed(Affine map) {
        return new Bezier(points.transformed(map));
    }

    /** The same curve, with {@code times} more control points. */
    public Bezier elevated(int times) {
        Require.atLeast(0, times, "number of elevations");
        Limit.DEGREE.check((long) degree() + times, "The raised curve");
        Bezier curve = this;
        for (int i = 0; i < times; i++) {
            curve = DegreeChange.elevate(curve);
        }
        return curve;
    }

    /**
     * The closest curve of one degree less, in the largest distance. Its error is exactly 2¹⁻²ⁿ |Δⁿb₀|, and its end
     * points move by that much.
     *
     * @throws SplineException if the degree is zero
     */
    public Approximation<Bezier> reduced() {
        return DegreeChange.reduce(this);
    }

    /**
     * A curve of one degree less with the same end points. Its error is at most twice that of {@link #reduced()}.
     *
     * @throws SplineException if the degree is below two
     */
    public Approximation<Bezier> reducedKeepingEnds() {
        return DegreeChange.reduceKeepingEnds(this);
    }

    /** The smallest box that holds the curve itself; {@code points().bounds()} is quicker and looser. */
    public Box bounds() {
        double[] min = new double[dimension()];
        double[] max = new double[dimension()];
        for (int axis = 0; axis < dimension(); axis++) {
            double[] polynomial = points.axis(axis);
            min[axis] = Math.min(polynomial[0], polynomial[degree()]);
            max[axis] = Math.max(polynomial[0], polynomial[degree()]);
            for (double t : Bernstein.roots(Bernstein.derivative(polynomial))) {
                min[axis] = Math.min(min[axis], Bernstein.value(polynomial, t));
                max[axis] = Math.max(max[axis], Bernstein.value(polynomial, t));
            }
        }
        return new Box(min, max);
    }

    /** A bound on the distance between the curve and its chord: that of the farthest control point. */
    public double flatness() {
        double[] start = points.get(0);
        double[] end = points.get(degree());
        double farthest = 0;
        for (int i = 1; i < degree(); i++) {
            farthest = Math.max(farthest, Vectors.distanceToSegment(points.get(i), start, end));
        }
        return farthest;
    }

    /** A polyline with its vertices on the curve, within {@code tolerance} of it both ways. */
    public Points flatten(double tolerance) {
        return toSpline().flatten(tolerance);
    }

    /** The parts of the curve inside {@code box}, in order. */
    public List<Bezier> clip(Box box) {
        return Clipping.clip(this, box);
    }

    /**
     * The curve of the same degree that follows this one with {@code order} continuous derivatives.
     *
     * @param spanRatio the length of the new curve's parameter span over this one's
     * @param free the new curve's remaining {@code degree - order} control points
     * @throws SplineException if the order is above the degree, or the number of free points is wrong
     */
    public Bezier continuation(int order, double spanRatio, Points free) {
        Require.atLeast(0, order, "order of a join");
        Require.atLeast(order, degree(), "degree for a join of this order");
        Require.positive(spanRatio, "ratio of the spans");
        if (free.size() != degree() - order) {
            throw new SplineException("A join of order " + order + " at degree " + degree() + " leaves "
                    + (degree() - order) + " control points free, not " + free.size() + ".");
        }
        List<double[]> next =
                between(1, 1 + spanRatio).points.slice(0, order + 1).toList();
        next.addAll(free.toList());
        return new Bezier(Points.of(next));
    }

    /** The same curve as a spline of one span on [0, 1]. A constant becomes a line of no length. */
    public Spline toSpline() {
        Points controls = degree() == 0 ? elevated(1).points : points;
        double[] knots = new double[2 * controls.size()];
        Arrays.fill(knots, controls.size(), knots.length, 1);
        return new Spline(controls.size() - 1, knots, controls, false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bezier && points.equals(((Bezier) other).points);
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }

    @Override
    public String toString() {
        return "Bezier" + points;
    }
}
