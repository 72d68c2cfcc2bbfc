package org.splinetracer.curve;

import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;

/** Checks that knots and control points form a spline. */
final class SplineCheck {
    /** A seam may be open by this share of the curve's size, as it is in a file written with fewer digits. */
    private static final double SEAM_SLACK = 1e-6;

    private SplineCheck() {}

    static void degree(int degree) {
        Require.atLeast(1, degree, "degree");
        Limit.DEGREE.check(degree, "The curve");
    }

    static void knots(int degree, double[] knots) {
        Require.atLeast(0, degree, "degree");
        Require.atLeast(2 * degree + 2, knots.length, "number of knots");
        Require.knotsInOrder(knots);
        double range = knots[knots.length - degree - 1] - knots[degree];
        if (!(range > 0 && Double.isFinite(knots[knots.length - 1] - knots[0]))) {
            throw new SplineException(
                    "The knots must leave the curve a finite range of parameters, not " + range + ".");
        }
    }

    static Spline checked(int degree, double[] knots, Points points, boolean closed) {
        degree(degree);
        Require.atLeast(degree + 1, points.size(), "number of control points at degree " + degree);
        if (knots.length != points.size() + degree + 1) {
            throw new SplineException(points.size() + " control points at degree " + degree + " need "
                    + (points.size() + degree + 1) + " knots, not " + knots.length + ".");
        }
        knots(degree, knots);
        Spline spline = new Spline(degree, knots, points, closed);
        for (int i = 1; i + degree < knots.length - 1; i++) {
            boolean inside = spline.isPeriodic() || (knots[i] > spline.start() && knots[i] < spline.end());
            if (inside && knots[i] == knots[i + degree]) {
                throw new SplineException("The knot at index " + i + " is repeated more than " + degree
                        + " times, which would break the curve in two.");
            }
        }
        if (closed) {
            seam(spline, knots);
        }
        return spline;
    }

    private static void seam(Spline spline, double[] knots) {
        Points points = spline.points();
        int repeats = spline.isPeriodic() ? spline.degree() : 1;
        int period = points.size() - repeats;
        double size = 0;
        for (int i = 1; i < points.size(); i++) {
            size = Math.max(size, points.distance(0, i));
        }
        for (int i = 0; i < repeats; i++) {
            if (points.distance(i, i + period) > SEAM_SLACK * size + points.roundingNoise()) {
                throw new SplineException("A closed curve must repeat its control point at index " + i + " at index "
                        + (i + period) + ".");
            }
        }
        double range = spline.end() - spline.start();
        for (int i = 1; spline.isPeriodic() && i + period < knots.length - 1; i++) {
            if (Math.abs(knots[i + period] - knots[i] - range) > SEAM_SLACK * range) {
                throw new SplineException("A closed curve needs clamped or periodic knots, but the knot at index "
                        + (i + period) + " is not one period after the knot at index " + i + ".");
            }
        }
    }
}
