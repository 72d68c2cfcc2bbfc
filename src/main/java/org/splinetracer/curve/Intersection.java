package org.splinetracer.curve;

/** A place where two curves meet. */
public final class Intersection {
    private final double first;
    private final double second;

    Intersection(double first, double second) {
        this.first = first;
        this.second = second;
    }

    /** The parameter on the curve whose method was called. */
    public double first() {
        return first;
    }

    /** The parameter on the other curve. */
    public double second() {
        return second;
    }

    @Override
    public String toString() {
        return "(" + first + ", " + second + ")";
    }
}
