package org.splinetracer.internal.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Exact order statistics of at least one value. Each is one of the values, which are left sorted. */
public final class Statistics {
    /** The median size of normal noise, in standard deviations. */
    public static final double HALF_NORMAL_MEDIAN = 0.6745;

    private Statistics() {}

    /** The middle value, or the higher of the two in the middle. */
    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** The index of the least of the first {@code count} values, which stay as they are. */
    public static int indexOfLeast(double[] values, int count) {
        int least = 0;
        for (int i = 1; i < count; i++) {
            least = values[i] < values[least] ? i : least;
        }
        return least;
    }

    /** The greatest of the first {@code count} values less the least. They stay as they are. */
    public static double range(double[] values, int count) {
        return Arrays.stream(values, 0, count).max().orElse(0) - values[indexOfLeast(values, count)];
    }

    /** The value before which {@code share} of the weight stands, where each value's weight is a function of it. */
    public static double quantile(double[] values, double share, DoubleUnaryOperator weight) {
        Arrays.sort(values);
        double left = share * Arrays.stream(values).map(weight).sum();
        int at = 0;
        while (at + 1 < values.length && left > weight.applyAsDouble(values[at])) {
            left -= weight.applyAsDouble(values[at++]);
        }
        return values[at];
    }

    /** The value before which {@code share} of them stand, for a share below 1. */
    public static double quantile(double[] values, double share) {
        Arrays.sort(values);
        return values[(int) (share * values.length)];
    }
}
