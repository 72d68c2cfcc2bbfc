package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.KnotVector;

/**
 * A standard B-spline of any degree and dimension: {@code scipy.interpolate.BSpline(knots, points, degree)} is the same
 * curve. At a knot that occurs m times it has {@code degree - m} continuous derivatives.
 *
 * <p>A closed spline is either periodic, with its first {@code degree} points repeated at the end, or clamped at a
 * point where it may have a corner. On a closed spline a parameter outside [{@link #start()}, {@link #end()}] wraps
 * around; on an open one it stops at the end. At a knot, values are those of the span that starts there.
 */
public final class Spline {
    private final int degree;
    private final double[] knots;
    private final Points points;
    private final boolean closed;
    private final boolean periodic;

    /** Takes the knots without a copy or a check. */
    Spline(int degree, double[] knots, Points points, boolean closed) {
        this.degree = degree;
        this.knots = knots;
        this.points = points;
        this.closed = closed;
        periodic = closed && !isClamped();
    }

    /**
     * The spline with these knots and control points, kept exactly.
     *
     * @param knots {@code points.size() + degree + 1} values that never decrease
     * @throws SplineException naming the index at fault, if the knots or the seam of a closed curve are wrong
     */
    public static Spline of(int degree, double[] knots, Points points, boolean closed) {
        return SplineCheck.checked(degree, knots.clone(), points, closed);
    }

    /**
     * The periodic spline on distinct control points, to which the repeats are added.
     *
     * @param period {@code points.size() + 1} knots from the start to the end. The first span is shaped by the first
     *     {@code degree + 1} points. A repeated knot at the seam is listed at the start.
     */
    public static Spline periodic(int degree, double[] period, Points points) {
        return Construction.periodic(degree, period, points);
    }

    /** The open C² cubic on uniform knots, from the first d-point to the last. */
    public static Spline fromDPoints(Points dPoints) {
        return fromDPoints(dPoints, 3, Knots.UNIFORM, false);
    }

    /**
     * The spline with {@code degree - 1} continuous derivatives whose control points are the d-points. An open one runs
     * from the first to the last; with too few for the degree it is their Bézier curve, raised to the degree. A closed
     * one is periodic, and ignores a last d-point that repeats the first.
     *
     * @throws SplineException with fewer than two d-points, or three if closed, or with given knots that do not fit
     */
    public static Spline fromDPoints(Points dPoints, int degree, Knots knots, boolean closed) {
        return Construction.fromDPoints(dPoints, degree, knots, closed);
    }

    /**
     * A chain of free Bézier segments that share their end points, so that each after the first takes {@code degree}
     * more points. A closed chain returns to its first point, which need not be repeated. Chord and centripetal knots
     * measure each segment's control polygon.
     *
     * @throws SplineException if the points do not make whole segments
     */
    public static Spline fromBezierPoints(Points points, int degree, Knots knots, boolean closed) {
        return Construction.fromBezierPoints(points, degree, knots, closed);
    }

    /**
     * One open spline through all the parts in turn, at the highest of their degrees. Each keeps its shape and the
     * length of its parameter range; but where two ends differ, both move to the point halfway between.
     */
    public static Spline join(List<Spline> parts) {
        return Construction.join(parts);
    }

    /** The degree of each span, from 1. */
    public int degree() {
        return degree;
    }

    /** The number of coordinates of a point. */
    public int dimension() {
        return points.dimension();
    }

    /** The whole knot vector. */
    public double[] knots() {
        return knots.clone();
    }

    /** The control points as stored, with the repeats of a closed spline. */
    public Points points() {
        return points;
    }

    /** The control points without the repeats of a closed spline: those that a user moves and counts. */
    public Points dPoints() {
        return closed ? points.slice(0, points.size() - (periodic ? degree : 1)) : points;
    }

    /** Whether the curve returns to its start. */
    public boolean isClosed() {
        return closed;
    }

    /** Whether it is closed without being clamped, so that the seam is a knot like any other. */
    public boolean isPeriodic() {
        return periodic;
    }

    /** The first parameter. */
    public double start() {
        return knots[degree];
    }

    /** The last parameter. */
    public double end() {
        return knots[points.size()];
    }

    /** The distinct knots from the start to the end, which bound the spans. */
    public double[] breaks() {
        double[] breaks = new double[points.size() - degree + 1];
        int count = 0;
        for (int i = degree; i <= points.size(); i++) {
            if (i == degree || knots[i] > knots[i - 1]) {
                breaks[count++] = knots[i];
            }
        }
        return Arrays.copyOf(breaks, count);
    }

    /** The multiplicity of u among the knots, or zero if it is not a knot. */
    public int multiplicity(double u) {
        int last = spanOf(u);
        while (last + 1 < knots.length && knots[last + 1] <= u) {
            last++;
        }
        int count = 0;
        while (count <= last && knots[last - count] == u) {
            count++;
        }
        return count;
    }

    /** For each of the {@link #points()}, the parameter at which it has most influence: the mean of its inner knots. */
    public double[] grevilleParameters() {
        double[] parameters = new double[points.size()];
        Arrays.setAll(
                parameters, i -> Arrays.stream(knots, i + 1, i + degree + 1).sum() / degree);
        return parameters;
    }

    /** The point at u, by de Boor's algorithm. */
    public double[] pointAt(double u) {
        return derivativeAt(u, 0);
    }

    /** The derivative of any order from 0 at u. */
    public double[] derivativeAt(double u, int order) {
        Require.atLeast(0, order, "order of a derivative");
        double inside = inDomain(u);
        return new DeBoor(this, spanOf(inside)).derivative(inside, order);
    }

    /** The rows of de Boor's triangle at u: the span's control points first, and last the one point of the curve. */
    public List<Points> deBoor(double u) {
        double inside = inDomain(u);
        return new DeBoor(this, spanOf(inside)).rows(inside);
    }

    /** The blossom of the span that holds u, at {@code degree} arguments. */
    public double[] blossom(double u, double... arguments) {
        DeBoor.requireArguments(degree, arguments);
        return new DeBoor(this, spanOf(inDomain(u))).blossom(arguments);
    }

    /**
     * The unit tangent at u. Where the derivative is zero it is the direction in which the curve leaves (at its end:
     * arrives). It is zero only on a span that is a single point.
     */
    public double[] tangentAt(double u) {
        return Geometry.tangent(this, inDomain(u));
    }

    /**
     * The curvature at u. In the plane it is positive where the curve turns from the x axis toward the y axis, which is
     * clockwise on an image; in 3D it is never negative. Where the derivative is zero it is given as zero.
     */
    public double curvatureAt(double u) {
        return Frenet.curvature(derivativeAt(u, 1), derivativeAt(u, 2));
    }

    /** The Frenet frame, curvature and torsion at u, in two or three dimensions. */
    public Frenet frenetAt(double u) {
        return new Frenet(this, u);
    }

    /**
     * {@code count} points, at least two, at even steps of the parameter from the start to the end. It uses Horner's
     * rule on each span's power form, and allocates nothing for a point but its place in the result.
     */
    public Points sample(int count) {
        return Sampling.even(this, count);
    }

    /**
     * A polyline from the start to the end, with its vertices on the curve, within {@code tolerance} of it both ways.
     * Every break is a vertex, so corners stay sharp.
     */
    public Points flatten(double tolerance) {
        return Sampling.flatten(this, tolerance).points();
    }

    /** The parameters of the vertices of {@link #flatten}. */
    public double[] flatteningParameters(double tolerance) {
        return Sampling.flatten(this, tolerance).parameters();
    }

    /** The spans as Bézier curves: the one at index i lies between {@link #breaks()} i and i + 1. */
    public List<Bezier> beziers() {
        List<Bezier> beziers = new ArrayList<>();
        for (int span = degree; span < points.size(); span++) {
            if (knots[span] < knots[span + 1]) {
                beziers.add(bezierOf(span));
            }
        }
        return beziers;
    }

    /** The smallest box that holds the curve itself; {@code points().bounds()} is quicker and looser. */
    public Box bounds() {
        return beziers().stream().map(Bezier::bounds).reduce(Box::union).orElseThrow(IllegalStateException::new);
    }

    /** The length, to within {@code accuracy}. */
    public double length(double accuracy) {
        return arcLength(accuracy).total();
    }

    /** The map between parameter and arc length, good to {@code accuracy}. Keep it for repeated look-ups. */
    public ArcLength arcLength(double accuracy) {
        return new ArcLength(this, accuracy);
    }

    /** The parameter of the curve's point that is nearest to {@code point}; the first, if several are as near. */
    public double nearest(double... point) {
        return Geometry.nearest(this, point);
    }

    /** The distance from {@code point} to the curve. */
    public double distanceTo(double... point) {
        return Geometry.distance(this, point);
    }

    /**
     * The places where the two curves come within {@code accuracy} of each other, in order along this one. A stretch
     * along which they touch or coincide counts once.
     */
    public List<Intersection> intersections(Spline other, double accuracy) {
        return Intersector.find(this, other, accuracy);
    }

    /**
     * The area that a plane curve encloses, exactly, by Green's theorem; an open curve is closed by its chord. It is
     * positive where the curvature of a convex shape is.
     */
    public double signedArea() {
        return Geometry.moments(this)[0];
    }

    /**
     * The centroid of the {@link #signedArea()}.
     *
     * @throws SplineException if that area is zero
     */
    public double[] centroid() {
        return Geometry.centroid(this);
    }

    /**
     * The parameters at which the direction jumps by more than {@code radians}. Only a knot that occurs {@code degree}
     * times, or the seam of a clamped closed curve, is looked at.
     */
    public double[] corners(double radians) {
        return Geometry.corners(this, radians);
    }

    /**
     * The spline on the same knots with other {@link #dPoints()}, which may have another dimension.
     *
     * @throws SplineException if their number differs
     */
    public Spline withDPoints(Points dPoints) {
        return Construction.withDPoints(this, dPoints);
    }

    /** The image of the curve under {@code map}, exactly, on the same knots. */
    public Spline transformed(Affine map) {
        return new Spline(degree, knots, points.transformed(map), closed);
    }

    /** The same shape run backwards, on the same range: its point at u is this one's at start + end - u. */
    public Spline reversed() {
        return Construction.reversed(this);
    }

    /**
     * The same curve with u once more among its knots, and one more control point. It is this spline itself if u
     * already occurs {@code degree} times or is an end of an open curve.
     */
    public Spline withKnot(double u) {
        return withKnots(u);
    }

    /** The same curve with each parameter added as by {@link #withKnot}, in one pass. */
    public Spline withKnots(double... parameters) {
        return Refinement.insert(this, parameters);
    }

    /**
     * A spline with the knot u once less, whose nearby control points move as little as they can.
     *
     * @throws SplineException if u is not an inner knot, or a closed spline has no control point to spare
     */
    public Approximation<Spline> withoutKnot(double u) {
        return KnotRemoval.remove(this, inDomain(u));
    }

    /** The same curve at a degree higher by {@code times}, just as smooth at each knot. */
    public Spline elevated(int times) {
        return Refinement.elevate(this, times);
    }

    /**
     * The open, clamped part from one parameter to a later one, with the same points at the same parameters. On a
     * closed spline {@code to} may pass the end by up to one turn from {@code from}.
     *
     * @throws SplineException if the range is empty or not on the curve
     */
    public Spline between(double from, double to) {
        return Refinement.between(this, from, to);
    }

    /** The two open parts before and after an inner parameter. */
    public List<Spline> split(double u) {
        return Arrays.asList(between(start(), u), between(u, end()));
    }

    /**
     * The closed curve with the same spans, and a joint that may be a corner at its seam. Ends that differ both move to
     * the point halfway between.
     */
    public Spline closedAtEnds() {
        return closed ? this : Construction.closedAtEnds(this);
    }

    /**
     * The same closed curve as a periodic spline that starts at u, which becomes a knot if it is not one.
     *
     * @throws SplineException if the curve is open
     */
    public Spline startingAt(double u) {
        return Construction.startingAt(this, inDomain(u));
    }

    private boolean isClamped() {
        return knots[0] == start() && knots[knots.length - 1] == end();
    }

    /** A knot by any index: those of a periodic spline repeat indefinitely. */
    double knot(int index) {
        if (index >= 0 && index < knots.length) {
            return knots[index];
        }
        int period = points.size() - degree;
        int turns = Math.floorDiv(index - degree, period);
        double own = knots[index - turns * period];
        // Measured from the seam as the stored ones are, so that the copies of a repeated knot agree to the bit.
        return turns > 0
                ? end() + (own - start()) + (turns - 1) * (end() - start())
                : start() - (end() - own) + (turns + 1) * (end() - start());
    }

    /** Where a control point starts in the packed array, by any index: those of a periodic spline wrap around. */
    int pointOffset(int index) {
        boolean stored = index >= 0 && index < points.size();
        return dimension() * (stored ? index : Math.floorMod(index, points.size() - degree));
    }

    int spanOf(double u) {
        return KnotVector.span(knots, degree, u);
    }

    Bezier bezierOf(int span) {
        double[] packed = new double[(degree + 1) * dimension()];
        double[] arguments = new double[degree];
        Arrays.fill(arguments, knots[span]);
        for (int i = 0; i <= degree; i++) {
            Arrays.fill(arguments, 0, i, knots[span + 1]);
            System.arraycopy(new DeBoor(this, span).blossom(arguments), 0, packed, i * dimension(), dimension());
        }
        return new Bezier(new Points(dimension(), packed));
    }

    double inDomain(double u) {
        if (!Double.isFinite(u)) {
            throw new SplineException("A parameter must be a finite number, not " + u + ".");
        }
        double range = end() - start();
        double wrapped = closed && (u < start() || u > end()) ? u - range * Math.floor((u - start()) / range) : u;
        return Math.max(start(), Math.min(end(), wrapped));
    }

    /** Splines are equal if their data are; one shape has many representations. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Spline)) {
            return false;
        }
        Spline that = (Spline) other;
        return closed == that.closed && Arrays.equals(knots, that.knots) && points.equals(that.points);
    }

    @Override
    public int hashCode() {
        return Objects.hash(closed, Arrays.hashCode(knots), points);
    }

    @Override
    public String toString() {
        return (closed ? "closed" : "open") + " spline of degree " + degree + " on " + Arrays.toString(knots) + ": "
                + points;
    }
}
