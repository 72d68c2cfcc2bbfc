package org.splinetracer.internal.rectify;

import java.util.stream.IntStream;
import org.splinetracer.internal.numeric.KnotVector;
import org.splinetracer.surface.Surface;

/** The values of a bicubic surface on a grid, a row at a time, at four multiplications each. */
final class SurfaceGrid {
    private static final int DEGREE = 3;
    private static final int ORDER = DEGREE + 1;

    private final double[][] axes;
    private final int netWidth;
    private final Weights across;
    private final Weights down;

    SurfaceGrid(Surface surface, double[] us, double[] vs) {
        if (surface.uDegree() != DEGREE || surface.vDegree() != DEGREE) {
            throw new IllegalArgumentException("the surface is not bicubic");
        }
        axes = IntStream.range(0, surface.points().dimension())
                .mapToObj(surface.points()::axis)
                .toArray(double[][]::new);
        netWidth = surface.uKnots().length - ORDER;
        across = new Weights(surface.uKnots(), us);
        down = new Weights(surface.vKnots(), vs);
    }

    /** The grid of the pixels' centres, for a surface whose domain is an image of this size. */
    static SurfaceGrid ofPixels(Surface surface, int width, int height) {
        return new SurfaceGrid(surface, centres(width), centres(height));
    }

    private static double[] centres(int count) {
        return IntStream.range(0, count).mapToDouble(i -> i + 0.5).toArray();
    }

    /** Writes one coordinate of the points of a row. Any thread may call it. */
    void readRow(int row, int axis, float[] into) {
        double[] net = axes[axis];
        double[] curve = new double[netWidth];
        for (int k = 0; k < ORDER; k++) {
            int start = (down.first[row] + k) * netWidth;
            double weight = down.values[ORDER * row + k];
            for (int i = 0; i < netWidth; i++) {
                curve[i] += weight * net[start + i];
            }
        }
        double[] weights = across.values;
        for (int x = 0; x < across.first.length; x++) {
            int i = across.first[x];
            int k = ORDER * x;
            into[x] = (float) (weights[k] * curve[i]
                    + weights[k + 1] * curve[i + 1]
                    + weights[k + 2] * curve[i + 2]
                    + weights[k + 3] * curve[i + 3]);
        }
    }

    /** For each parameter, the first of the four control points that make its point, and their weights. */
    private static final class Weights {
        final int[] first;
        final double[] values;

        Weights(double[] knots, double[] parameters) {
            first = new int[parameters.length];
            values = new double[ORDER * parameters.length];
            double[] basis = new double[ORDER];
            for (int i = 0; i < parameters.length; i++) {
                int span = KnotVector.span(knots, DEGREE, parameters[i]);
                KnotVector.basis(knots, DEGREE, span, parameters[i], basis);
                first[i] = span - DEGREE;
                System.arraycopy(basis, 0, values, ORDER * i, ORDER);
            }
        }
    }
}
