package org.splinetracer.internal.imagej.export;

import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;

/** The curves that the export dialog offers, among which one option chooses. */
public interface CurveSource {
    Option<?> option();

    /** The values of the option that the user may choose. With only one, the dialog does not ask. */
    List<String> choices();

    /**
     * The chosen curves, with what the user should know about them as their notes. Any thread may call it.
     *
     * @throws org.splinetracer.base.SplineException if there are none
     */
    Drawing curves(Settings settings, Progress progress);

    /** Whether the curves are not yet on their image, so that the dialog shows them there and offers to edit them. */
    boolean isNew();
}
