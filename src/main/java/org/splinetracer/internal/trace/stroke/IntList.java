package org.splinetracer.internal.trace.stroke;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
final class IntList {
    private int[] values = new int[16];
    private int size;

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        values[index] = value;
    }

    int size() {
        return size;
    }

    /** Keeps the first {@code count} values. */
    void truncate(int count) {
        size = count;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
