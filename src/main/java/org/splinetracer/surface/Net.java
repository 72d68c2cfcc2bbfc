package org.splinetracer.surface;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;

/** A rectangle of control points. With each row taken as one long point, it is the control polygon of a curve in v. */
final class Net {
    final int columns;
    final int rows;
    final Points points;

    Net(int columns, Points points) {
        if (columns < 1 || points.size() == 0 || points.size() % columns != 0) {
            throw new SplineException(points.size() + " control points do not make whole rows of " + columns + ".");
        }
        this.columns = columns;
        this.points = points;
        rows = points.size() / columns;
    }

    /** The inverse of {@link #stackedRows()}. */
    static Net ofStackedRows(Points stacked, int dimension) {
        return new Net(stacked.dimension() / dimension, Points.of(dimension, stacked.toArray()));
    }

    /** One point for each row, with the coordinates of all its points. */
    Points stackedRows() {
        return Points.of(columns * points.dimension(), points.toArray());
    }

    double[] get(int column, int row) {
        return points.get(row * columns + column);
    }

    Points row(int row) {
        return points.slice(row * columns, (row + 1) * columns);
    }

    Net transposed() {
        List<double[]> turned = new ArrayList<>(points.size());
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                turned.add(get(column, row));
            }
        }
        return new Net(rows, Points.of(turned));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Net && columns == ((Net) other).columns && points.equals(((Net) other).points);
    }

    @Override
    public int hashCode() {
        return 31 * columns + points.hashCode();
    }

    @Override
    public String toString() {
        return columns + " x " + rows + " " + points;
    }
}
