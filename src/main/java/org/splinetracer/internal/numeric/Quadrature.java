package org.splinetracer.internal.numeric;

import java.util.function.DoubleUnaryOperator;

/** Gauss–Legendre integration. */
public final class Quadrature {
    /** The five-point rule on [-1, 1], from its closed form. It is exact up to degree 9. */
    private static final double INNER_NODE = Math.sqrt(5 - 2 * Math.sqrt(10.0 / 7)) / 3;

    private static final double OUTER_NODE = Math.sqrt(5 + 2 * Math.sqrt(10.0 / 7)) / 3;
    private static final double CENTRE_WEIGHT = 128.0 / 225;
    private static final double INNER_WEIGHT = (322 + 13 * Math.sqrt(70)) / 900;
    private static final double OUTER_WEIGHT = (322 - 13 * Math.sqrt(70)) / 900;

    /** Halvings that are always made, since two coarse estimates can agree by chance. */
    private static final int FIRST_PIECES = 2;

    /** Bounds the work on an integrand that never settles, such as curvature at a cusp. */
    private static final int MOST_SPLITS = 2000;

    private static final int MOST_DEPTH = 40;

    /** Estimates that agree to this share of their value differ only by rounding. */
    private static final double ROUNDING = 1e-14;

    private final DoubleUnaryOperator f;
    private int splitsLeft = MOST_SPLITS;

    private Quadrature(DoubleUnaryOperator f) {
        this.f = f;
    }

    /** The integral over [a, b] by one five-point rule. */
    public static double gauss(DoubleUnaryOperator f, double a, double b) {
        double centre = (a + b) / 2;
        double half = (b - a) / 2;
        double inner = f.applyAsDouble(centre - half * INNER_NODE) + f.applyAsDouble(centre + half * INNER_NODE);
        double outer = f.applyAsDouble(centre - half * OUTER_NODE) + f.applyAsDouble(centre + half * OUTER_NODE);
        return half * (CENTRE_WEIGHT * f.applyAsDouble(centre) + INNER_WEIGHT * inner + OUTER_WEIGHT * outer);
    }

    /** The integral over [a, b], halving until the estimated error is within {@code accuracy}. It always ends. */
    public static double integrate(DoubleUnaryOperator f, double a, double b, double accuracy) {
        Quadrature quadrature = new Quadrature(f);
        double step = (b - a) / FIRST_PIECES;
        double sum = 0;
        for (int piece = 0; piece < FIRST_PIECES; piece++) {
            double from = a + piece * step;
            sum += quadrature.refine(from, from + step, gauss(f, from, from + step), accuracy / FIRST_PIECES, 0);
        }
        return sum;
    }

    private double refine(double a, double b, double coarse, double accuracy, int depth) {
        double middle = (a + b) / 2;
        double left = gauss(f, a, middle);
        double right = gauss(f, middle, b);
        double change = Math.abs(left + right - coarse);
        boolean settled = !(change > accuracy && change > ROUNDING * Math.abs(coarse));
        if (settled || depth == MOST_DEPTH || splitsLeft == 0) {
            return left + right;
        }
        splitsLeft--;
        return refine(a, middle, left, accuracy / 2, depth + 1) + refine(middle, b, right, accuracy / 2, depth + 1);
    }
}
