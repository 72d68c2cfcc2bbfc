package org.splinetracer.internal.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Runs of pixels, added in reading order, and the connected components that they make. */
final class Runs {
    /** Row, start and end of each run. */
    private int[] runs = new int[3 * 16];

    private int count;

    /** The runs of pixels whose value is at least {@code level}. */
    static Runs atLeast(Plane plane, float level) {
        Runs runs = new Runs();
        for (int y = 0; y < plane.height; y++) {
            runs.addRow(plane, y, level);
        }
        return runs;
    }

    private void addRow(Plane plane, int y, float level) {
        float[] values = plane.values;
        int row = y * plane.width;
        int end = row + plane.width;
        for (int i = row; i < end; ) {
            while (i < end && values[i] < level) {
                i++;
            }
            int start = i;
            while (i < end && !(values[i] < level)) {
                i++;
            }
            if (i > start) {
                add(y, start - row, i - row);
            }
        }
    }

    /** Adds the pixels of a row of this width whose columns pass a test. */
    void addWhere(int y, int width, IntPredicate test) {
        for (int x = 0; x < width; x++) {
            int start = x;
            while (x < width && test.test(x)) {
                x++;
            }
            if (x > start) {
                add(y, start, x);
            }
        }
    }

    /** Adds the pixels of row y from {@code start} up to, and not including, {@code end}. */
    void add(int y, int start, int end) {
        if (3 * count == runs.length) {
            runs = Arrays.copyOf(runs, 2 * runs.length);
        }
        runs[3 * count] = y;
        runs[3 * count + 1] = start;
        runs[3 * count + 2] = end;
        count++;
    }

    /** The 8-connected components, in the order of their first pixels. */
    List<Component> components() {
        int[] first = connect();
        int[] sizes = new int[count];
        for (int run = 0; run < count; run++) {
            first[run] = first[first[run]];
            sizes[first[run]]++;
        }
        // Filled from the back, a component is complete when its first run arrives.
        int[][] members = new int[count][];
        for (int run = count - 1; run >= 0; run--) {
            int root = first[run];
            if (members[root] == null) {
                members[root] = new int[3 * sizes[root]];
            }
            System.arraycopy(runs, 3 * run, members[root], 3 * --sizes[root], 3);
        }
        List<Component> components = new ArrayList<>();
        for (int[] member : members) {
            if (member != null) {
                components.add(new Component(member));
            }
        }
        return components;
    }

    /** A union-find forest in which each run's parent comes before it. */
    private int[] connect() {
        int[] parent = new int[count];
        int above = 0;
        for (int run = 0; run < count; run++) {
            parent[run] = run;
            int y = runs[3 * run];
            while (runs[3 * above] < y - 1 || (runs[3 * above] == y - 1 && runs[3 * above + 2] < runs[3 * run + 1])) {
                above++;
            }
            for (int other = above; runs[3 * other] == y - 1 && runs[3 * other + 1] <= runs[3 * run + 2]; other++) {
                int a = root(parent, run);
                int b = root(parent, other);
                parent[Math.max(a, b)] = Math.min(a, b);
            }
        }
        return parent;
    }

    private static int root(int[] parent, int run) {
        int at = run;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
