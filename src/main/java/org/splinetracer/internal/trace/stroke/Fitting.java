package org.splinetracer.internal.trace.stroke;

import java.util.Arrays;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.options.FitOptions;

/** Hands tracks to the fitter, with their widths and corners. */
final class Fitting {
    /** In pixels, and in pen widths: the tolerance of the widths is the greater. It keeps them from costing many knots. */
    private static final double WIDTH_TOLERANCE = 0.6;

    private static final double WIDTH_TOLERANCE_IN_PENS = 0.15;

    private Fitting() {}

    static Curve curve(Track track, FitOptions options, Progress progress) {
        Curve curve = Fitter.fit(samples(track), options, progress).curve();
        return curve.spline().isPeriodic() ? curve.startingAt(firstKnot(curve.spline(), track)) : curve;
    }

    private static Samples samples(Track track) {
        double[] widths = new double[track.size];

        IntList corners = new IntList();
        for (int i = 0; i < track.size; i++) {
            widths[i] = 2 * track.radius[i];

            if (track.kind[i] == Track.CORNER) {
                corners.add(i);
            }
        }
        double pen = 2 * track.medianRadius(0, track.size - 1);
        Points points = Points.fromAxes(Arrays.copyOf(track.x, track.size), Arrays.copyOf(track.y, track.size));
        return Samples.of(points, track.closed)
                .withWidths(widths, Math.max(WIDTH_TOLERANCE, WIDTH_TOLERANCE_IN_PENS * pen))
                .withCorners(corners.toArray());
    }

    /** The fitter may put the seam of a closed curve anywhere. It goes to the knot nearest to the track's start. */
    private static double firstKnot(Spline spline, Track track) {
        double[] breaks = spline.breaks();
        double[] distances = new double[breaks.length - 1];
        for (int i = 0; i < distances.length; i++) {
            double[] point = spline.pointAt(breaks[i]);
            distances[i] = Track.norm(point[0] - track.x[0], point[1] - track.y[0]);
        }
        return breaks[Values.least(distances, distances.length)];
    }
}
