package org.splinetracer.internal.raster;

import java.util.Arrays;

/** Quantiles of many values, estimated from an even sample of them. */
final class Quantiles {
    /** Enough for a median to within 4 % of the spread. */
    private static final int SAMPLE_SIZE = 1024;

    private final float[] sorted;

    /** The quantiles of the first {@code count} values. */
    Quantiles(float[] values, int count) {
        sorted = new float[Math.min(count, SAMPLE_SIZE)];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = values[sampleIndex(i, sorted.length, count)];
        }
        Arrays.sort(sorted);
    }

    Quantiles(float[] values) {
        this(values, values.length);
    }

    /** The i-th of {@code samples} indices below {@code count}, one from each of as many equal strata. */
    static int sampleIndex(int i, int samples, int count) {
        // Golden-ratio jitter keeps the sample from falling into one column of an image.
        double jitter = ((i * 0x9e3779b9) >>> 8) / (double) (1 << 24);
        return (int) ((i + jitter) * count / samples);
    }

    /** The value that {@code share} of the values lie below; 0 if there are none. */
    float at(double share) {
        return sorted.length == 0 ? 0 : sorted[Plane.clamp((int) (share * sorted.length), sorted.length)];
    }

    /** The value that {@code share} of the sum of squares lies below, so that many small values count for little. */
    float byEnergy(double share) {
        double total = 0;
        for (float value : sorted) {
            total += value * value;
        }
        double sum = 0;
        for (float value : sorted) {
            sum += value * value;
            if (sum >= share * total) {
                return value;
            }
        }
        return 0;
    }

    float median() {
        return at(0.5);
    }
}
