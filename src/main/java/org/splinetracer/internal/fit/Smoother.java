package org.splinetracer.internal.fit;

import java.util.Arrays;
import org.splinetracer.base.Progress;

/**
 * The penalised spline of one stretch: it minimises the squared distances from the data plus h⁶ ∫ κ′² ds, so that waves
 * shorter than 2πh are taken for noise, and lines and circles cost nothing.
 *
 * <p>At unit speed C‴ = κ′ N - κ² T. Penalising all of C‴ is linear but shrinks every bend, and penalising its normal part
 * alone can diverge. So each solve penalises the difference between C‴ and the tangential part of the last solve's. That
 * is linear, never raises the true cost, and stops shrinking within a few solves. Between rounds the data are projected
 * and measured anew along the curve, which rids the parameter of their noise.
 */
final class Smoother {
    /** Knots per smoothing length. At two, they leave no mark on the curvature. */
    private static final double KNOTS_PER_SCALE = 2;

    /** On this many spans a circle's curvature is true to 0.2 %. */
    private static final int FEWEST_SPANS = 32;

    /** More spans between two stations than this add nothing. */
    private static final int MOST_SPANS_PER_GAP = 4;

    // The largest scale as a share of the length. There a ring is all but a circle, and an open curve an arc.
    private static final double RING_SCALE = 0.1;
    private static final double OPEN_SCALE = 0.25;

    private static final int SOLVES = 3;
    private static final int ROUNDS = 4;

    /** Only keeps the equations solvable; the penalty decides the points that no station does. */
    private static final double PULL = 1e-9;

    /** An arc counts as at most this many times its chord; else a loop that nothing holds would grow in every round. */
    private static final double LONGEST_ARC = 1.25;

    /** The least factor by which a guide's weight grows when the curve strays from it. */
    private static final double TIGHTENING = 30;

    private final Track track;
    private final double[] weights;
    private final double totalWeight;
    private final int mostSpans;
    private double[] parameters;

    private double scale;

    Smoother(Track track, int mostSpans) {
        this.track = track;
        this.mostSpans = mostSpans;
        weights = track.weight.clone();
        totalWeight = Arrays.stream(weights).sum();
        parameters = track.along;
    }

    /** The scale past which the curve no longer changes. */
    double largestScale() {
        return (track.closed ? RING_SCALE : OPEN_SCALE) * length();
    }

    /** The curve at a scale. */
    Feet fit(double wanted, Progress progress) {
        Feet feet = round(wanted);
        for (int round = 1; round < ROUNDS; round++) {
            progress.checkpoint((double) round / ROUNDS);
            feet = round(wanted);
        }
        if (track.hasWidths) {
            LeastSquares solver = new LeastSquares(feet.patch);
            solver.begin(feet, Patch.WIDTH, 1);
            penalise(solver, feet.patch, false);
        }
        return feet;
    }

    /** One round at a scale, from the parameters that the last one left. */
    Feet round(double wanted) {
        scale = Math.min(wanted, largestScale());
        Feet feet;
        do {
            feet = solve();
        } while (tighten(feet));
        measureAlong(feet);
        return feet;
    }

    private Feet solve() {
        Patch patch = Patch.along(track, breaks());
        Feet feet = Feet.at(track, patch, parameters);
        System.arraycopy(weights, 0, feet.weight, 0, track.size);
        LeastSquares solver = new LeastSquares(patch);
        for (int solve = 0; solve < SOLVES; solve++) {
            solver.begin(feet, 0, track.dimension);
            penalise(solver, patch, solve > 0);
        }
        feet.project(Feet.NEAR_ENOUGH / 10);
        return feet;
    }

    /** Evenly spaced, but for long gaps, which get only a few. */
    private double[] breaks() {
        double[] wanted = new double[track.along.length];
        for (int gap = 0; gap < track.gaps(); gap++) {
            double extent = parameters[gap + 1] - parameters[gap];
            double spans = Math.min(KNOTS_PER_SCALE * extent / scale, MOST_SPANS_PER_GAP);
            wanted[gap + 1] = wanted[gap] + Math.max(spans, FEWEST_SPANS * extent / length());
        }
        int spans = (int) Math.min(mostSpans, Math.round(wanted[track.gaps()]));
        double[] breaks = new double[spans + 1];
        for (int i = 1, gap = 0; i < spans; i++) {
            double due = wanted[track.gaps()] * i / spans;
            while (wanted[gap + 1] < due) {
                gap++;
            }
            double share = (due - wanted[gap]) / (wanted[gap + 1] - wanted[gap]);
            breaks[i] = parameters[gap] + share * (parameters[gap + 1] - parameters[gap]);
        }
        breaks[spans] = length();
        return breaks;
    }

    private double length() {
        return parameters[track.gaps()];
    }

    /** Adds the penalty: h⁶ times the weight of the data in a unit of length, times the integral of the squared jerk. */
    private void penalise(LeastSquares solver, Patch patch, boolean butTangential) {
        double cube = scale * scale * scale;
        double stiffness = cube * cube * totalWeight / length();
        double[] jerk = new double[Patch.AXES];
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            if (butTangential) {
                writeTangentialJerk(patch.spans[v], jerk);
            }
            solver.addJerk(v, stiffness * (patch.knots[v + 1] - patch.knots[v]), jerk);
        }
        solver.finish(PULL);
    }

    /** Gives more weight to each guide that the curve has strayed from, up to a point's. Returns whether any gained. */
    private boolean tighten(Feet feet) {
        boolean gained = false;
        for (int k = 0; k < feet.count; k++) {
            if (track.origin[k] < 0 && feet.error[k] > 1 && weights[k] < 1) {
                weights[k] = Math.min(1, TIGHTENING * feet.error[k] * weights[k]);
                gained = true;
            }
        }
        return gained;
    }

    private static void writeTangentialJerk(Span span, double[] jerk) {
        double middle = (span.start + span.end) / 2;
        double ahead = 0;
        for (int axis = 0; axis < 3; axis++) {
            ahead += span.jerk(axis) * span.velocity(axis, middle);
        }
        double speed = span.speed(middle);
        for (int axis = 0; axis < 3; axis++) {
            jerk[axis] = speed > 0 ? ahead / speed * span.velocity(axis, middle) / speed : 0;
        }
    }

    /** Takes the arc length of each foot as its next parameter. An open curve will end at its outermost feet. */
    private void measureAlong(Feet feet) {
        Patch patch = feet.patch;
        double[] arcs = new double[feet.count + 1];
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            Span span = patch.spans[v];
            double from = span.start;
            for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++) {
                arcs[k] += arc(span, from, feet.u[k]);
                from = feet.u[k];
            }
            arcs[feet.firstIn[v + 1]] += arc(span, from, span.end);
        }
        // The arcs before the first foot and after the last make up the gap that closes a ring.
        arcs[feet.count] += arcs[0];
        double[] measured = new double[track.along.length];
        for (int gap = 0; gap < track.gaps(); gap++) {
            measured[gap + 1] = measured[gap] + Math.min(arcs[gap + 1], LONGEST_ARC * track.gap(gap));
        }
        // A scribble may be smoothed to a point, which has no length to measure by.
        if (measured[track.gaps()] > PULL * track.length()) {
            parameters = measured;
        }
    }

    /** Simpson's rule, which is ample at a nearly even speed. */
    private static double arc(Span span, double from, double to) {
        return (to - from) * (span.speed(from) + 4 * span.speed((from + to) / 2) + span.speed(to)) / 6;
    }
}
