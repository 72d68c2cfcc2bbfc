package org.splinetracer.internal.numeric;

import java.util.Arrays;

/** Exact order statistics of at least one value. Each is one of the values, which are left sorted. */
public final class Statistics {
    /** The median size of normal noise, in standard deviations. */
    public static final double HALF_NORMAL_MEDIAN = 0.6745;

    private Statistics() {}

    /** The middle value, or the higher of the two in the middle. */
    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** The value before which {@code share} of them stand, for a share below 1. */
    public static double quantile(double[] values, double share) {
        Arrays.sort(values);
        return values[(int) (share * values.length)];
    }
}
