package org.splinetracer.internal.imagej.editor;

import java.util.EnumSet;
import java.util.Set;
import org.splinetracer.internal.edit.Editor;
import org.splinetracer.internal.edit.Hold;
import org.splinetracer.internal.edit.Mode;

/** The settings of the panel, which hold for every image. */
final class Choices {
    final Set<View> views = EnumSet.of(View.D_POLYGON);
    Mode mode = Mode.DRAW;
    boolean quadratic;

    /** That of simplifying, in pixels. */
    double tolerance = 1;

    private Hold hold = Hold.D_POINTS;

    Hold hold() {
        return hold;
    }

    /** The d-polygon comes and goes with the d-points, and can be turned on or off afterwards. */
    void setHold(Hold next) {
        hold = next;
        if (views.contains(View.D_POLYGON) != (next == Hold.D_POINTS)) {
            toggle(View.D_POLYGON);
        }
    }

    void toggle(View view) {
        if (!views.remove(view)) {
            views.add(view);
        }
    }

    void applyTo(Editor editor) {
        editor.configure(hold, mode, quadratic ? 2 : 3, tolerance);
    }
}
