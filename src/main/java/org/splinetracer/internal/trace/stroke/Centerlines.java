package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.raster.Ink;
import org.splinetracer.internal.raster.Parallel;
import org.splinetracer.options.FitOptions;

/** Traces ink as the strokes of a pen. */
public final class Centerlines {
    private Centerlines() {}

    /**
     * The strokes with their widths, in the estimated order and direction of writing. A dot is a curve whose points
     * coincide.
     *
     * @param options without a tolerance, that of {@link #tolerance} is used
     * @throws org.splinetracer.base.SplineException if there are more strokes than {@link Limit#CURVES}
     */
    public static List<Curve> trace(Ink ink, FitOptions options, Progress progress) {
        List<Track> tracks = tracks(ink, progress);
        FitOptions fit = options.withTolerance(options.tolerance().orElse(tolerance(ink)));
        return Parallel.map(
                tracks, track -> Fitter.fit(samples(track), fit, Progress.NONE).curve());
    }

    /** The tolerance, in pixels, that suits the noise and the pen of this ink. */
    public static double tolerance(Ink ink) {
        return Math.max(0.3, 0.05 * ink.penWidth());
    }

    static List<Track> tracks(Ink ink, Progress progress) {
        Limit.CURVES.check(ink.components().size(), "The tracing");
        Page page = new Page(ink);
        Strokes strokes = new Strokes(page);
        List<Track> tracks = new ArrayList<>();
        Parallel.map(page.ink.components(), strokes::in).forEach(tracks::addAll);
        Gaps.bridge(tracks, page);
        Limit.CURVES.check(tracks.size(), "The tracing");
        progress.checkpoint(0.5);
        WritingOrder.arrange(tracks);
        return tracks;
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
        Points points = Points.fromAxes(Arrays.copyOf(track.x, track.size), Arrays.copyOf(track.y, track.size));
        return Samples.of(points, track.closed)
                .withWidths(widths, Math.max(1, 0.25 * 2 * track.medianRadius(0, track.size - 1)))
                .withCorners(corners.toArray());
    }
}
