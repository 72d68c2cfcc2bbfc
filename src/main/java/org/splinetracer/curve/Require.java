package org.splinetracer.curve;

import org.splinetracer.base.SplineException;

/** The argument checks that several curve types share. */
final class Require {
    private Require() {}

    /** Refuses NaN and infinity, naming the group of {@code stride} values that holds it. */
    static void finite(double[] values, int stride, String thing) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new SplineException("The " + thing + " at index " + i / stride + " has the value " + values[i]
                        + ", but only finite numbers are allowed.");
            }
        }
    }

    static void knotsInOrder(double[] knots) {
        finite(knots, 1, "knot");
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] < knots[i - 1]) {
                throw new SplineException("The knot at index " + i + " is " + knots[i] + ", less than the "
                        + knots[i - 1] + " before it, but knots must not decrease.");
            }
        }
    }

    static void positive(double value, String thing) {
        if (!(value > 0)) {
            throw new SplineException("The " + thing + " must be above zero, not " + value + ".");
        }
    }

    static void atLeast(int least, int value, String thing) {
        if (value < least) {
            throw new SplineException("The " + thing + " must be at least " + least + ", not " + value + ".");
        }
    }

    static void dimension(int needed, int found) {
        if (found != needed) {
            throw new SplineException("This needs " + needed + " coordinates per point, not " + found + ".");
        }
    }
}
