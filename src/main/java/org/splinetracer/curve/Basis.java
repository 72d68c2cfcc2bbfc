package org.splinetracer.curve;

import java.util.Arrays;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.KnotVector;

/** The blending functions: the weights with which control points make a point of the curve. They sum to one. */
public final class Basis {
    private static final double[][] UNIFORM_CUBIC = {{1, 4, 1, 0}, {-3, 0, 3, 0}, {3, -6, 3, 0}, {-1, 3, -3, 1}};

    private Basis() {}

    /** The {@code degree + 1} Bernstein polynomials on [0, 1], at t. */
    public static double[] bernstein(int degree, double t) {
        return bernstein(degree, 0, 1, t);
    }

    /** The {@code degree + 1} Bernstein polynomials on [a, b], at u. */
    public static double[] bernstein(int degree, double a, double b, double u) {
        Require.atLeast(0, degree, "degree");
        Require.positive(b - a, "length of the interval");
        double[] knots = new double[2 * degree + 2];
        Arrays.setAll(knots, i -> i <= degree ? a : b);
        return bSpline(degree, knots, u);
    }

    /**
     * All {@code knots.length - degree - 1} B-spline functions at u, by the Cox–de Boor recurrence. At most {@code
     * degree + 1} are not zero.
     *
     * @throws SplineException if the knots decrease or hold no span
     */
    public static double[] bSpline(int degree, double[] knots, double u) {
        SplineCheck.knots(degree, knots);
        int span = KnotVector.span(knots, degree, u);
        double[] active = new double[degree + 1];
        KnotVector.basis(knots, degree, span, u, active);
        double[] all = new double[knots.length - degree - 1];
        System.arraycopy(active, 0, all, span - degree, degree + 1);
        return all;
    }

    /** The four functions of a uniform cubic span at t in [0, 1], by the matrix form (1 t t² t³) M / 6. */
    public static double[] uniformCubic(double t) {
        double[] weights = new double[4];
        for (int i = 0; i < 4; i++) {
            for (int power = 3; power >= 0; power--) {
                weights[i] = weights[i] * t + UNIFORM_CUBIC[power][i] / 6;
            }
        }
        return weights;
    }
}
