package org.splinetracer.internal.imagej;

import ij.gui.GUI;
import java.awt.Rectangle;
import java.awt.Window;

/** Where a window goes so that it leaves an image in view. */
public final class WindowPlacement {
    private WindowPlacement() {}

    /**
     * Puts a window beside another, on the screen: to the right, unless only the left has more room.
     *
     * @param growth the pixels that the window may yet gain on each side, as by its frame
     */
    public static void place(Window window, Window beside, int growth) {
        Rectangle screen = GUI.getMaxWindowBounds(beside);
        Rectangle taken = beside.getBounds();
        int width = window.getWidth() + growth;
        int roomRight = screen.x + screen.width - (taken.x + taken.width);
        boolean left = roomRight < width && taken.x - screen.x > roomRight;
        int x = left ? Math.max(screen.x, taken.x - width) : taken.x + taken.width - Math.max(0, width - roomRight);
        int lowest = screen.y + screen.height - window.getHeight() - 2 * growth;
        window.setLocation(x, Math.max(screen.y, Math.min(lowest, taken.y)));
    }
}
