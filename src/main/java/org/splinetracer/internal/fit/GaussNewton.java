package org.splinetracer.internal.fit;

import java.util.Arrays;
import org.splinetracer.internal.numeric.BandedSystem;

/**
 * Damped Gauss–Newton steps on the distances from the stations to a patch, over its free points and knots together.
 *
 * <p>Only the distance along the normal counts, so the curve may slide along the data. That frees its speed to serve the
 * shape, and is where most of the saving in points comes from. Unknowns are ordered vertex by vertex, each point followed
 * by its knot, which keeps the normal equations banded.
 */
final class GaussNewton {
    private static final double FIRST_DAMPING = 0.02;
    private static final double EASING = 0.4;
    private static final double STIFFENING = 8;

    /** A step leaves each span at least this share of its length, so that knots never cross. */
    private static final double MOST_SHRINKING = 0.3;

    /** No step makes a span shorter than this share of the tolerance, so that single knots stay apart in any file. */
    private static final double SHORTEST_SPAN = 0.1;

    /** The equation along the tangent is left out where its weight is below this. */
    private static final double NEGLIGIBLE = 0.05;

    /** The knots that shape one span. */
    private static final int KNOTS = 6;

    private final Patch patch;
    private final double tolerance;
    private final int dimension;
    private final boolean movesKnots;
    private final int stride;
    private final int rows;
    private final Systems systems;
    private final double[] basis = new double[4];
    private final double[] values = new double[4];
    private final double[] row;
    private final double[] block;
    private final double[] side;
    private final int[] unknowns;
    private double[] step = {};
    private double[] savedKnots = {};
    private double[] savedPoints = {};
    private double[] savedFeet = {};
    private double[] savedErrors = {};
    private double damping;
    private double stiffness;

    GaussNewton(Patch patch, double tolerance, boolean movesKnots) {
        this.patch = patch;
        this.tolerance = tolerance;
        this.movesKnots = movesKnots;
        dimension = patch.dimension;
        stride = movesKnots ? dimension + 1 : dimension;
        rows = 4 * dimension + (movesKnots ? KNOTS : 0);
        systems = new Systems(movesKnots ? (KNOTS - 1) * stride : 4 * stride - 1);
        row = new double[rows];
        block = new double[rows * rows];
        side = new double[rows];
        unknowns = new int[rows];
    }

    /** Starts on another problem. */
    void restart() {
        restart(0);
    }

    /** Starts on another problem, whose cost has this multiple of the integral of the squared jerk added. Knots must stay. */
    void restart(double jerkWeight) {
        damping = FIRST_DAMPING;
        stiffness = jerkWeight;
    }

    /**
     * Takes a step and projects the feet, if that lowers the cost; otherwise damps the next step more.
     *
     * @return the share by which the cost fell, which is zero if no step was taken
     */
    double step(Feet feet) {
        double before = cost(feet);
        if (!solve(feet)) {
            damping *= STIFFENING;
            return 0;
        }
        savedKnots = copy(patch.knots, savedKnots, patch.size);
        savedPoints = copy(patch.points, savedPoints, patch.size * Patch.AXES);
        savedFeet = copy(feet.u, savedFeet, feet.count);
        savedErrors = copy(feet.error, savedErrors, feet.count);
        move(safeShare());
        feet.project(Feet.NEAR_ENOUGH);
        double after = cost(feet);
        if (after < before) {
            damping *= EASING;
            return 1 - after / before;
        }
        copy(savedKnots, patch.knots, patch.size);
        copy(savedPoints, patch.points, patch.size * Patch.AXES);
        copy(savedFeet, feet.u, feet.count);
        copy(savedErrors, feet.error, feet.count);
        patch.prepare();
        feet.sortIntoSpans();
        damping *= STIFFENING;
        return 0;
    }

    private double cost(Feet feet) {
        double cost = feet.cost();
        for (int v = Patch.FIRST_SPAN; stiffness > 0 && v < patch.endSpan(); v++) {
            double jerk = Span.length(patch.spans[v].jerk(0), patch.spans[v].jerk(1), patch.spans[v].jerk(2));
            cost += stiffness * patch.length(v) * jerk * jerk;
        }
        return cost;
    }

    private static double[] copy(double[] from, double[] to, int count) {
        double[] target = to.length < count ? new double[from.length] : to;
        System.arraycopy(from, 0, target, 0, count);
        return target;
    }

    private boolean solve(Feet feet) {
        int size = patch.unknowns * stride;
        BandedSystem system = systems.zero(size, patch.ring);
        if (step.length < size) {
            step = new double[size];
        }
        Arrays.fill(step, 0, size, 0);
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            Arrays.fill(block, 0);
            Arrays.fill(side, 0);
            double weight = 0;
            for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++) {
                addStation(v, feet, k);
                weight += feet.weight[k];
            }
            if (stiffness > 0) {
                addJerk(v);
            }
            numberUnknowns(v);
            Systems.add(system, block, unknowns, rows);
            for (int a = 0; a < rows; a++) {
                if (unknowns[a] != Patch.FIXED) {
                    step[unknowns[a]] += side[a];
                }
            }
            damp(system, v, weight);
            damp(system, v + 1, weight);
        }
        if (!system.factor()) {
            return false;
        }
        system.solve(step, 1);
        return true;
    }

    /**
     * A slide s along a span of length L strays by about s² / L, so the linear model holds up to s² = ε L. The damping
     * makes such a slide cost as much as an error of ε.
     */
    private void damp(BandedSystem system, int v, double weight) {
        if (patch.unknown[v] != Patch.FIXED) {
            double support = patch.knots[v + 2] - patch.knots[v - 2];
            for (int i = patch.unknown[v] * stride; i < (patch.unknown[v] + 1) * stride; i++) {
                system.add(i, i, damping * (weight + NEGLIGIBLE) * tolerance / support);
            }
        }
    }

    private void numberUnknowns(int v) {
        for (int i = 0; i < 4; i++) {
            int point = patch.unknown[v - 1 + i];
            for (int axis = 0; axis < dimension; axis++) {
                unknowns[i * dimension + axis] = point == Patch.FIXED ? Patch.FIXED : point * stride + axis;
            }
        }
        for (int i = 0; movesKnots && i < KNOTS; i++) {
            unknowns[4 * dimension + i] = knotUnknown(v - 2 + i);
        }
    }

    private int knotUnknown(int v) {
        return movesKnots && patch.isKnotFree(v) ? patch.unknown[v] * stride + dimension : Patch.FIXED;
    }

    /**
     * Adds one equation for each normal. Outside a bend of radius ρ, a station at distance d also feels a slide, with the
     * weight d / (d + ρ) (Wang, Pottmann and Liu); one whose foot is held back by its neighbours feels it in full.
     */
    private void addStation(int v, Feet feet, int k) {
        Span span = patch.spans[v];
        double u = feet.u[k];
        int at = feet.station[k] * Patch.AXES;
        double x = feet.track.points[at] - span.position(0, u);
        double y = feet.track.points[at + 1] - span.position(1, u);
        double z = feet.track.points[at + 2] - span.position(2, u);
        double speed = span.speed(u);
        double tx = speed > 0 ? span.velocity(0, u) / speed : 1;
        double ty = speed > 0 ? span.velocity(1, u) / speed : 0;
        double tz = speed > 0 ? span.velocity(2, u) / speed : 0;
        double flat = dimension == 2 ? 1 : Math.sqrt(tx * tx + ty * ty);
        double nx = flat > 0 ? -ty / flat : 1;
        double ny = flat > 0 ? tx / flat : 0;
        double weight = feet.weight[k];
        span.basis(u, basis);
        addEquation(v, u, nx, ny, 0, x * nx + y * ny, weight);
        if (dimension == 3) {
            addEquation(v, u, -tz * ny, tz * nx, flat, (y * nx - x * ny) * tz + z * flat, weight);
        }
        double ahead = x * tx + y * ty + z * tz;
        double outward = -(x * span.acceleration(0, u) + y * span.acceleration(1, u) + z * span.acceleration(2, u));
        if (Math.abs(ahead) > 2 * Feet.NEAR_ENOUGH * feet.track.allowance[feet.station[k]]) {
            addEquation(v, u, tx, ty, tz, ahead, weight);
        } else if (outward > NEGLIGIBLE * speed * speed) {
            addEquation(v, u, tx, ty, tz, ahead, weight * outward / (outward + speed * speed));
        }
    }

    private void addJerk(int v) {
        Span span = patch.spans[v];
        span.jerkBasis(basis);
        for (int axis = 0; axis < dimension; axis++) {
            addEquation(
                    v,
                    span.start,
                    axis == 0 ? 1 : 0,
                    axis == 1 ? 1 : 0,
                    axis == 2 ? 1 : 0,
                    -span.jerk(axis),
                    stiffness * patch.length(v));
        }
    }

    /** Adds the wish that the points, weighted by {@link #basis}, move by {@code distance} along the unit vector (x, y, z). */
    private void addEquation(int v, double u, double x, double y, double z, double distance, double weight) {
        for (int i = 0; i < 4; i++) {
            int at = (v - 1 + i) * Patch.AXES;
            values[i] = x * patch.points[at] + y * patch.points[at + 1] + z * patch.points[at + 2];
            row[i * dimension] = x * basis[i];
            row[i * dimension + 1] = y * basis[i];
            if (dimension == 3) {
                row[i * dimension + 2] = z * basis[i];
            }
        }
        if (movesKnots) {
            patch.spans[v].knotRates(u, values, row, 4 * dimension);
        }
        for (int a = 0; a < rows; a++) {
            double weighted = weight * row[a];
            side[a] += weighted * distance;
            for (int b = 0; b <= a; b++) {
                block[a * rows + b] += weighted * row[b];
            }
        }
    }

    /** The largest share of the step that keeps the knots apart. */
    private double safeShare() {
        double share = 1;
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            double length = patch.knots[v + 1] - patch.knots[v];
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
        return unknown == Patch.FIXED ? 0 : step[unknown];
    }

    private void move(double share) {
        for (int v = 0; v < patch.size; v++) {
            patch.knots[v] += share * knotMove(v);
            for (int axis = 0; axis < dimension && patch.unknown[v] != Patch.FIXED; axis++) {
                patch.points[v * Patch.AXES + axis] += share * step[patch.unknown[v] * stride + axis];
            }
        }
        patch.prepare();
    }
}
