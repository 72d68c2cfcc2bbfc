package org.splinetracer.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Quadrature;
import org.splinetracer.internal.numeric.Roots;
import org.splinetracer.internal.numeric.Vectors;

/** The distance along a spline at each parameter, and its inverse, both to the accuracy that it was made with. */
public final class ArcLength {
    private final Spline spline;
    private final double accuracy;

    /** The spans, cut where the speed is least or greatest: a cusp is then the end of a piece, not a kink in one. */
    private final List<Piece> pieces = new ArrayList<>();

    private final double[] parameters;
    private final double[] lengths;

    ArcLength(Spline spline, double accuracy) {
        Require.positive(accuracy, "accuracy");
        this.spline = spline;
        this.accuracy = accuracy;
        DoubleList cuts = new DoubleList();
        cuts.add(spline.start());
        double[] breaks = spline.breaks();
        List<Bezier> beziers = spline.beziers();
        for (int i = 0; i < beziers.size(); i++) {
            Points velocity = beziers.get(i).derivative().points();
            double[][] axes = new double[velocity.dimension()][];
            Arrays.setAll(axes, velocity::axis);
            DoubleList ends = new DoubleList();
            ends.addAll(Bernstein.roots(Geometry.radialRate(velocity, new double[axes.length])));
            ends.add(1);
            double from = 0;
            for (double to : ends.toArray()) {
                pieces.add(new Piece(axes, from, to));
                cuts.add(Vectors.mix(breaks[i], breaks[i + 1], to));
                from = to;
            }
        }
        parameters = cuts.toArray();
        lengths = new double[parameters.length];
        for (int i = 0; i < pieces.size(); i++) {
            lengths[i + 1] = lengths[i] + lengthOf(i, 1);
        }
    }

    /** The length of the whole curve. */
    public double total() {
        return lengths[lengths.length - 1];
    }

    /** The length from the start to the parameter u. */
    public double at(double u) {
        double inside = spline.inDomain(u);
        int i = pieceAt(parameters, inside);
        double range = parameters[i + 1] - parameters[i];
        return lengths[i] + (range > 0 ? lengthOf(i, (inside - parameters[i]) / range) : 0);
    }

    /** The parameter at a distance from the start; a distance outside the curve gives its nearer end. */
    public double parameterAt(double length) {
        Require.finite(new double[] {length}, 1, "length");
        if (length <= 0 || length >= total()) {
            return length <= 0 ? spline.start() : spline.end();
        }
        int i = pieceAt(lengths, length);
        double share = Roots.between(s -> lengths[i] + lengthOf(i, s) - length, 0, 1, accuracy / 2);
        return Vectors.mix(parameters[i], parameters[i + 1], share);
    }

    private int pieceAt(double[] table, double value) {
        int found = Arrays.binarySearch(table, value);
        return Math.max(0, Math.min(pieces.size() - 1, found >= 0 ? found : -found - 2));
    }

    private double lengthOf(int index, double share) {
        Piece piece = pieces.get(index);
        double to = Vectors.mix(piece.from, piece.to, share);
        return Quadrature.integrate(piece, piece.from, to, accuracy / (2 * pieces.size()));
    }

    /** The speed on a part of one Bézier span. */
    private static final class Piece implements DoubleUnaryOperator {
        private final double[][] velocity;
        private final double from;
        private final double to;

        Piece(double[][] velocity, double from, double to) {
            this.velocity = velocity;
            this.from = from;
            this.to = to;
        }

        @Override
        public double applyAsDouble(double t) {
            return Bernstein.norm(velocity, t);
        }
    }
}
