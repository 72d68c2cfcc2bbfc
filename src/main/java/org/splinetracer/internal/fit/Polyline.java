package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

import java.util.Arrays;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Vectors;

/** Points in order, each with {@link LocalSpline#AXES} values, and the lengths along them. No two neighbours coincide. */
class Polyline {
    final int dimension;
    final boolean closed;
    final int size;
    final double[] points;

    /** The length up to each point; and, if it is closed, once round. */
    final double[] along;

    Polyline(int dimension, boolean closed, double[] points) {
        this.dimension = dimension;
        this.closed = closed;
        this.points = points;
        size = points.length / AXES;
        along = new double[closed ? size + 1 : size];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + distance(points, i - 1, next(i - 1));
        }
    }

    /** The points, padded to {@link LocalSpline#AXES} values each. */
    static double[] padded(Points given) {
        double[] packed = given.toArray();
        int dimension = given.dimension();
        double[] padded = new double[given.size() * AXES];
        for (int i = 0; i < given.size(); i++) {
            for (int axis = 0; axis < dimension; axis++) {
                padded[i * AXES + axis] = packed[i * dimension + axis];
            }
        }
        return padded;
    }

    static double distance(double[] points, int i, int j) {
        int a = i * AXES;
        int b = j * AXES;
        return Span.length(points[a] - points[b], points[a + 1] - points[b + 1], points[a + 2] - points[b + 2]);
    }

    final double length() {
        return along[along.length - 1];
    }

    /** The diagonal of the box around the points. */
    final double extent() {
        double[] min = position(0);
        double[] max = position(0);
        for (int at = 0; at < points.length; at += AXES) {
            for (int axis = 0; axis < dimension; axis++) {
                min[axis] = Math.min(min[axis], points[at + axis]);
                max[axis] = Math.max(max[axis], points[at + axis]);
            }
        }
        return Vectors.distance(min, max);
    }

    /** The number of gaps between neighbours. Gap i follows point i. */
    final int gaps() {
        return along.length - 1;
    }

    final double gap(int i) {
        return along[i + 1] - along[i];
    }

    /** The point after this one. The last of an open line is its own. */
    final int next(int i) {
        return i + 1 < size ? i + 1 : closed ? 0 : i;
    }

    /** Any index brought onto the line: around it if it is closed, else to the nearer end. */
    final int index(int i) {
        return i >= 0 && i < size ? i : closed ? Math.floorMod(i, size) : Math.max(0, Math.min(size - 1, i));
    }

    /** The coordinates of a point, without its width. */
    final double[] position(int i) {
        return Arrays.copyOfRange(points, i * AXES, i * AXES + dimension);
    }

    /** All the values of a point. */
    final double[] row(int i) {
        return Arrays.copyOfRange(points, i * AXES, (i + 1) * AXES);
    }

    /** Writes the point at a length along the line, which goes round if it is closed and else stops at the ends. */
    final void writePoint(double length, double[] target, int at) {
        double inside = closed ? length - length() * Math.floor(length / length()) : length;
        int found = Arrays.binarySearch(along, inside);
        int gap = Math.max(0, Math.min(gaps() - 1, found < 0 ? -found - 2 : found));
        writeBetween(gap, Math.max(0, Math.min(1, (inside - along[gap]) / gap(gap))), target, at);
    }

    /** Writes the point at a share of the way across a gap. */
    final void writeBetween(int gap, double share, double[] target, int at) {
        int a = gap * AXES;
        int b = next(gap) * AXES;
        for (int axis = 0; axis < AXES; axis++) {
            target[at + axis] = points[a + axis] + share * (points[b + axis] - points[a + axis]);
        }
    }

    /** The squared distance from (x, y, z) to the chord between two of the points. */
    final double squaredDistanceToChord(int from, int to, double x, double y, double z) {
        int a = from * AXES;
        int b = to * AXES;
        double cx = points[b] - points[a];
        double cy = points[b + 1] - points[a + 1];
        double cz = points[b + 2] - points[a + 2];
        double dx = x - points[a];
        double dy = y - points[a + 1];
        double dz = z - points[a + 2];
        double ahead = dx * cx + dy * cy + dz * cz;
        double squaredChord = cx * cx + cy * cy + cz * cz;
        double share = ahead <= 0 ? 0 : ahead >= squaredChord ? 1 : ahead / squaredChord;
        dx -= share * cx;
        dy -= share * cy;
        dz -= share * cz;
        return dx * dx + dy * dy + dz * dz;
    }

    /** The distance from one of the points to the chord between two others. */
    final double distanceToChord(int point, int from, int to) {
        int at = point * AXES;
        return Math.sqrt(squaredDistanceToChord(from, to, points[at], points[at + 1], points[at + 2]));
    }
}
