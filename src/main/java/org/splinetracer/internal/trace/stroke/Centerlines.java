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
import org.splinetracer.internal.trace.centering.BlurCorrection;
import org.splinetracer.internal.trace.skeleton.StrokePath;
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
        List<StrokePath> paths = paths(ink, log, progress.part(0, FINDING));
        return Parallel.map(paths, (path, step) -> StrokeFitting.curve(path, fit, step), progress.part(FINDING, 1));
    }

    /** The tolerance, in pixels, that suits the noise and the pen of this ink. */
    static double tolerance(Ink ink) {
        return StrokePath.norm(Math.max(TOLERANCE, TOLERANCE_IN_PENS * ink.penWidth()), SmoothedInk.jitter(ink));
    }

    static List<StrokePath> paths(Ink ink, TraceLog log, Progress progress) {
        SmoothedInk page = new SmoothedInk(ink);
        ComponentStrokes strokes = new ComponentStrokes(page);
        List<StrokePath> paths = new ArrayList<>();
        Parallel.map(page.ink.components(), strokes::in, progress).forEach(paths::addAll);
        Limit.CURVES.check(paths.size(), "The tracing");
        GapBridging.bridge(paths, page);
        Fragments.dropStubs(paths, page, log);
        Fragments.dropCovered(paths, page.pen, log);
        paths.replaceAll(path -> Corners.restored(path, page.probe));
        paths.forEach(path -> BlurCorrection.apply(path, ink.blur(), page.probe));
        WritingOrder.arrange(paths);
        return paths;
    }
}
