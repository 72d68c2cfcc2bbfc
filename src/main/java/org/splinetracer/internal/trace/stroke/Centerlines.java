package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Junction;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.ink.layout.DistantSpecks;
import org.splinetracer.internal.trace.Extractor;
import org.splinetracer.internal.trace.centering.BlurCorrection;
import org.splinetracer.internal.trace.centering.PenCorners;
import org.splinetracer.internal.trace.centering.SmoothedInk;
import org.splinetracer.internal.trace.centering.StrokeFitting;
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
        List<Stroke> strokes = strokes(page, log, progress.part(0, 0.5));
        FitOptions fit = Extractor.fitOptions(options, page.tolerance(), log);
        return Parallel.map(
                strokes,
                (stroke, step) -> StrokeFitting.curve(stroke.path, fit, step).withJunctions(stroke.junctions),
                progress.part(0.5, 1));
    }

    static List<Stroke> strokes(SmoothedInk page, TraceLog log, Progress progress) {
        List<StrokeGraph> graphs = StrokeGraph.ofComponents(page, progress.part(0, 0.4));
        List<StrokeGraph> pieces = GapBridging.bridge(graphs, page);
        List<TextLayout.Group> words = TextLayout.words(pieces);
        List<Stroke> strokes = new ArrayList<>();
        Parallel.map(words, (word, step) -> Routes.strokes(word, page.probe, step), progress.part(0.4, 1))
                .forEach(strokes::addAll);
        Limit.CURVES.check(strokes.size(), "The tracing");
        Fragments.dropStubs(strokes, page, log);
        Fragments.dropCovered(strokes, page.pen, log);
        dropUnusedJunctions(strokes);
        for (Stroke stroke : strokes) {
            stroke.path = PenCorners.restored(stroke.path, page.probe);
            BlurCorrection.apply(stroke.path, page.probe);
        }
        return strokes;
    }

    /** A junction that the pen comes to only once has lost its stub. Each other one is left once on each stroke. */
    private static void dropUnusedJunctions(List<Stroke> strokes) {
        Set<Junction> once = new HashSet<>();
        Set<Junction> twice = new HashSet<>();
        for (Stroke stroke : strokes) {
            for (Junction junction : stroke.junctions) {
                (once.contains(junction) ? twice : once).add(junction);
            }
        }
        for (Stroke stroke : strokes) {
            Set<Junction> distinct = new LinkedHashSet<>(stroke.junctions);
            distinct.retainAll(twice);
            stroke.junctions.clear();
            stroke.junctions.addAll(distinct);
        }
    }
}
