package org.splinetracer.options;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;

/** How ink is found in a scan and turned into curves. Immutable; a value out of range is refused when it is set. */
public final class TraceOptions {
    /** The kind of curves that represent the ink. */
    public enum Mode {
        /** Centerlines for pen-like ink, outlines for solid shapes, labels for what is plainly a segmentation, and colours for flat art. */
        AUTO,
        /** The path of the pen, with its width. */
        CENTERLINE,
        /** The edges of shapes and of their holes. */
        OUTLINE,
        /** One named outline for each label of a segmentation, where 0 is the background. */
        LABELS,
        /** Flat colours as filled shapes that share their edges, for logos, stamps and flat art. */
        COLOURS,
        /** Lines that branch and meet, as one curve from junction to junction. Curves that meet share their end point. */
        NETWORK
    }

    /** How {@link Mode#NETWORK} finds its lines. */
    public enum Lines {
        /** By their ink where they lie on something as even as paper, and otherwise by their ridges. */
        AUTO,
        /** As ink on paper, like the other modes. */
        INK,
        /** As ridges of the brightness, which needs no even background. */
        RIDGES
    }

    /** What counts as ink. */
    public static final class Pen {
        /** Dark on light or light on dark, whichever the page shows. */
        public static final Pen AUTO = new Pen("auto");
        /** Whatever looks darker than the paper. */
        public static final Pen DARK = new Pen("dark");
        /** Whatever looks lighter than the paper. */
        public static final Pen LIGHT = new Pen("light");

        private final String text;

        private Pen(String text) {
            this.text = text;
        }

        /** Ink of about this colour, given as 0xRRGGBB, and no other. */
        public static Pen of(int rgb) {
            return new Pen(String.format(Locale.ROOT, "#%06x", rgb & 0xffffff));
        }

        private static Pen parse(String text) {
            String word = text.toLowerCase(Locale.ROOT);
            if (!word.matches("auto|dark|light|#[0-9a-f]{6}")) {
                throw new IllegalArgumentException("auto, dark, light or a colour such as #1a2b8c");
            }
            return new Pen(word);
        }

        /** The colour as 0xRRGGBB, if this is one. */
        public OptionalInt colour() {
            return text.startsWith("#") ? OptionalInt.of(Integer.parseInt(text.substring(1), 16)) : OptionalInt.empty();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pen && text.equals(((Pen) other).text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** See {@link #withMode}. */
    public static final Option<Mode> MODE = Option.choice(
            "mode",
            Mode.AUTO,
            "centerline: the pen's path. outline: the edges of shapes. labels: one outline for each label of a"
                    + " segmentation. colours: flat colours as shapes that share their edges. network: lines from junction to junction. auto: whichever suits the image.");

    /** See {@link #withPalette}. */
    public static final Option<Integer> PALETTE = Option.integer(
            "palette",
            1,
            256,
            "The largest number of colours in the mode colours, including the background. By default it is chosen from the image.");

    /** See {@link #withCells}. */
    public static final Option<Boolean> CELLS =
            Option.flag("cells", "Gives the regions that a network's lines enclose, instead of the lines.");

    /** See {@link #withLines}. */
    public static final Option<Lines> LINES = Option.choice(
            "lines",
            Lines.AUTO,
            "How a network's lines are found. ink: as on paper. ridges: on any background. auto: whichever suits the image.");

    /** See {@link #withLineWidth}. */
    public static final Option<Double> LINE_WIDTH = Option.number(
            "line-width",
            "PX",
            1,
            100,
            "The typical width of lines that are found by their ridges. By default it is chosen from the image.");

    /** See {@link #withSensitivity}. */
    public static final Option<Double> SENSITIVITY = Option.number(
                    "sensitivity",
                    "FACTOR",
                    0.01,
                    10,
                    "Above 1, fainter ridges count as lines. Below 1, only clearer ones do.")
            .withDefault(1.0);

    /** See {@link #withSplit}. */
    public static final Option<Boolean> SPLIT = Option.flag(
            "split",
            "With the mode outline: one smooth closed curve for each compact object, such as a nucleus, separating those that touch.");

    /** See {@link #withInk}. */
    public static final Option<Pen> INK = Option.text(
                    "ink",
                    "auto|dark|light|#RRGGBB",
                    Pen::parse,
                    "Whether the ink is darker or lighter than the paper, or the colour of the one pen to keep.")
            .withDefault(Pen.AUTO);

    /** See {@link #withThreshold(double)}. */
    public static final Option<Double> THRESHOLD = Option.number(
            "threshold",
            "VALUE",
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            "The raw pixel value at which ink begins. By default the edge is halfway between paper and ink.");

    /** See {@link #withThreshold(double, double)}. */
    public static final Option<Double> THRESHOLD_MAX = Option.number(
            "threshold-max",
            "VALUE",
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            "The upper end of the range of raw values that count as ink, as in ImageJ's threshold.");

    /** See {@link #withMinSize}. */
    public static final Option<Double> MIN_SIZE = Option.number(
            "min-size",
            "PX2",
            0,
            Double.POSITIVE_INFINITY,
            "The area in square pixels below which a speck is dropped. By default it depends on the pen's width.");

    /** See {@link #withRemoveRules}. */
    public static final Option<Boolean> REMOVE_RULES = Option.flag(
            "remove-rules",
            "Removes ruled lines, grids and the lines of a form, and keeps the strokes that cross them.");

    /** See {@link #withRemovePrint}. */
    public static final Option<Boolean> REMOVE_PRINT = Option.flag(
            "remove-print", "Removes printed text and ruled lines, and keeps the handwriting that crosses them.");

    /** See {@link #withBlank}. */
    public static final Option<Path> BLANK = Option.text(
            "blank", "FILE", Paths::get, "A scan of the empty form. Whatever it shows is removed from each page.");

    /** Every tracing option and then every fitting option, in the order that dialogs and help show them. */
    public static final List<Option<?>> DECLARED = declared();

    private final Settings settings;

    private TraceOptions(Settings settings) {
        this.settings = settings;
    }

    private static List<Option<?>> declared() {
        List<Option<?>> all = new ArrayList<>();
        Collections.addAll(
                all,
                MODE,
                PALETTE,
                CELLS,
                LINES,
                LINE_WIDTH,
                SENSITIVITY,
                SPLIT,
                INK,
                THRESHOLD,
                THRESHOLD_MAX,
                MIN_SIZE,
                REMOVE_RULES,
                REMOVE_PRINT,
                BLANK);
        all.addAll(FitOptions.DECLARED);
        return Collections.unmodifiableList(all);
    }

    /** Every choice is left to the tracer. */
    public static TraceOptions defaults() {
        return of(Settings.DEFAULTS);
    }

    /** The tracing and fitting options among {@code settings}. */
    public static TraceOptions of(Settings settings) {
        return new TraceOptions(settings);
    }

    /** The defaults, for the path of a pen. */
    public static TraceOptions centerline() {
        return defaults().withMode(Mode.CENTERLINE);
    }

    /** The defaults, for the edges of shapes. */
    public static TraceOptions outline() {
        return defaults().withMode(Mode.OUTLINE);
    }

    /** The defaults, for a segmentation. */
    public static TraceOptions labels() {
        return defaults().withMode(Mode.LABELS);
    }

    /** The defaults, for flat art in several colours. */
    public static TraceOptions colours() {
        return defaults().withMode(Mode.COLOURS);
    }

    /** The defaults, for lines that branch and meet. */
    public static TraceOptions network() {
        return defaults().withMode(Mode.NETWORK);
    }

    /** These options with another mode. */
    public TraceOptions withMode(Mode mode) {
        return of(settings.with(MODE, mode));
    }

    /**
     * These options with the largest number of colours that {@link Mode#COLOURS} may use. An opaque background counts
     * as one, and transparency as none. {@link Mode#AUTO} then chooses that mode.
     */
    public TraceOptions withPalette(int colours) {
        return of(settings.with(PALETTE, colours));
    }

    /**
     * These options with the outlines of the regions that a network encloses, or with its lines. For the regions,
     * {@link Mode#AUTO} chooses {@link Mode#NETWORK}.
     */
    public TraceOptions withCells(boolean cells) {
        return of(settings.with(CELLS, cells));
    }

    /** These options with a way to find the lines of a network. With either, {@link Mode#AUTO} chooses that mode. */
    public TraceOptions withLines(Lines lines) {
        return of(settings.with(LINES, lines));
    }

    /** These options with the usual width of ridges, in pixels. Lines from half to twice as wide are found best. */
    public TraceOptions withLineWidth(double pixels) {
        return of(settings.with(LINE_WIDTH, pixels));
    }

    /**
     * These options with a sensitivity for ridges. Above 1, fainter ridges count as lines, and below 1 only clearer
     * ones do.
     */
    public TraceOptions withSensitivity(double factor) {
        return of(settings.with(SENSITIVITY, factor));
    }

    /**
     * These options with or without one smooth closed curve for each compact object, such as a nucleus, with touching
     * objects separated. That needs {@link Mode#OUTLINE}, which {@link Mode#AUTO} then chooses.
     */
    public TraceOptions withSplit(boolean split) {
        return of(settings.with(SPLIT, split));
    }

    /** These options with another kind of ink. */
    public TraceOptions withInk(Pen ink) {
        return of(settings.with(INK, ink));
    }

    /** These options with ink from a raw pixel value on, that value included. Uneven light is then not corrected. */
    public TraceOptions withThreshold(double value) {
        return of(settings.with(THRESHOLD, value).without(THRESHOLD_MAX));
    }

    /** These options with ink between two raw pixel values, both included, however they look. */
    public TraceOptions withThreshold(double min, double max) {
        return of(settings.with(THRESHOLD, min).with(THRESHOLD_MAX, max));
    }

    /** These options with the area, in square pixels, below which a speck of ink is dropped. */
    public TraceOptions withMinSize(double area) {
        return of(settings.with(MIN_SIZE, area));
    }

    /** These options with ruled, squared and form lines dropped or kept. */
    public TraceOptions withRemoveRules(boolean remove) {
        return of(settings.with(REMOVE_RULES, remove));
    }

    /** These options with printed text and rules dropped or kept. */
    public TraceOptions withRemovePrint(boolean remove) {
        return of(settings.with(REMOVE_PRINT, remove));
    }

    /**
     * These options with a scan of the empty form, whose print is dropped from the page. The page may be shifted,
     * rotated, scaled a little, and lighter or darker. The file's first page is read when the options are used.
     */
    public TraceOptions withBlank(Path file) {
        return of(settings.with(BLANK, file));
    }

    /** These options with the fitting options of {@code fit} instead of their own. */
    public TraceOptions withFit(FitOptions fit) {
        Settings given = fit.settings();
        Settings merged = settings;
        for (Option<?> option : FitOptions.DECLARED) {
            merged = given.isGiven(option) ? merged.withText(option, given.text(option)) : merged.without(option);
        }
        return of(merged);
    }

    /** The kind of curves that represent the ink. */
    public Mode mode() {
        return settings.get(MODE);
    }

    /** The largest number of colours, if that is given. */
    public Optional<Integer> palette() {
        return settings.find(PALETTE);
    }

    /** Whether a network gives the regions that it encloses, instead of its lines. */
    public boolean cells() {
        return settings.get(CELLS);
    }

    /** How the lines of a network are found. */
    public Lines lines() {
        return settings.get(LINES);
    }

    /** The typical width of ridges in pixels, if that is given. */
    public Optional<Double> lineWidth() {
        return settings.find(LINE_WIDTH);
    }

    /** The sensitivity for ridges, by which the minimum strength of a line is divided. */
    public double sensitivity() {
        return settings.get(SENSITIVITY);
    }

    /** Whether compact objects are found and separated. */
    public boolean split() {
        return settings.get(SPLIT);
    }

    /** What counts as ink. */
    public Pen ink() {
        return settings.get(INK);
    }

    /** The raw value at which ink begins, if one is given. */
    public Optional<Double> threshold() {
        return settings.find(THRESHOLD);
    }

    /** The highest raw value of ink, if one is given. */
    public Optional<Double> thresholdMax() {
        return settings.find(THRESHOLD_MAX);
    }

    /** Whether either bound of a threshold is given. */
    public boolean hasThreshold() {
        return settings.isGiven(THRESHOLD) || settings.isGiven(THRESHOLD_MAX);
    }

    /** The area of the smallest speck to keep, in square pixels, if one is given. */
    public Optional<Double> minSize() {
        return settings.find(MIN_SIZE);
    }

    /** Whether ruled, squared and form lines are dropped. */
    public boolean removeRules() {
        return settings.get(REMOVE_RULES);
    }

    /** Whether printed text and rules are dropped. */
    public boolean removePrint() {
        return settings.get(REMOVE_PRINT);
    }

    /** The scan of the empty form, if one is given. */
    public Optional<Path> blank() {
        return settings.find(BLANK);
    }

    /** How the curves are fitted. */
    public FitOptions fit() {
        return FitOptions.of(settings);
    }

    /** The values behind these options. */
    public Settings settings() {
        return settings;
    }
}
