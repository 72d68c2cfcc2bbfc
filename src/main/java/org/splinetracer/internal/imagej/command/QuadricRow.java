package org.splinetracer.internal.imagej.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.surface.Quadric;

/** The measurements of a fitted quadric, by the names of their columns. Scripts depend on those. */
final class QuadricRow {
    private static final String[] COORDINATES = {"x", "y", "z"};

    /** Distances take longer than the fit does, and this many give their mean square to a few parts in a thousand. */
    private static final int MOST_DISTANCES = 100_000;

    private QuadricRow() {}

    /** What the quadric's kind does not have, such as a paraboloid's centre, is NaN. */
    static Map<String, Object> of(String file, String unit, Quadric quadric, Points points) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("file", file);
        row.put("kind", quadric.kind().toString());
        row.put("unit", unit);
        double[] centre = quadric.centre().orElse(new double[] {Double.NaN, Double.NaN, Double.NaN});
        for (int k = 0; k < 3; k++) {
            row.put("centre_" + COORDINATES[k], centre[k]);
        }
        for (int axis = 0; axis < 3; axis++) {
            row.put("semi-axis_" + (axis + 1), quadric.semiAxes()[axis]);
        }
        row.put("volume", quadric.volume());
        row.put("residual", residual(quadric, points));
        row.put("points", points.size());
        for (int axis = 0; axis < 3; axis++) {
            for (int k = 0; k < 3; k++) {
                row.put(
                        "axis_" + (axis + 1) + "_" + COORDINATES[k],
                        quadric.axes().get(axis, k));
            }
        }
        return row;
    }

    /** The root of the mean squared distance. */
    private static double residual(Quadric quadric, Points points) {
        int count = Math.min(points.size(), MOST_DISTANCES);
        return Math.sqrt(IntStream.range(0, count)
                        .mapToObj(i -> points.get((int) ((long) i * points.size() / count)))
                        .mapToDouble(p -> Math.pow(quadric.distanceTo(p[0], p[1], p[2]), 2))
                        .sum()
                / count);
    }
}
