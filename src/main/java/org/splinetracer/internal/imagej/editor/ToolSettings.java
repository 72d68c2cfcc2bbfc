package org.splinetracer.internal.imagej.editor;

import java.util.EnumSet;
import java.util.Set;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.edit.Editor;
import org.splinetracer.internal.edit.PointerMode;
import org.splinetracer.internal.edit.Representation;
import org.splinetracer.options.TraceOptions;

/** The settings of the panel, which apply to every image. */
final class ToolSettings {
    final Set<View> views = EnumSet.of(View.D_POLYGON);
    PointerMode mode = PointerMode.DRAW;
    boolean quadratic;

    /** The tolerance of Simplify, in pixels. */
    double tolerance = 1;

    /** What Follow, Edge and Snap look for, as the text of each option. */
    String polarity = Settings.AUTO;

    String lineWidth = Settings.AUTO;

    Representation representation = Representation.D_POINTS;

    /** Also turns the d-polygon on for d-points, and off otherwise. */
    void setRepresentation(Representation next) {
        representation = next;
        if (views.contains(View.D_POLYGON) != (next == Representation.D_POINTS)) {
            toggle(View.D_POLYGON);
        }
    }

    void toggle(View view) {
        if (!views.remove(view)) {
            views.add(view);
        }
    }

    /** The options with the polarity and the width that the user has fixed. */
    TraceOptions applyTo(TraceOptions options) {
        Settings sized = options.settings().withText(TraceOptions.LINE_WIDTH, lineWidth);
        return TraceOptions.of(polarity.equals(Settings.AUTO) ? sized : sized.withText(TraceOptions.INK, polarity));
    }

    void applyTo(Editor editor) {
        editor.configure(representation, mode, quadratic ? 2 : 3, tolerance);
    }
}
