package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.internal.numeric.Vectors;

/** Raises and lowers the degree of a Bézier curve by one. */
final class DegreeChange {
    private DegreeChange() {}

    static Bezier elevate(Bezier curve) {
        int raised = curve.degree() + 1;
        int dimension = curve.dimension();
        double[] old = curve.points().packed;
        double[] packed = new double[old.length + dimension];
        for (int at = 0; at < packed.length; at++) {
            int i = at / dimension;
            double before = old[i == 0 ? at : at - dimension];
            double after = old[i == raised ? at - dimension : at];
            packed[at] = Vectors.mix(after, before, (double) i / raised);
        }
        return new Bezier(new Points(dimension, packed));
    }

    /** Blends the two ways to undo an elevation, with the weights that make the error a Chebyshev polynomial. */
    static Approximation<Bezier> reduce(Bezier curve) {
        int n = curve.degree();
        Require.atLeast(1, n, "degree of a curve to be lowered");
        Points b = curve.points();
        double[][] forward = new double[n][];
        double[][] backward = new double[n][];
        forward[0] = b.get(0);
        backward[n - 1] = b.get(n);
        for (int i = 1; i < n; i++) {
            double reach = (double) i / (n - i);
            forward[i] = Vectors.plus(b.get(i), reach, Vectors.minus(b.get(i), forward[i - 1]));
            backward[n - 1 - i] = Vectors.plus(b.get(n - i), reach, Vectors.minus(b.get(n - i), backward[n - i]));
        }
        double scale = Math.scalb(1.0, 1 - 2 * n);
        List<double[]> blend = new ArrayList<>();
        double lambda = 0;
        for (int i = 0; i < n; i++) {
            lambda += scale * Bernstein.binomial(2 * n, 2 * i);
            blend.add(Vectors.plus(forward[i], lambda, Vectors.minus(backward[i], forward[i])));
        }
        double error = scale * Vectors.norm(curve.powerForm().get(n));
        return new Approximation<>(new Bezier(Points.of(blend)), error);
    }

    static Approximation<Bezier> reduceKeepingEnds(Bezier curve) {
        int n = curve.degree();
        Require.atLeast(2, n, "degree of a curve to be lowered with its ends kept");
        Points b = curve.points();
        Points lowered = reduce(curve).curve().points().with(0, b.get(0)).with(n - 1, b.get(n));
        Points raised = elevate(new Bezier(lowered)).points();
        Box difference = new Bezier(new Points(b.dimension(), Vectors.minus(raised.packed, b.packed))).bounds();
        // The difference is one scalar polynomial times Δⁿb₀, so all its axes peak at the same parameter.
        double[] peak = new double[b.dimension()];
        for (int axis = 0; axis < peak.length; axis++) {
            peak[axis] = Math.max(-difference.min(axis), difference.max(axis));
        }
        return new Approximation<>(new Bezier(lowered), Vectors.norm(peak));
    }
}
