package org.splinetracer.internal.imagej.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.plugin.LivePreview;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.export.PngWriter;
import org.splinetracer.internal.io.figure.Figure;
import org.splinetracer.internal.io.figure.PageScale;
import org.splinetracer.internal.io.finish.FinishedDrawing;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;
import org.splinetracer.options.ExportOptions.Pen;

/** What an export would hold, and its dimensions in words. */
final class ExportPreview {
    final Drawing source;
    final Format format;
    final Figure figure;

    /** The bounds of the ink, in the figure's pixels. */
    final Box ink;

    private final FinishedDrawing finished;
    private final String pixels;

    /** @throws org.splinetracer.base.SplineException if the export would fail */
    ExportPreview(Drawing source, Settings settings, Progress progress) {
        this.source = source;
        format = settings.get(Export.FORMAT);
        finished = FinishedDrawing.of(source, format, ExportOptions.of(settings), progress);
        boolean holdsInk = format.isPicture() || format == Format.JSON || format == Format.LABELS;
        figure = Figure.of(
                finished.drawing(),
                holdsInk ? finished.options() : finished.options().withPen(Pen.LINE),
                format == Format.SVG ? Page.IMAGE : Page.INK);
        ink = finished.inkBounds();
        if (format == Format.PNG) {
            int[] size = PngWriter.size(figure, finished.options());
            pixels = size[0] + " × " + size[1] + " pixels";
        } else {
            pixels = "";
        }
    }

    /** The width or height of the ink on the page, in millimetres. */
    double inkSize(int axis) {
        return (ink.max(axis) - ink.min(axis)) * figure.scale().millimetres(axis);
    }

    /** A length on the page with its unit, which is the pixel if the page has no physical size. */
    String describe(double millimetres) {
        return number(millimetres) + (figure.scale().isCalibrated() ? " mm" : " px");
    }

    private String number(double millimetres) {
        double length = figure.scale().isCalibrated() ? millimetres : millimetres / PageScale.CSS_PIXEL;
        return length < 1000 ? Decimals.rounded(length) : String.valueOf(Math.round(length));
    }

    /** As in "A page of 50.3 × 14.6 mm". */
    String headline() {
        if (!format.isPicture()) {
            return LivePreview.counts(source) + (format.hasPage() ? "" : ", in the image's coordinates");
        }
        PageScale scale = figure.scale();
        String page =
                number(figure.size(0) * scale.millimetres(0)) + " × " + describe(figure.size(1) * scale.millimetres(1));
        if (pixels.isEmpty()) {
            return "A page of " + page;
        }
        return "A picture of " + pixels + (scale.isCalibrated() ? ", " + page : "");
    }

    /** The notes from finishing. */
    List<String> notes() {
        return finished.notes();
    }

    /** The values of the options that follow from the drawing. Lengths are in millimetres. */
    Map<Option<?>, String> automaticValues() {
        Map<Option<?>, String> values = new HashMap<>();
        PageScale scale = figure.scale();
        values.put(ExportOptions.WIDTH, Decimals.rounded(inkSize(0)));
        values.put(ExportOptions.HEIGHT, Decimals.rounded(inkSize(1)));
        finished.meanPenWidth()
                .ifPresent(width -> values.put(
                        ExportOptions.PEN_WIDTH,
                        Decimals.rounded(width * Math.sqrt(scale.millimetres(0) * scale.millimetres(1)))));
        values.put(
                ExportOptions.ROTATE,
                Decimals.append(new StringBuilder(), finished.rotation(), 1).toString());
        double dpi = Units.MM_PER_INCH * PngWriter.pixelsPerMillimetre(figure, finished.options());
        values.put(ExportOptions.DPI, String.valueOf(Math.round(dpi)));
        int[] colours = source.curves().stream()
                .mapToInt(curve -> curve.colour().orElse(0))
                .distinct()
                .toArray();
        values.put(ExportOptions.COLOUR, colours.length == 1 ? Decimals.colour(colours[0]) : "several");
        values.put(ExportOptions.ANIMATE, "no");
        return values;
    }
}
