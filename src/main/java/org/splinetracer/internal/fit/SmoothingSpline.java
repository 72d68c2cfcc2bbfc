package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;
import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

import java.util.Arrays;
import org.splinetracer.base.Progress;

/**
 * The penalised spline of one stretch: it minimises the squared distances from the data plus h⁶ ∫ |C‴|² du, so that waves
 * shorter than 2πh are taken for noise. There are three stages.
 *
 * <ol>
 *   <li>Linear fits, between which the data are measured anew along the curve. That rids the parameter of their noise.
 *   <li>Gauss–Newton on the true distances, which frees the speed. The curve then slows down in tight bends as a pen does,
 *       and is smoothed less there. At an even speed the peaks of curvature would be several times as far off.
 *   <li>The penalty has shrunk every bend a little, through the part of C‴ along the tangent. So the last fits penalise
 *       only the difference from that part, which leaves circles and ellipses their full size.
 * </ol>
 */
final class SmoothingSpline {
    /** On this many spans a circle's curvature is true to 0.2 %. */
    private static final int FEWEST_SPANS = 32;

    /** More spans between two stations than this add nothing. */
    private static final int MOST_SPANS_PER_GAP = 4;

    // The largest scale as a share of the length. There a ring is all but a circle, and an open curve an arc.
    private static final double CLOSED_SCALE = 0.1;
    private static final double OPEN_SCALE = 0.25;

    /** The linear fits by which the parameter comes to measure the curve, before the one that goes on. */
    private static final int MEASUREMENTS = 2;

    /** Gauss–Newton ends after this many steps, or with one that gains less than this share of the cost. */
    private static final int MOST_STEPS = 16;

    private static final double SETTLED = 0.004;

    /** Each of these fits leaves at most 6 % of the shrinking. */
    private static final int RESTORATIONS = 3;

    private static final double PROJECTION_ACCURACY = FootPoints.NEAR_ENOUGH / 10;

    /** Only keeps the equations solvable; the penalty decides the points that no station does. */
    private static final double RIDGE = 1e-9;

    /** An arc counts as at most this many times its chord; else a loop that nothing holds would grow in every round. */
    private static final double LONGEST_ARC = 1.25;

    /** At a free speed an end whose points weigh little may draw back. Past this many tolerances, the speed stays even. */
    private static final double RETRACTION = 4;

    /** The least factor by which a guide's weight grows when the curve strays from it. */
    private static final double TIGHTENING = 30;

    private final Targets targets;
    private final double[] weights;
    private final double totalWeight;
    private final int mostSpans;
    private double[] parameters;
    private double scale;

    SmoothingSpline(Targets targets, int mostSpans) {
        this.targets = targets;
        this.mostSpans = mostSpans;
        weights = targets.weight.clone();
        totalWeight = Arrays.stream(weights).sum();
        parameters = targets.along;
    }

    /** The scale past which the curve no longer changes. */
    double largestScale() {
        return (targets.closed ? CLOSED_SCALE : OPEN_SCALE) * length();
    }

    /** The curve at a scale. */
    FootPoints fit(double wanted, Progress progress) {
        for (int round = 0; round < MEASUREMENTS; round++) {
            progress.checkpoint(0);
            measureAlong(linear(wanted, 0));
        }
        FootPoints feet = withFreeSpeed(wanted, progress);
        if (targets.hasWidths) {
            LeastSquares solver = new LeastSquares(feet.local);
            solver.begin(feet, LocalSpline.WIDTH, 1);
            penalise(solver, feet.local, false);
        }
        return feet;
    }

    /** The curve at the next of a rising series of scales, which starts from the measure that the last one left. */
    FootPoints next(double wanted, Progress progress) {
        measureAlong(linear(wanted, 0));
        return withFreeSpeed(wanted, progress);
    }

    private FootPoints linear(double wanted, int restorations) {
        scale = Math.min(wanted, largestScale());
        FootPoints feet;
        do {
            feet = FootPoints.at(targets, LocalSpline.along(targets, breaks()), parameters);
            System.arraycopy(weights, 0, feet.weight, 0, targets.size);
            solve(feet, false);
            restore(feet, restorations);
            // A guide that was free to slide would find some near place on any loop.
            feet.measure();
        } while (tighten(feet));
        feet.project(PROJECTION_ACCURACY);
        return feet;
    }

    private FootPoints withFreeSpeed(double wanted, Progress progress) {
        FootPoints feet;
        double endsBefore;
        do {
            feet = linear(wanted, 0);
            endsBefore = missAtEnds(feet);
            GaussNewton solver = new GaussNewton(feet.local, targets.tolerance, false);
            solver.restart(stiffness());
            double gain = 1;
            for (int step = 0; step < MOST_STEPS && (gain == 0 || gain > SETTLED); step++) {
                progress.checkpoint((double) step / MOST_STEPS);
                gain = solver.step(feet);
            }
            restore(feet, RESTORATIONS);
            feet.project(PROJECTION_ACCURACY);
        } while (tighten(feet));
        boolean retracts = missAtEnds(feet) > endsBefore + RETRACTION * targets.tolerance;
        return retracts || overshoots(feet) ? linear(wanted, RESTORATIONS) : feet;
    }

    private double missAtEnds(FootPoints feet) {
        return targets.closed ? 0 : Math.max(feet.distance(0), feet.distance(feet.count - 1));
    }

    private void restore(FootPoints feet, int rounds) {
        for (int round = 0; round < rounds; round++) {
            solve(feet, true);
        }
    }

    /** At a free speed the curve can run on past a hairpin's tip and back, and no distance from the data shows it. */
    private boolean overshoots(FootPoints feet) {
        double[] arcs = arcs(feet);
        for (int gap = 0; gap < targets.gaps(); gap++) {
            double slack = targets.tolerance + feet.distance(gap) + feet.distance(targets.next(gap));
            if (arcs[gap + 1] > LONGEST_ARC * targets.gap(gap) + slack) {
                return true;
            }
        }
        return false;
    }

    private void solve(FootPoints feet, boolean butTangential) {
        LeastSquares solver = new LeastSquares(feet.local);
        solver.begin(feet, 0, targets.dimension);
        penalise(solver, feet.local, butTangential);
    }

    /** One scale apart, which is six to the shortest wave that is kept; but long gaps get only a few. */
    private double[] breaks() {
        double[] wanted = new double[targets.along.length];
        for (int gap = 0; gap < targets.gaps(); gap++) {
            double extent = parameters[gap + 1] - parameters[gap];
            double spans = Math.min(extent / scale, MOST_SPANS_PER_GAP);
            wanted[gap + 1] = wanted[gap] + Math.max(spans, FEWEST_SPANS * extent / length());
        }
        int spans = (int) Math.min(mostSpans, Math.round(wanted[targets.gaps()]));
        double[] breaks = new double[spans + 1];
        for (int i = 1, gap = 0; i < spans; i++) {
            double due = wanted[targets.gaps()] * i / spans;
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
        return parameters[targets.gaps()];
    }

    /** The weight of the penalty: h⁶ times the weight of the data in a unit of length. */
    private double stiffness() {
        double cube = scale * scale * scale;
        return cube * cube * totalWeight / length();
    }

    private void penalise(LeastSquares solver, LocalSpline local, boolean butTangential) {
        double stiffness = stiffness();
        double[] jerk = new double[AXES];
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            if (butTangential) {
                writeTangentialJerk(local.spans[v], jerk);
            }
            solver.addJerk(v, stiffness * local.length(v), jerk);
        }
        solver.finish(RIDGE);
    }

    /** Gives more weight to each guide that the curve has strayed from, up to a point's. Returns whether any gained. */
    private boolean tighten(FootPoints feet) {
        boolean gained = false;
        for (int k = 0; k < feet.count; k++) {
            if (targets.origin[k] < 0 && feet.error[k] > 1 && weights[k] < 1) {
                weights[k] = Math.min(1, TIGHTENING * feet.error[k] * weights[k]);
                gained = true;
            }
        }
        return gained;
    }

    private static void writeTangentialJerk(Span span, double[] jerk) {
        double speed = span.speed((span.start + span.end) / 2);
        double ahead = span.jerk(0) * span.dx + span.jerk(1) * span.dy + span.jerk(2) * span.dz;
        double multiple = speed > 0 ? ahead / speed / speed : 0;
        jerk[0] = multiple * span.dx;
        jerk[1] = multiple * span.dy;
        jerk[2] = multiple * span.dz;
    }

    /** The length of the arc up to each foot from the one before; and last, the arc that closes a ring. */
    private static double[] arcs(FootPoints feet) {
        LocalSpline local = feet.local;
        double[] arcs = new double[feet.count + 1];
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            Span span = local.spans[v];
            double from = span.start;
            for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++) {
                arcs[k] += arc(span, from, feet.u[k]);
                from = feet.u[k];
            }
            arcs[feet.firstIn[v + 1]] += arc(span, from, span.end);
        }
        arcs[feet.count] += arcs[0];
        return arcs;
    }

    /** Takes the arc length of each foot as its next parameter. */
    private void measureAlong(FootPoints feet) {
        double[] arcs = arcs(feet);
        double[] measured = new double[targets.along.length];
        for (int gap = 0; gap < targets.gaps(); gap++) {
            // Noise lengthens a chord by two tolerances at most.
            double chord = targets.gap(gap);
            double shortest = chord - 2 * targets.tolerance;
            measured[gap + 1] = measured[gap] + Math.max(shortest, Math.min(arcs[gap + 1], LONGEST_ARC * chord));
        }
        // A scribble may be smoothed to a point, which has no length to measure by.
        if (measured[targets.gaps()] > RIDGE * targets.length()) {
            parameters = measured;
        }
    }

    /** Simpson's rule, which is ample at a nearly even speed. */
    private static double arc(Span span, double from, double to) {
        return (to - from) * (span.speed(from) + 4 * span.speed((from + to) / 2) + span.speed(to)) / 6;
    }
}
