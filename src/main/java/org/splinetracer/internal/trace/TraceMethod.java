package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Detector;
import org.splinetracer.internal.ink.Foreground;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.PenWidth;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.ink.layout.Layout;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** A detector and an extractor that together turn a scan into a drawing, in the coordinates of the page. */
final class TraceMethod<F extends Foreground> {
    /** The share of the work that detection takes. */
    private static final double DETECTION = 0.4;

    /** Strokes are doubtful if this share of the ink is in pieces that they cover only in part. */
    private static final double MUCH = 0.1;

    /** Ink is an area, and not a line, if it is wider than any pen and than this share of the image's shorter side. */
    private static final double BROAD_SHARE = 0.1;

    private final String subject;
    private final Detector<F> detector;
    private final Extractor<F> extractor;
    private final BiFunction<Traced, Progress, Traced> lastStep;

    /** The subject is what the detector looks for, as in "No ink was found". */
    TraceMethod(String subject, Detector<F> detector, Extractor<F> extractor) {
        this(subject, detector, extractor, (traced, progress) -> traced);
    }

    private TraceMethod(
            String subject,
            Detector<F> detector,
            Extractor<F> extractor,
            BiFunction<Traced, Progress, Traced> lastStep) {
        this.subject = subject;
        this.detector = detector;
        this.extractor = extractor;
        this.lastStep = lastStep;
    }

    /** This method with a last step, which gets each result in the coordinates and the units of the page. */
    TraceMethod<F> andThen(BiFunction<Traced, Progress, Traced> step) {
        return new TraceMethod<>(subject, detector, extractor, step);
    }

    /** Traces a region. The place names it in messages, as in " in the selection", and is empty for a whole page. */
    Traced trace(Scan scan, Region region, String place, TraceOptions options, TraceLog log, Progress progress) {
        F found = detector.detect(scan, region, options, log, progress.part(0, DETECTION));
        return extract(scan, found, place, options, log, progress.part(DETECTION, 1));
    }

    /** Traces each box of a form. */
    List<Traced> traceBoxes(Scan scan, List<Region> boxes, TraceOptions options, TraceLog log, Progress progress) {
        List<F> found = detector.detectInBoxes(scan, boxes, options, log, progress.part(0, DETECTION));
        List<Traced> results = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Progress step = progress.part(DETECTION, 1).part((double) i / boxes.size(), (i + 1.0) / boxes.size());
            String place = " in box " + boxes.get(i).title();
            TraceLog own = log.copy();
            if (Layout.dropsPrint(options)) {
                place += ", so it is unsigned";
                own.withdrawAdvice();
            }
            results.add(extract(scan, found.get(i), place, options, own, step));
        }
        return results;
    }

    /** Traces what was detected. */
    Traced extract(Scan scan, F found, String place, TraceOptions options, TraceLog log, Progress progress) {
        List<Curve> curves = Collections.emptyList();
        if (found.components().isEmpty()) {
            log.foundNothing("No " + subject + " was found" + place + ".");
        } else {
            curves = extractor.extract(found, options, log, progress);
        }
        if (found instanceof Ink) {
            curves = PenColours.paint(curves, scan, (Ink) found);
        }
        return lastStep.apply(
                result(scan, found.window(), found.components(), curves, options, log), progress.part(1, 1));
    }

    /** The result for some curves and components, which lie in a window of the scan. */
    static Traced result(
            Scan scan,
            Window window,
            List<Component> components,
            List<Curve> found,
            TraceOptions options,
            TraceLog log) {
        if (!options.fit().smoothing().isPresent()) {
            logSmoothing(found, log);
        }
        Mismatch mismatch = Mismatch.of(window.width(), window.height(), components, found);
        boolean strokes = found.stream().anyMatch(curve -> curve.widths().isPresent());
        if (strokes && isMostlyAreas(components, window)) {
            log.doubt("Most of the ink is broad areas, and not lines. The mode outline keeps their shapes,"
                    + " and the mode network with lines set to ridges finds the lines inside them.");
        } else if (strokes && mismatch.partlyLost() > MUCH && options.mode() != TraceOptions.Mode.NETWORK) {
            log.doubt(
                    "The strokes miss parts of the ink, as they do where a broad pen has filled its letters. The mode outline keeps the shapes.");
        }
        List<Curve> curves = new ArrayList<>(found);
        if (window.left() != 0 || window.top() != 0) {
            curves.replaceAll(curve -> curve.transformed(Affine.translation(window.left(), window.top())));
        }
        curves.replaceAll(curve -> curve.withPosition(scan.position()));
        Drawing drawing = log.writtenTo(
                Drawing.on(scan, curves),
                scan.name(),
                "trace",
                options.settings().texts(TraceOptions.DECLARED));
        return new Traced(drawing, mismatch);
    }

    private static boolean isMostlyAreas(List<Component> components, Window window) {
        double broad = Math.max(PenWidth.BROADEST, BROAD_SHARE * Math.min(window.width(), window.height()));
        long areas = components.stream()
                .filter(piece -> piece.width() > broad)
                .mapToLong(Component::area)
                .sum();
        return 2 * areas > Component.totalArea(components);
    }

    /** Each curve has its own smoothing, and the log gets their median. */
    private static void logSmoothing(List<Curve> curves, TraceLog log) {
        double[] scales = curves.stream()
                .map(curve -> curve.fit().map(FitReport::smoothing).orElse(OptionalDouble.empty()))
                .filter(OptionalDouble::isPresent)
                .mapToDouble(OptionalDouble::getAsDouble)
                .toArray();
        if (scales.length > 0) {
            log.chose(FitOptions.SMOOTHING, Statistics.median(scales));
        }
    }
}
