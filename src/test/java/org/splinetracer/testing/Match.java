package org.splinetracer.testing;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;

/** The distances, both ways, between a drawing and the polylines that were drawn. */
public final class Match {
    private static final double FLATNESS = 0.005;

    private final double[] fromTruth;
    private final double[] fromCurves;

    private Match(List<Points> truth, List<Points> found) {
        fromTruth = distances(truth, found);
        fromCurves = distances(found, truth);
    }

    public static Match of(Drawing drawing, Points... truth) {
        return new Match(
                List.of(truth),
                drawing.curves().stream()
                        .map(curve -> curve.spline().flatten(FLATNESS))
                        .toList());
    }

    /** The share of the truth that has no curve within a distance. */
    public double missed(double distance) {
        return shareBeyond(fromTruth, distance);
    }

    /** The share of the curves that has no truth within a distance. */
    public double stray(double distance) {
        return shareBeyond(fromCurves, distance);
    }

    /** The sum of both. */
    public double wrong(double distance) {
        return missed(distance) + stray(distance);
    }

    public double mean() {
        return Arrays.stream(fromTruth).average().orElseThrow();
    }

    public double worst() {
        return Math.max(
                Arrays.stream(fromTruth).max().orElseThrow(),
                Arrays.stream(fromCurves).max().orElse(0));
    }

    private static double shareBeyond(double[] distances, double limit) {
        return Arrays.stream(distances).map(d -> d > limit ? 1 : 0).average().orElse(0);
    }

    /** From points a pixel apart on some lines to the nearest of others. */
    private static double[] distances(List<Points> from, List<Points> to) {
        List<double[]> targets = to.stream().map(Points::toArray).toList();
        List<Double> distances = new ArrayList<>();
        for (Points line : from) {
            double along = 0;
            for (int i = 0; i + 1 < line.size(); i++) {
                double length = line.distance(i, i + 1);
                for (; along <= length; along++) {
                    double t = length == 0 ? 0 : along / length;
                    double x = line.x(i) + t * (line.x(i + 1) - line.x(i));
                    distances.add(distance(x, line.y(i) + t * (line.y(i + 1) - line.y(i)), targets));
                }
                along -= length;
            }
        }
        return distances.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double distance(double x, double y, List<double[]> lines) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] xy : lines) {
            for (int i = 0; i + 2 < xy.length; i += 2) {
                least = Math.min(least, Line2D.ptSegDistSq(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], x, y));
            }
        }
        return Math.sqrt(least);
    }
}
