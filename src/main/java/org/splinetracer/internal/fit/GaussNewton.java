package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;
import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

import java.util.Arrays;
import org.splinetracer.internal.numeric.BandedSystem;

/**
 * Damped Gauss–Newton steps on the distances from the targets to a spline, over its free points and knots together.
 *
 * <p>Only the distance along the normal counts, so the curve may slide along the data and vary its speed. That saves
 * most of the points. The unknowns are ordered vertex by vertex, each point followed by its knot, which keeps the
 * normal equations banded.
 */
final class GaussNewton {
    // Levenberg's damping: at the start, and its factors after a step that gains and after one that does not.
    private static final double FIRST_DAMPING = 0.02;
    private static final double DAMPING_DECREASE = 0.4;
    private static final double DAMPING_INCREASE = 8;

    /** A step leaves each span at least this share of its length, so that knots never cross. */
    private static final double MOST_SHRINKING = 0.3;

    /** No step makes a span shorter than this share of the tolerance, so that single knots stay apart in any file. */
    private static final double SHORTEST_SPAN = 0.1;

    /** A span without targets is damped as if it held this much of one. */
    private static final double LEAST_WEIGHT = 0.05;

    private final LocalSpline local;
    private final double tolerance;
    private final int dimension;
    private final boolean movesKnots;
    private final int stride;
    private final SpanEquations equations;

    private final int[] unknowns;
    private double[] step = {};

    private double damping = FIRST_DAMPING;
    private double jerkWeight;
    private double speedWeight;
    private double leastRadius;

    GaussNewton(LocalSpline local, double tolerance, boolean movesKnots) {
        this.local = local;
        this.tolerance = tolerance;
        this.movesKnots = movesKnots;
        dimension = local.dimension;
        stride = movesKnots ? dimension + 1 : dimension;
        equations = new SpanEquations(local, movesKnots);
        unknowns = new int[equations.rows];
    }

    /** Resets the damping for another problem. */
    void restart() {
        damping = FIRST_DAMPING;
    }

    /**
     * Adds a smoothing spline's penalties to the cost. The knots must stay.
     *
     * @param jerk the weight of the integral of |C‴|²
     * @param speed the weight of the integral of the squared amount by which the speed is too low for {@code radius}
     */
    void penalise(double jerk, double speed, double radius) {
        jerkWeight = jerk;
        speedWeight = speed;
        leastRadius = radius;
    }

    /**
     * Takes a step and projects the foot points, if that lowers the cost; otherwise damps the next step more.
     *
     * @return the share by which the cost fell, which is zero if no step was taken
     */
    double step(FootPoints feet) {
        double before = cost(feet);
        if (!solve(feet)) {
            damping *= DAMPING_INCREASE;
            return 0;
        }
        double[] knots = local.knots.clone();
        double[] points = local.points.clone();
        double[] parameters = Arrays.copyOf(feet.u, feet.count);
        double[] errors = Arrays.copyOf(feet.error, feet.count);
        move(safeShare());
        feet.project(FootPoints.NEAR_ENOUGH);
        double after = cost(feet);
        if (after < before) {
            damping *= DAMPING_DECREASE;
            return 1 - after / before;
        }
        local.knots = knots;
        local.points = points;
        System.arraycopy(parameters, 0, feet.u, 0, feet.count);
        System.arraycopy(errors, 0, feet.error, 0, feet.count);
        local.prepare();
        feet.sortIntoSpans();
        damping *= DAMPING_INCREASE;
        return 0;
    }

    private double cost(FootPoints feet) {
        double cost = feet.cost();
        for (int v = FIRST_SPAN; jerkWeight > 0 && v < local.endSpan(); v++) {
            double jerk = Span.length(local.spans[v].jerk(0), local.spans[v].jerk(1), local.spans[v].jerk(2));
            double shortfall = local.spans[v].shortfall(leastRadius);
            cost += local.length(v) * (jerkWeight * jerk * jerk + speedWeight * shortfall * shortfall);
        }
        return cost;
    }

    private boolean solve(FootPoints feet) {
        step = new double[local.unknowns * stride];
        int halfBandwidth = movesKnots ? (SpanEquations.KNOTS - 1) * stride : 4 * stride - 1;
        BandedSystem system = new BandedSystem(step.length, halfBandwidth, local.periodic);
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            addSpan(system, feet, v);
        }
        if (!system.factor()) {
            return false;
        }
        system.solve(step, 1);
        return true;
    }

    private void addSpan(BandedSystem system, FootPoints feet, int v) {
        equations.begin(v);
        double weight = 0;
        for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++) {
            equations.addTarget(feet, k);
            weight += feet.weight[k];
        }
        if (jerkWeight > 0) {
            equations.addJerk(jerkWeight * local.length(v));
            equations.addSpeed(local.spans[v].shortfall(leastRadius), speedWeight * local.length(v));
        }
        numberUnknowns(v);
        system.addBlock(equations.block, unknowns);
        for (int a = 0; a < equations.rows; a++) {
            if (unknowns[a] != LocalSpline.FIXED) {
                step[unknowns[a]] += equations.side[a];
            }
        }
        damp(system, v, weight);
        damp(system, v + 1, weight);
    }

    /**
     * A slide s along a span of length L moves the curve sideways by about s² / L, so the linear model holds up to s² =
     * ε L. The damping makes such a slide cost as much as an error of ε.
     */
    private void damp(BandedSystem system, int v, double weight) {
        if (local.unknown[v] != LocalSpline.FIXED) {
            double support = local.knots[v + 2] - local.knots[v - 2];
            for (int i = local.unknown[v] * stride; i < (local.unknown[v] + 1) * stride; i++) {
                system.add(i, i, damping * (weight + LEAST_WEIGHT) * tolerance / support);
            }
        }
    }

    private void numberUnknowns(int v) {
        for (int i = 0; i < 4; i++) {
            int point = local.unknown[v - 1 + i];
            for (int axis = 0; axis < dimension; axis++) {
                unknowns[i * dimension + axis] = point == LocalSpline.FIXED ? LocalSpline.FIXED : point * stride + axis;
            }
        }
        for (int i = 0; movesKnots && i < SpanEquations.KNOTS; i++) {
            unknowns[4 * dimension + i] = knotUnknown(v - 2 + i);
        }
    }

    private int knotUnknown(int v) {
        return movesKnots && local.isKnotFree(v) ? local.unknown[v] * stride + dimension : LocalSpline.FIXED;
    }

    /** The largest share of the step that keeps the knots apart. */
    private double safeShare() {
        double share = 1;
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            double length = local.length(v);
            double shrinking = knotMove(v) - knotMove(v + 1);
            double room = length - Math.max(MOST_SHRINKING * length, Math.min(length, SHORTEST_SPAN * tolerance));
            if (shrinking * share > room) {
                share = room / shrinking;
            }
        }
        return share;
    }

    private double knotMove(int v) {
        int unknown = knotUnknown(v);
        return unknown == LocalSpline.FIXED ? 0 : step[unknown];
    }

    private void move(double share) {
        for (int v = 0; v < local.size; v++) {
            local.knots[v] += share * knotMove(v);
            for (int axis = 0; axis < dimension && local.unknown[v] != LocalSpline.FIXED; axis++) {
                local.points[v * AXES + axis] += share * step[local.unknown[v] * stride + axis];
            }
        }
        local.prepare();
    }
}
