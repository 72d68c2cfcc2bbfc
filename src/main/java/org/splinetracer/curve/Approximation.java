package org.splinetracer.curve;

/**
 * A simpler curve, with how far it strays from the one that it stands for.
 *
 * @param <C> the kind of curve
 */
public final class Approximation<C> {
    private final C curve;
    private final double error;

    Approximation(C curve, double error) {
        this.curve = curve;
        this.error = error;
    }

    /** The simpler curve. */
    public C curve() {
        return curve;
    }

    /** A bound on the distance between the two curves' points at equal parameters. */
    public double error() {
        return error;
    }
}
