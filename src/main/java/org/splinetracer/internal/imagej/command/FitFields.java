package org.splinetracer.internal.imagej.command;

import org.splinetracer.internal.imagej.OptionsDialog;
import org.splinetracer.options.FitOptions;

/** What the dialogs with fitting options share. */
final class FitFields {
    private FitFields() {}

    /** Greys out the options that the chosen method takes no notice of. */
    static void enableByMethod(OptionsDialog dialog) {
        dialog.onChange(settings -> {
            boolean smooth = FitOptions.of(settings).method() == FitOptions.Method.SMOOTH;
            dialog.setEnabled(FitOptions.SMOOTHING, smooth);
            dialog.setEnabled(FitOptions.TOLERANCE, !smooth);
            dialog.setEnabled(FitOptions.NEIGHBOURS, FitOptions.of(settings).method() == FitOptions.Method.T_SPLINE);
        });
    }
}
