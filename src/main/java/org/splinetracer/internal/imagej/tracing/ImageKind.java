package org.splinetracer.internal.imagej.tracing;

import static org.splinetracer.options.FitOptions.CORNERS;
import static org.splinetracer.options.FitOptions.SMOOTHING;
import static org.splinetracer.options.FitOptions.TOLERANCE;
import static org.splinetracer.options.TraceOptions.CELLS;
import static org.splinetracer.options.TraceOptions.INK;
import static org.splinetracer.options.TraceOptions.LINE_WIDTH;
import static org.splinetracer.options.TraceOptions.MIN_SIZE;
import static org.splinetracer.options.TraceOptions.MODE;
import static org.splinetracer.options.TraceOptions.PALETTE;
import static org.splinetracer.options.TraceOptions.REMOVE_PRINT;
import static org.splinetracer.options.TraceOptions.REMOVE_RULES;
import static org.splinetracer.options.TraceOptions.SENSITIVITY;
import static org.splinetracer.options.TraceOptions.THRESHOLD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.plugin.MacroOptions;
import org.splinetracer.internal.imagej.widget.Icons;
import org.splinetracer.internal.imagej.widget.Pictogram;
import org.splinetracer.options.TraceOptions;

/** What an image shows. A kind only sets options, and says which of them matter most, so it is never recorded. */
@SuppressWarnings("ImmutableEnumChecker") // Pictograms and settings are immutable, and the list is never changed.
enum ImageKind {
    AUTOMATIC(
            "Automatic",
            Icons.AUTOMATIC,
            "Chooses pen paths, outlines, colours or labels.",
            TraceOptions.defaults(),
            INK,
            THRESHOLD,
            MIN_SIZE,
            TOLERANCE,
            SMOOTHING,
            REMOVE_RULES),
    SIGNATURE(
            "Signature",
            Icons.SIGNATURE,
            "The pen's path, without the print around it.",
            TraceOptions.centerline().withRemovePrint(true),
            INK,
            THRESHOLD,
            MIN_SIZE,
            TOLERANCE,
            SMOOTHING,
            REMOVE_PRINT),
    HANDWRITING(
            "Handwriting",
            Icons.HANDWRITING,
            "The pen's path, without the lines of the paper.",
            TraceOptions.centerline().withRemoveRules(true),
            INK,
            THRESHOLD,
            MIN_SIZE,
            TOLERANCE,
            SMOOTHING,
            REMOVE_RULES),
    LINE_DRAWING(
            "Line drawing",
            Icons.LINE_DRAWING,
            "Each drawn line once, from junction to junction.",
            TraceOptions.network().withLines(TraceOptions.Lines.INK),
            INK,
            THRESHOLD,
            MIN_SIZE,
            TOLERANCE,
            SMOOTHING,
            CELLS),
    LOGO(
            "Logo",
            Icons.LOGO,
            "The outlines of shapes in one ink, with their holes.",
            TraceOptions.outline(),
            INK,
            THRESHOLD,
            MIN_SIZE,
            TOLERANCE,
            SMOOTHING,
            CORNERS),
    COLOUR_ART(
            "Colour art",
            Icons.COLOUR_ART,
            "Flat colours, as shapes that share their edges.",
            TraceOptions.colours(),
            PALETTE,
            MIN_SIZE,
            TOLERANCE,
            SMOOTHING,
            CORNERS),
    OBJECTS(
            "Cells",
            Icons.CELLS,
            "One outline for each cell or nucleus, even if they touch.",
            TraceOptions.outline().withSplit(true),
            INK,
            THRESHOLD,
            MIN_SIZE,
            TOLERANCE,
            SMOOTHING,
            TraceOptions.SPLIT),
    NETWORK(
            "Network",
            Icons.NETWORK,
            "Vessels, membranes or cracks, on any background.",
            TraceOptions.network(),
            INK,
            LINE_WIDTH,
            SENSITIVITY,
            MIN_SIZE,
            CELLS),
    LABELS(
            "Labels",
            Icons.LABELS,
            "One named outline for each label of a segmentation.",
            TraceOptions.labels(),
            MIN_SIZE,
            TOLERANCE,
            SMOOTHING,
            CORNERS);

    final String label;
    final Pictogram icon;
    final String description;
    final Settings preset;

    /** The options that are not folded away. */
    final List<Option<?>> mainOptions;

    ImageKind(String label, Pictogram icon, String description, TraceOptions preset, Option<?>... mainOptions) {
        this.label = label;
        this.icon = icon;
        this.description = description;
        this.preset = preset.settings();
        this.mainOptions = Arrays.asList(mainOptions);
    }

    /** Of the kinds with the mode of some settings, the one whose preset differs from them in the fewest options. */
    static ImageKind nearest(Settings settings) {
        return Arrays.stream(values())
                .filter(kind -> kind.hasModeOf(settings))
                .min(Comparator.comparingLong(kind -> TraceOptions.DECLARED.stream()
                        .filter(option -> !kind.preset.text(option).equals(settings.text(option)))
                        .count()))
                .orElse(AUTOMATIC);
    }

    /** The preset, as a macro gives it. */
    String keys() {
        List<Option<?>> given = new ArrayList<>(TraceOptions.DECLARED);
        given.removeIf(option -> !option.equals(MODE) && !preset.isGiven(option));
        return MacroOptions.format(preset, given);
    }

    boolean hasModeOf(Settings settings) {
        return preset.get(MODE) == settings.get(MODE);
    }
}
