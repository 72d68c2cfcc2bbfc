package org.splinetracer.internal.numeric;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    /** Keeps the first {@code count} values. */
    public void truncate(int count) {
        size = count;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
