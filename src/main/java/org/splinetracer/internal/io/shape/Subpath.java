package org.splinetracer.internal.io.shape;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.DoubleList;

/** A run of lines and Bézier segments in the plane, being drawn from a start. */
public final class Subpath {
    /** Ends nearer than this share of the path's size are one point, separated only by the digits that a file keeps. */
    private static final double SEAM = 1e-5;

    private final DoubleList xy = new DoubleList();
    private final List<Integer> degrees = new ArrayList<>();
    private boolean closed;

    public Subpath(double x, double y) {
        xy.addAll(x, y);
    }

    /** Adds a segment by its control points after the first: one for a line. One that goes nowhere is left out. */
    public void add(double... coordinates) {
        boolean moves = false;
        for (int i = 0; i < coordinates.length; i++) {
            moves |= coordinates[i] != xy.get(xy.size() - 2 + i % 2);
        }
        if (moves) {
            Limit.POINTS.check(xy.size() / 2, "A path");
            xy.addAll(coordinates);
            degrees.add(coordinates.length / 2);
        }
    }

    /** Marks it as closed, which takes the pen back to the start. */
    public void close() {
        closed = true;
    }

    public boolean isClosed() {
        return closed;
    }

    /** The x of the pen. */
    public double x() {
        return xy.get(closed ? 0 : xy.size() - 2);
    }

    /** The y of the pen. */
    public double y() {
        return xy.get(closed ? 1 : xy.size() - 1);
    }

    /** Whether it has not left its start. */
    public boolean isEmpty() {
        return degrees.isEmpty();
    }

    /** The chain at the highest degree among its segments, closed by a line if need be. An empty one is a dot. */
    public Spline toSpline(boolean asLoop) {
        Points points = Points.of(2, xy.toArray());
        if (isEmpty()) {
            return Bezier.of(points).toSpline();
        }
        int degree = degrees.stream().max(Integer::compare).orElse(1);
        DoubleList chain = new DoubleList();
        chain.addAll(points.get(0));
        int from = 0;
        for (int own : degrees) {
            append(points.slice(from, from + own + 1), degree, chain);
            from += own;
        }
        if (asLoop && !endsMeet()) {
            append(Points.of(2, points.x(from), points.y(from), points.x(0), points.y(0)), degree, chain);
        }
        Spline open = Spline.fromBezierPoints(Points.of(2, chain.toArray()), degree, Knots.UNIFORM, false);
        return asLoop ? open.closedAtEnds() : open;
    }

    /** Whether its last segment ends at its start. */
    public boolean endsMeet() {
        Points points = Points.of(2, xy.toArray());
        double size = 0;
        for (int i = 1; i < points.size(); i++) {
            size = Math.max(size, points.distance(0, i));
        }
        return points.distance(0, points.size() - 1) <= SEAM * size;
    }

    private static void append(Points segment, int degree, DoubleList chain) {
        double[] raised = Bezier.of(segment)
                .elevated(degree + 1 - segment.size())
                .points()
                .toArray();
        chain.addRange(raised, 2, raised.length);
    }
}
