package org.splinetracer.internal.numeric;

/** The loops over a raw knot array that curves, surfaces and the fitter share. None allocates. */
public final class KnotVector {
    private KnotVector() {}

    /**
     * The index k of the span with knots[k] ≤ u &lt; knots[k + 1]. At and past either end of the domain it is the
     * nearest span that is not empty.
     */
    public static int span(double[] knots, int degree, double u) {
        int low = degree;
        int high = knots.length - degree - 1;
        double end = knots[high];
        double inside = Math.max(u, knots[low]);
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (inside < knots[middle] || knots[middle] == end) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /** Writes the functions of control points {@code span - degree} to {@code span} at u, by Cox–de Boor. */
    public static void basis(double[] knots, int degree, int span, double u, double[] values) {
        values[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            for (int i = 0; i < order; i++) {
                double left = knots[span + i + 1 - order];
                double right = knots[span + i + 1];
                double share = values[i] / (right - left);
                values[i] = carried + (right - u) * share;
                carried = (u - left) * share;
            }
            values[order] = carried;
        }
    }
}
