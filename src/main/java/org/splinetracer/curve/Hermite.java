package org.splinetracer.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.Vectors;

/** A cubic on [0, 1], given by its two end points and its derivatives there. */
public final class Hermite {
    private final Points data;

    private Hermite(Points data) {
        this.data = data;
    }

    /** The cubic from {@code start} to {@code end} with the given derivatives there. */
    public static Hermite of(double[] start, double[] startDerivative, double[] end, double[] endDerivative) {
        return new Hermite(Points.of(Arrays.asList(start, startDerivative, end, endDerivative)));
    }

    /**
     * The Hermite form of a Bézier curve.
     *
     * @throws SplineException if its degree is above three
     */
    public static Hermite of(Bezier curve) {
        if (curve.degree() > 3) {
            throw new SplineException("A curve of degree " + curve.degree() + " has no Hermite form; lower it to 3.");
        }
        Bezier derivative = curve.derivative();
        return of(curve.pointAt(0), derivative.pointAt(0), curve.pointAt(1), derivative.pointAt(1));
    }

    /** The point at 0. */
    public double[] start() {
        return data.get(0);
    }

    /** The derivative at 0. */
    public double[] startDerivative() {
        return data.get(1);
    }

    /** The point at 1. */
    public double[] end() {
        return data.get(2);
    }

    /** The derivative at 1. */
    public double[] endDerivative() {
        return data.get(3);
    }

    /** The same cubic in Bézier form, which has all the operations. */
    public Bezier toBezier() {
        double[] second = Vectors.plus(start(), 1.0 / 3, startDerivative());
        double[] third = Vectors.plus(end(), -1.0 / 3, endDerivative());
        return Bezier.of(Points.of(Arrays.asList(start(), second, third, end())));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hermite && data.equals(((Hermite) other).data);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    @Override
    public String toString() {
        return "Hermite" + data;
    }
}
