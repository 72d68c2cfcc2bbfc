package org.splinetracer.internal.trace.stroke;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** A known path of a pen, as points a fifth of a pixel apart. */
public record PenPath(List<double[]> points) {
    private static final double STEP = 0.2;

    static double[] xy(double x, double y) {
        return new double[] {x, y};
    }

    /** The path of a function from 0 to 1. */
    public static PenPath of(DoubleFunction<double[]> function) {
        double[] corners = new double[2 * 1001];
        for (int i = 0; i <= 1000; i++) {
            System.arraycopy(function.apply(i / 1000.0), 0, corners, 2 * i, 2);
        }
        return through(corners);
    }

    /** The polyline through x, y, x, y... */
    public static PenPath through(double... corners) {
        List<double[]> points = new ArrayList<>();
        double along = 0;
        for (int i = 0; i + 3 < corners.length; i += 2) {
            double dx = corners[i + 2] - corners[i];
            double dy = corners[i + 3] - corners[i + 1];
            double length = Math.hypot(dx, dy);
            for (; along < length; along += STEP) {
                points.add(xy(corners[i] + dx * along / length, corners[i + 1] + dy * along / length));
            }
            along -= length;
        }
        points.add(xy(corners[corners.length - 2], corners[corners.length - 1]));
        return new PenPath(points);
    }

    /** A straight line about a middle, at an angle in degrees. */
    public static PenPath line(double x, double y, double length, double degrees) {
        double dx = length / 2 * Math.cos(Math.toRadians(degrees));
        double dy = length / 2 * Math.sin(Math.toRadians(degrees));
        return through(x - dx, y - dy, x + dx, y + dy);
    }

    public static PenPath arc(double x, double y, double radius, double fromDegrees, double toDegrees) {
        DoubleUnaryOperator angle = t -> Math.toRadians(fromDegrees + t * (toDegrees - fromDegrees));
        return of(
                t -> xy(x + radius * Math.cos(angle.applyAsDouble(t)), y + radius * Math.sin(angle.applyAsDouble(t))));
    }

    /** A row of loops like a cursive "elle", from left to right. */
    static PenPath loops(double x, double y, double size, int count) {
        return of(t -> {
            double angle = 2 * Math.PI * count * t;
            return xy(x + size * (0.2 * angle + 0.55 * Math.sin(angle)), y + size * Math.cos(angle));
        });
    }

    public static PenPath traced(Curve curve) {
        Points points = curve.spline().flatten(0.005);
        return through(points.toArray());
    }

    public PenPath scaled(double factor) {
        return through(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(factor * point[0], factor * point[1]))
                .toArray());
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += distance(points.get(i - 1), points.get(i));
        }
        return length;
    }

    double[] first() {
        return points.get(0);
    }

    double[] last() {
        return points.get(points.size() - 1);
    }

    static double distance(double[] a, double[] b) {
        return StrokePath.norm(a[0] - b[0], a[1] - b[1]);
    }

    /** The mean distance of this path from another, taken every pixel. */
    public double meanDistance(PenPath other) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < points.size(); i += 5, count++) {
            double least = Double.POSITIVE_INFINITY;
            double[] point = points.get(i);
            double[] from = other.points.get(0);
            for (double[] to : other.points) {
                least = Math.min(least, Line2D.ptSegDist(from[0], from[1], to[0], to[1], point[0], point[1]));
                from = to;
            }
            sum += least;
        }
        return sum / count;
    }

    /**
     * The greatest distance between points at the same share of the two paths' lengths, which is small only if both
     * take the same way in the same direction.
     */
    double leash(PenPath other) {
        double worst = 0;
        for (int i = 0; i <= 200; i++) {
            worst = Math.max(worst, distance(at(i / 200.0), other.at(i / 200.0)));
        }
        return worst;
    }

    private double[] at(double share) {
        return points.get((int) Math.round(share * (points.size() - 1)));
    }
}
