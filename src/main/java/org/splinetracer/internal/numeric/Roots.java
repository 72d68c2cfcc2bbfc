package org.splinetracer.internal.numeric;

import java.util.function.DoubleUnaryOperator;

/** The roots of functions of one variable. */
public final class Roots {
    /** Every other step at least halves the bracket, so this many exhaust a double. */
    private static final int MOST_STEPS = 128;

    private Roots() {}

    /** The real roots of a t² + b t + c in rising order, a double one once; none if a and b are both zero. */
    public static double[] ofQuadratic(double a, double b, double c) {
        double discriminant = b * b - 4 * a * c;
        if (discriminant < 0 || (a == 0 && b == 0)) {
            return new double[0];
        }
        // This form subtracts no two numbers of like size.
        double q = -(b + Math.copySign(Math.sqrt(discriminant), b)) / 2;
        if (a == 0 || discriminant == 0) {
            return new double[] {a == 0 ? c / q : q / a};
        }
        return new double[] {Math.min(q / a, c / q), Math.max(q / a, c / q)};
    }

    /**
     * A place in [a, b] where |f| is at most {@code accuracy}, or as near to the root as doubles allow. The signs of
     * f(a) and f(b) must differ; otherwise the end with the smaller |f| comes back.
     */
    public static double between(DoubleUnaryOperator f, double a, double b, double accuracy) {
        double low = a;
        double high = b;
        double atLow = f.applyAsDouble(low);
        double atHigh = f.applyAsDouble(high);
        for (int step = 0; step < MOST_STEPS && (atLow < 0) != (atHigh < 0); step++) {
            if (Math.min(Math.abs(atLow), Math.abs(atHigh)) <= accuracy) {
                break;
            }
            // Ridders' method: an exponential through the ends and the middle, which never leaves the bracket.
            double middle = (low + high) / 2;
            if (middle <= low || middle >= high) {
                break;
            }
            double atMiddle = f.applyAsDouble(middle);
            double shift = (middle - low) * atMiddle / Math.sqrt(atMiddle * atMiddle - atLow * atHigh);
            double guess = Double.isFinite(shift) ? middle + (atLow < 0 ? -shift : shift) : middle;
            if ((atMiddle < 0) == (atLow < 0)) {
                low = middle;
                atLow = atMiddle;
            } else {
                high = middle;
                atHigh = atMiddle;
            }
            if (guess > low && guess < high) {
                double atGuess = f.applyAsDouble(guess);
                if ((atGuess < 0) == (atLow < 0)) {
                    low = guess;
                    atLow = atGuess;
                } else {
                    high = guess;
                    atHigh = atGuess;
                }
            }
        }
        return Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
    }
}
