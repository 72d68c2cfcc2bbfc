package org.splinetracer.internal.numeric;

import java.util.Arrays;

/** A partition of the integers from 0 into sets that can be merged: union–find with path halving. */
public final class DisjointSets {
    private final int[] parent;

    /** Each of the elements starts in a set of its own. */
    public DisjointSets(int elements) {
        parent = new int[elements];
        Arrays.setAll(parent, element -> element);
    }

    /** The least element of the set that holds this one. */
    public int find(int element) {
        int at = element;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Merges the sets of two elements, and tells whether they were apart. */
    public boolean union(int one, int other) {
        int a = find(one);
        int b = find(other);
        parent[Math.max(a, b)] = Math.min(a, b);
        return a != b;
    }
}
