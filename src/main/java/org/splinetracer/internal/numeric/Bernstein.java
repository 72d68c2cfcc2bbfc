package org.splinetracer.internal.numeric;

import java.util.Arrays;

/** Scalar polynomials on [0, 1], each as the array of its Bernstein coefficients. */
public final class Bernstein {
    /** A value this much smaller than the coefficients is zero except for rounding. */
    private static final double ROUNDING = 1e-15;

    /** An end value this much smaller than the coefficients is a root, with room for the rounding of their making. */
    private static final double AT_END = 1e-12;

    private Bernstein() {}

    /** The binomial coefficient "n choose k", exact while it fits a double. */
    public static double binomial(int n, int k) {
        double product = 1;
        for (int i = 1; i <= Math.min(k, n - k); i++) {
            product = product * (n - i + 1) / i;
        }
        return product;
    }

    /** The value at t, by a Horner scheme in which no term cancels another. */
    public static double value(double[] polynomial, double t) {
        int degree = polynomial.length - 1;
        double sum = polynomial[0];
        double weight = 1;
        for (int i = 1; i <= degree; i++) {
            weight *= t * (degree - i + 1) / i;
            sum = sum * (1 - t) + weight * polynomial[i];
        }
        return sum;
    }

    /** The derivative; that of a constant is the constant zero. */
    public static double[] derivative(double[] polynomial) {
        int degree = polynomial.length - 1;
        double[] derivative = new double[Math.max(1, degree)];
        for (int i = 0; i < degree; i++) {
            derivative[i] = degree * (polynomial[i + 1] - polynomial[i]);
        }
        return derivative;
    }

    public static double[] product(double[] f, double[] g) {
        int m = f.length - 1;
        int n = g.length - 1;
        double[] product = new double[m + n + 1];
        for (int i = 0; i <= m; i++) {
            double scaled = binomial(m, i) * f[i];
            for (int j = 0; j <= n; j++) {
                product[i + j] += scaled * binomial(n, j) * g[j];
            }
        }
        for (int k = 0; k <= m + n; k++) {
            product[k] /= binomial(m + n, k);
        }
        return product;
    }

    /** The polynomial x y′ - y x′. */
    public static double[] cross(double[] x, double[] y) {
        return Vectors.minus(product(x, derivative(y)), product(y, derivative(x)));
    }

    /** The squared length of a vector of polynomials of one degree. */
    public static double[] squaredNorm(double[][] vector) {
        return Arrays.stream(vector)
                .map(axis -> product(axis, axis))
                .reduce((f, g) -> Vectors.plus(f, 1, g))
                .orElse(new double[1]);
    }

    /** The length at t of a vector of polynomials. */
    public static double norm(double[][] vector, double t) {
        double sum = 0;
        for (double[] axis : vector) {
            double component = value(axis, t);
            sum += component * component;
        }
        return Math.sqrt(sum);
    }

    /** The places between 0 and 1 where the polynomial passes a level, in order. */
    public static double[] crossings(double[] polynomial, double level) {
        return roots(Arrays.stream(polynomial).map(value -> value - level).toArray());
    }

    /** The integral over [0, 1], which is the mean of the coefficients. */
    public static double integral(double[] polynomial) {
        double sum = 0;
        for (double coefficient : polynomial) {
            sum += coefficient;
        }
        return sum / polynomial.length;
    }

    /** The places between 0 and 1 where the sign changes, in order. */
    public static double[] roots(double[] polynomial) {
        int signChanges = 0;
        double largest = Math.abs(polynomial[0]);
        for (int i = 1; i < polynomial.length; i++) {
            signChanges += (polynomial[i] < 0) != (polynomial[i - 1] < 0) ? 1 : 0;
            largest = Math.max(largest, Math.abs(polynomial[i]));
        }
        if (signChanges == 0) {
            return new double[0];
        }
        // A root at an end, as at a span that starts or stops dead, would be found in the place of one inside.
        int degree = polynomial.length - 1;
        if (Math.abs(polynomial[0]) <= AT_END * largest || Math.abs(polynomial[degree]) <= AT_END * largest) {
            return roots(deflated(polynomial, Math.abs(polynomial[0]) <= AT_END * largest));
        }
        // The polynomial changes sign no more often than its coefficients do, and at most once between two extrema.
        double[] extrema = signChanges == 1 ? new double[0] : roots(derivative(polynomial));
        double[] roots = new double[extrema.length + 1];
        int count = 0;
        for (int i = 0; i <= extrema.length; i++) {
            double from = i == 0 ? 0 : extrema[i - 1];
            double to = i == extrema.length ? 1 : extrema[i];
            if ((value(polynomial, from) < 0) != (value(polynomial, to) < 0)) {
                roots[count++] = Roots.between(t -> value(polynomial, t), from, to, ROUNDING * largest);
            }
        }
        return Arrays.copyOf(roots, count);
    }

    /** The polynomial without its root at an end: divided by t, or by 1 - t. */
    private static double[] deflated(double[] polynomial, boolean atStart) {
        int degree = polynomial.length - 1;
        double[] quotient = new double[degree];
        Arrays.setAll(
                quotient, i -> atStart ? polynomial[i + 1] * degree / (i + 1) : polynomial[i] * degree / (degree - i));
        return quotient;
    }
}
