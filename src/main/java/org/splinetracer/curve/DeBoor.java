package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.Vectors;

/** De Boor's triangle on one span of a spline: points, derivatives and blossoms are all rows of it. */
final class DeBoor {
    private final Spline spline;
    private final int span;
    private final int dimension;
    private final double[] row;

    /** One less than the number of points in the current row. */
    private int level;

    DeBoor(Spline spline, int span) {
        this.spline = spline;
        this.span = span;
        dimension = spline.dimension();
        level = spline.degree();
        row = new double[(level + 1) * dimension];
        for (int i = 0; i <= level; i++) {
            System.arraycopy(
                    spline.points().packed, spline.pointOffset(span - level + i), row, i * dimension, dimension);
        }
    }

    static void requireArguments(int degree, double[] arguments) {
        if (arguments.length != degree) {
            throw new SplineException(
                    "A blossom of degree " + degree + " takes as many arguments, not " + arguments.length + ".");
        }
    }

    double[] derivative(double u, int order) {
        if (order > level) {
            return new double[dimension];
        }
        for (int i = 0; i < order; i++) {
            differentiate();
        }
        while (level > 0) {
            interpolate(u);
        }
        return Arrays.copyOf(row, dimension);
    }

    double[] blossom(double[] arguments) {
        for (double argument : arguments) {
            interpolate(argument);
        }
        return Arrays.copyOf(row, dimension);
    }

    List<Points> rows(double u) {
        List<Points> rows = new ArrayList<>();
        rows.add(new Points(dimension, row.clone()));
        while (level > 0) {
            interpolate(u);
            rows.add(new Points(dimension, Arrays.copyOf(row, (level + 1) * dimension)));
        }
        return rows;
    }

    private void interpolate(double u) {
        for (int i = 0; i < level; i++) {
            double left = spline.knot(span + i + 1 - level);
            double share = (u - left) / (spline.knot(span + i + 1) - left);
            for (int at = i * dimension; at < (i + 1) * dimension; at++) {
                row[at] = Vectors.mix(row[at], row[at + dimension], share);
            }
        }
        level--;
    }

    private void differentiate() {
        for (int i = 0; i < level; i++) {
            double scale = level / (spline.knot(span + i + 1) - spline.knot(span + i + 1 - level));
            for (int at = i * dimension; at < (i + 1) * dimension; at++) {
                row[at] = scale * (row[at + dimension] - row[at]);
            }
        }
        level--;
    }
}
