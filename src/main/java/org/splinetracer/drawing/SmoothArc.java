package org.splinetracer.drawing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.internal.numeric.Quadrature;
import org.splinetracer.internal.numeric.Vectors;

/** A polynomial part of a curve, in physical units, on which the curvature is finite. Its own parameter t is in [0, 1]. */
final class SmoothArc {
    /** Integrals are good to this share of their value: below the digits that any table shows. */
    static final double ACCURACY = 1e-10;

    /** The steps of one scan for the largest curvature. An arc has at most one peak between two of them. */
    private static final int SCAN_STEPS = 8;

    /** Each scan narrows the peak fourfold, and the error at a peak falls with the square. */
    private static final int SCANS = 8;

    private final double from;
    private final double to;
    private final double[][] velocity;

    /** The velocity crossed with the acceleration: one polynomial in the plane, three in space, none if straight. */
    private final double[][] turn;

    /** The part {@code shape} of a spline, between two of the spline's parameters. */
    SmoothArc(double from, double to, Bezier shape, boolean straight) {
        this.from = from;
        this.to = to;
        Points derivative = shape.derivative().points();
        velocity = new double[derivative.dimension()][];
        Arrays.setAll(velocity, derivative::axis);
        turn = new double[straight ? 0 : velocity.length == 2 ? 1 : 3][];
        Arrays.setAll(turn, axis -> cross(velocity[axis], velocity[(axis + 1) % velocity.length]));
    }

    private static double[] cross(double[] x, double[] y) {
        return Vectors.minus(
                Bernstein.product(x, Bernstein.derivative(y)), Bernstein.product(y, Bernstein.derivative(x)));
    }

    /** The spline's parameter where the arc starts. */
    double from() {
        return from;
    }

    /** The spline's parameter where it ends. */
    double to() {
        return to;
    }

    /** The curvature, signed as {@link org.splinetracer.curve.Spline#curvatureAt} signs it. */
    double curvature(double t) {
        double area = turn.length == 1 ? Bernstein.value(turn[0], t) : norm(turn, t);
        double speed = norm(velocity, t);
        return area == 0 ? 0 : area / (speed * speed * speed);
    }

    /** The places where the curvature changes sign, in order. */
    double[] inflections() {
        return turn.length == 1 ? Bernstein.roots(turn[0]) : new double[0];
    }

    /** The integral of f(t) by arc length from a to b. */
    double integrate(DoubleUnaryOperator f, double a, double b) {
        DoubleUnaryOperator integrand = t -> f.applyAsDouble(t) * norm(velocity, t);
        double size = Quadrature.gauss(t -> Math.abs(integrand.applyAsDouble(t)), 0, 1);
        return Quadrature.integrate(integrand, a, b, ACCURACY * size);
    }

    /** The largest absolute curvature. */
    double largestCurvature() {
        double low = 0;
        double high = 1;
        double peak = 0;
        double largest = 0;
        for (int scan = 0; scan < SCANS; scan++) {
            int steps = scan == 0 ? SCAN_STEPS * velocity[0].length : SCAN_STEPS;
            double step = (high - low) / steps;
            for (int i = 0; i <= steps; i++) {
                double curvature = Math.abs(curvature(low + i * step));
                if (curvature > largest) {
                    largest = curvature;
                    peak = low + i * step;
                }
            }
            low = Math.max(0, peak - step);
            high = Math.min(1, peak + step);
        }
        return largest;
    }

    private static double norm(double[][] vector, double t) {
        double sum = 0;
        for (double[] axis : vector) {
            double component = Bernstein.value(axis, t);
            sum += component * component;
        }
        return Math.sqrt(sum);
    }
}
