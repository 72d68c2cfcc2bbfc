package org.splinetracer.internal.imagej.editor;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.splinetracer.internal.edit.SelectionFrame;
import org.splinetracer.internal.numeric.Vectors;

/** Paints the {@link SelectionFrame}. Its handles are arrows, so that they are not taken for a curve's points. */
final class FramePainter {
    private static final Color ARROW = new Color(0x202020);
    private static final Color HOVERED = new Color(0x0078d7);
    private static final double KNOB_RADIUS = 8;
    private static final Shape DOUBLE_ARROW = doubleArrow();
    private static final double[] RIGHT = {1, 0};

    private final ScreenGraphics screen;

    FramePainter(ScreenGraphics screen) {
        this.screen = screen;
    }

    private static Shape doubleArrow() {
        double[] xs = {7.5, 2.5, 2.5, -2.5, -2.5, -7.5, -2.5, -2.5, 2.5, 2.5};
        double[] ys = {0, 4.5, 1.5, 1.5, 4.5, 0, -4.5, -1.5, -1.5, -4.5};
        return ScreenGraphics.polygon(xs, ys);
    }

    void paint(SelectionFrame frame) {
        List<double[]> corners = frame.corners();
        Path2D outline = screen.view.path(corners, true);
        double[] top = Vectors.mix(corners.get(0), corners.get(1), 0.5);
        frame.handles().stream()
                .filter(SelectionFrame.Handle::turns)
                .forEach(knob -> outline.append(screen.line(top, knob.place()), false));
        screen.dashed(outline);
        frame.handles().forEach(handle -> paint(handle, ARROW));
    }

    /** Paints a handle as it looks under the pointer. */
    void paintHovered(SelectionFrame.Handle handle) {
        paint(handle, HOVERED);
    }

    private void paint(SelectionFrame.Handle handle, Color colour) {
        double[] place = handle.place();
        if (handle.turns()) {
            screen.haloed(screen.disc(place, KNOB_RADIUS), colour);
            Shape arc = new Arc2D.Double(-4, -4, 8, 8, 70, 270, Arc2D.OPEN);
            Shape tip = ScreenGraphics.polygon(new double[] {0.6, 4.8, 0.2}, new double[] {-6.6, -3, -1.2});
            screen.stroke(screen.placed(arc, place, RIGHT), Color.WHITE, 1.5f);
            screen.fill(screen.placed(tip, place, RIGHT), Color.WHITE);
        } else {
            screen.haloed(screen.placed(DOUBLE_ARROW, place, handle.direction()), colour);
        }
    }
}
