package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.Extractor;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Traces ink as the strokes of a pen. docs/centerlines.md describes the steps. */
public final class Centerlines {
    /** In pixels, and in pen widths: the tolerance on clean ink is the greater. */
    private static final double TOLERANCE = 0.2;

    private static final double TOLERANCE_IN_PENS = 0.04;

    /** The share of the work that comes before the fitting. */
    private static final double FINDING = 0.5;

    private Centerlines() {}

    /**
     * The strokes with their widths, in the estimated order and direction of writing. A dot is a curve whose points
     * coincide.
     *
     * @throws org.splinetracer.base.SplineException if there are more strokes than {@link Limit#CURVES}
     */
    public static List<Curve> extract(Ink ink, TraceOptions options, TraceLog log, Progress progress) {
        FitOptions fit = Extractor.fitOptions(options, tolerance(ink), log);
        List<Track> tracks = tracks(ink, progress.part(0, FINDING));
        return Parallel.map(tracks, (track, step) -> Fitting.curve(track, fit, step), progress.part(FINDING, 1));
    }

    /** The tolerance, in pixels, that suits the noise and the pen of this ink. */
    static double tolerance(Ink ink) {
        return Track.norm(Math.max(TOLERANCE, TOLERANCE_IN_PENS * ink.penWidth()), Page.jitter(ink));
    }

    static List<Track> tracks(Ink ink, Progress progress) {
        Page page = new Page(ink);
        Strokes strokes = new Strokes(page);
        List<Track> tracks = new ArrayList<>();
        Parallel.map(page.ink.components(), strokes::in, progress).forEach(tracks::addAll);
        Limit.CURVES.check(tracks.size(), "The tracing");
        Gaps.bridge(tracks, page);
        tracks.removeIf(track -> Spurs.isStub(track, page));
        Leftovers.dropCrumbs(tracks, page.pen);
        tracks.replaceAll(track -> Corners.restored(track, page.probe));
        tracks.forEach(track -> Sharpening.apply(track, ink.blur(), page.probe));
        WritingOrder.arrange(tracks);
        return tracks;
    }
}
