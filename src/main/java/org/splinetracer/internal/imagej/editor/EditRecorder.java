package org.splinetracer.internal.imagej.editor;

import ij.plugin.frame.Recorder;
import org.splinetracer.internal.edit.MacroCall;

/** Writes the editor's edits to ImageJ's Recorder, while that is recording. */
final class EditRecorder {
    private static final String LOAD = "run(\"Spline Macro Extensions\");";
    private static final String GAP = "// The editor made an edit here that is not recorded.";

    private EditRecorder() {}

    /** Only the macro language has the functions, so a script gets a macro of one line. */
    static void record(MacroCall call) {
        if (!Recorder.record) {
            return;
        }
        if (Recorder.scriptMode()) {
            Recorder.recordString("IJ.runMacro(\"" + (LOAD + " " + call).replace("\"", "'") + "\");\n");
        } else {
            Recorder.recordString((recorded().contains(LOAD) ? "" : LOAD + "\n") + call + "\n");
        }
    }

    /** Warns that the macro will not give the same curves. One warning serves for a run of edits. */
    static void recordGap() {
        if (Recorder.record && !recorded().trim().endsWith(GAP)) {
            Recorder.recordString(GAP + "\n");
        }
    }

    private static String recorded() {
        Recorder window = Recorder.getInstance();
        return window == null ? "" : window.getText();
    }
}
