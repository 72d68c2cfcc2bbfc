package org.splinetracer.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;

/**
 * How a drawing is written. A format ignores the options that do not apply to it. Size and rotation apply to SVG, PDF,
 * PNG, DXF and InkML; the other formats keep the image's coordinates. Immutable; a value out of range is refused when
 * it is set.
 */
public final class ExportOptions {
    /** How SVG, PDF and PNG show the curves. */
    public enum Pen {
        /** Strokes vary in width as the pen did, and outlines are filled. */
        VARYING,
        /** Each stroke is one path at its mean width, and outlines are filled. */
        EVEN,
        /** Every curve is one thin line and nothing is filled, for a pen plotter or a cutter. */
        LINE
    }

    /** What the page of an SVG, a PDF or a PNG covers. */
    public enum Page {
        /** The image for SVG, and the ink for PDF and PNG. */
        AUTO,
        /** The whole image, if the drawing lies on one. */
        IMAGE,
        /** The ink alone. */
        INK
    }

    /** The order of the curves in the output. */
    public enum Order {
        /** As the drawing has them, which for traced strokes is the order of writing. */
        WRITING,
        /** Reordered and reversed to shorten the travel with the pen up. */
        PLOTTER
    }

    /** What the layers of a DXF or an SVG stand for. */
    public enum Layers {
        /** A DXF has a layer for each name of a curve, and an SVG has none. */
        NAME,
        /** Both have a layer for each colour. */
        PEN
    }

    private static final String LEVEL = "level";
    private static final int FULL_TURN = 360;

    /** See {@link #withColour}. */
    public static final Option<String> COLOUR =
            Option.text("colour", "#RRGGBB", ExportOptions::parseColour, "One colour for all curves.");

    /** See {@link #withPenWidth}. */
    public static final Option<Length> PEN_WIDTH = Option.text(
            "pen-width", "LENGTH", Length::parse, "The strokes' mean width in the output, such as 0.5mm, 2pt or 3px.");

    /** See {@link #withWidth}. */
    public static final Option<Length> WIDTH = Option.text(
            "width",
            "LENGTH",
            Length::parse,
            "SVG, PDF, PNG, DXF, InkML: the width of the ink, such as 50mm or 800px. Its proportions are kept.");

    /** See {@link #withHeight}. */
    public static final Option<Length> HEIGHT = Option.text(
            "height",
            "LENGTH",
            Length::parse,
            "The height of the ink, in the same formats. With a width too, the ink fits within both.");

    /** See {@link #withRotation} and {@link #withLevelling}. */
    public static final Option<String> ROTATE = Option.text(
            "rotate",
            "DEGREES|level",
            ExportOptions::parseRotation,
            "SVG, PDF, PNG, DXF, InkML: rotates the page clockwise by an angle, or until the writing's baseline is horizontal.");

    /** See {@link #withOrder}. */
    public static final Option<Order> ORDER = Option.choice(
            "order",
            Order.WRITING,
            "Keeps the strokes in writing order, or reorders and reverses them to shorten a plotter's travel.");

    /** See {@link #withLayers}. */
    public static final Option<Layers> LAYERS = Option.choice(
            "layers",
            Layers.NAME,
            "name: a DXF layer for each curve name. pen: a DXF or SVG layer for each pen colour.");

    /** See {@link #withAnimation}. */
    public static final Option<Double> ANIMATE = Option.number(
            "animate", "SECONDS", 0.01, 3600, "SVG: the strokes appear one after another, in this many seconds.");

    /** See {@link #withPen}. */
    public static final Option<Pen> PEN = Option.choice(
            "pen",
            Pen.VARYING,
            "SVG, PDF, PNG: strokes at their varying width, at a constant width, or as thin lines for a plotter.");

    /** See {@link #withPage}. */
    public static final Option<Page> PAGE = Option.choice(
            "page",
            Page.AUTO,
            "SVG, PDF, PNG: keeps the whole image, or crops to the ink. By default only PDF and PNG are cropped.");

    /** See {@link #withDpi}. */
    public static final Option<Double> DPI = Option.number(
            "dpi",
            "DPI",
            1,
            Double.POSITIVE_INFINITY,
            "PNG: the resolution, by default that of the image. An uncalibrated image counts as 96 dpi.");

    /** See {@link #withSpacing}. */
    public static final Option<Double> SPACING = Option.number(
            "spacing",
            "LENGTH",
            1e-12,
            Double.POSITIVE_INFINITY,
            "CSV: the arc length between samples, in the calibrated unit. By default one pixel.");

    /** See {@link #withSamples}. */
    public static final Option<Integer> SAMPLES = Option.integer(
            "samples",
            2,
            (int) Limit.POINTS.most(),
            "CSV, TPS: the number of points for each curve. On a closed curve they run clockwise, from a start that depends only on its shape.");

    /** See {@link #withInkscape}. */
    public static final Option<Boolean> INKSCAPE =
            Option.flag("inkscape", "SVG: writes uniform d-point splines as BSplines that Inkscape can edit.");

    /** See {@link #withUncalibrated}. */
    public static final Option<Boolean> UNCALIBRATED =
            Option.flag("uncalibrated", "Exports in pixels instead of at the true physical size.");

    /** See {@link #withTrueSize}. */
    public static final Option<Boolean> TRUE_SIZE =
            Option.flag("true-size", "SVG, PDF, PNG: does not enlarge a drawing of something microscopic.");

    /** Every export option, in the order that dialogs and help show them. */
    public static final List<Option<?>> DECLARED = Collections.unmodifiableList(Arrays.asList(
            COLOUR,
            PEN_WIDTH,
            WIDTH,
            HEIGHT,
            ROTATE,
            PEN,
            PAGE,
            DPI,
            ORDER,
            LAYERS,
            ANIMATE,
            SPACING,
            SAMPLES,
            INKSCAPE,
            UNCALIBRATED,
            TRUE_SIZE));

    private final Settings settings;

    private ExportOptions(Settings settings) {
        this.settings = settings;
    }

    private static String parseColour(String text) {
        String digits = text.toLowerCase(Locale.ROOT).replaceFirst("^#", "");
        if (!digits.matches("[0-9a-f]{6}")) {
            throw new IllegalArgumentException("a colour such as #1a2b8c");
        }
        return "#" + digits;
    }

    private static String parseRotation(String text) {
        if (text.equalsIgnoreCase(LEVEL)) {
            return LEVEL;
        } else if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)") && Math.abs(Double.parseDouble(text)) <= FULL_TURN) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        throw new IllegalArgumentException("level, or a number of degrees from -360 to 360");
    }

    /** The ink as it was, at its true size. */
    public static ExportOptions defaults() {
        return of(Settings.DEFAULTS);
    }

    /** The export options among {@code settings}. */
    public static ExportOptions of(Settings settings) {
        return new ExportOptions(settings);
    }

    /** These options with one colour for all curves, given as 0xRRGGBB. */
    public ExportOptions withColour(int rgb) {
        return of(settings.with(COLOUR, String.format(Locale.ROOT, "#%06x", rgb & 0xffffff)));
    }

    /**
     * These options with the strokes' mean width in the output. The width still varies along them, and outlines stay as
     * they are.
     */
    public ExportOptions withPenWidth(Length width) {
        return of(settings.with(PEN_WIDTH, width));
    }

    /** These options with the width of the ink in the output. With a height too, the ink fits within both. */
    public ExportOptions withWidth(Length width) {
        return of(settings.with(WIDTH, width));
    }

    /** These options with the height of the ink in the output. With a width too, the ink fits within both. */
    public ExportOptions withHeight(Length height) {
        return of(settings.with(HEIGHT, height));
    }

    /**
     * These options with the page rotated clockwise, in place of levelling.
     *
     * @throws SplineException unless the angle is from -360 to 360
     */
    public ExportOptions withRotation(double degrees) {
        return of(settings.with(
                ROTATE,
                Double.isFinite(degrees) ? BigDecimal.valueOf(degrees).toPlainString() : String.valueOf(degrees)));
    }

    /**
     * These options with the page rotated until the writing's baseline is level. A drawing without a clear baseline is
     * not rotated.
     */
    public ExportOptions withLevelling() {
        return of(settings.with(ROTATE, LEVEL));
    }

    /** These options with another order of the curves. */
    public ExportOptions withOrder(Order order) {
        return of(settings.with(ORDER, order));
    }

    /** These options with other layers. */
    public ExportOptions withLayers(Layers layers) {
        return of(settings.with(LAYERS, layers));
    }

    /**
     * These options with an SVG whose strokes appear one after another.
     *
     * @throws SplineException unless it takes from 0.01 to 3600 seconds
     */
    public ExportOptions withAnimation(double seconds) {
        return of(settings.with(ANIMATE, seconds));
    }

    /** These options with another way to show the curves. */
    public ExportOptions withPen(Pen pen) {
        return of(settings.with(PEN, pen));
    }

    /** These options with another page. */
    public ExportOptions withPage(Page page) {
        return of(settings.with(PAGE, page));
    }

    /**
     * These options with a PNG's pixels per inch.
     *
     * @throws SplineException if it is below 1
     */
    public ExportOptions withDpi(double dpi) {
        return of(settings.with(DPI, dpi));
    }

    /**
     * These options with the arc length between a CSV's samples, in the drawing's calibrated unit.
     *
     * @throws SplineException unless it is above zero
     */
    public ExportOptions withSpacing(double spacing) {
        return of(settings.with(SPACING, spacing));
    }

    /**
     * These options with the number of samples of each curve in CSV and TPS, which takes priority over a spacing. The
     * samples of similar shapes correspond to each other. Without it, TPS has 100.
     *
     * @throws SplineException if they are fewer than two or more than {@link Limit#POINTS}
     */
    public ExportOptions withSamples(int count) {
        return of(settings.with(SAMPLES, count));
    }

    /** These options with or without Inkscape's BSpline effect on the curves that it can express. */
    public ExportOptions withInkscape(boolean inkscape) {
        return of(settings.with(INKSCAPE, inkscape));
    }

    /** These options with the drawing's calibration ignored or used. */
    public ExportOptions withUncalibrated(boolean uncalibrated) {
        return of(settings.with(UNCALIBRATED, uncalibrated));
    }

    /** These options with a picture of something microscopic at its true size, or enlarged to one that programs can show. */
    public ExportOptions withTrueSize(boolean trueSize) {
        return of(settings.with(TRUE_SIZE, trueSize));
    }

    /** The colour of all curves as 0xRRGGBB, unless they keep their own. */
    public OptionalInt colour() {
        return settings.isGiven(COLOUR) ? OptionalInt.of(Integer.decode(settings.get(COLOUR))) : OptionalInt.empty();
    }

    /** The strokes' mean width, unless they keep their own. */
    public Optional<Length> penWidth() {
        return settings.find(PEN_WIDTH);
    }

    /** The width of the ink, if one is given. */
    public Optional<Length> width() {
        return settings.find(WIDTH);
    }

    /** The height of the ink, if one is given. */
    public Optional<Length> height() {
        return settings.find(HEIGHT);
    }

    /** Whether a width or a height is given. */
    public boolean hasSize() {
        return settings.isGiven(WIDTH) || settings.isGiven(HEIGHT);
    }

    /** The clockwise rotation in degrees, which is zero if the writing is levelled instead. */
    public double rotation() {
        return isLevel() ? 0 : Double.parseDouble(settings.find(ROTATE).orElse("0"));
    }

    /** Whether the writing is levelled. */
    public boolean isLevel() {
        return settings.text(ROTATE).equals(LEVEL);
    }

    /** The order of the curves. */
    public Order order() {
        return settings.get(ORDER);
    }

    /** What the layers stand for. */
    public Layers layers() {
        return settings.get(LAYERS);
    }

    /** The seconds in which an SVG's strokes appear, if it is animated. */
    public Optional<Double> animation() {
        return settings.find(ANIMATE);
    }

    /** How the curves are shown. */
    public Pen pen() {
        return settings.get(PEN);
    }

    /** What the page covers. */
    public Page page() {
        return settings.get(PAGE);
    }

    /** A PNG's pixels per inch, unless that is chosen automatically. */
    public Optional<Double> dpi() {
        return settings.find(DPI);
    }

    /** The arc length between a CSV's samples, unless that is chosen automatically. */
    public Optional<Double> spacing() {
        return settings.find(SPACING);
    }

    /** The number of samples of each curve, unless that is chosen automatically. */
    public Optional<Integer> samples() {
        return settings.find(SAMPLES);
    }

    /** Whether an SVG carries Inkscape's BSpline effect. */
    public boolean isInkscape() {
        return settings.get(INKSCAPE);
    }

    /** Whether the calibration is ignored. */
    public boolean isUncalibrated() {
        return settings.get(UNCALIBRATED);
    }

    /** Whether something microscopic keeps its true size. */
    public boolean isTrueSize() {
        return settings.get(TRUE_SIZE);
    }

    /** The values behind these options. */
    public Settings settings() {
        return settings;
    }
}
