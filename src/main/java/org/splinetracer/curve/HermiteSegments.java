package org.splinetracer.curve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.numeric.BandedSystem;
import org.splinetracer.internal.numeric.Vectors;

/**
 * The Hermite cubics between neighbouring nodes. A given tangent fixes the derivative at its node; the other
 * derivatives follow from the classical condition that second derivatives agree, or vanish at an end or a corner.
 */
final class HermiteSegments {
    private final List<Node> nodes;
    private final boolean closed;
    private final int dimension;
    private final double[] lengths;

    /** The nodes' points, packed, since the nodes themselves may lie anywhere in memory. */
    private final double[] positions;

    /** A smooth node has one derivative and a corner has two; these are their rows in {@link #derivatives}. */
    private final int[] arriving;

    private final int[] leaving;
    private final boolean[] fixed;
    private final double[] derivatives;

    /** The derivatives that are known beforehand. */
    interface Known {
        /** The derivative on one side of a node, or null to leave it free. */
        double @Nullable [] at(int node, boolean leaving);
    }

    /** The cubics over gaps of these parameter lengths. */
    HermiteSegments(List<Node> nodes, boolean closed, double[] lengths, Known known) {
        this.nodes = nodes;
        this.closed = closed;
        this.lengths = lengths;
        dimension = nodes.get(0).point.length;
        arriving = new int[nodes.size()];
        leaving = new int[nodes.size()];
        positions = new double[nodes.size() * dimension];
        int rows = 0;
        for (int i = 0; i < nodes.size(); i++) {
            System.arraycopy(nodes.get(i).point, 0, positions, i * dimension, dimension);
            arriving[i] = rows++;
            leaving[i] = nodes.get(i).isCorner() ? rows++ : arriving[i];
        }
        fixed = new boolean[rows];
        derivatives = new double[rows * dimension];
        for (int i = 0; i < nodes.size(); i++) {
            fix(arriving[i], known.at(i, false));
            if (leaving[i] != arriving[i]) {
                fix(leaving[i], known.at(i, true));
            }
        }
        solveFree();
    }

    /** The cubics on chord lengths, with one speed along every given tangent. */
    static HermiteSegments onChords(List<Node> nodes, boolean closed, double speed) {
        return new HermiteSegments(nodes, closed, chords(nodes, closed), (node, leaving) -> {
            double[] tangent = leaving ? nodes.get(node).outgoing : nodes.get(node).incoming;
            return tangent == null ? null : Vectors.times(speed / Vectors.norm(tangent), tangent);
        });
    }

    static double[] chords(List<Node> nodes, boolean closed) {
        double[] chords = new double[closed ? nodes.size() : nodes.size() - 1];
        for (int gap = 0; gap < chords.length; gap++) {
            chords[gap] = Vectors.distance(nodes.get(gap).point, nodes.get((gap + 1) % nodes.size()).point);
        }
        return chords;
    }

    private void fix(int row, double @Nullable [] derivative) {
        if (derivative != null) {
            fixed[row] = true;
            System.arraycopy(derivative, 0, derivatives, row * dimension, dimension);
        }
    }

    /** Each gap adds (2 m + m′ - 3 q) / Δ to the equation of the derivative m at either end. */
    private void solveFree() {
        BandedSystem system = new BandedSystem(fixed.length, 1, closed);
        for (int gap = 0; gap < count(); gap++) {
            int start = leaving[gap];
            int end = arriving[next(gap)];
            addEnd(system, gap, start, end);
            addEnd(system, gap, end, start);
            if (!fixed[start] && !fixed[end]) {
                system.add(start, end, 1 / lengths[gap]);
            }
        }
        for (int row = 0; row < fixed.length; row++) {
            if (system.diagonal(row) == 0) {
                system.add(row, row, 1);
            }
        }
        if (!system.factor()) {
            throw new IllegalStateException("a diagonally dominant matrix is positive definite");
        }
        system.solve(derivatives, dimension);
    }

    private void addEnd(BandedSystem system, int gap, int row, int other) {
        if (fixed[row]) {
            return;
        }
        system.add(row, row, 2 / lengths[gap]);
        for (int axis = 0; axis < dimension; axis++) {
            double known = fixed[other] ? derivatives[other * dimension + axis] : 0;
            derivatives[row * dimension + axis] += (3 * slope(gap, axis) - known) / lengths[gap];
        }
    }

    List<Node> nodes() {
        return nodes;
    }

    boolean isClosed() {
        return closed;
    }

    int count() {
        return lengths.length;
    }

    /** The node at the end of a gap. */
    int next(int gap) {
        return gap + 1 == nodes.size() ? 0 : gap + 1;
    }

    /** The gap before a node. */
    int previous(int node) {
        return node == 0 ? count() - 1 : node - 1;
    }

    /** Whether the curve is to be C² at a node: it is neither an end nor a corner. */
    boolean isSmooth(int node) {
        return arriving[node] == leaving[node] && (closed || (node > 0 && node < count()));
    }

    double length(int gap) {
        return lengths[gap];
    }

    double position(int node, int axis) {
        return positions[node * dimension + axis];
    }

    private double slope(int gap, int axis) {
        return (position(next(gap), axis) - position(gap, axis)) / lengths[gap];
    }

    double startDerivative(int gap, int axis) {
        return derivatives[leaving[gap] * dimension + axis];
    }

    double endDerivative(int gap, int axis) {
        return derivatives[arriving[next(gap)] * dimension + axis];
    }

    double startAcceleration(int gap, int axis) {
        return (6 * slope(gap, axis) - 4 * startDerivative(gap, axis) - 2 * endDerivative(gap, axis)) / lengths[gap];
    }

    double endAcceleration(int gap, int axis) {
        return (2 * startDerivative(gap, axis) + 4 * endDerivative(gap, axis) - 6 * slope(gap, axis)) / lengths[gap];
    }
}
