package org.splinetracer.internal.io.svg;

import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.figure.CubicPath;
import org.splinetracer.internal.io.figure.CubicPath.Step;
import org.splinetracer.internal.io.figure.Figure;
import org.splinetracer.internal.io.figure.Mark;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Markup;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;

/** Writes SVG whose user units are the drawing's pixels, on a page of its physical size. */
public final class SvgWriter {
    /** The class of a path that only shows a stroke's varying width, and is no curve of the drawing. */
    static final String SWELL_CLASS = "pen-width";

    /** A nanometre, in millimetres. */
    private static final int SIZE_DECIMALS = 6;

    private final Figure figure;
    private final int decimals;
    private final StringBuilder svg = new StringBuilder(1 << 14);

    private SvgWriter(Figure figure) {
        this.figure = figure;
        decimals = figure.decimals();
    }

    /** The whole file. */
    public static String write(Drawing drawing, ExportOptions options) {
        SvgWriter writer = new SvgWriter(Figure.of(drawing, options, Page.IMAGE));
        writer.open();
        for (Mark mark : writer.figure.marks()) {
            writer.mark(mark);
        }
        return writer.svg.append("</svg>\n").toString();
    }

    private void open() {
        svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        size("width", 0);
        size("height", 1);
        svg.append(" viewBox=\"");
        numbers(new double[] {figure.start(0), figure.start(1), figure.size(0), figure.size(1)}, 0, 4, decimals);
        svg.append(figure.millimetres(0) == figure.millimetres(1) ? "\"" : "\" preserveAspectRatio=\"none\"");
        svg.append(" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
        if (!figure.title().isEmpty()) {
            svg.append("  <title>").append(Markup.escape(figure.title())).append("</title>\n");
        }
    }

    private void size(String attribute, int axis) {
        double millimetres = figure.size(axis) * figure.millimetres(axis);
        double size = figure.isCalibrated() ? millimetres : millimetres / Units.MM_PER_INCH * Units.PIXELS_PER_INCH;
        int leadingZeros = (int) Math.max(0, -Math.log10(size));
        Decimals.append(svg.append(' ').append(attribute).append("=\""), size, SIZE_DECIMALS + leadingZeros);
        svg.append(figure.isCalibrated() ? "mm\"" : "\"");
    }

    private void mark(Mark mark) {
        String colour = Decimals.colour(mark.colour());
        boolean swells = mark.swell().isPresent();
        if (swells) {
            svg.append("  <g>\n    <path class=\"" + SWELL_CLASS + "\" fill=\"")
                    .append(colour)
                    .append('"');
            // This edge is an approximation, which needs one decimal fewer than the curves.
            data(mark.swell().get(), decimals - 1);
            svg.append("/>\n  ");
        }
        if (mark.isFilled()) {
            svg.append("  <path fill=\"").append(colour).append("\" fill-rule=\"evenodd\"");
        } else {
            svg.append("  <path fill=\"none\" stroke=\"").append(colour).append("\" stroke-width=\"");
            Decimals.append(svg, mark.width(), decimals).append('"');
        }
        data(mark.path(), decimals);
        if (mark.name().isEmpty()) {
            svg.append("/>\n");
        } else {
            svg.append("><title>").append(Markup.escape(mark.name())).append("</title></path>\n");
        }
        svg.append(swells ? "  </g>\n" : "");
    }

    private void data(CubicPath path, int places) {
        svg.append(" d=\"");
        double[] coordinates = path.coordinates();
        int at = 0;
        for (Step step : path.steps()) {
            svg.append(letter(step));
            numbers(coordinates, at, step.coordinates(), places);
            at += step.coordinates();
        }
        svg.append('"');
    }

    private static char letter(Step step) {
        switch (step) {
            case MOVE:
                return 'M';
            case LINE:
                return 'L';
            case CURVE:
                return 'C';
            default:
                return 'Z';
        }
    }

    private void numbers(double[] values, int from, int count, int places) {
        for (int i = 0; i < count; i++) {
            Decimals.append(i == 0 ? svg : svg.append(' '), values[from + i], places);
        }
    }
}
