package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.raster.Component;
import org.splinetracer.internal.raster.Ink;
import org.splinetracer.internal.raster.Labels;
import org.splinetracer.internal.raster.Window;
import org.splinetracer.internal.trace.outline.Outlines;
import org.splinetracer.internal.trace.stroke.Centerlines;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Mode;
import org.splinetracer.options.TraceOptions.Pen;

/** Makes one drawing from the ink or the labels of a window, and keeps the record of what it chose on the way. */
final class Tracing {
    private final Scan scan;
    private final Window window;
    private final TraceOptions options;
    private final Map<String, String> chosen = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    Tracing(Scan scan, Window window, TraceOptions options) {
        this.scan = scan;
        this.window = window;
        this.options = options;
    }

    /** Traces ink, or notes {@code blank} if there is none. */
    Traced of(Ink ink, String blank, Progress progress) {
        if (options.ink().colour().isPresent() && (scan.type() != Scan.Type.RGB || ink.isBilevel())) {
            notes.add("The scan has no colours to tell pens apart by, so ink of every colour counts.");
        }
        if (ink.components().isEmpty()) {
            return nothing(blank);
        }
        Mode mode = options.mode();
        if (mode == Mode.AUTO) {
            mode = ModeChoice.isPenLike(ink) ? Mode.CENTERLINE : Mode.OUTLINE;
            choose(TraceOptions.MODE, mode);
        }
        if (options.ink().equals(Pen.AUTO)) {
            choose(TraceOptions.INK, ink.isLight() ? Pen.LIGHT : Pen.DARK);
        }
        if (!options.minSize().isPresent()) {
            choose(TraceOptions.MIN_SIZE, ink.minSize());
        }
        List<Curve> curves = mode == Mode.CENTERLINE
                ? Centerlines.trace(ink, fitting(Centerlines.tolerance(ink)), progress)
                : Outlines.trace(ink, fitting(Outlines.tolerance(ink)), progress);
        return finish(InkColours.paint(curves, scan, window, ink), ink.components());
    }

    /** Traces labels, or notes {@code blank} if there are none. */
    Traced of(Labels labels, String blank, Progress progress) {
        if (labels.pieces().isEmpty()) {
            return nothing(blank);
        }
        if (options.mode() == Mode.AUTO) {
            choose(TraceOptions.MODE, Mode.LABELS);
        }
        return finish(Outlines.trace(labels, fitting(Outlines.MASK_TOLERANCE), progress), labels.pieces());
    }

    /** No curves, and a note that says why. */
    Traced nothing(String reason) {
        notes.add(reason);
        return finish(new ArrayList<>(), new ArrayList<>());
    }

    /** The options, with a tolerance in round hundredths if they need one and have none. */
    private FitOptions fitting(double tolerance) {
        FitOptions fit = options.fit();
        if (fit.tolerance().isPresent() || fit.method() == FitOptions.Method.SMOOTH) {
            return fit;
        }
        double round = Math.rint(100 * tolerance) / 100;
        choose(FitOptions.TOLERANCE, round);
        return fit.withTolerance(round);
    }

    private <T> void choose(Option<T> option, T value) {
        chosen.put(option.name(), option.format(value));
    }

    /** Each curve has its own smoothing, and the record holds their median. */
    private void chooseSmoothing(List<Curve> curves) {
        double[] scales = curves.stream()
                .map(curve -> curve.fit().map(FitReport::smoothing).orElse(OptionalDouble.empty()))
                .filter(OptionalDouble::isPresent)
                .mapToDouble(OptionalDouble::getAsDouble)
                .toArray();
        if (scales.length > 0 && !options.fit().smoothing().isPresent()) {
            choose(FitOptions.SMOOTHING, Statistics.median(scales));
        }
    }

    private Traced finish(List<Curve> found, List<Component> pieces) {
        chooseSmoothing(found);
        List<Curve> curves = Traced.moved(found, window.left(), window.top());
        curves.replaceAll(curve -> curve.withPosition(scan.position()));
        Map<String, String> asked = options.settings().texts(TraceOptions.DECLARED);
        Drawing drawing = Drawing.on(scan, curves).withProvenance(Provenance.of(scan.name(), "trace", asked, chosen));
        for (String note : notes) {
            drawing = drawing.withNote(note);
        }
        return new Traced(drawing, window, pieces);
    }
}
