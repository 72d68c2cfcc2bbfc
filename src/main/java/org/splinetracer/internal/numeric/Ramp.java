package org.splinetracer.internal.numeric;

/** A linear rise from 0 to 1, which is level before and after. */
public final class Ramp {
    private Ramp() {}

    /** How far a value lies on the way from one limit to another, from 0 to 1. */
    public static double of(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }
}
