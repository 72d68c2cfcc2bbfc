package org.splinetracer.curve;

import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.numeric.Vectors;

/**
 * How smoothly one curve continues another. The parametric order counts the derivatives that agree; the geometric order
 * asks only that the position, the direction and the curvature do. Either is -1 where the curves do not meet.
 */
public final class Join {
    private final int parametricOrder;
    private final int geometricOrder;

    private Join(int parametricOrder, int geometricOrder) {
        this.parametricOrder = parametricOrder;
        this.geometricOrder = geometricOrder;
    }

    /**
     * Classifies the join between the end of one curve and the start of the next.
     *
     * @param beforeSpan the length of the first curve's parameter span
     * @param afterSpan the length of the second curve's parameter span
     * @param accuracy how far a control point may be from where the join needs it
     */
    public static Join of(Bezier before, double beforeSpan, Bezier after, double afterSpan, double accuracy) {
        Require.dimension(before.dimension(), after.dimension());
        Require.positive(beforeSpan, "length of a span");
        Require.positive(afterSpan, "length of a span");
        Require.positive(accuracy, "accuracy");
        int degree = Math.max(1, Math.max(before.degree(), after.degree()));
        // Both are seen from the joint, and the longer span predicts the shorter, so that nothing is magnified.
        Bezier back = before.elevated(degree - before.degree()).reversed();
        Bezier forth = after.elevated(degree - after.degree());
        int parametric = beforeSpan >= afterSpan
                ? agreeing(back.between(0, -afterSpan / beforeSpan), forth, accuracy)
                : agreeing(forth.between(0, -beforeSpan / afterSpan), back, accuracy);
        return new Join(parametric, parametric < 0 ? -1 : geometric(back, forth, accuracy));
    }

    private static int agreeing(Bezier predicted, Bezier found, double accuracy) {
        int order = -1;
        while (order < found.degree()
                && Vectors.distance(
                                predicted.points().get(order + 1),
                                found.points().get(order + 1))
                        <= accuracy) {
            order++;
        }
        return order;
    }

    private static int geometric(Bezier back, Bezier forth, double accuracy) {
        double[] backward = firstLeg(back, accuracy);
        double[] forward = firstLeg(forth, accuracy);
        double shorter = Math.min(Vectors.norm(backward), Vectors.norm(forward));
        double turn = Vectors.norm(Vectors.plus(Vectors.unit(backward), 1, Vectors.unit(forward)));
        if (shorter == 0 || turn * shorter > accuracy) {
            return 0;
        }
        if (back.points().distance(0, 1) <= accuracy || forth.points().distance(0, 1) <= accuracy) {
            // Where the speed is zero, only straight curves have a curvature to compare.
            return Math.max(back.flatness(), forth.flatness()) <= accuracy ? 2 : 1;
        }
        double jump = Vectors.distance(curvatureVector(back), curvatureVector(forth));
        return jump * shorter * shorter <= accuracy ? 2 : 1;
    }

    /** From the start to the first control point apart from it: the direction, even where the derivative is zero. */
    static double[] firstLeg(Bezier curve, double accuracy) {
        Points points = curve.points();
        for (int i = 1; i < points.size(); i++) {
            if (points.distance(0, i) > accuracy) {
                return Vectors.minus(points.get(i), points.get(0));
            }
        }
        return new double[curve.dimension()];
    }

    private static double[] curvatureVector(Bezier curve) {
        return Frenet.curvatureVector(
                curve.derivative().pointAt(0), curve.derivative(2).pointAt(0));
    }

    /** The largest r for which the join is Cʳ, up to the higher of the two degrees. */
    public int parametricOrder() {
        return parametricOrder;
    }

    /** The largest r up to 2 for which the join is Gʳ. A cusp has 0, even where zero derivatives make it C¹. */
    public int geometricOrder() {
        return geometricOrder;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Join
                && parametricOrder == ((Join) other).parametricOrder
                && geometricOrder == ((Join) other).geometricOrder;
    }

    @Override
    public int hashCode() {
        return 31 * parametricOrder + geometricOrder;
    }

    /** The name of the highest continuity that holds: none, C0, G1, C1, G2, C2, C3 and so on. A cusp is C0. */
    @Override
    public String toString() {
        if (parametricOrder < 0) {
            return "none";
        }
        if (geometricOrder > parametricOrder) {
            return "G" + geometricOrder;
        }
        return "C" + (geometricOrder == 0 ? 0 : parametricOrder);
    }
}
