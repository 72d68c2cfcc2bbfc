package org.splinetracer.internal.trace;

import static java.util.Collections.emptyList;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.LabelDetector;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.ink.palette.PaletteDetector;
import org.splinetracer.internal.trace.mosaic.Mosaic;
import org.splinetracer.internal.trace.outline.Outlines;
import org.splinetracer.internal.trace.stroke.Centerlines;
import org.splinetracer.options.TraceOptions;

/**
 * Turns a scan into a drawing. Every result is in the page's coordinates and records how it was made. Where there is
 * nothing to trace, it has no curves and a note that says why.
 */
public final class Tracer {
    private Tracer() {}

    /** The detector and the extractor of each mode. The region is null for the boxes of a form. */
    private static TraceMethod<?> method(
            Scan scan, @Nullable Region region, TraceOptions options, TraceLog log, Progress progress) {
        String ink = options.ink().colour().isPresent() ? "ink of the colour " + options.ink() : "ink";
        ModeChoice choice = new ModeChoice(scan, region, options, log, progress.part(0, 0));
        switch (choice.mode()) {
            case CENTERLINE:
                return new TraceMethod<>(ink, new InkDetector(), Centerlines::extract);
            case OUTLINE:
                return new TraceMethod<>(ink, new InkDetector(), Outlines::extract);
            case LABELS:
                return new TraceMethod<>("label", new LabelDetector(), Mosaic::extract);
            case COLOURS:
                return new TraceMethod<>("colour", new PaletteDetector(), Mosaic::extract);
            default:
                return new TraceMethod<>(ink, new InkDetector(), choice::extract);
        }
    }

    /** The drawing of {@link #page}. */
    public static Drawing trace(Scan scan, TraceOptions options, Progress progress) {
        return page(scan, options, progress).drawing();
    }

    /**
     * Traces a whole page.
     *
     * @throws SplineException if it has more shapes than the limit, as noise may
     */
    public static Traced page(Scan scan, TraceOptions options, Progress progress) {
        TraceLog log = new TraceLog();
        Region page = Region.of(Window.of(scan));
        return method(scan, page, options, log, progress).trace(scan, page, "", options, log, progress);
    }

    /**
     * Traces what lies inside a selection, cut off at its edge.
     *
     * @throws SplineException if the selection lies outside the image
     */
    public static Drawing traceInside(Scan scan, Region selection, TraceOptions options, Progress progress) {
        if (isOutside(scan, selection)) {
            throw new SplineException("The selection " + liesOutside(scan, selection));
        }
        TraceLog log = new TraceLog();
        return method(scan, selection, options, log, progress)
                .trace(scan, selection, " in the selection", options, log, progress)
                .drawing();
    }

    /**
     * Traces each box of a form, in their order. A box follows its printed frame on a shifted or skewed page, the
     * form's lines are dropped, and a stroke that hangs over its box is kept whole. Labels are cut at the box's edge.
     */
    public static List<Traced> boxes(Scan scan, List<Region> boxes, TraceOptions options, Progress progress) {
        List<Region> onPage =
                boxes.stream().filter(box -> !isOutside(scan, box)).collect(Collectors.toList());
        List<Traced> results = new ArrayList<>();
        if (!onPage.isEmpty()) {
            TraceLog log = new TraceLog();
            results.addAll(method(scan, null, options, log, progress).traceBoxes(scan, onPage, options, log, progress));
        }
        for (int i = 0; i < boxes.size(); i++) {
            Region box = boxes.get(i);
            if (isOutside(scan, box)) {
                TraceLog log = new TraceLog();
                log.note("Box " + box.title() + " " + liesOutside(scan, box));
                results.add(
                        i, TraceMethod.result(scan, box.on(Window.of(scan)), emptyList(), emptyList(), options, log));
            }
        }
        return results;
    }

    private static boolean isOutside(Scan scan, Region region) {
        return region.on(Window.of(scan)).isEmpty();
    }

    private static String liesOutside(Scan scan, Region region) {
        return "lies outside the image: it begins at " + region.bounds().left() + ","
                + region.bounds().top() + " and the image measures " + scan.width() + " x " + scan.height()
                + " pixels.";
    }
}
