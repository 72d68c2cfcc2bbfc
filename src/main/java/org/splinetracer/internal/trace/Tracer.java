package org.splinetracer.internal.trace;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.LabelDetector;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.ink.layout.BlankForm;
import org.splinetracer.internal.ink.layout.DistantSpecks;
import org.splinetracer.internal.ink.layout.Layout;
import org.splinetracer.internal.ink.objects.ObjectDetector;
import org.splinetracer.internal.ink.palette.PaletteDetector;
import org.splinetracer.internal.trace.mosaic.Mosaic;
import org.splinetracer.internal.trace.outline.ObjectOutlines;
import org.splinetracer.internal.trace.outline.Outlines;
import org.splinetracer.internal.trace.stroke.Centerlines;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Mode;

/**
 * Turns a scan into a drawing. Every result is in the page's coordinates and records how it was made. Where there is
 * nothing to trace, it has no curves and a note that says why.
 */
public final class Tracer {
    private Tracer() {}

    /** The detector and the extractor of each mode. The region is null for the boxes of a form. */
    private static TraceMethod<?> method(
            Scan scan,
            @Nullable Region region,
            TraceOptions options,
            Optional<BlankForm> blank,
            TraceLog log,
            Progress progress) {
        String ink = subject(options);
        if (Layout.dropsPrint(options)) {
            requireInk(options);
        }
        ModeChoice choice = new ModeChoice(scan, region, options, log, progress.part(0, 0));
        switch (choice.mode()) {
            case CENTERLINE:
                return new TraceMethod<>(ink, new InkDetector(blank), Centerlines::extract);
            case OUTLINE:
                return options.split()
                        ? new TraceMethod<>(
                                "object", new ObjectDetector(new InkDetector(blank)), ObjectOutlines::extract)
                        : new TraceMethod<>(ink, new InkDetector(blank), Outlines::extract);
            case LABELS:
                return new TraceMethod<>("label", new LabelDetector(), Mosaic::extract);
            case COLOURS:
                return new TraceMethod<>("colour", new PaletteDetector(), Mosaic::extract);
            case NETWORK:
                return NetworkMethod.of(scan, region, options, log);
            default:
                return new TraceMethod<>(ink, new InkDetector(blank), choice::extract);
        }
    }

    private static String subject(TraceOptions options) {
        String kind = Layout.dropsPrint(options) ? "handwriting" : "ink";
        return options.ink().colour().isPresent() ? kind + " of the colour " + options.ink() : kind;
    }

    private static void requireInk(TraceOptions options) {
        if (options.mode() == Mode.LABELS || options.mode() == Mode.COLOURS) {
            throw new SplineException("Print cannot be removed in the mode " + TraceOptions.MODE.format(options.mode())
                    + ": use centerline or outline.");
        }
    }

    /** The drawing of {@link #page}, for options that name no blank. */
    public static Drawing trace(Scan scan, TraceOptions options, Progress progress) {
        return page(scan, options, Optional.empty(), progress).drawing();
    }

    /**
     * Traces a whole page.
     *
     * @param blank the empty form that the options name, if they name one
     * @throws SplineException if it has more shapes than the limit, as noise may
     */
    public static Traced page(Scan scan, TraceOptions options, Optional<BlankForm> blank, Progress progress) {
        TraceLog log = new TraceLog();
        Region page = Region.of(Window.of(scan));
        return method(scan, page, options, blank, log, progress).trace(scan, page, "", options, log, progress);
    }

    /**
     * Traces what lies inside a selection, cut off at its edge.
     *
     * @throws SplineException if the selection lies outside the image
     */
    public static Drawing traceInside(
            Scan scan, Region selection, TraceOptions options, Optional<BlankForm> blank, Progress progress) {
        if (isOutside(scan, selection)) {
            throw new SplineException("The selection " + liesOutside(scan, selection));
        }
        TraceLog log = new TraceLog();
        return method(scan, selection, options, blank, log, progress)
                .trace(scan, selection, " in the selection", options, log, progress)
                .drawing();
    }

    /**
     * Traces each box of a form, in their order. A box follows its printed frame on a shifted or skewed page, the
     * form's lines are dropped, and a stroke that hangs over its box is kept whole. Labels are cut at the box's edge.
     */
    public static List<Traced> boxes(
            Scan scan, List<Region> boxes, TraceOptions options, Optional<BlankForm> blank, Progress progress) {
        List<Region> onPage =
                boxes.stream().filter(box -> !isOutside(scan, box)).collect(Collectors.toList());
        List<Traced> results = new ArrayList<>();
        if (!onPage.isEmpty()) {
            TraceLog log = new TraceLog();
            results.addAll(
                    method(scan, null, options, blank, log, progress).traceBoxes(scan, onPage, options, log, progress));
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

    /**
     * Traces the signatures of a page, cleared of print and in reading order. Each result has its {@link Traced#box}. A
     * page without any gives one result without a box and without curves, whose notes say so.
     *
     * @param boxes where the signatures are, if they need not be looked for
     */
    public static List<Traced> signatures(
            Scan scan,
            Optional<List<Region>> boxes,
            TraceOptions options,
            Optional<BlankForm> blank,
            Progress progress) {
        requireInk(options);
        TraceLog log = new TraceLog();
        if (options.mode() == Mode.AUTO) {
            log.chose(TraceOptions.MODE, Mode.CENTERLINE);
        }
        boolean outline = options.mode() == Mode.OUTLINE;
        InkDetector detector = new InkDetector(blank);
        TraceMethod<Ink> method =
                new TraceMethod<>("handwriting", detector, outline ? Tracer::outlineSignature : Centerlines::extract);
        SignatureSearch search = new SignatureSearch(boxes);
        List<Ink> inks = detector.detectSignatures(scan, search::locate, options, log, progress.part(0, 0.8));
        List<Traced> results = new ArrayList<>();
        for (int i = 0; i < inks.size(); i++) {
            Region box = search.boxes().get(i);
            Traced traced = method.extract(
                    scan, inks.get(i), " in box " + box.title(), options, search.logOf(i, log), progress.part(0.8, 1));
            results.add(traced.inBox(box));
        }
        return results.isEmpty()
                ? singletonList(TraceMethod.result(
                        scan, Window.of(scan), emptyList(), emptyList(), options, search.logOfNone(log)))
                : results;
    }

    private static List<Curve> outlineSignature(Ink ink, TraceOptions options, TraceLog log, Progress progress) {
        return Outlines.extract(DistantSpecks.drop(ink, options, log), options, log, progress);
    }

    /** The boxes that {@link #signatures} finds, without tracing them. */
    public static List<Region> findSignatures(
            Scan scan, TraceOptions options, Optional<BlankForm> blank, Progress progress) {
        SignatureSearch search = new SignatureSearch(Optional.empty());
        new InkDetector(blank)
                .detectSignatures(
                        scan,
                        layout -> {
                            search.locate(layout);
                            return emptyList();
                        },
                        options,
                        new TraceLog(),
                        progress);
        return search.boxes();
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
