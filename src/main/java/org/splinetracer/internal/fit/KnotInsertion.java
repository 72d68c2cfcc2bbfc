package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * Finds a first curve within the tolerance, by least squares on chord-length parameters. Every span that breaks the
 * tolerance is halved.
 *
 * <p>This always ends. Each round starts from control points on the targets' polyline, and as the spans shrink the
 * curve tends to that polyline, which keeps every tolerance.
 */
final class KnotInsertion {
    /** The first spans hold this many targets, which bounds the rounds that long data take. */
    private static final int FIRST_TARGETS = 32;

    /** A periodic curve of fewer spans cannot be round. */
    static final int FEWEST_PERIODIC_SPANS = 4;

    /** A neighbour that is this many times as long as a failing span may be the cause, and is halved too. */
    private static final double LONG_NEIGHBOUR = 6;

    /**
     * Projecting the targets saves knots. But in a scribble a foot point can move to the wrong pass and keep a span
     * from ever passing, so after this many rounds the chord-length parameters are used as they are.
     */
    private static final int PROJECTING_ROUNDS = 9;

    /** This is more halvings than a double has bits. */
    private static final int MOST_ROUNDS = 200;

    private KnotInsertion() {}

    /** The foot points of all targets on a whole curve that keeps the tolerance. */
    static FootPoints fit(Targets targets, Progress progress) {
        double[] breaks = firstBreaks(targets);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            progress.checkpoint(round / (round + 4.0));
            FootPoints feet = FootPoints.at(targets, LocalSpline.along(targets, breaks), targets.along);
            LeastSquares.fitShape(feet);
            if (round < PROJECTING_ROUNDS) {
                feet.project(FootPoints.NEAR_ENOUGH);
            } else {
                feet.measure();
            }
            if (targets.boundsWidths()) {
                LeastSquares.fitWidths(feet);
            }
            double[] finer = halveViolations(feet);
            if (finer.length == breaks.length) {
                return feet;
            }
            breaks = finer;
        }
        throw new IllegalStateException("halving the spans must reach any tolerance above the rounding noise");
    }

    private static double[] firstBreaks(Targets targets) {
        int fewest = targets.closed ? FEWEST_PERIODIC_SPANS : Math.max(1, targets.heldPoints() - 3);
        int spans = targets.size / FIRST_TARGETS;
        double[] breaks = new double[Math.max(fewest, spans) + 1];
        for (int i = 1; i < breaks.length - 1; i++) {
            breaks[i] = spans > fewest
                    ? targets.along[(int) ((long) i * targets.size / spans)]
                    : targets.length() * i / fewest;
        }
        breaks[breaks.length - 1] = targets.length();
        return breaks;
    }

    private static double[] halveViolations(FootPoints feet) {
        LocalSpline local = feet.local;
        ToleranceCheck check = new ToleranceCheck(feet);
        int count = local.spanCount();
        boolean[] halved = new boolean[count];
        for (int i = 0, v = FIRST_SPAN; i < count; i++, v++) {
            if (!check.holds(v, feet.targets.before(0)) || !check.widthsHold(v)) {
                // Beyond an open end the spans are empty, so the indices wrap only on a periodic curve.
                double tooLong = LONG_NEIGHBOUR * local.length(v);
                halved[i] = true;
                halved[(i + count - 1) % count] |= local.length(v - 1) > tooLong;
                halved[(i + 1) % count] |= local.length(v + 1) > tooLong;
            }
        }
        DoubleList breaks = new DoubleList();
        for (int i = 0, v = FIRST_SPAN; i < count; i++, v++) {
            breaks.add(local.knots[v]);
            if (halved[i]) {
                breaks.add(local.knots[v] + local.length(v) / 2);
            }
        }
        breaks.add(local.end());
        return breaks.toArray();
    }
}
