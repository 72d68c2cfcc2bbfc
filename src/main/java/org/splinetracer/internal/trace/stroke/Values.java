package org.splinetracer.internal.trace.stroke;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Summaries of arrays that are not empty. */
final class Values {
    private Values() {}

    /** The index of the least of the first {@code count} values. */
    static int least(double[] values, int count) {
        int least = 0;
        for (int i = 1; i < count; i++) {
            least = values[i] < values[least] ? i : least;
        }
        return least;
    }

    /** The greatest of the first {@code count} values less the least. */
    static double range(double[] values, int count) {
        double most = values[0];
        for (int i = 1; i < count; i++) {
            most = Math.max(most, values[i]);
        }
        return most - values[least(values, count)];
    }

    /** The median, where each value has a weight that depends on it. The values are left sorted. */
    static double median(double[] values, DoubleUnaryOperator weight) {
        Arrays.sort(values);
        double left = 0;
        for (double value : values) {
            left += weight.applyAsDouble(value) / 2;
        }
        int median = 0;
        while (left > weight.applyAsDouble(values[median])) {
            left -= weight.applyAsDouble(values[median++]);
        }
        return values[median];
    }
}
