package org.splinetracer.internal.rectify;

import static org.splinetracer.internal.numeric.Vectors.mix;

import java.util.Arrays;
import org.splinetracer.curve.Basis;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.surface.Surface;

/**
 * Coons's patch on a sheet's border, as a bicubic spline surface: the blend of top and bottom, plus that of left and
 * right, less that of the corners. The blends are linear, so blending the sides' control points blends the sides.
 */
final class CoonsPatch {
    private static final int DEGREE = 3;

    /** In pixels: how near the patch's sides come to the curves, at equal shares of their length. */
    private static final double ACCURACY = 0.05;

    /** A side with a corner never reaches the accuracy there; this many spans smooth it by a few pixels at most. */
    private static final int MOST_SPANS = 512;

    private CoonsPatch() {}

    /** The patch on [0, width + 2 margin] × [0, height + 2 margin], with the border a margin inside that. */
    static Surface of(SheetBorder border, int width, int height, int margin) {
        Sides across = Sides.of(border.top, border.bottom, width, margin);
        Sides down = Sides.of(border.left, border.right, height, margin);
        // Where two sides miss their corner, it lies halfway between their ends.
        double[] topLeft = mix(border.top.at(0), border.left.at(0), 0.5);
        double[] topRight = mix(border.top.at(1), border.right.at(0), 0.5);
        double[] bottomLeft = mix(border.bottom.at(0), border.left.at(1), 0.5);
        double[] bottomRight = mix(border.bottom.at(1), border.right.at(1), 0.5);
        DoubleList net = new DoubleList();
        for (int j = 0; j < down.first.length; j++) {
            double t = down.share(j);
            for (int i = 0; i < across.first.length; i++) {
                double s = across.share(i);
                double[] both = Vectors.plus(across.blend(i, t), 1, down.blend(j, s));
                net.addAll(Vectors.minus(both, mix(mix(topLeft, topRight, s), mix(bottomLeft, bottomRight, s), t)));
            }
        }
        return Surface.of(DEGREE, across.knots, DEGREE, down.knots, Points.of(2, net.toArray()));
    }

    /** Two opposite sides as uniform cubic splines on the same knots. */
    private static final class Sides {
        final double[] knots;
        final double[][] first;
        final double[][] second;
        private final int length;
        private final int margin;

        private Sides(SheetEdge a, SheetEdge b, int length, int margin, int spans) {
            this.length = length;
            this.margin = margin;
            knots = new double[spans + 2 * DEGREE + 1];
            Arrays.setAll(knots, i -> (length + 2.0 * margin) * (i - DEGREE) / spans);
            first = controlPoints(a);
            second = controlPoints(b);
        }

        static Sides of(SheetEdge a, SheetEdge b, int length, int margin) {
            for (int spans = 2 * DEGREE; ; spans *= 2) {
                Sides sides = new Sides(a, b, length, margin, spans);
                if (2 * spans > MOST_SPANS || (sides.follows(sides.first, a) && sides.follows(sides.second, b))) {
                    return sides;
                }
            }
        }

        /** The share of the side's length at a control point's middle knot, where its weight is largest. */
        double share(double control) {
            return (knots[2] + control * (knots[1] - knots[0]) - margin) / length;
        }

        double[] blend(int control, double share) {
            return mix(first[control], second[control], share);
        }

        /** Quasi-interpolation: (−1, 8, −1) / 6 of three points in a row gives back any cubic exactly. */
        private double[][] controlPoints(SheetEdge edge) {
            double[][] points = new double[knots.length - DEGREE + 1][];
            Arrays.setAll(points, i -> edge.at(share(i - 1)));
            double[][] controls = new double[points.length - 2][];
            Arrays.setAll(controls, i -> mix(mix(points[i], points[i + 2], 0.5), points[i + 1], 4.0 / 3));
            return controls;
        }

        private boolean follows(double[][] controls, SheetEdge edge) {
            for (int half = 0; half < 2 * (controls.length - DEGREE); half++) {
                double[] weights = Basis.uniformCubic(half % 2 / 2.0);
                double[] point = new double[2];
                for (int k = 0; k <= DEGREE; k++) {
                    point = Vectors.plus(point, weights[k], controls[half / 2 + k]);
                }
                if (Vectors.distance(point, edge.at(share(1 + half / 2.0))) > ACCURACY) {
                    return false;
                }
            }
            return true;
        }
    }
}
