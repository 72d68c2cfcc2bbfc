package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.splinetracer.curve.Points;

/** Lists of points to fit: plain shapes, pen strokes, and seeded mixtures of everything that troubles a fitter. */
final class Paths {
    private Paths() {}

    /** {@code count} points of a shape at even steps from 0 to 1, both included. */
    static Points of(int count, DoubleFunction<double[]> shape) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(shape.apply(i / (count - 1.0)));
        }
        return Points.of(points);
    }

    /** An ellipse about (200, 150), whose last point repeats its first. */
    static Points ellipse(int count, double a, double b) {
        return of(count, t -> {
            double angle = 2 * Math.PI * (t % 1);
            return new double[] {200 + a * Math.cos(angle), 150 + b * Math.sin(angle)};
        });
    }

    /** The polyline through these x and y, with points about a pixel apart. */
    static Points polyline(double... xy) {
        List<double[]> points = new ArrayList<>();
        points.add(new double[] {xy[0], xy[1]});
        for (int i = 0; i + 3 < xy.length; i += 2) {
            double dx = xy[i + 2] - xy[i];
            double dy = xy[i + 3] - xy[i + 1];
            int steps = (int) Math.ceil(Math.hypot(dx, dy));
            for (int step = 1; step <= steps; step++) {
                points.add(new double[] {xy[i] + dx * step / steps, xy[i + 1] + dy * step / steps});
            }
        }
        return Points.of(points);
    }

    /** Handwriting: loops and tight turns some tens of pixels tall, at steps of 0.7 px with a tablet's jitter. */
    static Points pen(int count, long seed) {
        Random random = new Random(seed);
        double phase = 100 * random.nextDouble();
        double[] xy = new double[2 * count];
        double t = phase;
        for (int i = 0; i < count; i++) {
            xy[2 * i] = 14 * (t - phase) + 30 * Math.sin(t) + 18 * Math.sin(0.63 * t + 1);
            xy[2 * i + 1] = 55 * Math.cos(1.07 * t) + 35 * Math.sin(0.41 * t) + 6 * Math.sin(2.9 * t);
            double dx = 14 + 30 * Math.cos(t) + 11.34 * Math.cos(0.63 * t + 1);
            double dy = -58.85 * Math.sin(1.07 * t) + 14.35 * Math.cos(0.41 * t) + 17.4 * Math.cos(2.9 * t);
            t += 0.7 / Math.max(7, Math.hypot(dx, dy));
        }
        return noisy(Points.of(2, xy), 0.05, random);
    }

    static Points noisy(Points points, double deviation, Random random) {
        double[] packed = points.toArray();
        for (int i = 0; i < packed.length; i++) {
            packed[i] += deviation * random.nextGaussian();
        }
        return Points.of(points.dimension(), packed);
    }

    /** The outline of the pixels whose centres lie in a disc, by its turning points only, as the wand gives it. */
    static Points wand(double x, double y, double radius) {
        List<double[]> right = new ArrayList<>();
        List<double[]> left = new ArrayList<>();
        for (int row = (int) Math.ceil(y - radius - 0.5); row + 0.5 < y + radius; row++) {
            double half = Math.sqrt(radius * radius - (row + 0.5 - y) * (row + 0.5 - y));
            for (int edge = row; edge <= row + 1 && Math.rint(x + half) > Math.rint(x - half); edge++) {
                right.add(new double[] {Math.rint(x + half), edge});
                left.add(new double[] {Math.rint(x - half), edge});
            }
        }
        Collections.reverse(left);
        right.addAll(left);
        List<double[]> turns = new ArrayList<>();
        for (int i = 0; i < right.size(); i++) {
            double before = right.get(Math.floorMod(i - 1, right.size()))[0];
            if (before != right.get(i)[0] || right.get((i + 1) % right.size())[0] != before) {
                turns.add(right.get(i));
            }
        }
        return Points.of(turns);
    }

    /** Arcs, corners, hairpins, retraced parts, repeats, dense clusters and long gaps, in the plane or in space. */
    static Points troublesome(Random random) {
        int dimension = random.nextInt(5) == 0 ? 3 : 2;
        List<double[]> points = new ArrayList<>();
        points.add(new double[dimension]);
        double heading = 7 * random.nextDouble();
        for (int parts = random.nextInt(8); parts > 0; parts--) {
            int count = 1 + random.nextInt(random.nextBoolean() ? 4 : 40);
            switch (random.nextInt(7)) {
                case 0 -> points.add(points.get(points.size() - 1));
                case 1 -> {
                    for (int i = points.size() - 2; i >= 0 && count-- > 0; i--) {
                        points.add(points.get(i));
                    }
                }
                case 2 -> walk(points, count, Math.pow(10, -3 * random.nextDouble()), heading, 3, random);
                case 3 -> heading = walk(points, 1 + count % 3, 20 + 200 * random.nextDouble(), heading, 1, random);
                case 4 -> heading = walk(points, count, 1, heading + Math.PI - 0.2 * random.nextDouble(), 0.02, random);
                default ->
                    heading = walk(
                            points,
                            count,
                            0.3 + 3 * random.nextDouble(),
                            heading + random.nextGaussian(),
                            0.15,
                            random);
            }
        }
        return noisy(Points.of(points), random.nextBoolean() ? 0 : 0.3 * random.nextDouble(), random);
    }

    private static double walk(
            List<double[]> points, int count, double step, double start, double veer, Random random) {
        double heading = start;
        double bend = veer * random.nextGaussian();
        for (int i = 0; i < count; i++) {
            double[] next = points.get(points.size() - 1).clone();
            next[0] += step * Math.cos(heading);
            next[1] += step * Math.sin(heading);
            if (next.length == 3) {
                next[2] += step * Math.sin(2 * heading);
            }
            points.add(next);
            heading += bend + veer * random.nextGaussian() / 2;
        }
        return heading;
    }
}
