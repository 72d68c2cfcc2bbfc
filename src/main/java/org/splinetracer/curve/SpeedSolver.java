package org.splinetracer.curve;

import java.util.Arrays;
import java.util.List;
import org.splinetracer.internal.numeric.BandedSystem;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Finds the speeds s and span lengths Δ at which the Hermite cubics' second derivatives agree at every smooth node.
 *
 * <p>Levenberg–Marquardt works on log s and log(Δ / chord), which keeps both positive. A decreasing penalty on the
 * distance from the start, the pull, selects a fair curve among the many solutions. A derivative without a given
 * tangent is unknown as a whole. The unknowns are ordered node by node, so that the normal equations are banded.
 */
final class SpeedSolver {
    private static final double FIRST_PULL = 1;
    private static final double PULL_FADE = 0.2;
    private static final double LAST_PULL = 1e-14;
    private static final int STEPS_PER_PULL = 12;
    private static final int FINAL_STEPS = 200;
    private static final double FIRST_DAMPING = 1e-3;
    private static final double LEAST_DAMPING = 1e-12;
    private static final double MOST_DAMPING = 1e9;

    /** A step that gains less than this share of the cost ends the work at one pull. */
    private static final double STALLED = 1e-3;

    /** The mismatch, as a share of the neighbouring chords, at which the curve is C² for every purpose. */
    private static final double SOLVED = 1e-10;

    /** A leg of the Bézier polygon that is not within this factor of its chord hides a cusp or makes a wild loop. */
    private static final double FAIR_LEG = 1e3;

    private final List<Node> nodes;
    private final boolean closed;
    private final int dimension;
    private final double[] chords;

    /** Each node's unknowns: its arriving derivative, its leaving one, and the length of the gap after it. */
    private final int stride;

    private final double[] start;
    private double[] unknowns;

    SpeedSolver(List<Node> nodes, boolean closed, double speed) {
        this.nodes = nodes;
        this.closed = closed;
        dimension = nodes.get(0).point.length;
        chords = HermiteSegments.chords(nodes, closed);
        stride = 2 * dimension + 1;
        start = new double[stride * nodes.size()];
        HermiteSegments gaps = HermiteSegments.onChords(nodes, closed, speed);
        for (int gap = 0; gap < chords.length; gap++) {
            int next = gaps.next(gap);
            for (int axis = 0; axis < dimension; axis++) {
                start[slot(gap, true) + axis] =
                        nodes.get(gap).outgoing == null ? gaps.startDerivative(gap, axis) : Math.log(speed);
                start[slot(next, false) + axis] =
                        nodes.get(next).incoming == null ? gaps.endDerivative(gap, axis) : Math.log(speed);
            }
        }
        unknowns = start.clone();
    }

    /** Whether a solution was reached. */
    boolean solve() {
        for (double pull = FIRST_PULL; pull > LAST_PULL && !isSolved(); pull *= PULL_FADE) {
            descend(pull, STEPS_PER_PULL);
        }
        descend(0, FINAL_STEPS);
        return isSolved() && isFair();
    }

    /** The cubics at the solution. */
    HermiteSegments gaps() {
        double[] lengths = new double[chords.length];
        Arrays.setAll(lengths, gap -> length(unknowns, gap));
        return new HermiteSegments(nodes, closed, lengths, (node, leaving) -> derivative(unknowns, node, leaving));
    }

    private int slot(int node, boolean leaving) {
        return node * stride + (leaving && nodes.get(node).isCorner() ? dimension : 0);
    }

    private double length(double[] x, int gap) {
        return chords[gap] * Math.exp(x[gap * stride + stride - 1]);
    }

    private double[] derivative(double[] x, int node, boolean leaving) {
        double[] tangent = leaving ? nodes.get(node).outgoing : nodes.get(node).incoming;
        int slot = slot(node, leaving);
        return tangent == null
                ? Arrays.copyOfRange(x, slot, slot + dimension)
                : Vectors.times(Math.exp(x[slot]), Vectors.unit(tangent));
    }

    private boolean isFair() {
        for (int gap = 0; gap < chords.length; gap++) {
            for (double[] m : Arrays.asList(derivative(unknowns, gap, true), derivative(unknowns, next(gap), false))) {
                double leg = Vectors.norm(m) * length(unknowns, gap) / chords[gap];
                if (!(leg < FAIR_LEG && leg > 1 / FAIR_LEG)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int next(int node) {
        return (node + 1) % nodes.size();
    }

    private boolean isSolved() {
        return cost(unknowns, 0) < SOLVED * SOLVED;
    }

    private void descend(double pull, int steps) {
        double damping = FIRST_DAMPING * Math.min(1, cost(unknowns, pull));
        for (int step = 0; step < steps && damping < MOST_DAMPING && !isSolved(); step++) {
            double before = cost(unknowns, pull);
            double[] trial = stepped(pull, Math.max(LEAST_DAMPING, damping));
            double after = cost(trial, pull);
            if (after < before) {
                unknowns = trial;
                damping /= 10;
                if (before - after < STALLED * before) {
                    return;
                }
            } else {
                damping = 10 * Math.max(LEAST_DAMPING, damping);
            }
        }
    }

    private double cost(double[] x, double pull) {
        double distance = Vectors.distance(x, start);
        double cost = pull * distance * distance;
        for (int node = 0; node < nodes.size(); node++) {
            if (hasCondition(node)) {
                double[] mismatch = mismatch(x, node);
                cost += Vectors.dot(mismatch, mismatch);
            }
        }
        return cost;
    }

    private boolean hasCondition(int node) {
        return !nodes.get(node).isCorner() && (closed || (node > 0 && node < chords.length));
    }

    /**
     * The jump of the second derivative at a node, as a share of the chords. It is scaled by both span lengths, so that
     * stretching the parameter gains nothing.
     */
    private double[] mismatch(double[] x, int node) {
        int before = (node + nodes.size() - 1) % nodes.size();
        double left = length(x, before);
        double right = length(x, node);
        double[] previous = derivative(x, before, true);
        double[] own = derivative(x, node, true);
        double[] following = derivative(x, next(node), false);
        double[] point = nodes.get(node).point;
        double[] mismatch = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            double slopeBefore = (point[axis] - nodes.get(before).point[axis]) / left;
            double slopeAfter = (nodes.get(next(node)).point[axis] - point[axis]) / right;
            double arriving = 2 * previous[axis] + 4 * own[axis] - 6 * slopeBefore;
            double leaving = 6 * slopeAfter - 4 * own[axis] - 2 * following[axis];
            mismatch[axis] = (arriving * right - leaving * left) / (chords[before] + chords[node]);
        }
        return mismatch;
    }

    private double[] stepped(double pull, double damping) {
        BandedSystem normal = new BandedSystem(unknowns.length, 3 * stride - 1, closed);
        double[] step = Vectors.times(pull, Vectors.minus(start, unknowns));
        for (int i = 0; i < unknowns.length; i++) {
            normal.add(i, i, pull + damping);
        }
        for (int node = 0; node < nodes.size(); node++) {
            if (hasCondition(node)) {
                addCondition(node, normal, step);
            }
        }
        if (!normal.factor()) {
            return unknowns;
        }
        normal.solve(step, 1);
        return Vectors.plus(unknowns, 1, step);
    }

    /** Adds one node's rows of the Jacobian, by central differences over the unknowns of it and its neighbours. */
    private void addCondition(int node, BandedSystem normal, double[] gradient) {
        double nudge = Math.cbrt(Math.ulp(1.0));
        double[] mismatch = mismatch(unknowns, node);
        int[] columns = new int[Math.min(3, nodes.size()) * stride];
        double[][] slopes = new double[columns.length][];
        for (int k = 0; k < columns.length; k++) {
            int column = Math.floorMod((node - 1) * stride + k, unknowns.length);
            double value = unknowns[column];
            unknowns[column] = value + nudge;
            double[] above = mismatch(unknowns, node);
            unknowns[column] = value - nudge;
            slopes[k] = Vectors.times(0.5 / nudge, Vectors.minus(above, mismatch(unknowns, node)));
            unknowns[column] = value;
            columns[k] = column;
            gradient[column] -= Vectors.dot(slopes[k], mismatch);
            for (int other = 0; other <= k; other++) {
                normal.add(column, columns[other], Vectors.dot(slopes[k], slopes[other]));
            }
        }
    }
}
