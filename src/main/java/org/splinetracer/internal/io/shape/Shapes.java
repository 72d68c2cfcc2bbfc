package org.splinetracer.internal.io.shape;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;

/** The plain shapes of other programs, as splines. */
public final class Shapes {
    /** With this many d-points an ellipse is true to 1 in 400,000 of its radius, and its curvature to 1 in 300. */
    private static final int ELLIPSE_POINTS = 32;

    private Shapes() {}

    /** Straight edges between the vertices, of which there is at least one. A single one gives a dot. */
    public static Spline polyline(Points vertices, boolean closed) {
        Subpath path = new Subpath(vertices.x(0), vertices.y(0));
        for (int i = 1; i < vertices.size(); i++) {
            path.add(vertices.x(i), vertices.y(i));
        }
        return path.toSpline(closed);
    }

    /**
     * The x and y of a polyline within a tolerance of a spline, projected along z. A closed one ends on its first
     * point.
     */
    public static Points flattened(Spline spline, double tolerance) {
        Points points = spline.flatten(tolerance);
        Points plane = Points.fromAxes(points.axis(0), points.axis(1));
        return spline.isClosed() ? plane.with(plane.size() - 1, plane.get(0)) : plane;
    }

    /** An upright ellipse as a C² cubic, which starts on the x axis and turns toward the y axis. */
    public static Spline ellipse(double x, double y, double radiusX, double radiusY) {
        double step = 2 * Math.PI / ELLIPSE_POINTS;
        // A uniform cubic passes through (d0 + 4 d1 + d2) / 6, this much inside the ring of its d-points.
        double growth = 3 / (2 + Math.cos(step));
        double[] xy = new double[2 * ELLIPSE_POINTS];
        for (int i = 0; i < ELLIPSE_POINTS; i++) {
            xy[2 * i] = x + growth * radiusX * StrictMath.cos((i - 1) * step);
            xy[2 * i + 1] = y + growth * radiusY * StrictMath.sin((i - 1) * step);
        }
        return Spline.fromDPoints(Points.of(2, xy), 3, Knots.UNIFORM, true);
    }

    /** Each subpath of a filled shape, closed. */
    public static List<Spline> areas(Shape shape) {
        List<Subpath> paths = new ArrayList<>();
        double[] xy = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(xy);
            if (kind == PathIterator.SEG_MOVETO) {
                paths.add(new Subpath(xy[0], xy[1]));
            } else if (kind != PathIterator.SEG_CLOSE) {
                // The kinds of a line, a quadratic and a cubic are their degrees.
                paths.get(paths.size() - 1).add(Arrays.copyOf(xy, 2 * kind));
            }
        }
        List<Spline> areas = new ArrayList<>();
        paths.stream().filter(path -> !path.isEmpty()).forEach(path -> areas.add(path.toSpline(true)));
        return areas;
    }
}
