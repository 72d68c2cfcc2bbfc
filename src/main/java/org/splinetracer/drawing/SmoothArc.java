package org.splinetracer.drawing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinetracer.curve.Bezier;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.internal.numeric.Quadrature;
import org.splinetracer.internal.numeric.Vectors;

/** A polynomial part of a curve, in physical units, on which the curvature is finite. Its own parameter t is in [0, 1]. */
final class SmoothArc {
    /** Integrals are good to this share of their value: below the digits that any table shows. */
    static final double ACCURACY = 1e-10;

    private final double from;
    private final double to;
    private final double[][] velocity;

    /** The velocity crossed with the acceleration: one polynomial in the plane, three in 3D, none if straight. */
    private final double[][] turn;

    /** The part {@code shape} of a spline, between two of the spline's parameters. */
    SmoothArc(double from, double to, Bezier shape, boolean straight) {
        this.from = from;
        this.to = to;
        velocity = velocity(shape);
        turn = new double[straight ? 0 : velocity.length == 2 ? 1 : 3][];
        Arrays.setAll(turn, axis -> Bernstein.cross(velocity[axis], velocity[(axis + 1) % velocity.length]));
    }

    /** The derivative of a curve, as a polynomial for each axis. */
    static double[][] velocity(Bezier shape) {
        return IntStream.range(0, shape.dimension())
                .mapToObj(shape.derivative().points()::axis)
                .toArray(double[][]::new);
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
        double area = turn.length == 1 ? Bernstein.value(turn[0], t) : Bernstein.norm(turn, t);
        double speed = Bernstein.norm(velocity, t);
        return area == 0 ? 0 : area / (speed * speed * speed);
    }

    /** The places where the curvature changes sign, in order. */
    double[] inflections() {
        return turn.length == 1 ? Bernstein.roots(turn[0]) : new double[0];
    }

    /** The integral of f(t) by arc length from a to b. */
    double integrate(DoubleUnaryOperator f, double a, double b) {
        DoubleUnaryOperator integrand = t -> f.applyAsDouble(t) * Bernstein.norm(velocity, t);
        double size = Quadrature.gauss(t -> Math.abs(integrand.applyAsDouble(t)), 0, 1);
        return Quadrature.integrate(integrand, a, b, ACCURACY * size);
    }

    /** The largest absolute curvature. With κ² = n / s³, it lies at an end or where n′ s = 3 n s′. */
    double largestCurvature() {
        if (turn.length == 0) {
            return 0;
        }
        double[] n = Bernstein.squaredNorm(turn);
        double[] s = Bernstein.squaredNorm(velocity);
        double[] rate = Vectors.plus(
                Bernstein.product(Bernstein.derivative(n), s), -3, Bernstein.product(n, Bernstein.derivative(s)));
        return DoubleStream.concat(DoubleStream.of(0, 1), Arrays.stream(Bernstein.roots(rate)))
                .reduce(0, (largest, t) -> Math.max(largest, Math.abs(curvature(t))));
    }
}
