package org.splinetracer.curve;

import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Vectors;

/** Directions, distances and areas, worked out on the polynomials of a spline's spans. */
final class Geometry {
    private Geometry() {}

    static double[] tangent(Spline spline, double u) {
        int span = spline.spanOf(u);
        double length = spline.knot(span + 1) - spline.knot(span);
        double noise = spline.points().slice(span - spline.degree(), span + 1).roundingNoise();
        for (int order = 1; order <= spline.degree(); order++) {
            double[] derivative = new DeBoor(spline, span).derivative(u, order);
            if (Vectors.norm(derivative) * Math.pow(length, order) > noise) {
                // An even derivative points away from the point on both sides, so against the direction of arrival.
                boolean arriving = u == spline.end() && order % 2 == 0;
                return Vectors.times(arriving ? -1 : 1, Vectors.unit(derivative));
            }
        }
        return new double[spline.dimension()];
    }

    static double[] corners(Spline spline, double radians) {
        double[] breaks = spline.breaks();
        DoubleList corners = new DoubleList();
        for (int i = spline.isClosed() ? 0 : 1; i < breaks.length - 1; i++) {
            if (spline.multiplicity(breaks[i]) >= spline.degree()) {
                Bezier before = spline.bezierOf(spline.spanOf(breaks[i == 0 ? breaks.length - 2 : i - 1]));
                Bezier after = spline.bezierOf(spline.spanOf(breaks[i]));
                double[] backward = Vectors.unit(
                        Join.firstLeg(before.reversed(), before.points().roundingNoise()));
                double[] forward =
                        Vectors.unit(Join.firstLeg(after, after.points().roundingNoise()));
                double turn = 2
                        * Math.atan2(
                                Vectors.norm(Vectors.plus(forward, 1, backward)), Vectors.distance(forward, backward));
                if (turn > radians) {
                    corners.add(breaks[i]);
                }
            }
        }
        return corners.toArray();
    }

    /** The polynomial (B - point) · B′, which is zero where the distance from the point is least or greatest. */
    static double[] radialRate(Points bezier, double[] point) {
        double[] sum = new double[0];
        for (int axis = 0; axis < point.length; axis++) {
            double[] offset = offset(bezier, axis, point[axis]);
            double[] product = Bernstein.product(offset, Bernstein.derivative(offset));
            sum = axis == 0 ? product : Vectors.plus(sum, 1, product);
        }
        return sum;
    }

    private static double[] offset(Points points, int axis, double origin) {
        double[] values = new double[points.size()];
        Arrays.setAll(values, i -> points.get(i, axis) - origin);
        return values;
    }

    static double distance(Spline spline, double[] point) {
        return Vectors.distance(spline.pointAt(nearest(spline, point)), point);
    }

    static double nearest(Spline spline, double[] point) {
        Require.dimension(spline.dimension(), point.length);
        Require.finite(point, point.length, "point");
        int degree = spline.degree();
        Points controls = spline.points();
        double[] hullDistances = new double[controls.size()];
        int likeliest = spline.spanOf(spline.start());
        for (int span = degree; span < controls.size(); span++) {
            boolean empty = spline.knot(span) == spline.knot(span + 1);
            hullDistances[span] = empty
                    ? Double.POSITIVE_INFINITY
                    : controls.slice(span - degree, span + 1).bounds().distanceTo(point);
            likeliest = hullDistances[span] < hullDistances[likeliest] ? span : likeliest;
        }
        double best = nearestInSpan(spline, likeliest, point);
        double least = Vectors.distance(spline.pointAt(best), point);
        for (int span = degree; span < controls.size(); span++) {
            if (span != likeliest && hullDistances[span] <= least) {
                double u = nearestInSpan(spline, span, point);
                double distance = Vectors.distance(spline.pointAt(u), point);
                if (distance < least || (distance == least && u < best)) {
                    least = distance;
                    best = u;
                }
            }
        }
        return best;
    }

    private static double nearestInSpan(Spline spline, int span, double[] point) {
        Bezier bezier = spline.bezierOf(span);
        DoubleList candidates = new DoubleList();
        candidates.addAll(Bernstein.roots(radialRate(bezier.points(), point)));
        candidates.add(1);
        double best = 0;
        for (double t : candidates.toArray()) {
            if (Vectors.distance(bezier.pointAt(t), point) < Vectors.distance(bezier.pointAt(best), point)) {
                best = t;
            }
        }
        return Vectors.mix(spline.knot(span), spline.knot(span + 1), best);
    }

    /**
     * The area and its two first moments about the curve's start. With w = x y′ - y x′ they are ∫w / 2, ∫x w / 3 and
     * ∫y w / 3; w is zero along the chord, which runs through the origin.
     */
    static double[] moments(Spline spline) {
        Require.dimension(2, spline.dimension());
        double[] origin = spline.pointAt(spline.start());
        double[] moments = new double[3];
        List<Bezier> beziers = spline.beziers();
        for (Bezier bezier : beziers) {
            double[] x = offset(bezier.points(), 0, origin[0]);
            double[] y = offset(bezier.points(), 1, origin[1]);
            double[] sweep = Bernstein.cross(x, y);
            moments[0] += Bernstein.integral(sweep) / 2;
            moments[1] += Bernstein.integral(Bernstein.product(x, sweep)) / 3;
            moments[2] += Bernstein.integral(Bernstein.product(y, sweep)) / 3;
        }
        return moments;
    }

    static double[] centroid(Spline spline) {
        double[] moments = moments(spline);
        Box box = spline.points().bounds();
        double size = box.max(0) - box.min(0) + box.max(1) - box.min(1);
        if (Math.abs(moments[0]) <= size * spline.points().roundingNoise()) {
            throw new SplineException("The curve encloses no area, so it has no centroid.");
        }
        return Vectors.plus(spline.pointAt(spline.start()), 1 / moments[0], Arrays.copyOfRange(moments, 1, 3));
    }
}
