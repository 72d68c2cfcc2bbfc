package org.splinetracer.internal.imagej.field;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.splinetracer.base.Option;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Chooses the kind of row for an option, so that it is entered in the same way in every dialog. */
public final class OptionRows {
    /** The usual range of each number that has one. */
    private static final Map<Option<?>, SliderScale> SCALES = scales();

    private OptionRows() {}

    private static Map<Option<?>, SliderScale> scales() {
        Map<Option<?>, SliderScale> scales = new HashMap<>();
        scales.put(TraceOptions.PALETTE, SliderScale.logarithmic(2, 32).whole());
        scales.put(TraceOptions.LINE_WIDTH, SliderScale.logarithmic(1, 50));
        scales.put(TraceOptions.SENSITIVITY, SliderScale.logarithmic(0.2, 5));
        scales.put(TraceOptions.MIN_SIZE, SliderScale.logarithmic(1, 5000).whole());
        scales.put(FitOptions.TOLERANCE, SliderScale.logarithmic(0.05, 10));
        scales.put(FitOptions.MAX_POINTS, SliderScale.logarithmic(4, 500).whole());
        scales.put(FitOptions.SMOOTHING, SliderScale.logarithmic(0.5, 50));
        scales.put(FitOptions.NEIGHBOURS, SliderScale.logarithmic(1, 30).whole());
        return Collections.unmodifiableMap(scales);
    }

    /** A new row, for the event thread. */
    public static OptionRow of(Option<?> option) {
        SliderScale scale = SCALES.get(option);
        if (scale != null) {
            return new SliderRow(option, scale);
        } else if (option.kind() == Option.Kind.FLAG) {
            return new FlagRow(option);
        } else if (option.kind() == Option.Kind.CHOICE) {
            return new ChoiceRow(option);
        } else if (option.equals(TraceOptions.INK)) {
            return new InkRow();
        } else if (option.equals(ExportOptions.COLOUR)) {
            return new ColourRow();
        }
        return FileOptions.isPath(option) ? new FileRow(option) : new TextRow(option);
    }
}
