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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes ImageJ's own commands mind the curves, under any tool. Edit &gt; Undo and the usual keys work on them while they
 * are what changed last; ImageJ's undo has one step, so after a change of pixels it gets one turn. Closing asks while
 * they are unsaved. Scripts see none of this.
 */
final class EditedImages implements CommandListener, ImageListener, KeyEventDispatcher {
    private static final List<String> CLOSING = Arrays.asList("Close", "Close All", "Quit");

    private static @Nullable EditedImages installed;

    /** For each image whose curves were edited, by its ID: its plane if they changed last, or else zero. */
    private final Map<Integer, Integer> planes = new ConcurrentHashMap<>();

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
        // News of earlier changes to the pixels is still on its way through this queue.
        EditedImages images = installed;
        EventQueue.invokeLater(() -> images.planes.put(image.getID(), image.getCurrentSlice()));
    }

    @Override
    public @Nullable String commandExecuting(String command) {
        if (Scripts.isRunning()) {
            return command;
        }
        if (CLOSING.contains(command)) {
            planes.keySet().stream()
                    .map(WindowManager::getImage)
                    .filter(Objects::nonNull)
                    .forEach(image -> {
                        Overlays.refresh(image);
                        OverlayStore.of(image).guardUnsaved();
                    });
        }
        return "Undo".equals(command) && undo(WindowManager.getCurrentImage()) ? null : command;
    }

    private boolean undo(@Nullable ImagePlus image) {
        if (image == null) {
            return false;
        }
        Integer plane = planes.replace(image.getID(), image.getCurrentSlice());
        return plane != null && plane != 0 && Overlays.undo(image);
    }

    /** ImageJ has no redo, and has given its keys to dialogs; they get them unless there is something to redo. */
    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        boolean redo = event.getID() == KeyEvent.KEY_PRESSED
                && (event.isControlDown() || event.isMetaDown())
                && event.getKeyCode() == (event.isShiftDown() ? KeyEvent.VK_Z : KeyEvent.VK_Y);
        Window window = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        ImagePlus image = redo && window instanceof ImageWindow ? ((ImageWindow) window).getImagePlus() : null;
        return image != null && planes.containsKey(image.getID()) && Overlays.redo(image);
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
