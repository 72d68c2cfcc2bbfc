package org.splinetracer.internal.io.finish;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;

/** Finds the nearest of some points in the plane, from which points can be removed. */
final class KdTree {
    private final Points points;

    /** The points' indices. The middle of each range is the root of that range, and levels split x and y in turn. */
    private final int[] tree;

    private final int[] placeOf;
    private final boolean[] removed;

    /** By the place of a root: the points that are left in its range. */
    private final int[] left;

    KdTree(Points points) {
        this.points = points;
        left = new int[points.size()];
        removed = new boolean[points.size()];
        Integer[] order = IntStream.range(0, points.size()).boxed().toArray(Integer[]::new);
        build(order, 0, order.length, 0);
        tree = Arrays.stream(order).mapToInt(Integer::intValue).toArray();
        placeOf = new int[tree.length];
        IntStream.range(0, tree.length).forEach(place -> placeOf[tree[place]] = place);
    }

    private void build(Integer[] order, int from, int to, int axis) {
        if (from < to) {
            Arrays.sort(order, from, to, Comparator.comparingDouble(index -> points.get(index, axis)));
            int root = (from + to) >>> 1;
            left[root] = to - from;
            build(order, from, root, 1 - axis);
            build(order, root + 1, to, 1 - axis);
        }
    }

    /** Leaves a point out of later searches. It must not have been removed before. */
    void remove(int index) {
        removed[index] = true;
        int from = 0;
        int to = tree.length;
        int root;
        do {
            root = (from + to) >>> 1;
            left[root]--;
            if (placeOf[index] < root) {
                to = root;
            } else {
                from = root + 1;
            }
        } while (root != placeOf[index]);
    }

    /** The indices of the given number of points, or of all that are left, from the nearest on. */
    int[] nearest(double[] point, int count) {
        Search search = new Search(point, Math.min(count, left[tree.length >>> 1]));
        if (search.found.length > 0) {
            search.visit(0, tree.length, 0);
        }
        return search.found;
    }

    private final class Search {
        private final double[] point;
        private final int[] found;
        private final double[] squaredDistances;

        Search(double[] point, int count) {
            this.point = point;
            found = new int[count];
            squaredDistances = new double[count];
            Arrays.fill(squaredDistances, Double.POSITIVE_INFINITY);
        }

        void visit(int from, int to, int axis) {
            int root = (from + to) >>> 1;
            if (from == to || left[root] == 0) {
                return;
            }
            offer(tree[root]);
            double beyond = point[axis] - points.get(tree[root], axis);
            visit(beyond < 0 ? from : root + 1, beyond < 0 ? root : to, 1 - axis);
            if (beyond * beyond < squaredDistances[found.length - 1]) {
                visit(beyond < 0 ? root + 1 : from, beyond < 0 ? to : root, 1 - axis);
            }
        }

        private void offer(int index) {
            double dx = points.x(index) - point[0];
            double dy = points.y(index) - point[1];
            double squared = dx * dx + dy * dy;
            int at = found.length - 1;
            if (removed[index] || squared >= squaredDistances[at]) {
                return;
            }
            for (; at > 0 && squared < squaredDistances[at - 1]; at--) {
                found[at] = found[at - 1];
                squaredDistances[at] = squaredDistances[at - 1];
            }
            found[at] = index;
            squaredDistances[at] = squared;
        }
    }
}
