package org.splinetracer.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.testing.Near.assertNear;

import java.util.Random;

/** Seeded curves of every kind, and the comparisons that the properties share. */
final class RandomCurves {

    private RandomCurves() {}

    static Points points(Random random, int count, int dimension) {
        return Points.of(
                dimension, random.doubles((long) count * dimension, -100, 100).toArray());
    }

    static Bezier bezier(Random random) {
        return Bezier.of(points(random, 2 + random.nextInt(7), 2 + random.nextInt(2)));
    }

    /** Open, periodic or clamped and closed; of degree 1 to 5; with spans of unequal length and repeated knots. */
    static Spline spline(Random random) {
        int degree = 1 + random.nextInt(5);
        int kind = random.nextInt(3);
        int spans = (kind == 1 ? 3 : 1) + random.nextInt(8);
        double[] knots = new double[spans + 1];
        knots[0] = random.nextDouble(-5, 5);
        int copies = 1;
        for (int i = 1; i <= spans; i++) {
            boolean repeat = copies < degree && i < spans && (i > 1 || kind == 1) && random.nextInt(4) == 0;
            copies = repeat ? copies + 1 : 1;
            knots[i] = knots[i - 1] + (repeat ? 0 : random.nextDouble(0.1, 3));
        }
        Points dPoints = points(random, kind == 1 ? spans : spans + degree, 2 + random.nextInt(2));
        Spline spline = Spline.fromDPoints(dPoints, degree, Knots.of(knots), kind == 1);
        return kind == 2 ? spline.closedAtEnds() : spline;
    }

    static double parameter(Random random, Spline spline) {
        return random.nextDouble(spline.start(), spline.end());
    }

    /** The part is a valid spline, with the whole's points at the same parameters. */
    static void assertSameCurve(Spline part, Spline whole) {
        assertThat(Spline.of(part.degree(), part.knots(), part.points(), part.isClosed()))
                .isEqualTo(part);
        for (int i = 0; i <= 40; i++) {
            double u = part.start() + (part.end() - part.start()) * i / 40;
            assertNear(part.pointAt(u), whole.pointAt(u));
        }
    }

    /** How the span before a break goes on into the one after it; the first break of a closed curve is its seam. */
    static Join joinAt(Spline spline, int index) {
        double[] breaks = spline.breaks();
        int before = index == 0 ? breaks.length - 2 : index - 1;
        return Join.of(
                spline.beziers().get(before),
                breaks[before + 1] - breaks[before],
                spline.beziers().get(index),
                breaks[index + 1] - breaks[index],
                1e-6);
    }
}
