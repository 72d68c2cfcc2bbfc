package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

/**
 * One span of a cubic B-spline, prepared for many evaluations. Its four control points depend on six knots, t₀ to t₅,
 * and it runs from t₂ to t₃. The coordinates are separate fields, since this is the inner loop of every fit.
 */
final class Span {
    double start;
    double end;

    // The point that was last evaluated, and the first and second derivative there.
    double x;
    double y;
    double z;
    double dx;
    double dy;
    double dz;
    double ddx;
    double ddy;
    double ddz;

    private double t0;
    private double t1;
    private double t4;
    private double t5;

    // De Boor's algorithm divides by these six differences: over03 is 1 / (t₃ - t₀).
    private double over03;
    private double over14;
    private double over25;
    private double over13;
    private double over24;
    private double over23;

    /** For x, y and z in turn, the coefficients of 1, h, h² and h³, where h is measured from the start. */
    private final double[] power = new double[12];

    /** Takes the span that starts at a vertex of the spline. */
    void set(double[] knots, double[] points, int vertex, int dimension) {
        t0 = knots[vertex - 2];
        t1 = knots[vertex - 1];
        start = knots[vertex];
        end = knots[vertex + 1];
        t4 = knots[vertex + 2];
        t5 = knots[vertex + 3];
        over03 = 1 / (end - t0);
        over14 = 1 / (t4 - t1);
        over25 = 1 / (t5 - start);
        over13 = 1 / (end - t1);
        over24 = 1 / (t4 - start);
        over23 = 1 / (end - start);
        double share = (start - t1) * over13;
        for (int axis = 0; axis < dimension; axis++) {
            int at = (vertex - 1) * AXES + axis;
            double p0 = points[at];
            double p1 = points[at + AXES];
            double p2 = points[at + 2 * AXES];
            double p3 = points[at + 3 * AXES];
            // The control points of the first derivative, and half the second derivative at both ends.
            double v0 = 3 * (p1 - p0) * over03;
            double v1 = 3 * (p2 - p1) * over14;
            double v2 = 3 * (p3 - p2) * over25;
            double a0 = (v1 - v0) * over13;
            double a1 = (v2 - v1) * over24;
            power[4 * axis] = p1 + ((1 - share) * (start - end) * v0 + share * (start - t1) * v1) / 3;
            power[4 * axis + 1] = v0 + share * (v1 - v0);
            power[4 * axis + 2] = a0;
            power[4 * axis + 3] = (a1 - a0) * over23 / 3;
        }
    }

    /** Evaluates the point and its first two derivatives at u, into the fields. */
    void evaluate(double u) {
        double h = u - start;
        double[] c = power;
        x = c[0] + h * (c[1] + h * (c[2] + h * c[3]));
        y = c[4] + h * (c[5] + h * (c[6] + h * c[7]));
        z = c[8] + h * (c[9] + h * (c[10] + h * c[11]));
        dx = c[1] + h * (2 * c[2] + 3 * h * c[3]);
        dy = c[5] + h * (2 * c[6] + 3 * h * c[7]);
        dz = c[9] + h * (2 * c[10] + 3 * h * c[11]);
        ddx = 2 * c[2] + 6 * h * c[3];
        ddy = 2 * c[6] + 6 * h * c[7];
        ddz = 2 * c[10] + 6 * h * c[11];
    }

    /** The third derivative, which is constant. */
    double jerk(int axis) {
        return 6 * power[4 * axis + 3];
    }

    /** Evaluates at u, and returns the speed there. */
    double speed(double u) {
        evaluate(u);
        return length(dx, dy, dz);
    }

    /** The parameter of the least speed, by Gauss–Newton steps on the velocity from the span's middle. */
    double slowest() {
        double u = (start + end) / 2;
        for (int step = 0; step < 3; step++) {
            evaluate(u);
            double squared = ddx * ddx + ddy * ddy + ddz * ddz;
            u = squared > 0 ? Math.max(start, Math.min(end, u - (dx * ddx + dy * ddy + dz * ddz) / squared)) : u;
        }
        return u;
    }

    /**
     * By how much the least speed is too low to rule out a bend tighter than a radius, as κ ≤ |C″| / |C′|²; or zero.
     */
    double shortfall(double radius) {
        double speed = speed(slowest());
        return Math.max(0, Math.sqrt(radius * length(ddx, ddy, ddz)) - speed);
    }

    /** The greatest length of the second derivative, which is linear and so is longest at an end. */
    double greatestAcceleration() {
        evaluate(start);
        double atStart = length(ddx, ddy, ddz);
        evaluate(end);
        return Math.max(atStart, length(ddx, ddy, ddz));
    }

    static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Writes the weights of the four control points at u. */
    void basis(double u, double[] weights) {
        double falling = (end - u) * over23 * over13;
        double rising = (u - start) * over23 * over24;
        double first = falling * (end - u) * over03;
        double middle = (falling * (u - t1) + rising * (t4 - u)) * over14;
        double last = rising * (u - start) * over25;
        weights[0] = first * (end - u);
        weights[1] = first * (u - t0) + middle * (t4 - u);
        weights[2] = middle * (u - t1) + last * (t5 - u);
        weights[3] = last * (u - start);
    }

    /** Writes the weights of the four control points in the first derivative at u. */
    void velocityBasis(double u, double[] weights) {
        double falling = 3 * (end - u) * over23 * over13;
        double rising = 3 * (u - start) * over23 * over24;
        differences(
                falling * (end - u) * over03,
                (falling * (u - t1) + rising * (t4 - u)) * over14,
                rising * (u - start) * over25,
                weights);
    }

    /** Writes the weights of the four control points in the third derivative. */
    void jerkBasis(double[] weights) {
        double factor = 6 * over23;
        differences(factor * over13 * over03, -factor * (over13 + over24) * over14, factor * over24 * over25, weights);
    }

    /** Turns the weights of the three differences between neighbouring control points into those of the points. */
    private static void differences(double first, double middle, double last, double[] weights) {
        weights[0] = -first;
        weights[1] = first - middle;
        weights[2] = middle - last;
        weights[3] = last;
    }

    /**
     * Writes how fast the spline of four control values changes at u as each of the six knots moves.
     *
     * <p>De Boor's algorithm is six mixes a + α (b - a), with α = (u - left) / (right - left). Each adds its share in the
     * result, times (b - a) / (right - left), times α - 1 to the rate of its left knot and times -α to that of its right.
     */
    void knotRates(double u, double[] values, double[] rates, int at) {
        double alpha0 = (u - t0) * over03;
        double alpha1 = (u - t1) * over14;
        double alpha2 = (u - start) * over25;
        double beta0 = (u - t1) * over13;
        double beta1 = (u - start) * over24;
        double gamma = (u - start) * over23;
        double g0 = values[0] + alpha0 * (values[1] - values[0]);
        double g1 = values[1] + alpha1 * (values[2] - values[1]);
        double g2 = values[2] + alpha2 * (values[3] - values[2]);
        double mix03 = (1 - gamma) * (1 - beta0) * (values[1] - values[0]) * over03;
        double mix14 = ((1 - gamma) * beta0 + gamma * (1 - beta1)) * (values[2] - values[1]) * over14;
        double mix25 = gamma * beta1 * (values[3] - values[2]) * over25;
        double mix13 = (1 - gamma) * (g1 - g0) * over13;
        double mix24 = gamma * (g2 - g1) * over24;
        double mix23 = (g1 + beta1 * (g2 - g1) - g0 - beta0 * (g1 - g0)) * over23;
        rates[at] = mix03 * (alpha0 - 1);
        rates[at + 1] = mix14 * (alpha1 - 1) + mix13 * (beta0 - 1);
        rates[at + 2] = mix25 * (alpha2 - 1) + mix24 * (beta1 - 1) + mix23 * (gamma - 1);
        rates[at + 3] = -mix03 * alpha0 - mix13 * beta0 - mix23 * gamma;
        rates[at + 4] = -mix14 * alpha1 - mix24 * beta1;
        rates[at + 5] = -mix25 * alpha2;
    }
}
