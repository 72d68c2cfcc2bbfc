package org.splinetracer.internal.trace.centering;

import java.util.Arrays;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.options.FitOptions;

/** Fits a spline to a path, with its widths and corners. */
public final class StrokeFitting {
    /** In pixels, and in pen widths: the tolerance of the widths is the greater. It keeps them from costing many knots. */
    private static final double WIDTH_TOLERANCE = 0.6;

    private static final double WIDTH_TOLERANCE_IN_PENS = 0.15;

    private StrokeFitting() {}

    /** The curve along a path. It has widths unless the path is an edge, whose radius is 0. */
    public static Curve curve(StrokePath path, FitOptions options, Progress progress) {
        Curve curve = Fitter.fit(samples(path), options, progress).curve();
        return curve.spline().isPeriodic() ? curve.startingAt(firstKnot(curve.spline(), path)) : curve;
    }

    private static Samples samples(StrokePath path) {
        double[] widths = new double[path.size];

        IntList corners = new IntList();
        for (int i = 0; i < path.size; i++) {
            widths[i] = 2 * path.radius[i];

            if (path.kind[i] == StrokePath.CORNER) {
                corners.add(i);
            }
        }
        double pen = 2 * path.medianRadius(0, path.size - 1);
        Points points = Points.fromAxes(Arrays.copyOf(path.x, path.size), Arrays.copyOf(path.y, path.size));
        Samples samples = Samples.of(points, path.closed).withCorners(corners.toArray());
        return pen > 0 ? samples.withWidths(widths, Math.max(WIDTH_TOLERANCE, WIDTH_TOLERANCE_IN_PENS * pen)) : samples;
    }

    /** The fitter may put the seam of a closed curve anywhere. It goes to the knot nearest to the path's start. */
    private static double firstKnot(Spline spline, StrokePath path) {
        double[] breaks = spline.breaks();
        double[] distances = new double[breaks.length - 1];
        for (int i = 0; i < distances.length; i++) {
            double[] point = spline.pointAt(breaks[i]);
            distances[i] = StrokePath.norm(point[0] - path.x[0], point[1] - path.y[0]);
        }
        return breaks[Statistics.indexOfLeast(distances, distances.length)];
    }
}
