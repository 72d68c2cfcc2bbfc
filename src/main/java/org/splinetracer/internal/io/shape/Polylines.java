package org.splinetracer.internal.io.shape;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.numeric.DoubleList;

/** The points to fit along polygons and polylines. */
public final class Polylines {
    /** An edge longer than this many pixels is sampled more sparsely, since a few bytes can describe one of any length. */
    public static final int MOST_SAMPLES = 500_000;

    /** On the staircase of a smooth edge, one of any two neighbouring runs is shorter than this, in pixels. */
    private static final int SHORTEST_SIDE = 3;

    private Polylines() {}

    /**
     * The vertices of each curve of a drawing whose curves are straight between them, with the drawing's notes. A staircase
     * along the sides of pixels is sampled as {@link #alongStaircase} does.
     */
    public static List<PointList> pointLists(Drawing drawing) {
        List<PointList> lists = new ArrayList<>();
        for (Curve curve : drawing.curves()) {
            boolean closed = curve.spline().isClosed();
            Points ends = curve.spline().points();
            Points vertices = closed ? ends.slice(0, ends.size() - 1) : ends;
            lists.add(PointList.of(curve.name(), vertices, closed)
                    .withSamples(closed && isStaircase(vertices) ? alongStaircase(vertices) : vertices)
                    .withCalibration(drawing.calibration())
                    .withNotes(drawing.notes())
                    .withLabels(fitted -> labelledLike(curve, fitted)));
        }
        return lists;
    }

    /** A curve that was made from the points of another, with the role, position, shape and colour of that one. */
    public static Curve labelledLike(Curve source, Curve made) {
        Curve labelled =
                made.withRole(source.role()).withPosition(source.position()).withHoleOf(source.holeOf());
        return source.colour().isPresent() ? labelled.withColour(source.colour().getAsInt()) : labelled;
    }

    /** The vertices, and points between them that leave no gap longer than a pixel, unless the ROI is huge. */
    public static Points densified(Points vertices, boolean closed) {
        int size = vertices.size();
        int edges = closed ? size : size - 1;
        double gap = Math.max(1, length(vertices, edges) / MOST_SAMPLES);
        DoubleList xy = new DoubleList();
        for (int i = 0; i < edges; i++) {
            int steps = (int) Math.max(1, Math.ceil(vertices.distance(i, (i + 1) % size) / gap));
            for (int step = 0; step < steps; step++) {
                addBetween(vertices, i, (double) step / steps, xy);
            }
        }
        if (!closed) {
            xy.addAll(vertices.get(size - 1));
        }
        return Points.of(2, xy.toArray());
    }

    /** Whether the closed polygon runs along the sides of pixels, as the wand's outlines do. */
    public static boolean isStaircase(Points vertices) {
        for (int i = 0; i < vertices.size(); i++) {
            int next = (i + 1) % vertices.size();
            boolean upright = vertices.x(i) == vertices.x(next) || vertices.y(i) == vertices.y(next);
            if (!upright || vertices.x(i) % 1 != 0 || vertices.y(i) % 1 != 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * The middle of each pixel's side along a staircase, where the edge that it stands for passes; and the vertices
     * between two long runs, which are corners of that edge and not steps.
     */
    public static Points alongStaircase(Points vertices) {
        int size = vertices.size();
        if (length(vertices, size) > MOST_SAMPLES) {
            return densified(vertices, true);
        }
        DoubleList xy = new DoubleList();
        for (int i = 0; i < size; i++) {
            double run = vertices.distance(i, (i + 1) % size);
            if (Math.min(run, vertices.distance(i, (i + size - 1) % size)) >= SHORTEST_SIDE) {
                xy.addAll(vertices.get(i));
            }
            for (int step = 0; step < run; step++) {
                addBetween(vertices, i, (step + 0.5) / run, xy);
            }
        }
        return xy.size() == 0 ? vertices : Points.of(2, xy.toArray());
    }

    private static double length(Points vertices, int edges) {
        double length = 0;
        for (int i = 0; i < edges; i++) {
            length += vertices.distance(i, (i + 1) % vertices.size());
        }
        return length;
    }

    private static void addBetween(Points vertices, int from, double share, DoubleList xy) {
        int to = (from + 1) % vertices.size();
        for (int axis = 0; axis < 2; axis++) {
            xy.add(vertices.get(from, axis) + share * (vertices.get(to, axis) - vertices.get(from, axis)));
        }
    }
}
