package org.splinetracer.internal.image;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.splinetracer.internal.numeric.DisjointSets;

/** Runs of pixels, added in reading order, and the connected components that they make. */
public final class Runs {
    /** Row, start and end of each run. */
    private int[] runs = new int[3 * 16];

    private int count;

    /** The runs of pixels whose value is at least {@code level}. */
    public static Runs atLeast(Plane plane, float level) {
        Runs runs = new Runs();
        for (int y = 0; y < plane.height; y++) {
            runs.addAtLeast(plane, level, y, 0, plane.width);
        }
        return runs;
    }

    /** Adds the pixels of row y, between two columns, whose value is at least {@code level}. */
    public void addAtLeast(Plane plane, float level, int y, int from, int to) {
        int row = y * plane.width;
        int end = row + to;
        for (int i = firstAtLeast(plane.values, level, row + from, end); i < end; ) {
            int start = i;
            while (i < end && !(plane.values[i] < level)) {
                i++;
            }
            add(y, start - row, i - row);
            i = firstAtLeast(plane.values, level, i, end);
        }
    }

    /** The loop that skips the paper. It stands alone so that it is compiled early, and once. */
    private static int firstAtLeast(float[] values, float level, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(values[i] < level)) {
                return i;
            }
        }
        return to;
    }

    public int count() {
        return count;
    }

    public int y(int run) {
        return runs[3 * run];
    }

    public int start(int run) {
        return runs[3 * run + 1];
    }

    public int end(int run) {
        return runs[3 * run + 2];
    }

    /** The number of pixels. */
    public int area() {
        int area = 0;
        for (int run = 0; run < count; run++) {
            area += end(run) - start(run);
        }
        return area;
    }

    /** Adds the pixels of a row of this width whose columns pass a test. */
    public void addWhere(int y, int width, IntPredicate test) {
        addWhere(y, 0, width, test);
    }

    /** The same between two columns. */
    public void addWhere(int y, int from, int to, IntPredicate test) {
        for (int x = from; x < to; x++) {
            int start = x;
            while (x < to && test.test(x)) {
                x++;
            }
            if (x > start) {
                add(y, start, x);
            }
        }
    }

    /** Adds the pixels of row y from {@code start} up to, and not including, {@code end}. */
    public void add(int y, int start, int end) {
        if (3 * count == runs.length) {
            runs = Arrays.copyOf(runs, 2 * runs.length);
        }
        runs[3 * count] = y;
        runs[3 * count + 1] = start;
        runs[3 * count + 2] = end;
        count++;
    }

    /** The 8-connected components, in the order of their first pixels. */
    public List<Component> components() {
        return components(Diagonals.ALL);
    }

    /** The same, where pixels that touch only at a corner are connected at some corners and not at others. */
    public List<Component> components(Diagonals diagonals) {
        int[] first = new int[count];
        Arrays.setAll(first, connect(diagonals)::find);
        return Arrays.stream(gather(first, sizes(first)))
                .filter(Objects::nonNull)
                .map(Component::new)
                .collect(Collectors.toList());
    }

    /** The number of runs in each component, at the index of its first. */
    private int[] sizes(int[] first) {
        int[] sizes = new int[count];
        for (int run = 0; run < count; run++) {
            sizes[first[run]]++;
        }
        return sizes;
    }

    /** The runs of each component, at the index of its first. */
    private int[][] gather(int[] first, int[] sizes) {
        int[][] members = new int[count][];
        for (int run = count - 1; run >= 0; run--) {
            int root = first[run];
            if (members[root] == null) {
                members[root] = new int[3 * sizes[root]];
            }
            System.arraycopy(runs, 3 * run, members[root], 3 * --sizes[root], 3);
        }
        return members;
    }

    /** The sets of runs that touch. */
    private DisjointSets connect(Diagonals diagonals) {
        DisjointSets touching = new DisjointSets(count);
        int above = 0;
        for (int run = 0; run < count; run++) {
            int y = runs[3 * run];
            while (runs[3 * above] < y - 1 || (runs[3 * above] == y - 1 && runs[3 * above + 2] < runs[3 * run + 1])) {
                above++;
            }
            for (int other = above; runs[3 * other] == y - 1 && runs[3 * other + 1] <= runs[3 * run + 2]; other++) {
                int overlapStart = Math.max(start(run), start(other));
                if (overlapStart == Math.min(end(run), end(other)) && !diagonals.connect(overlapStart, y)) {
                    continue;
                }
                touching.union(run, other);
            }
        }
        return touching;
    }
}
