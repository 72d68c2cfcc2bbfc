package org.splinetracer.internal.io.points;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.numeric.DoubleList;

/** The rows of one curve of a table, as they are gathered. */
final class PointRows {
    /** An ellipse's points lie this many to a turn, so that their chords keep within 1 in 3,000 of its radius. */
    private static final int ELLIPSE_POINTS = 128;

    final TableRow first;
    final DoubleList coordinates = new DoubleList();
    final DoubleList tangents = new DoubleList();

    /** The time of each point, if the curve is a track. */
    final DoubleList times = new DoubleList();

    long lastLine;
    boolean closed;

    /** The kind of one of napari's shapes, or empty. */
    String shape = "";

    private final int dimension;

    PointRows(TableRow first, int dimension) {
        this.first = first;
        this.dimension = dimension;
    }

    int size() {
        return coordinates.size() / dimension;
    }

    /** The z of all the points, if they are in 3D and share one. */
    OptionalDouble sharedZ() {
        boolean shared = dimension == 3
                && IntStream.range(1, size()).allMatch(i -> coordinates.get(3 * i + 2) == coordinates.get(2));
        return shared ? OptionalDouble.of(coordinates.get(2)) : OptionalDouble.empty();
    }

    boolean repeatsATime() {
        return DoubleStream.of(times.toArray()).distinct().count() < times.size();
    }

    /**
     * The points, which for a track are in the order of time.
     *
     * @param axes how many of the coordinates to keep
     */
    PointList toList(String name, int axes) {
        Points points = ordered(coordinates, axes);
        PointList list = PointList.of(
                name,
                shape.equals("ellipse") && size() == 4 ? ellipse(points) : points,
                closed || shape.matches("polygon|rectangle|ellipse"));
        return tangents.size() > 0 ? list.withTangents(ordered(tangents, axes)) : list;
    }

    private Points ordered(DoubleList values, int axes) {
        if (times.size() == 0 && axes == dimension) {
            return Points.of(dimension, values.toArray());
        }
        Comparator<Integer> order =
                times.size() == 0 ? Comparator.naturalOrder() : Comparator.comparingDouble(times::get);
        return Points.of(
                axes,
                IntStream.range(0, size())
                        .boxed()
                        .sorted(order)
                        .flatMapToDouble(
                                row -> IntStream.range(0, axes).mapToDouble(axis -> values.get(row * dimension + axis)))
                        .toArray());
    }

    /** napari stores an ellipse as the four corners of the box around it. */
    private static Points ellipse(Points box) {
        double[] coordinates = new double[ELLIPSE_POINTS * box.dimension()];
        Arrays.setAll(coordinates, i -> {
            int axis = i % box.dimension();
            int step = i / box.dimension();
            double angle = 2 * Math.PI * step / ELLIPSE_POINTS;
            return (box.get(0, axis)
                            + box.get(2, axis)
                            + StrictMath.cos(angle) * (box.get(1, axis) - box.get(0, axis))
                            + StrictMath.sin(angle) * (box.get(3, axis) - box.get(0, axis)))
                    / 2;
        });
        return Points.of(box.dimension(), coordinates);
    }
}
