package org.splinetracer.internal.imagej.tracing;

import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Lines;
import org.splinetracer.options.TraceOptions.Mode;

/** Which options a trace uses, given its mode and its method. The dialog neither shows nor records the others. */
public final class OptionScope {
    private OptionScope() {}

    /** Has a dialog show each of these options only while it applies. */
    public static void restrict(OptionsDialog dialog, List<Option<?>> options) {
        options.forEach(option -> dialog.showWhen(choices -> applies(option, choices), option));
    }

    /** Whether an option applies. Only the choices and the flags among the settings matter. */
    public static boolean applies(Option<?> option, Settings settings) {
        TraceOptions options = TraceOptions.of(settings);
        Mode mode = options.mode();
        boolean network = mode == Mode.NETWORK;
        boolean palette = mode == Mode.LABELS || mode == Mode.COLOURS;
        boolean ridges = network && options.lines() == Lines.RIDGES;
        if (isAmong(option, TraceOptions.PALETTE)) {
            return mode == Mode.COLOURS;
        } else if (isAmong(option, TraceOptions.SPLIT)) {
            return mode == Mode.OUTLINE;
        } else if (isAmong(option, TraceOptions.CELLS, TraceOptions.LINES)) {
            return network;
        } else if (isAmong(option, TraceOptions.LINE_WIDTH, TraceOptions.SENSITIVITY)) {
            return network && options.lines() != Lines.INK;
        } else if (isAmong(option, TraceOptions.INK)) {
            return !palette;
        } else if (isAmong(option, TraceOptions.THRESHOLD, TraceOptions.THRESHOLD_MAX)) {
            return !palette && !ridges;
        } else if (isAmong(option, TraceOptions.REMOVE_RULES, TraceOptions.REMOVE_PRINT, TraceOptions.BLANK)) {
            return !palette && !ridges && !(mode == Mode.OUTLINE && options.split());
        }
        return appliesToFit(option, options.fit().method());
    }

    private static boolean appliesToFit(Option<?> option, FitOptions.Method method) {
        if (isAmong(option, FitOptions.TOLERANCE)) {
            return method != FitOptions.Method.SMOOTH;
        } else if (isAmong(option, FitOptions.SMOOTHING)) {
            return method == FitOptions.Method.SMOOTH;
        }
        return !isAmong(option, FitOptions.NEIGHBOURS) || method == FitOptions.Method.T_SPLINE;
    }

    private static boolean isAmong(Option<?> option, Option<?>... options) {
        return Arrays.asList(options).contains(option);
    }
}
