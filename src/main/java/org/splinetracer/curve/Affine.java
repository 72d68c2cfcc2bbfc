package org.splinetracer.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The map p ↦ A p + t. It may change the dimension, as a projection does. */
public final class Affine {
    /** Each row of A, followed by that row's entry of t. */
    private final Points rows;

    private Affine(Points rows) {
        this.rows = rows;
    }

    /** The map whose rows are given, each ending in its translation: {@code {a, b, tx}, {c, d, ty}}. */
    public static Affine of(double[]... rows) {
        Points matrix = Points.of(Arrays.asList(rows));
        Require.atLeast(2, matrix.dimension(), "length of a row");
        return new Affine(matrix);
    }

    /** A shift by {@code offset}. */
    public static Affine translation(double... offset) {
        double[][] rows = new double[offset.length][offset.length + 1];
        for (int axis = 0; axis < offset.length; axis++) {
            rows[axis][axis] = 1;
            rows[axis][offset.length] = offset[axis];
        }
        return of(rows);
    }

    /** A scaling about the origin, with one factor for each axis. */
    public static Affine scaling(double... factors) {
        double[][] rows = new double[factors.length][factors.length + 1];
        for (int axis = 0; axis < factors.length; axis++) {
            rows[axis][axis] = factors[axis];
        }
        return of(rows);
    }

    /** A rotation of the plane about the origin, from the x axis toward the y axis. */
    public static Affine rotation(double radians) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        return of(new double[] {cos, -sin, 0}, new double[] {sin, cos, 0});
    }

    /** The dimension of the points that it takes. */
    public int inputDimension() {
        return rows.dimension() - 1;
    }

    /** The dimension of the points that it gives. */
    public int outputDimension() {
        return rows.size();
    }

    /** An entry of A or, in the column {@link #inputDimension()}, of t. */
    public double get(int row, int column) {
        return rows.get(row, column);
    }

    /** The image of a point. */
    public double[] apply(double... point) {
        double[] image = applyToVector(point);
        for (int row = 0; row < image.length; row++) {
            image[row] += get(row, point.length);
        }
        return image;
    }

    /** The image of a direction, which the translation leaves alone. */
    public double[] applyToVector(double... vector) {
        Require.dimension(inputDimension(), vector.length);
        double[] image = new double[outputDimension()];
        for (int row = 0; row < image.length; row++) {
            for (int column = 0; column < vector.length; column++) {
                image[row] += get(row, column) * vector[column];
            }
        }
        return image;
    }

    /** This map, followed by {@code next}. */
    public Affine then(Affine next) {
        double[][] columns = new double[inputDimension() + 1][];
        for (int column = 0; column < inputDimension(); column++) {
            columns[column] = next.applyToVector(rows.axis(column));
        }
        columns[inputDimension()] = next.apply(rows.axis(inputDimension()));
        return new Affine(Points.fromAxes(columns));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Affine && rows.equals(((Affine) other).rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    @Override
    public String toString() {
        return rows.toString();
    }
}
