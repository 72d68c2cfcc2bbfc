package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.ink.layout.DistantSpecks;
import org.splinetracer.internal.trace.Extractor;
import org.splinetracer.internal.trace.centering.BlurCorrection;
import org.splinetracer.internal.trace.centering.PenCorners;
import org.splinetracer.internal.trace.centering.SmoothedInk;
import org.splinetracer.internal.trace.centering.StrokeFitting;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Traces ink as the strokes of a pen. docs/centerlines.md describes the steps. */
public final class Centerlines {
    private Centerlines() {}

    /**
     * The strokes with their widths, in the estimated order and direction of writing. A dot is a curve whose points
     * coincide.
     *
     * @throws org.splinetracer.base.SplineException if there are more strokes than {@link Limit#CURVES}
     */
    public static List<Curve> extract(Ink ink, TraceOptions options, TraceLog log, Progress progress) {
        SmoothedInk page = new SmoothedInk(DistantSpecks.drop(ink, options, log));
        List<StrokePath> strokes = strokes(page, log, progress.part(0, 0.5));
        FitOptions fit = Extractor.fitOptions(options, page.tolerance(), log);
        return Parallel.map(strokes, (path, step) -> StrokeFitting.curve(path, fit, step), progress.part(0.5, 1));
    }

    static List<StrokePath> strokes(SmoothedInk page, TraceLog log, Progress progress) {
        List<StrokeGraph> graphs = StrokeGraph.ofComponents(page, progress.part(0, 0.5));
        List<StrokePath> strokes = new ArrayList<>();
        Parallel.map(graphs, (graph, step) -> Routes.strokes(graph), progress.part(0.5, 1))
                .forEach(strokes::addAll);
        Limit.CURVES.check(strokes.size(), "The tracing");
        GapBridging.bridge(strokes, page);
        Fragments.dropStubs(strokes, page, log);
        Fragments.dropCovered(strokes, page.pen, log);
        strokes.replaceAll(path -> PenCorners.restored(path, page.probe));
        strokes.forEach(path -> BlurCorrection.apply(path, page.probe));
        WritingOrder.arrange(strokes);
        return strokes;
    }
}
