package org.splinetracer.internal.numeric;

import java.util.Arrays;

/** A binary heap of values that are not negative, by their keys. Among equal keys the least value comes first. */
public final class MinHeap {
    /** The key in the upper half of each entry, and the value in the lower. */
    private long[] entries = new long[64];

    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(int key, int value) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        long entry = ((long) key << Integer.SIZE) | value;
        int at = size++;
        for (; at > 0 && entries[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            entries[at] = entries[(at - 1) / 2];
        }
        entries[at] = entry;
    }

    /** The least key of a heap that is not empty. */
    public int leastKey() {
        return (int) (entries[0] >> Integer.SIZE);
    }

    /** Removes the entry with the least key, and gives its value. */
    public int pop() {
        int value = (int) entries[0];
        long last = entries[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && entries[child + 1] < entries[child] ? 1 : 0;
            if (entries[child] >= last) {
                break;
            }
            entries[at] = entries[child];
            at = child;
        }
        entries[at] = last;
        return value;
    }
}
