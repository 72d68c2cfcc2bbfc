package org.splinetracer.internal.imagej;

import ij.gui.GUI;
import java.awt.Rectangle;
import java.awt.Window;

/** Where a window goes so that it leaves an image in view. */
public final class WindowPlacement {
    private WindowPlacement() {}

    /** The left edge for something of this width beside a window: to its right, unless only the left has more room. */
    public static int beside(Window window, int width) {
        Rectangle screen = GUI.getMaxWindowBounds(window);
        Rectangle taken = window.getBounds();
        int roomRight = screen.x + screen.width - (taken.x + taken.width);
        return roomRight < width && taken.x - screen.x > roomRight
                ? Math.max(screen.x, taken.x - width)
                : taken.x + taken.width - Math.max(0, width - roomRight);
    }
}
