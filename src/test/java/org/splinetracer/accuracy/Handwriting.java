package org.splinetracer.accuracy;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** A looping signature, a stroke across it, and a zigzag below it, as the paths of a pen of known width. */
record Handwriting(List<Points> strokes, double penWidth) {
    static final int WIDTH = 480;
    static final int HEIGHT = 280;

    /** In pen widths: how far before and after a crossing a curve must follow the same pass of the pen. */
    private static final double APPROACH = 3;

    static Handwriting of(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        double rise = random.nextDouble(-25, 25);
        Points dash =
                Shapes.sampled(200, t -> new double[] {15 + 450 * t, 100 + rise * (2 * t - 1) + 30 * t * (1 - t)});
        double[] zigzag = new double[14];
        for (int i = 0; i < zigzag.length; i += 2) {
            zigzag[i] = 50 + 30 * i + random.nextDouble(-12, 12);
            zigzag[i + 1] = (i % 4 == 0 ? 260 : 210) + random.nextDouble(-8, 8);
        }
        return new Handwriting(
                List.of(Shapes.signature(random.nextLong(), 20, 20, 440, 165), dash, Shapes.line(zigzag)),
                random.nextDouble(3, 6));
    }

    Page written(int colour) {
        return new Page(WIDTH, HEIGHT).stroke(strokes, penWidth, colour);
    }

    /** Adds, for each pass of the pen through a crossing, whether one curve makes the same pass. */
    void addCrossings(Drawing drawing, Figures figures) {
        List<Spline> traced = drawing.curves().stream().map(Curve::spline).toList();
        for (Points stroke : strokes) {
            for (int i : crossingSegments(stroke)) {
                double[] before = beyond(stroke, i, -1);
                double[] after = beyond(stroke, i, 1);
                boolean followed = traced.stream().anyMatch(spline -> joinsDirectly(spline, before, after));
                figures.add("crossings lost %", followed ? 0 : 100);
            }
        }
    }

    private List<Integer> crossingSegments(Points stroke) {
        List<Integer> crossing = new ArrayList<>();
        for (int i = 0; i + 1 < stroke.size(); i++) {
            for (Points other : strokes) {
                for (int j = 0; j + 1 < other.size(); j++) {
                    boolean adjacent = other.equals(stroke) && Math.abs(i - j) <= 1;
                    if (!adjacent && segment(stroke, i).intersectsLine(segment(other, j))) {
                        crossing.add(i);
                    }
                }
            }
        }
        return crossing;
    }

    private static Line2D segment(Points line, int i) {
        return new Line2D.Double(line.x(i), line.y(i), line.x(i + 1), line.y(i + 1));
    }

    private double[] beyond(Points stroke, int from, int step) {
        int at = from;
        while (at + step >= 0 && at + step < stroke.size() && stroke.distance(from, at) < APPROACH * penWidth) {
            at += step;
        }
        return stroke.get(at);
    }

    /** Whether a spline passes both points, with no detour between them. */
    private boolean joinsDirectly(Spline spline, double[] a, double[] b) {
        double u = spline.nearest(a);
        double v = spline.nearest(b);
        return Math.max(spline.distanceTo(a), spline.distanceTo(b)) < penWidth / 2
                && u != v
                && spline.between(Math.min(u, v), Math.max(u, v)).length(0.1) < 2 * Vectors.distance(a, b);
    }
}
