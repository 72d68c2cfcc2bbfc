package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;

/** An ordered list of points of one dimension. Every coordinate is finite. */
public final class Points {
    private final int dimension;

    /** Shared within the package, where nothing writes to it. */
    final double[] packed;

    /** Takes the array without a copy or a check. */
    Points(int dimension, double[] packed) {
        this.dimension = dimension;
        this.packed = packed;
    }

    /**
     * Points from packed coordinates: {@code of(2, x0, y0, x1, y1)}.
     *
     * @throws SplineException if the last point is incomplete, or naming the index of a point that is not finite
     */
    public static Points of(int dimension, double... coordinates) {
        Require.atLeast(1, dimension, "dimension");
        if (coordinates.length % dimension != 0) {
            throw new SplineException(
                    coordinates.length + " numbers do not make whole points of " + dimension + " coordinates.");
        }
        Require.finite(coordinates, dimension, "point");
        return new Points(dimension, coordinates.clone());
    }

    /**
     * Points from one array each.
     *
     * @throws SplineException if there are none, or they differ in dimension or are not finite
     */
    public static Points of(List<double[]> points) {
        Require.atLeast(1, points.size(), "number of points");
        int dimension = points.get(0).length;
        double[] packed = new double[points.size() * dimension];
        int at = 0;
        for (double[] point : points) {
            Require.dimension(dimension, point.length);
            System.arraycopy(point, 0, packed, at, dimension);
            at += dimension;
        }
        return of(dimension, packed);
    }

    /**
     * Points from one array for each axis: {@code fromAxes(x, y)}.
     *
     * @throws SplineException if the arrays differ in length or hold a value that is not finite
     */
    public static Points fromAxes(double[]... axes) {
        Require.atLeast(1, axes.length, "dimension");
        int size = axes[0].length;
        double[] packed = new double[size * axes.length];
        for (int axis = 0; axis < axes.length; axis++) {
            if (axes[axis].length != size) {
                throw new SplineException("The coordinate arrays must be equally long, but they hold " + size + " and "
                        + axes[axis].length + " values.");
            }
            for (int i = 0; i < size; i++) {
                packed[i * axes.length + axis] = axes[axis][i];
            }
        }
        return of(axes.length, packed);
    }

    /** The number of coordinates of each point. */
    public int dimension() {
        return dimension;
    }

    /** The number of points. */
    public int size() {
        return packed.length / dimension;
    }

    /** One coordinate of one point. */
    public double get(int index, int axis) {
        if (axis < 0 || axis >= dimension) {
            throw new IndexOutOfBoundsException("axis " + axis + " of " + dimension);
        }
        return packed[index * dimension + axis];
    }

    /** One point. */
    public double[] get(int index) {
        double[] point = new double[dimension];
        System.arraycopy(packed, index * dimension, point, 0, dimension);
        return point;
    }

    /** The first coordinate of a point. */
    public double x(int index) {
        return get(index, 0);
    }

    /** The second coordinate of a point. */
    public double y(int index) {
        return get(index, 1);
    }

    /** One coordinate of every point. */
    public double[] axis(int axis) {
        double[] values = new double[size()];
        Arrays.setAll(values, index -> get(index, axis));
        return values;
    }

    /** The packed coordinates, point after point. */
    public double[] toArray() {
        return packed.clone();
    }

    /** The points as a list that the caller owns. */
    public List<double[]> toList() {
        List<double[]> points = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            points.add(get(i));
        }
        return points;
    }

    /** The points from index {@code from} up to, and not including, {@code to}. */
    public Points slice(int from, int to) {
        if (to > size()) {
            throw new IndexOutOfBoundsException(to + " of " + size());
        }
        return new Points(dimension, Arrays.copyOfRange(packed, from * dimension, to * dimension));
    }

    /** These points with the one at {@code index} replaced. */
    public Points with(int index, double... point) {
        Require.dimension(dimension, point.length);
        double[] changed = packed.clone();
        System.arraycopy(point, 0, changed, index * dimension, dimension);
        return of(dimension, changed);
    }

    /** The same points, last to first. */
    public Points reversed() {
        double[] reversed = new double[packed.length];
        for (int at = 0; at < packed.length; at += dimension) {
            System.arraycopy(packed, at, reversed, packed.length - dimension - at, dimension);
        }
        return new Points(dimension, reversed);
    }

    /** The image of each point under {@code map}. */
    public Points transformed(Affine map) {
        List<double[]> points = toList();
        points.replaceAll(map::apply);
        return points.isEmpty() ? new Points(map.outputDimension(), packed) : of(points);
    }

    /**
     * The smallest box that holds the points.
     *
     * @throws SplineException if there are none
     */
    public Box bounds() {
        Require.atLeast(1, size(), "number of points");
        double[] min = get(0);
        double[] max = get(0);
        for (int at = 0; at < packed.length; at += dimension) {
            for (int axis = 0; axis < dimension; axis++) {
                min[axis] = Math.min(min[axis], packed[at + axis]);
                max[axis] = Math.max(max[axis], packed[at + axis]);
            }
        }
        return new Box(min, max);
    }

    /**
     * The vertices of the convex hull. In the plane they come in order, turning from the x axis to the y axis; in 3D,
     * in the order of this list.
     *
     * @throws SplineException unless the dimension is 2 or 3
     */
    public Points convexHull() {
        return ConvexHull.of(this);
    }

    /** The distance between two of the points. */
    public double distance(int i, int j) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double offset = packed[i * dimension + axis] - packed[j * dimension + axis];
            sum += offset * offset;
        }
        return Math.sqrt(sum);
    }

    /** The size below which a difference between coordinates of these points is rounding noise. */
    double roundingNoise() {
        double largest = 0;
        for (double coordinate : packed) {
            largest = Math.max(largest, Math.abs(coordinate));
        }
        // A few dozen operations stand between a stored coordinate and any result.
        return 64 * Math.ulp(largest);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Points
                && dimension == ((Points) other).dimension
                && Arrays.equals(packed, ((Points) other).packed);
    }

    @Override
    public int hashCode() {
        return 31 * dimension + Arrays.hashCode(packed);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(toList().toArray());
    }
}
