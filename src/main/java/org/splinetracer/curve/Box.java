package org.splinetracer.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A box with sides along the axes. Its border belongs to it. */
public final class Box {
    private final double[] min;
    private final double[] max;

    /** Takes the arrays without a copy. */
    Box(double[] min, double[] max) {
        this.min = min;
        this.max = max;
    }

    /** The box between two opposite corners. */
    public static Box of(double[] corner, double[] opposite) {
        return Points.of(Arrays.asList(corner, opposite)).bounds();
    }

    /** The number of axes. */
    public int dimension() {
        return min.length;
    }

    /** The least coordinate along an axis. */
    public double min(int axis) {
        return min[axis];
    }

    /** The greatest coordinate along an axis. */
    public double max(int axis) {
        return max[axis];
    }

    /** The smallest box that holds both. */
    public Box union(Box other) {
        return Points.of(Arrays.asList(min, max, other.min, other.max)).bounds();
    }

    /** Whether all of {@code other} is inside. */
    public boolean contains(Box other) {
        Require.dimension(dimension(), other.dimension());
        for (int axis = 0; axis < min.length; axis++) {
            if (other.min[axis] < min[axis] || other.max[axis] > max[axis]) {
                return false;
            }
        }
        return true;
    }

    /** The distance to a point: zero inside. */
    public double distanceTo(double... point) {
        return distanceTo(new Box(point, point));
    }

    /** The width of the gap between the boxes: zero where they touch or overlap. */
    public double distanceTo(Box other) {
        Require.dimension(dimension(), other.dimension());
        double sum = 0;
        for (int axis = 0; axis < min.length; axis++) {
            double gap = Math.max(0, Math.max(min[axis] - other.max[axis], other.min[axis] - max[axis]));
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Box && Arrays.equals(min, ((Box) other).min) && Arrays.equals(max, ((Box) other).max);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(min) + Arrays.hashCode(max);
    }

    @Override
    public String toString() {
        return Arrays.toString(min) + " to " + Arrays.toString(max);
    }
}
