package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.KnotVector;

/**
 * Makes a spline pass through given places at given parameters, by the least change of its d-points. Kaczmarz's method
 * meets one pin after another, again and again. Unlike a direct solution it stays tame where two pins nearly coincide:
 * the earlier one gives way.
 */
final class Pins {
    /** On even knots each sweep halves the error, so this many reach rounding. */
    private static final int MOST_SWEEPS = 100;

    /** A miss that needs no further sweep, in pixels. */
    private static final double MET = 1e-11;

    /** A pin is given up if the free d-points have less hold on it than this, squared: they would fly off. */
    private static final double LEAST_HOLD = 1e-4;

    private final Spline spline;
    private final double[] knots;
    private final List<double[]> dPoints;
    private final BitSet frozen;
    private final List<Pin> pins = new ArrayList<>();

    /** @param frozen the d-points that may not move */
    Pins(Spline spline, BitSet frozen) {
        this.spline = spline;
        this.frozen = frozen;
        knots = spline.knots();
        dPoints = spline.dPoints().toList();
    }

    void add(double u, double[] place) {
        pins.add(new Pin(u, place));
    }

    Spline solve() {
        double worst = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && worst > MET; sweep++) {
            worst = 0;
            for (Pin pin : pins) {
                worst = Math.max(worst, pin.meet());
            }
        }
        return spline.withDPoints(Points.of(dPoints));
    }

    /** One place, with the weights of the d-points at its parameter. */
    private final class Pin {
        private final double[] place;
        private final double[] weights = new double[spline.degree() + 1];
        private final int[] indices = new int[weights.length];
        private double hold;

        Pin(double u, double[] place) {
            this.place = place;
            int span = KnotVector.span(knots, spline.degree(), u);
            KnotVector.basis(knots, spline.degree(), span, u, weights);
            for (int k = 0; k < weights.length; k++) {
                indices[k] = (span - spline.degree() + k) % dPoints.size();
                hold += frozen.get(indices[k]) ? 0 : weights[k] * weights[k];
            }
        }

        /** Moves the d-points until the curve is at the place, and gives the distance that it had. */
        double meet() {
            double worst = 0;
            for (int axis = 0; axis < 2 && hold >= LEAST_HOLD; axis++) {
                double miss = place[axis];
                for (int k = 0; k < weights.length; k++) {
                    miss -= weights[k] * dPoints.get(indices[k])[axis];
                }
                for (int k = 0; k < weights.length; k++) {
                    dPoints.get(indices[k])[axis] += frozen.get(indices[k]) ? 0 : miss * weights[k] / hold;
                }
                worst = Math.max(worst, Math.abs(miss));
            }
            return worst;
        }
    }
}
