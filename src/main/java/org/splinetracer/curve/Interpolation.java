package org.splinetracer.curve;

import java.util.Arrays;
import java.util.List;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Builds a T-spline with added knots, which always exists. Two knots at the thirds of a gap let position, first and
 * second derivative be chosen freely at both its ends. The second derivative at a node is the mean of its two Hermite
 * cubics'.
 *
 * <p>Any three knots in a row then include a node's, and the blossom there needs only that node's data: f(u, u + α, u +
 * β) = P + m (α + β) / 3 + a α β / 6. So the d-points follow without solving a system.
 */
final class Interpolation {
    /** A knot is not needed if the third derivative jumps by less than this there, on a gap scaled to length one. */
    private static final double NEGLIGIBLE_JUMP = 1e-10;

    private final HermiteSegments gaps;
    private final int dimension;

    /** The knots from the start to the end, with a corner's listed three times and an open end's once. */
    private final double[] knots;

    /** For each knot, the gap that starts there; or -1 for an added knot. */
    private final int[] gapAt;

    private final double[] parameters;
    private int knotCount;

    private Interpolation(HermiteSegments gaps, boolean mayAddKnots) {
        this.gaps = gaps;
        dimension = gaps.nodes().get(0).point.length;
        parameters = new double[gaps.nodes().size()];
        knots = new double[5 * gaps.count() + 1];
        gapAt = new int[knots.length];
        double u = 0;
        for (int gap = 0; gap < gaps.count(); gap++) {
            parameters[gap] = u;
            int copies = gaps.isSmooth(gap) || (gap == 0 && !gaps.isClosed()) ? 1 : 3;
            for (int copy = 0; copy < copies; copy++) {
                addKnot(u, gap);
            }
            for (int third = 1; mayAddKnots && third <= 2; third++) {
                if (isNeeded(gap, third)) {
                    addKnot(u + gaps.length(gap) * third / 3, -1);
                }
            }
            u += gaps.length(gap);
        }
        addKnot(u, gaps.count());
        if (!gaps.isClosed()) {
            parameters[gaps.count()] = u;
        }
    }

    static TSpline through(List<Node> nodes, boolean closed) {
        return new Interpolation(HermiteSegments.onChords(nodes, closed, 1), true).build();
    }

    /** The spline of Hermite cubics whose second derivatives already agree. */
    static TSpline withoutAddedKnots(HermiteSegments gaps) {
        return new Interpolation(gaps, false).build();
    }

    private void addKnot(double u, int gap) {
        knots[knotCount] = u;
        gapAt[knotCount++] = gap;
    }

    /** With the second derivative changed by δ at the nearer end and δ′ at the other, the jump goes as 2 δ - δ′. */
    private boolean isNeeded(int gap, int third) {
        for (int axis = 0; axis < dimension; axis++) {
            double atStart = leavingAcceleration(gap, axis) - gaps.startAcceleration(gap, axis);
            double atEnd = arrivingAcceleration(gap, axis) - gaps.endAcceleration(gap, axis);
            double jump = third == 1 ? 2 * atStart - atEnd : 2 * atEnd - atStart;
            if (Math.abs(jump) * gaps.length(gap) > NEGLIGIBLE_JUMP) {
                return true;
            }
        }
        return false;
    }

    private double leavingAcceleration(int gap, int axis) {
        if (!gaps.isSmooth(gap)) {
            return gaps.startAcceleration(gap, axis);
        }
        int before = gaps.previous(gap);
        double share = gaps.length(gap) / (gaps.length(before) + gaps.length(gap));
        return Vectors.mix(gaps.endAcceleration(before, axis), gaps.startAcceleration(gap, axis), share);
    }

    private double arrivingAcceleration(int gap, int axis) {
        int node = gaps.next(gap);
        return gaps.isSmooth(node) ? leavingAcceleration(node, axis) : gaps.endAcceleration(gap, axis);
    }

    private TSpline build() {
        boolean closed = gaps.isClosed();
        double[] inner = Arrays.copyOf(knots, knotCount);
        double[] all = closed ? Construction.periodicKnots(3, inner) : Construction.clampedKnots(3, inner);
        double[] packed = new double[(all.length - 4) * dimension];
        int distinct = closed ? knotCount - 1 : all.length - 4;
        for (int point = 0; point < distinct; point++) {
            writeDPoint(all, point, packed);
        }
        for (int at = distinct * dimension; at < packed.length; at++) {
            packed[at] = packed[at - distinct * dimension];
        }
        Require.finite(packed, dimension, "d-point");
        return new TSpline(new Spline(3, all, new Points(dimension, packed), closed), gaps.nodes(), parameters);
    }

    /** The blossom at a d-point's three knots, taken about the middle one if that is a node's. */
    private void writeDPoint(double[] all, int point, double[] packed) {
        int pivot = point + 2;
        if (nodeAt(pivot) < 0) {
            pivot = nodeAt(point + 1) >= 0 ? point + 1 : point + 3;
        }
        int node = nodeAt(pivot);
        double alpha = all[pivot == point + 1 ? point + 2 : point + 1] - all[pivot];
        double beta = all[pivot == point + 3 ? point + 2 : point + 3] - all[pivot];
        // At an end or a corner the other two knots lie on one side, which is the side whose derivatives count.
        boolean arriving = !gaps.isSmooth(node) && (alpha < 0 || (!gaps.isClosed() && node == gaps.count()));
        int gap = arriving ? gaps.previous(node) : node;
        for (int axis = 0; axis < dimension; axis++) {
            double velocity = arriving ? gaps.endDerivative(gap, axis) : gaps.startDerivative(gap, axis);
            double acceleration = arriving ? arrivingAcceleration(gap, axis) : leavingAcceleration(gap, axis);
            packed[point * dimension + axis] =
                    gaps.position(node, axis) + (velocity * (alpha + beta) / 3 + acceleration * alpha * beta / 6);
        }
    }

    /** The node at an index of the whole knot vector, or -1 at an added knot. */
    private int nodeAt(int index) {
        return gaps.isClosed()
                ? gapAt[Math.floorMod(index - 3, knotCount - 1)]
                : gapAt[Math.max(0, Math.min(knotCount - 1, index - 3))];
    }
}
