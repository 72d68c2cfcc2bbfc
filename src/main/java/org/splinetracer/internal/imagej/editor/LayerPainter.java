package org.splinetracer.internal.imagej.editor;

import java.util.List;
import org.splinetracer.drawing.Curve;

/** Paints one frame of the {@link EditorLayer}, in two parts. Both get the curves of the drawing. */
interface LayerPainter {
    /** Paints what stays the same from frame to frame, until the layer is told of a change. */
    void paintResting(List<Curve> curves);

    /** Paints the rest, over that. */
    void paintMoving(List<Curve> curves);
}
