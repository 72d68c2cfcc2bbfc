package org.splinetracer.options;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;

/**
 * How a drawing is written. A format takes no notice of the options that are not its own, and JSON takes none.
 * Immutable; a value out of range is refused when it is set.
 */
public final class ExportOptions {
    /** How SVG, PDF and PNG show the curves. */
    public enum Pen {
        /** Strokes swell and thin as the pen did, and outlines are filled. */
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

    /** See {@link #withPen}. */
    public static final Option<Pen> PEN = Option.choice(
            "pen",
            Pen.VARYING,
            "SVG, PDF, PNG: strokes at their varying width, at an even one, or as thin lines for a plotter.");

    /** See {@link #withPage}. */
    public static final Option<Page> PAGE = Option.choice(
            "page",
            Page.AUTO,
            "SVG, PDF, PNG: keep the whole image or crop to the ink. By default only PDF and PNG are cropped.");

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
            "CSV, TPS: so many points a curve. A closed one runs clockwise from a start that its shape decides.");

    /** See {@link #withInkscape}. */
    public static final Option<Boolean> INKSCAPE =
            Option.flag("inkscape", "SVG: write uniform d-point splines as BSplines that Inkscape can edit.");

    /** See {@link #withUncalibrated}. */
    public static final Option<Boolean> UNCALIBRATED =
            Option.flag("uncalibrated", "Export in pixels instead of at the true physical size.");

    /** Every export option, in the order that dialogs and help show them. */
    public static final List<Option<?>> DECLARED =
            Collections.unmodifiableList(Arrays.asList(PEN, PAGE, DPI, SPACING, SAMPLES, INKSCAPE, UNCALIBRATED));

    private final Settings settings;

    private ExportOptions(Settings settings) {
        this.settings = settings;
    }

    /** The ink as it was, at its true size. */
    public static ExportOptions defaults() {
        return of(Settings.DEFAULTS);
    }

    /** The export options among {@code settings}. */
    public static ExportOptions of(Settings settings) {
        return new ExportOptions(settings);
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
     * These options with the number of samples of each curve in CSV and TPS, which comes before a spacing. The samples
     * of like shapes correspond to each other. Without it, TPS has 100.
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

    /** These options with or without the drawing's calibration set aside, as suits a figure of something microscopic. */
    public ExportOptions withUncalibrated(boolean uncalibrated) {
        return of(settings.with(UNCALIBRATED, uncalibrated));
    }

    /** How the curves are shown. */
    public Pen pen() {
        return settings.get(PEN);
    }

    /** What the page covers. */
    public Page page() {
        return settings.get(PAGE);
    }

    /** A PNG's pixels per inch, unless that is left to the product. */
    public Optional<Double> dpi() {
        return settings.find(DPI);
    }

    /** The arc length between a CSV's samples, unless that is left to the product. */
    public Optional<Double> spacing() {
        return settings.find(SPACING);
    }

    /** The number of samples of each curve, unless that is left to the product. */
    public Optional<Integer> samples() {
        return settings.find(SAMPLES);
    }

    /** Whether an SVG carries Inkscape's BSpline effect. */
    public boolean isInkscape() {
        return settings.get(INKSCAPE);
    }

    /** Whether the calibration is set aside. */
    public boolean isUncalibrated() {
        return settings.get(UNCALIBRATED);
    }

    /** The values behind these options. */
    public Settings settings() {
        return settings;
    }
}
