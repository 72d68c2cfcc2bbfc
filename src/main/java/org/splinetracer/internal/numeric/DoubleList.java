package org.splinetracer.internal.numeric;

import java.util.Arrays;

/** A growing list of doubles, without boxing. */
public final class DoubleList {
    private double[] values = new double[16];
    private int size;

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public void addAll(double... more) {
        addRange(more, 0, more.length);
    }

    /** Adds {@code source[from]} up to, and not including, {@code source[to]}. */
    public void addRange(double[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            add(source[i]);
        }
    }

    public double get(int index) {
        if (index >= size) {
            throw new IndexOutOfBoundsException(index + " of " + size);
        }
        return values[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
