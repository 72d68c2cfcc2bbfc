package org.splinetracer.internal.imagej;

import ij.CommandListener;
import ij.Executer;
import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import java.awt.EventQueue;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes Edit &gt; Undo and the keys for redo work on the curves under any tool, while they are what changed last.
 * ImageJ's own undo has one step, so it gets one turn after a change of pixels. Scripts see none of this.
 */
final class EditedImages implements CommandListener, ImageListener, KeyEventDispatcher {

    private static @Nullable EditedImages installed;

    /** For each image whose curves were edited, by its ID: its plane if they changed last, or else zero. */
    private final Map<Integer, Integer> planes = new ConcurrentHashMap<>();

    /** Whether Ctrl has been down since a redo. For the event thread. */
    private boolean redoing;

    private EditedImages() {}

    static synchronized void curvesChanged(ImagePlus image) {
        if (IJ.getInstance() == null || image.getWindow() == null) {
            return;
        }
        if (installed == null) {
            installed = new EditedImages();
            Executer.addCommandListener(installed);
            ImagePlus.addImageListener(installed);
            KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(installed);
        }
        // Notifications of earlier changes to the pixels are still in this queue.
        EditedImages images = installed;
        EventQueue.invokeLater(() -> images.planes.put(image.getID(), image.getCurrentSlice()));
    }

    @Override
    public @Nullable String commandExecuting(String command) {
        return "Undo".equals(command) && !Scripts.isRunning() && undo(WindowManager.getCurrentImage()) ? null : command;
    }

    private boolean undo(@Nullable ImagePlus image) {
        if (image == null) {
            return false;
        }
        Integer plane = planes.replace(image.getID(), image.getCurrentSlice());
        return plane != null && plane != 0 && Overlays.undo(image);
    }

    /**
     * ImageJ has no redo, and opens dialogs with its keys. It gets them if there is nothing to redo, but not while they are
     * held after a redo, and not Ctrl+Y without a selection, which would only give an error.
     */
    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        redoing &= event.isControlDown() || event.isMetaDown();
        boolean redo = event.getID() == KeyEvent.KEY_PRESSED
                && (event.isControlDown() || event.isMetaDown())
                && event.getKeyCode() == (event.isShiftDown() ? KeyEvent.VK_Z : KeyEvent.VK_Y);
        Window window = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        ImagePlus image = redo && window instanceof ImageWindow ? ((ImageWindow) window).getImagePlus() : null;
        if (image == null || !planes.containsKey(image.getID())) {
            return false;
        }
        redoing |= Overlays.redo(image);
        boolean taken = redoing || (!event.isShiftDown() && image.getRoi() == null);
        if (taken) {
            event.consume();
        }
        return taken;
    }

    /** ImageJ reports a step to another plane as it does a change of pixels. */
    @Override
    public void imageUpdated(ImagePlus image) {
        int shown = image.getCurrentSlice();
        planes.computeIfPresent(image.getID(), (id, plane) -> plane == 0 || plane == shown ? 0 : shown);
    }

    @Override
    public void imageOpened(ImagePlus image) {
        // It has no history yet.
    }

    @Override
    public void imageClosed(ImagePlus image) {
        planes.remove(image.getID());
    }
}
