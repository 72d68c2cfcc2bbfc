package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.raster.Ink;
import org.splinetracer.internal.trace.outline.Outlines;
import org.splinetracer.internal.trace.stroke.Centerlines;
import org.splinetracer.options.TraceOptions;

/** Turns a scan into a drawing. Every result is in the page's coordinates, and records how it was made. */
public final class Tracer {
    private Tracer() {}

    /** The curves of a whole page. A blank page gives none, and a note that says so. */
    public static Drawing trace(Scan scan, TraceOptions options, Progress progress) {
        return draw(scan, Ink.of(scan, options, progress.part(0, 0.4)), options, progress.part(0.4, 1));
    }

    /** The curves inside a selection. */
    public static Drawing traceInside(Scan scan, Region selection, TraceOptions options, Progress progress) {
        Ink ink = Ink.of(scan, options, progress.part(0, 0.4))
                .keeping(piece -> selection.contains(piece.runStart(0), piece.top()));
        return draw(scan, ink, options, progress.part(0.4, 1));
    }

    /** One drawing for each box of a form, in their order. */
    public static List<Drawing> traceBoxes(Scan scan, List<Region> boxes, TraceOptions options, Progress progress) {
        List<Drawing> drawings = new ArrayList<>();
        for (Region box : boxes) {
            drawings.add(traceInside(scan, box, options, progress));
        }
        return drawings;
    }

    private static Drawing draw(Scan scan, Ink ink, TraceOptions options, Progress progress) {
        List<Curve> curves = new ArrayList<>(
                options.mode() == TraceOptions.Mode.CENTERLINE
                        ? Centerlines.trace(ink, options.fit(), progress)
                        : Outlines.trace(ink, options.fit(), progress));
        curves.replaceAll(curve -> curve.withPosition(scan.position()));
        Drawing drawing = Drawing.on(scan, curves)
                .withProvenance(Provenance.of(
                        scan.name(), "trace", options.settings().texts(TraceOptions.DECLARED), Collections.emptyMap()));
        return curves.isEmpty() ? drawing.withNote("No ink was found.") : drawing;
    }
}
