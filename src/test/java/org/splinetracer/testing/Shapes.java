package org.splinetracer.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;

/** Known curves to draw, as fine polylines. A closed one repeats its first point. */
public final class Shapes {
    private Shapes() {}

    public static Points line(double... xy) {
        return Points.of(2, xy);
    }

    public static Points polygon(double... xy) {
        List<double[]> points = new ArrayList<>(line(xy).toList());
        points.add(points.get(0));
        return Points.of(points);
    }

    public static Points rectangle(double left, double top, double width, double height) {
        return polygon(left, top, left + width, top, left + width, top + height, left, top + height);
    }

    public static Points circle(double x, double y, double radius) {
        return sampled(360, t ->
                new double[] {x + radius * Math.cos(2 * Math.PI * t), y + radius * Math.sin(2 * Math.PI * t)});
    }

    /** A curve from t = 0 to 1 in this many steps. */
    public static Points sampled(int steps, DoubleFunction<double[]> curve) {
        return Points.of(IntStream.rangeClosed(0, steps)
                .mapToObj(i -> curve.apply((double) i / steps))
                .toList());
    }

    /** One stroke of slanted loops and arches that stays within a rectangle. Each seed is another writer. */
    public static Points signature(long seed, double left, double top, double width, double height) {
        Random random = new Random(seed);
        double turns = 2 * Math.PI * (3 + 2 * random.nextDouble());
        double phase = 2 * Math.PI * random.nextDouble();
        double swell = 2 * Math.PI * random.nextDouble();
        return sampled(600, t -> {
            double size = 0.7 + 0.3 * Math.sin(7 * t + swell);
            double up = size * Math.sin(turns * t + phase);
            double along = 0.1 + 0.8 * t + 0.075 * size * Math.cos(turns * t + phase) + 0.02 * up;
            return new double[] {left + width * along, top + height * (1 - up) / 2};
        });
    }

    /** A row of block letters of this height, which needs no font. */
    public static List<Points> print(long seed, double left, double top, double length, double height) {
        double[][] letters = {
            {0, 0, 0, 1, 1, 1},
            {0, 1, 0, 0, 1, 1, 1, 0},
            {0, 0, 0.5, 1, 1, 0},
            {1, 0, 0, 0, 0, 1, 1, 1},
            {0, 0, 1, 0, 0, 1, 1, 1},
            {0, 1, 0, 0, 1, 0, 1, 0.5, 0, 0.5},
            {0, 0, 0, 1, 0, 0.5, 1, 0.5, 1, 0, 1, 1},
            {0, 1, 0.5, 0, 1, 1},
            {}
        };
        Random random = new Random(seed);
        List<Points> row = new ArrayList<>();
        for (double x = left; x + height < left + length; x += height) {
            double[] xy = letters[random.nextInt(letters.length)].clone();
            for (int i = 0; i < xy.length; i += 2) {
                xy[i] = x + 0.6 * height * xy[i];
                xy[i + 1] = top + height * xy[i + 1];
            }
            if (xy.length > 0) {
                row.add(line(xy));
            }
        }
        return row;
    }
}
