package org.splinetracer.internal.imagej;

import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;

/** Where a window goes so that it leaves an image in view. */
public final class WindowPlacement {
    private WindowPlacement() {}

    /**
     * Puts a window beside another, on the screen: to the right, unless only the left has room. If neither has, the
     * window of an image moves to the left as far as that helps.
     *
     * @param growth the pixels that the window may yet gain on each side, as by its frame
     */
    public static void place(Window window, Window beside, int growth) {
        Rectangle screen = GUI.getMaxWindowBounds(beside);
        Rectangle taken = beside.getBounds();
        int width = window.getWidth() + growth;
        int roomLeft = taken.x - screen.x;
        int lack = Math.max(0, taken.x + taken.width + width - (screen.x + screen.width));
        int x = lack > 0 && roomLeft >= width ? taken.x - width : taken.x + taken.width - lack;
        if (lack > 0 && roomLeft > 0 && roomLeft < width && isMovableImage(beside)) {
            beside.setLocation(taken.x - Math.min(lack, roomLeft), taken.y);
        }
        int lowest = screen.y + screen.height - window.getHeight() - 2 * growth;
        window.setLocation(Math.max(screen.x, x), Math.max(screen.y, Math.min(lowest, taken.y)));
    }

    private static boolean isMovableImage(Window window) {
        return window instanceof ImageWindow && ((Frame) window).getExtendedState() == Frame.NORMAL;
    }

    /** Moves a window up, and then makes it less tall, as far as is needed for it to end on its screen. */
    public static void keepOnScreen(Window window) {
        Rectangle screen = GUI.getMaxWindowBounds(window);
        int height = Math.min(window.getHeight(), screen.height);
        int y = Math.max(screen.y, Math.min(window.getY(), screen.y + screen.height - height));
        if (y != window.getY() || height != window.getHeight()) {
            window.setBounds(window.getX(), y, window.getWidth(), height);
        }
    }
}
