package org.splinetracer.surface;

import java.util.Random;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;

/** Seeded surfaces and maps. */
final class RandomSurfaces {

    private RandomSurfaces() {}

    static Points points(Random random, int count) {
        return Points.of(3, random.doubles(3L * count, -100, 100).toArray());
    }

    static Patch patch(Random random, int columns, int rows) {
        return Patch.of(columns, points(random, columns * rows));
    }

    /** Of degrees 1 to 4, with 1 to 3 spans of unequal length each way, clamped or not. */
    static Surface surface(Random random) {
        int uDegree = 1 + random.nextInt(4);
        int vDegree = 1 + random.nextInt(4);
        double[] uKnots = knots(random, uDegree);
        double[] vKnots = knots(random, vDegree);
        int count = (uKnots.length - uDegree - 1) * (vKnots.length - vDegree - 1);
        return Surface.of(uDegree, uKnots, vDegree, vKnots, points(random, count));
    }

    private static double[] knots(Random random, int degree) {
        boolean clamped = random.nextBoolean();
        double[] knots = new double[2 * degree + 2 + random.nextInt(3)];
        knots[0] = random.nextDouble(-5, 5);
        for (int i = 1; i < knots.length; i++) {
            boolean repeated = clamped && (i <= degree || i >= knots.length - degree);
            knots[i] = knots[i - 1] + (repeated ? 0 : random.nextDouble(0.5, 3));
        }
        return knots;
    }

    static double parameter(Random random, Surface surface, int axis) {
        return random.nextDouble(surface.domain().min(axis), surface.domain().max(axis));
    }

    /** A rotation about each axis in turn, and a shift. */
    static Affine motion(Random random) {
        Affine motion = Affine.translation(0, 0, 0);
        for (int axis = 0; axis < 3; axis++) {
            double angle = random.nextDouble(2 * Math.PI);
            motion = motion.then(Affine.of(
                    new double[] {0, 0, 1, 0},
                    new double[] {Math.cos(angle), -Math.sin(angle), 0, 0},
                    new double[] {Math.sin(angle), Math.cos(angle), 0, 0}));
        }
        return motion.then(Affine.translation(random.doubles(3, -50, 50).toArray()));
    }

    /** Any map that flattens nothing, with shear. */
    static Affine map(Random random) {
        return motion(random)
                .then(Affine.scaling(random.doubles(3, 0.3, 3).toArray()))
                .then(motion(random));
    }
}
