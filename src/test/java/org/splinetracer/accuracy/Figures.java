package org.splinetracer.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.testing.Match;

/** Figures of accuracy, each the mean of its values over several drawings. Distances are in pixels. */
final class Figures {
    /** A true corner turns by more than this, and counts as found if a traced one lies within {@link #NEAR}. */
    private static final double CORNER = Math.toRadians(40);

    /** A traced corner is false if no place within twice that distance turns by as much as this. */
    private static final double KINK = Math.toRadians(10);

    private static final double NEAR = 1.5;

    private final Map<String, DoubleSummaryStatistics> values = new TreeMap<>();

    void add(String name, double value) {
        values.computeIfAbsent(name, unused -> new DoubleSummaryStatistics()).accept(value);
    }

    double get(String name) {
        return values.get(name).getAverage();
    }

    /** Adds the distances of a drawing from the truth, its corners and its size. */
    void addShape(Drawing drawing, List<Points> truth, double reach) {
        Match match = Match.of(drawing, truth.toArray(Points[]::new));
        add("mean error", match.mean());
        add("worst error", match.worst());
        add("missed or stray %", 100 * match.wrong(reach));
        add("wrong curve count", Math.abs(drawing.curves().size() - truth.size()));
        add(
                "points",
                drawing.curves().stream()
                        .mapToInt(curve -> curve.spline().dPoints().size())
                        .sum());

        List<double[]> traced = new ArrayList<>();
        drawing.curves().forEach(curve -> traced.addAll(corners(curve.spline())));
        List<double[]> kinks = vertices(truth, KINK);
        vertices(truth, CORNER).forEach(corner -> add("corners missed %", isNear(corner, traced, NEAR) ? 0 : 100));
        add(
                "false corners",
                traced.stream()
                        .filter(corner -> !isNear(corner, kinks, 2 * NEAR))
                        .count());
    }

    private static List<double[]> corners(Spline spline) {
        return Arrays.stream(spline.corners(KINK)).mapToObj(spline::pointAt).toList();
    }

    /** The vertices at which the polylines turn by more than an angle. */
    private static List<double[]> vertices(List<Points> lines, double radians) {
        List<double[]> vertices = new ArrayList<>();
        for (Points line : lines) {
            int last = line.size() - 1;
            for (int i = line.distance(0, last) < 0.01 ? 0 : 1; i < last; i++) {
                double[] in = Vectors.unit(Vectors.minus(line.get(i), line.get(Math.floorMod(i - 1, last))));
                double[] out = Vectors.unit(Vectors.minus(line.get(i + 1), line.get(i)));
                if (Vectors.dot(in, out) < Math.cos(radians)) {
                    vertices.add(line.get(i));
                }
            }
        }
        return vertices;
    }

    private static boolean isNear(double[] point, List<double[]> others, double distance) {
        return others.stream().anyMatch(other -> Vectors.distance(point, other) <= distance);
    }

    @Override
    public String toString() {
        return values.keySet().stream()
                .map(name -> "%s %.3g".formatted(name, get(name)))
                .toList()
                .toString();
    }
}
