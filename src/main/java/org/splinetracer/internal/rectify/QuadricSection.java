package org.splinetracer.internal.rectify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Eigen;
import org.splinetracer.internal.numeric.Roots;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.surface.Quadric;

/**
 * The conic in which a quadric cuts a slice. Along the conic's own axes s and t, with s the more curved, it is s = s₀ ±
 * √p(t) for a quadratic p, whatever its kind.
 */
public final class QuadricSection {
    /** Steps along each half of a piece: an ellipse is then drawn within 0.02 % of its size. */
    private static final int STEPS = 90;

    private final double[] sAxis;
    private final double[] tAxis;
    private final double middle;
    private final double[] p;

    private QuadricSection(Eigen axes, double[] linear, double constant) {
        sAxis = axes.vector(1);
        tAxis = axes.vector(0);
        double curved = axes.value(1);
        middle = -Vectors.dot(linear, sAxis) / curved;
        p = new double[] {
            -axes.value(0) / curved, -2 * Vectors.dot(linear, tAxis) / curved, middle * middle - constant / curved
        };
    }

    /**
     * The section at a height z, as polylines that reach at least across an image of this size. A closed one ends on
     * its first point. A quadric without squared terms in x and y gives none.
     */
    public static List<Points> of(Quadric quadric, double z, int width, int height) {
        Eigen axes = new Eigen(
                new double[][] {{quadric.get(0, 0), quadric.get(0, 1)}, {quadric.get(0, 1), quadric.get(1, 1)}});
        if (axes.value(1) == 0) {
            return Collections.emptyList();
        }
        double[] linear = {quadric.get(0, 2) * z + quadric.get(0, 3), quadric.get(1, 2) * z + quadric.get(1, 3)};
        return new QuadricSection(axes, linear, quadric.valueAt(0, 0, z)).pieces(width, height);
    }

    private List<Points> pieces(int width, int height) {
        double least = Math.min(0, width * tAxis[0]) + Math.min(0, height * tAxis[1]);
        double most = Math.max(0, width * tAxis[0]) + Math.max(0, height * tAxis[1]);
        DoubleStream tips = Arrays.stream(Roots.ofQuadratic(p[0], p[1], p[2])).filter(t -> t > least && t < most);
        double[] cuts =
                DoubleStream.concat(DoubleStream.of(least, most), tips).sorted().toArray();
        List<Points> pieces = new ArrayList<>();
        for (int i = 0; i + 1 < cuts.length; i++) {
            if (squaredHalfWidth((cuts[i] + cuts[i + 1]) / 2) > 0) {
                addPiece(cuts[i], cuts[i + 1], i > 0, i + 2 < cuts.length, pieces);
            }
        }
        return pieces;
    }

    /** The two halves between two values of t, joined at each that is a tip of the conic. */
    private void addPiece(double from, double to, boolean fromIsTip, boolean toIsTip, List<Points> pieces) {
        List<double[]> out = toIsTip ? half(from, to, 1) : half(to, from, 1);
        List<double[]> back = toIsTip ? half(to, from, -1) : half(from, to, -1);
        if (fromIsTip || toIsTip) {
            out.addAll(back.subList(1, STEPS));
            out.add(fromIsTip && toIsTip ? out.get(0) : back.get(STEPS));
        } else {
            pieces.add(Points.of(back));
        }
        pieces.add(Points.of(out));
    }

    /** The steps in t shorten toward the ends, where the conic may turn. */
    private List<double[]> half(double from, double to, int side) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            double t = from + (to - from) * (1 - Math.cos(Math.PI * i / STEPS)) / 2;
            points.add(Vectors.combine(middle + side * Math.sqrt(Math.max(0, squaredHalfWidth(t))), sAxis, t, tAxis));
        }
        return points;
    }

    private double squaredHalfWidth(double t) {
        return (p[0] * t + p[1]) * t + p[2];
    }
}
