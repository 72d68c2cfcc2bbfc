package org.splinetracer.internal.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Quantiles of many values, estimated from an even sample of them. */
public final class Quantiles {
    /** Enough for a median to within 4 % of the spread. */
    private static final int SAMPLE_SIZE = 1024;

    private final float[] sample;

    /** The quantiles of the first {@code count} values. */
    public Quantiles(float[] values, int count) {
        sample = Arrays.copyOf(values, Math.min(count, SAMPLE_SIZE));
        for (int i = 0; count > SAMPLE_SIZE && i < sample.length; i++) {
            sample[i] = values[sampleIndex(i, sample.length, count)];
        }
    }

    public Quantiles(Plane plane) {
        this(plane.values);
    }

    public Quantiles(float[] values) {
        this(values, values.length);
    }

    /** An even sample of a list, of the size that quantiles are estimated from, as a new list. */
    public static <T> List<T> sample(List<T> items) {
        return sample(items, SAMPLE_SIZE);
    }

    /** An even sample of at most the given number of items. */
    public static <T> List<T> sample(List<T> items, int most) {
        int size = Math.min(items.size(), most);
        List<T> sample = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            sample.add(items.get(sampleIndex(i, size, items.size())));
        }
        return sample;
    }

    /** The share of the values that are no greater than one. */
    public double shareUpTo(float limit) {
        int count = 0;
        for (float value : sample) {
            count += value <= limit ? 1 : 0;
        }
        return (double) count / Math.max(1, sample.length);
    }

    /** The i-th of {@code samples} indices below {@code count}, one from each of as many equal strata. */
    public static int sampleIndex(int i, int samples, int count) {
        // Golden-ratio jitter keeps the sample from falling into one column of an image.
        double jitter = ((i * 0x9e3779b9) >>> 8) / (double) (1 << 24);
        return (int) ((i + jitter) * count / samples);
    }

    /** The value that {@code share} of the values lie below; 0 if there are none. */
    public float at(double share) {
        return sample.length == 0 ? 0 : select(Plane.clamp((int) (share * sample.length), sample.length));
    }

    /** The value that {@code share} of the sum of squares lies below, so that many small values count for little. */
    public float byEnergy(double share) {
        double goal = share * energy(sample.length);
        int low = 0;
        for (int high = sample.length - 1; low < high; ) {
            int rank = (low + high) / 2;
            select(rank);
            if (energy(rank + 1) >= goal) {
                high = rank;
            } else {
                low = rank + 1;
            }
        }
        return sample.length == 0 ? 0 : select(low);
    }

    private double energy(int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += sample[i] * sample[i];
        }
        return sum;
    }

    /**
     * Hoare's selection, which leaves the lesser values before the rank. A sort would be a tenth of the time that a
     * small scan's ink takes.
     */
    private float select(int rank) {
        for (int low = 0, high = sample.length - 1; low < high; ) {
            int split = partition(low, high);
            if (rank <= split) {
                high = split;
            } else {
                low = split + 1;
            }
        }
        return sample[rank];
    }

    private int partition(int low, int high) {
        float pivot = sample[(low + high) / 2];
        for (int i = low, j = high; ; i++, j--) {
            while (sample[i] < pivot) {
                i++;
            }
            while (sample[j] > pivot) {
                j--;
            }
            if (i >= j) {
                return j;
            }
            float swapped = sample[i];
            sample[i] = sample[j];
            sample[j] = swapped;
        }
    }

    public float median() {
        return at(0.5);
    }
}
