package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;
import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

import java.util.Arrays;
import org.splinetracer.base.Progress;

/**
 * The penalised spline of one section. It minimises the squared distances from the data plus h⁶ ∫ |C‴|² du, so waves
 * shorter than 2πh are treated as noise. There are three stages.
 *
 * <ol>
 *   <li>Linear fits. After each, the data get their arc lengths along the fit as parameters, which are free of noise.
 *   <li>Gauss–Newton steps on the true distances, which let the speed vary. The curve then slows down in tight bends and
 *       is smoothed less there; at an even speed, the peaks of curvature would be several times as far off. But a cusp
 *       costs this penalty no more than any cubic does, so a second penalty keeps the speed high enough for a least
 *       radius.
 *   <li>The penalty has shrunk every bend a little, through the part of C‴ along the tangent. The last fits penalise
 *       only the difference from that part, which gives circles and ellipses their full size.
 * </ol>
 */
final class SmoothingSpline {
    /** On this many spans, a circle's curvature is accurate to 0.2 %. */
    private static final int FEWEST_SPANS = 32;

    /** More spans than this between two targets gain nothing. */
    private static final int MOST_SPANS_PER_GAP = 4;

    // The largest scale, as a share of the length. At it, a closed curve is nearly a circle and an open one an arc.
    private static final double CLOSED_SCALE = 0.1;
    private static final double OPEN_SCALE = 0.25;

    /** How many linear fits serve only to reparameterise the data. */
    private static final int REPARAMETERISATIONS = 2;

    /** Gauss–Newton ends after this many steps, or after one that gains less than {@link #SETTLED} of the cost. */
    private static final int MOST_STEPS = 16;

    private static final double SETTLED = 0.004;

    /** The fits of the third stage. Each leaves at most 6 % of the shrinkage. */
    private static final int RESTORATIONS = 3;

    private static final double PROJECTION_ACCURACY = FootPoints.NEAR_ENOUGH / 10;

    /** This only keeps the equations solvable. The penalty determines the control points that no target does. */
    private static final double RIDGE = 1e-9;

    /** An arc counts as at most this many times its chord, or a loop between two targets would grow in every round. */
    private static final double LONGEST_ARC = 1.25;

    /** In pixels: the least radius, since an image shows no tighter bend. */
    private static final double LEAST_RADIUS = 1;

    /** Where both the scale and the data's spacing are finer, the least radius is this share of the larger one. */
    private static final double RADIUS_SHARE = 0.7;

    /** The weight of a shortfall in speed, in units of h². It was found by trial on nuclei and leaves. */
    private static final double SPEED_WEIGHT = 300;

    /** The least radius is a penalty and not a bound, so it holds only within this factor. */
    private static final double RADIUS_MARGIN = 1.25;

    /** At a free speed, an end with few points may draw back. Past this many tolerances, the ends are held instead. */
    private static final double RETRACTION = 4;

    /** The least factor by which a guide's weight grows when the curve leaves its corridor. */
    private static final double TIGHTENING = 30;

    private final Targets targets;
    private final double[] weights;
    private final double totalWeight;
    private final int mostSpans;
    private double[] parameters;
    private double scale;

    /** Zero while scales are compared, since it would add to the residuals of the small ones. */
    private double leastRadius;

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

    /** The curve at a scale, with its widths. */
    FootPoints fit(double wanted, Progress progress) {
        for (int round = 1; round < REPARAMETERISATIONS; round++) {
            progress.checkpoint(0);
            reparameterise(linear(wanted, 0));
        }
        double finest = RADIUS_SHARE * Math.max(wanted, targets.length() / targets.gaps());
        leastRadius = Math.min(Math.min(LEAST_RADIUS, finest), targets.extent() / 4);
        FootPoints feet = next(wanted, progress);
        if (targets.hasWidths) {
            solve(feet, LocalSpline.WIDTH, 1, false);
        }
        return feet;
    }

    /** The curve at the next of a rising series of scales. It starts from the parameters that the last one left. */
    FootPoints next(double wanted, Progress progress) {
        reparameterise(linear(wanted, 0));
        FootPoints feet;
        do {
            feet = linear(wanted, 0);
            double endsBefore = distanceAtEnds(feet);
            descend(feet, false, progress);
            if (distanceAtEnds(feet) > endsBefore + RETRACTION * targets.tolerance) {
                feet = linear(wanted, 0);
                descend(feet, true, progress);
            }
        } while (tighten(feet));
        return overshoots(feet) ? linear(wanted, RESTORATIONS) : feet;
    }

    private double distanceAtEnds(FootPoints feet) {
        return targets.closed ? 0 : Math.max(feet.distance(0), feet.distance(feet.count - 1));
    }

    private FootPoints linear(double wanted, int restorations) {
        scale = Math.min(wanted, largestScale());
        FootPoints feet;
        do {
            feet = FootPoints.at(targets, LocalSpline.along(targets, breaks()), parameters);
            System.arraycopy(weights, 0, feet.weight, 0, targets.size);
            solve(feet, 0, targets.dimension, false);
            restore(feet, restorations);
            // The guides are not projected, since they would find some near place on any loop.
            feet.measure();
        } while (tighten(feet));
        feet.project(PROJECTION_ACCURACY);
        return feet;
    }

    /** The second and the third stage. */
    private void descend(FootPoints feet, boolean holdEnds, Progress progress) {
        LocalSpline local = feet.local;
        local.free(holdEnds ? 2 : 1, local.size - (holdEnds ? 2 : 1));
        GaussNewton solver = new GaussNewton(local, targets.tolerance, false);
        solver.penalise(jerkWeight(), speedWeight(), leastRadius);
        boolean settled = false;
        // One tight bend is a small part of a long curve's cost, so it gets further steps after the rest has settled.
        for (int step = 0; step < 3 * MOST_STEPS && (!settled || isTooTight(local)); step++) {
            progress.checkpoint((double) step / (3 * MOST_STEPS));
            double gain = solver.step(feet);
            settled = step + 1 >= MOST_STEPS || (gain > 0 && gain <= SETTLED);
        }
        local.free(1, local.size - 1);
        restore(feet, RESTORATIONS);
        feet.project(PROJECTION_ACCURACY);
    }

    private boolean isTooTight(LocalSpline local) {
        return Arrays.stream(local.spans, FIRST_SPAN, local.endSpan())
                .anyMatch(span -> span.shortfall(leastRadius / RADIUS_MARGIN) > 0);
    }

    private void restore(FootPoints feet, int rounds) {
        for (int round = 0; round < rounds; round++) {
            solve(feet, 0, targets.dimension, true);
        }
    }

    /** At a free speed the curve can run past a hairpin's tip and back, which no distance from the data shows. */
    private boolean overshoots(FootPoints feet) {
        double[] arcs = arcs(feet);
        for (int gap = 0; gap < targets.gaps(); gap++) {
            double distances = feet.distance(gap) + feet.distance(targets.next(gap));
            double slack = targets.tolerance + distances + 2 * Math.PI * leastRadius;
            if (arcs[gap + 1] > LONGEST_ARC * targets.gap(gap) + slack) {
                return true;
            }
        }
        return false;
    }

    /** Knots one scale apart, which is six to the shortest wave that is kept. A long gap gets only a few. */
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
    private double jerkWeight() {
        double cube = scale * scale * scale;
        return cube * cube * totalWeight / length();
    }

    private double speedWeight() {
        return SPEED_WEIGHT * scale * scale * totalWeight / length();
    }

    /** One linear fit of some axes. If it is {@code restoring}, it belongs to the third stage. */
    private void solve(FootPoints feet, int firstAxis, int axes, boolean restoring) {
        LocalSpline local = feet.local;
        LeastSquares solver = new LeastSquares(feet, firstAxis, axes);
        double[] jerk = new double[AXES];
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            if (restoring) {
                Span span = local.spans[v];
                writeTangentialJerk(span, jerk);
                // A linear fit cannot enforce the least radius, so it must keep the velocity wherever that limit is
                // near.
                if (span.shortfall(RADIUS_MARGIN * leastRadius) > 0) {
                    solver.holdVelocity(v, speedWeight() * local.length(v));
                }
            }
            solver.addJerk(v, jerkWeight() * local.length(v), jerk);
        }
        solver.finish(RIDGE);
    }

    /** Gives more weight to each guide whose corridor the curve has left, up to a point's. Returns whether any gained. */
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

    /** The length of the arc up to each foot point from the one before. The last entry closes a periodic curve. */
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

    /** Takes the arc length at each foot point as its target's next parameter. */
    private void reparameterise(FootPoints feet) {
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

    /** Simpson's rule, which is accurate enough at a nearly even speed. */
    private static double arc(Span span, double from, double to) {
        return (to - from) * (span.speed(from) + 4 * span.speed((from + to) / 2) + span.speed(to)) / 6;
    }
}
