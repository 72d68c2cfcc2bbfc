package org.splinetracer.internal.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.numeric.Vectors;

/** Films of a dark, tapered worm of one length that comes to touch itself, on a mottled plate. */
public enum Worms {
    /** It crawls along a trail with a loop, so that its head passes over its own body. */
    CROSSING {
        @Override
        double curvature(double along, int frame) {
            double trail = along + SPEED * frame;
            return 0.025 * Math.sin(trail / 15) * (1 - plateau(trail, 160, 320)) + 0.058 * plateau(trail, 195, 280);
        }
    },

    /** It curls up on the spot until its head lies beside its tail, and uncurls. */
    COIL {
        @Override
        double curvature(double along, int frame) {
            double curl = Math.min(1, 1.3 * Math.sin(Math.PI * frame / (FRAMES - 1.0)));
            return curl * (0.034 + 0.028 * along / LENGTH) + (1 - curl) * 0.02 * Math.sin(along / 18 + 0.2 * frame);
        }
    },

    /** The same, so tightly that its head comes to lie on its body. */
    TIGHT_COIL {
        @Override
        double curvature(double along, int frame) {
            double curl = Math.min(1, 1.2 * Math.sin(Math.PI * frame / (FRAMES - 1.0)));
            return curl * (0.044 + 0.014 * along / LENGTH) + (1 - curl) * 0.02 * Math.sin(along / 18 + 0.2 * frame);
        }
    },

    /** It makes an omega turn: its head meets its flank, and glides along that. */
    OMEGA {
        @Override
        double curvature(double along, int frame) {
            double trail = along + SPEED * frame;
            return 0.062 * plateau(trail, 200, 270) - 0.06 * plateau(trail, 281, 301) + 0.004 * Math.sin(trail / 20);
        }
    };

    public static final int FRAMES = 70;
    public static final int SIZE = 260;
    public static final double LENGTH = 170;

    private static final double RADIUS = 5;
    private static final double SPEED = 3;

    /** Per pixel, at a distance from the tail. */
    abstract double curvature(double along, int frame);

    private boolean crawls() {
        return this == CROSSING || this == OMEGA;
    }

    private static double plateau(double x, double from, double to) {
        return (Math.tanh((x - from) / 6) - Math.tanh((x - to) / 6)) / 2;
    }

    /** The midline from the tail to the head, a point a pixel. The camera keeps the worm in the middle. */
    private List<double[]> points(int frame) {
        double angle = 0;
        for (int step = 0; crawls() && step < SPEED * frame; step++) {
            angle += curvature(step, 0);
        }
        for (int step = 0; !crawls() && step < LENGTH / 2; step++) {
            angle -= curvature(step, frame);
        }
        List<double[]> points = new ArrayList<>(List.of(new double[2]));
        double[] centre = new double[2];
        for (int step = 0; step < LENGTH; step++) {
            points.add(Vectors.plus(points.get(step), 1, new double[] {Math.cos(angle), Math.sin(angle)}));
            centre = Vectors.plus(centre, 1 / LENGTH, points.get(step));
            angle += curvature(step, frame);
        }
        double[] shift = {SIZE / 2.0 - centre[0], SIZE / 2.0 - centre[1]};
        return points.stream().map(point -> Vectors.plus(point, 1, shift)).toList();
    }

    /** The midline in a frame, from 0. */
    public Spline midline(int frame) {
        return Spline.fromDPoints(Points.of(points(frame)), 1, Knots.UNIFORM, false);
    }

    /** A frame, from 0. The worm is opaque, so that where it lies on itself it is no darker. */
    public Scan photograph(int frame) {
        Plane body = new Plane(SIZE, SIZE);
        List<double[]> points = points(frame);
        for (int i = 0; i < points.size(); i++) {
            double radius = RADIUS * Math.min(1, Math.min(0.35 + i / 45.0, 0.55 + (LENGTH - i) / 35));
            double[] at = points.get(i);
            for (int y = (int) (at[1] - RADIUS - 1); y <= at[1] + RADIUS + 1; y++) {
                for (int x = (int) (at[0] - RADIUS - 1); x <= at[0] + RADIUS + 1; x++) {
                    double inside = Math.min(1, radius + 0.5 - Math.hypot(x + 0.5 - at[0], y + 0.5 - at[1]));
                    body.set(y * SIZE + x, (float) Math.max(body.get(y * SIZE + x), inside));
                }
            }
        }
        Plane blurred = Gaussian.blurred(body, 0.8);
        Random random = new Random(frame);
        float[] grey = new float[SIZE * SIZE];
        for (int i = 0; i < grey.length; i++) {
            double plate = 170 + 0.15 * (i % SIZE) + 10 * Math.sin(i % SIZE / 13.0) * Math.sin(i / (17.0 * SIZE));
            grey[i] = (float) (plate * (1 - 0.55 * blurred.get(i)) + 5 * random.nextGaussian());
        }
        return Scan.ofFloats(SIZE, SIZE, grey);
    }
}
