package org.splinetracer.internal.imagej.command;

import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.options.FitOptions;

/** What the dialogs with fitting options share. */
final class FitFields {
    private FitFields() {}

    /** Greys out the options that the chosen method takes no notice of. */
    static void enableByMethod(OptionsDialog dialog) {
        dialog.onChange(settings -> {
            FitOptions.Method method = FitOptions.of(settings).method();
            dialog.setEnabled(FitOptions.TOLERANCE, method != FitOptions.Method.SMOOTH);
            dialog.setEnabled(FitOptions.SMOOTHING, method == FitOptions.Method.SMOOTH);
            dialog.setEnabled(FitOptions.NEIGHBOURS, method == FitOptions.Method.T_SPLINE);
        });
    }
}
