package org.splinetracer.internal.trace.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.TraceOptions;

/**
 * Traces the edges of shapes. Each shape's outline runs clockwise on the screen, and is followed by those of its holes,
 * which run the other way.
 */
public final class Outlines {
    private Outlines() {}

    /** The outlines of the ink, in the order of its components. */
    public static List<Curve> extract(Ink ink, TraceOptions options, TraceLog log, Progress progress) {
        EdgeLocator edges = EdgeLocator.of(ink);
        ContourFitter fitter = ContourFitter.of(ink, options, log);
        return joined(Parallel.map(ink.components(), (piece, step) -> shape(piece, edges, fitter, step), progress));
    }

    /** The outlines of some regions in the order of their labels, each fitted alone and under its label's name. */
    public static List<Curve> extractLabels(Labels labels, TraceOptions options, TraceLog log, Progress progress) {
        EdgeLocator edges = EdgeLocator.of(labels);
        ContourFitter fitter = ContourFitter.of(labels, options, log);
        return joined(Parallel.map(
                labels.components(),
                (region, step) -> labels.labelled(shape(region, edges, fitter, step), region),
                progress));
    }

    private static List<Curve> shape(Component component, EdgeLocator edges, ContourFitter fitter, Progress step) {
        List<Curve> shape = new ArrayList<>();
        for (Boundary boundary : edges.boundaries(component)) {
            step.checkpoint(0);
            shape.add(fitter.fit(edges.along(boundary), 0, step.part(0, 0)));
        }
        return shape;
    }

    /** The outline that some fitted splines make end to end, with the worst of their reports. */
    public static Curve ofParts(List<Spline> parts, List<FitReport> reports) {
        Curve curve = Curve.of((parts.size() == 1 ? parts.get(0) : Spline.join(parts)).closedAtEnds())
                .withRole(Curve.Role.OUTLINE);
        return reports.stream()
                .max(Comparator.comparingDouble(FitReport::maxError))
                .map(curve::withFit)
                .orElse(curve);
    }

    /** The curves of some shapes in one list. The first curve of a shape is its outline, and the rest become its holes. */
    public static List<Curve> joined(List<List<Curve>> shapes) {
        List<Curve> curves = new ArrayList<>();
        for (List<Curve> shape : shapes) {
            OptionalInt outer = OptionalInt.of(curves.size());
            curves.add(shape.get(0));
            shape.subList(1, shape.size()).forEach(hole -> curves.add(hole.withHoleOf(outer)));
        }
        return curves;
    }
}
