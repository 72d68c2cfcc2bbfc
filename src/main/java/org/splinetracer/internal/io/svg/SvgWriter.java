package org.splinetracer.internal.io.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.figure.CubicPath;
import org.splinetracer.internal.io.figure.Figure;
import org.splinetracer.internal.io.figure.PaintedPath;
import org.splinetracer.internal.io.figure.Pens;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Markup;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Layers;
import org.splinetracer.options.ExportOptions.Page;

/** Writes SVG whose user units are the drawing's pixels, on a page of its physical size. */
public final class SvgWriter {
    /** The class of a path that only shows a stroke's varying width, and is not a curve of the drawing. */
    static final String PEN_OUTLINE_CLASS = "pen-width";

    /**
     * The class of a path that only hides the hairline between two shapes, and is not a curve of the drawing either.
     */
    static final String UNDERLAY_CLASS = "underlay";

    /** The attribute of a stroke under a pen's outline that holds its mean width. */
    static final String MEAN_WIDTH = "data-mean-width";

    /** The attribute of an enlarged page that holds the true width and height of a user unit, in millimetres. */
    static final String TRUE_PIXEL_SIZE = "data-true-unit-mm";

    private static final int SIZE_DIGITS = 6;

    private static final String EFFECT = "effect=\"bspline\" is_visible=\"true\" lpeversion=\"1\" weight=\"33.333333\""
            + " steps=\"2\" apply_no_weight=\"true\" apply_with_weight=\"true\" only_selected=\"false\"";

    /** How far the ends of an open curve may move to become Inkscape's, in pixels. */
    private static final double INKSCAPE_TOLERANCE = 0.25;

    /** Inkscape takes a node's weight from where its handles lie, so they get this many more decimals. */
    private static final int INKSCAPE_DECIMALS = 3;

    /** In pixels: a mask is this much wider than its pen, so that it leaves the smoothed edge of the ink alone. */
    private static final double MASK_OVERLAP = 2;

    private final Figure figure;
    private final boolean inkscape;
    private final int decimals;
    private final StringBuilder svg = new StringBuilder(1 << 14);
    private final boolean layered;
    private final Optional<SvgAnimation> animation;
    private int effects;
    private int masks;

    private SvgWriter(Figure figure, ExportOptions options) {
        this.figure = figure;
        inkscape = options.isInkscape();
        layered = options.layers() == Layers.PEN;
        animation = options.animation().map(seconds -> new SvgAnimation(figure, seconds));
        decimals = figure.decimals();
    }

    /** The whole file. */
    public static String write(Drawing drawing, ExportOptions options) {
        SvgWriter writer = new SvgWriter(Figure.of(drawing, options, Page.IMAGE), options);
        writer.open();
        if (writer.layered) {
            writer.paintInLayers(Pens.layers(drawing));
        } else {
            writer.figure.paths().forEach(writer::paint);
        }
        return writer.svg.append("</svg>\n").toString();
    }

    /** A plotter would draw an underlay as a line, so there is none. */
    private void paintInLayers(Map<Integer, String> names) {
        Map<Integer, List<PaintedPath>> pens = figure.paths().stream()
                .filter(painted -> !painted.isUnderlay())
                .collect(Collectors.groupingBy(PaintedPath::colour));
        names.forEach((colour, name) -> {
            svg.append("<g id=\"pen" + name + "\" inkscape:groupmode=\"layer\" inkscape:label=\"" + name + "\">\n");
            pens.getOrDefault(colour, Collections.emptyList()).forEach(this::paint);
            svg.append("</g>\n");
        });
    }

    private void open() {
        svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"" + SvgDocument.SVG + '"');
        svg.append(inkscape || layered ? " xmlns:inkscape=\"" + SvgDocument.INKSCAPE + '"' : "");
        size("width", 0);
        size("height", 1);
        svg.append(" viewBox=\"");
        numbers(new double[] {figure.start(0), figure.start(1), figure.size(0), figure.size(1)}, 0, 4, decimals);
        svg.append(
                figure.scale().millimetres(0) == figure.scale().millimetres(1)
                        ? "\""
                        : "\" preserveAspectRatio=\"none\"");
        if (figure.scale().isEnlarged()) {
            svg.append(" " + TRUE_PIXEL_SIZE + "=\""
                    + Decimals.plain(figure.scale().trueMillimetres(0)) + " "
                    + Decimals.plain(figure.scale().trueMillimetres(1)) + '"');
        }
        svg.append(" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
        if (!figure.title().isEmpty()) {
            svg.append("  <title>").append(Markup.escape(figure.title())).append("</title>\n");
        }
    }

    private void size(String attribute, int axis) {
        double millimetres = figure.size(axis) * figure.scale().millimetres(axis);
        double size =
                figure.scale().isCalibrated() ? millimetres : millimetres / Units.MM_PER_INCH * Units.PIXELS_PER_INCH;
        Decimals.appendDigits(svg.append(' ').append(attribute).append("=\""), size, SIZE_DIGITS);
        svg.append(figure.scale().isCalibrated() ? "mm\"" : "\"");
    }

    private void paint(PaintedPath painted) {
        List<InkscapeSpline> polygons = inkscape ? polygons(painted) : Collections.emptyList();
        if (painted.isUnderlay()) {
            startPath(painted, painted.width());
            svg.append(" class=\"" + UNDERLAY_CLASS + '"');
            data("d", painted.path(), decimals - 1);
            closePath(animationOf(painted));
        } else if (!polygons.isEmpty()) {
            editable(painted, polygons);
        } else if (painted.penOutline().isPresent()) {
            String mask = animation.isPresent() ? mask(painted) : "";
            svg.append("  <g>\n    <path class=\"" + PEN_OUTLINE_CLASS + "\" fill=\"");
            svg.append(Decimals.colour(painted.colour())).append('"').append(mask);
            // This edge is an approximation, which needs one decimal fewer than the curves.
            data("d", painted.penOutline().get(), decimals - 1);
            svg.append("/>\n  ");
            startPath(painted, painted.width());
            number(MEAN_WIDTH, painted.meanWidth());
            endPath(painted, painted.path());
            svg.append("  </g>\n");
        } else {
            startPath(painted, painted.width());
            endPath(painted, painted.path());
        }
    }

    /** Writes a mask that uncovers a pen's outline as its stroke grows, and returns the attribute that applies it. */
    private String mask(PaintedPath painted) {
        Curve curve = painted.curves().get(0);
        // The hash keeps the masks of several drawings apart in one web page.
        String id = "stroke" + ++masks + "-"
                + Integer.toHexString(Arrays.hashCode(curve.spline().points().toArray()));
        double width = Figure.widest(curve) + MASK_OVERLAP * figure.scale().detailScale();
        Box box = curve.spline().points().bounds();
        svg.append("  <mask id=\"" + id + "\" maskUnits=\"userSpaceOnUse\"");
        number("x", box.min(0) - width);
        number("y", box.min(1) - width);
        number("width", box.max(0) - box.min(0) + 2 * width);
        number("height", box.max(1) - box.min(1) + 2 * width);
        svg.append("><path class=\"" + PEN_OUTLINE_CLASS + "\" fill=\"none\" stroke=\"#ffffff\"");
        number("stroke-width", width);
        data("d", painted.path(), decimals - 1);
        svg.append('>').append(animationOf(painted)).append("</path></mask>\n");
        return " mask=\"url(#" + id + ")\"";
    }

    private String animationOf(PaintedPath painted) {
        return animation.map(timeline -> timeline.of(painted)).orElse("");
    }

    private void number(String attribute, double value) {
        Decimals.append(svg.append(' ').append(attribute).append("=\""), value, decimals)
                .append('"');
    }

    /** The polygon of each curve of a path, or none unless all have one: an effect applies to a whole path. */
    private List<InkscapeSpline> polygons(PaintedPath painted) {
        List<InkscapeSpline> polygons = new ArrayList<>();
        for (Curve curve : painted.curves()) {
            InkscapeSpline.of(
                            curve.spline(), INKSCAPE_TOLERANCE * figure.scale().detailScale())
                    .ifPresent(polygons::add);
        }
        return polygons.size() == painted.curves().size() ? polygons : Collections.emptyList();
    }

    /** A stroke has one width here, since an outline of its width would not follow the edits. */
    private void editable(PaintedPath painted, List<InkscapeSpline> polygons) {
        String id = "bspline" + ++effects;
        svg.append("  <defs><inkscape:path-effect id=\"").append(id).append("\" " + EFFECT + "/></defs>\n");
        startPath(painted, painted.meanWidth());
        svg.append(" inkscape:path-effect=\"#").append(id).append('"');
        data("inkscape:original-d", along(polygons, InkscapeSpline::original), INKSCAPE_DECIMALS + decimals);
        endPath(painted, along(polygons, InkscapeSpline::spline));
    }

    private CubicPath along(List<InkscapeSpline> polygons, Function<InkscapeSpline, Spline> part) {
        return figure.along(polygons.stream().map(part).collect(Collectors.toList()));
    }

    private void startPath(PaintedPath painted, double width) {
        String colour = Decimals.colour(painted.colour());
        if (painted.isFilled()) {
            svg.append("  <path fill=\"").append(colour).append("\" fill-rule=\"evenodd\"");
        } else {
            svg.append("  <path fill=\"none\" stroke=\"").append(colour).append("\" stroke-width=\"");
            Decimals.append(svg, width, decimals).append('"');
        }
    }

    private void endPath(PaintedPath painted, CubicPath path) {
        data("d", path, decimals);
        String title = painted.name().isEmpty() ? "" : "<title>" + Markup.escape(painted.name()) + "</title>";
        closePath(title + animationOf(painted));
    }

    private void closePath(String children) {
        svg.append(children.isEmpty() ? "/>\n" : ">" + children + "</path>\n");
    }

    private void data(String attribute, CubicPath path, int places) {
        svg.append(' ').append(attribute).append("=\"");
        path.walk((step, xy, from) -> {
            svg.append(step.svgCommand);
            numbers(xy, from, step.coordinates(), places);
        });
        svg.append('"');
    }

    private void numbers(double[] values, int from, int count, int places) {
        for (int i = 0; i < count; i++) {
            Decimals.append(i == 0 ? svg : svg.append(' '), values[from + i], places);
        }
    }
}
