package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.KnotVector;

/**
 * Makes a spline pass through given points at given parameters, by the least change of its d-points. Kaczmarz's method
 * projects onto one constraint after another. Unlike a direct solution it stays bounded where two constraints nearly
 * coincide: the later one wins.
 */
final class PointConstraints {
    /** On even knots each sweep halves the error, so this many reach rounding. */
    private static final int MOST_SWEEPS = 100;

    /** The residual at which the sweeps stop, in pixels. */
    private static final double CONVERGED = 1e-11;

    /** A constraint is ignored if its free d-points' squared weights sum to less, since they would move too far. */
    private static final double LEAST_LEVERAGE = 1e-4;

    private final Spline spline;
    private final double[] knots;
    private final List<double[]> dPoints;
    private final BitSet frozen;
    private final List<Constraint> constraints = new ArrayList<>();

    /** @param frozen the d-points that may not move */
    PointConstraints(Spline spline, BitSet frozen) {
        this.spline = spline;
        this.frozen = frozen;
        knots = spline.knots();
        dPoints = spline.dPoints().toList();
    }

    void add(double u, double[] place) {
        constraints.add(new Constraint(u, place));
    }

    Spline solve() {
        double worst = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && worst > CONVERGED; sweep++) {
            worst = 0;
            for (Constraint constraint : constraints) {
                worst = Math.max(worst, constraint.project());
            }
        }
        return spline.withDPoints(Points.of(dPoints));
    }

    /** One point, with the weights of the d-points at its parameter. */
    private final class Constraint {
        private final double[] place;
        private final double[] weights = new double[spline.degree() + 1];
        private final int[] indices = new int[weights.length];
        private double leverage;

        Constraint(double u, double[] place) {
            this.place = place;
            int span = KnotVector.span(knots, spline.degree(), u);
            KnotVector.basis(knots, spline.degree(), span, u, weights);
            for (int k = 0; k < weights.length; k++) {
                indices[k] = (span - spline.degree() + k) % dPoints.size();
                leverage += frozen.get(indices[k]) ? 0 : weights[k] * weights[k];
            }
        }

        /** Moves the d-points so that the constraint holds, and returns the residual that it had. */
        double project() {
            double worst = 0;
            for (int axis = 0; axis < 2 && leverage >= LEAST_LEVERAGE; axis++) {
                double residual = place[axis];
                for (int k = 0; k < weights.length; k++) {
                    residual -= weights[k] * dPoints.get(indices[k])[axis];
                }
                for (int k = 0; k < weights.length; k++) {
                    dPoints.get(indices[k])[axis] += frozen.get(indices[k]) ? 0 : residual * weights[k] / leverage;
                }
                worst = Math.max(worst, Math.abs(residual));
            }
            return worst;
        }
    }
}
