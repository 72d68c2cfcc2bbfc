package org.splinetracer.internal.imagej.editor;

import ij.IJ;
import ij.gui.ImageWindow;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.Optional;
import org.splinetracer.internal.edit.Action;

/** The editor's keys. A tool gets none from ImageJ, so they are caught on their way to an image or to the toolbar. */
final class KeyDispatcher implements KeyEventDispatcher {
    /** The steps of an arrow key in the image's pixels: with Shift, and with Alt or Ctrl. */
    private static final double COARSE = 10;

    private static final double FINE = 0.1;

    private final EditorManager manager;
    private final Controls controls;
    private final ContextMenu menu;

    KeyDispatcher(EditorManager manager, Controls controls, ContextMenu menu) {
        this.manager = manager;
        this.controls = controls;
        this.menu = menu;
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Window window = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        if (!(window instanceof ImageWindow || IJ.getInstance().equals(window))) {
            return false;
        }
        int code = event.getKeyCode();
        if (code == KeyEvent.VK_SHIFT || code == KeyEvent.VK_CONTROL || code == KeyEvent.VK_META) {
            manager.current().ifPresent(on -> on.setModifiers(event));
        }
        boolean taken = event.getID() == KeyEvent.KEY_PRESSED
                && (menu.take(code)
                        || manager.current().map(on -> take(event, on)).orElse(false));
        if (taken) {
            event.consume();
        }
        return taken;
    }

    private boolean take(KeyEvent event, ImageEditor on) {
        int code = event.getKeyCode();
        boolean command = ImageEditor.isCommand(event);
        boolean plain = !command && !event.isShiftDown() && !event.isAltDown() && !event.isControlDown();
        Optional<Control> bound = SplineTool.boundKey(on.image).filter(key -> plain && key.keyCode == code);
        if (bound.isPresent()) {
            on.edit(() -> {
                if (!on.editor.finish() || code != KeyEvent.VK_ENTER) {
                    bound.get().action.run();
                }
            });
            return true;
        }
        if (code >= KeyEvent.VK_LEFT && code <= KeyEvent.VK_DOWN) {
            return nudge(event, on);
        }
        return plain ? takePlain(code, on) : command && takeCommand(code, event.isShiftDown(), on);
    }

    private boolean takePlain(int code, ImageEditor on) {
        if (code == KeyEvent.VK_ENTER) {
            on.edit(on.editor::finish);
            return true;
        }
        if (code == KeyEvent.VK_ESCAPE) {
            // ImageJ gets it too, to stop whatever else is running.
            on.escape();
            return !IJ.macroRunning() && !on.image.isLocked();
        }
        Optional<Control> control = controls.onKey(code == KeyEvent.VK_BACK_SPACE ? KeyEvent.VK_DELETE : code);
        control.ifPresent(own -> own.action.run());
        return control.isPresent();
    }

    /** Until the image has a history, the keys keep the meaning that ImageJ gives them. */
    private static boolean takeCommand(int code, boolean shift, ImageEditor on) {
        boolean undo = code == KeyEvent.VK_Z && !shift;
        boolean redo = code == (shift ? KeyEvent.VK_Z : KeyEvent.VK_Y);
        boolean taken = undo ? on.canUndo() : redo && (on.document.canRedo() || on.canUndo());
        if (taken) {
            on.edit(() -> on.editor.perform(undo ? Action.UNDO : Action.REDO));
        }
        return taken;
    }

    /** With nothing selected, the arrows step through the stack as ever. */
    private static boolean nudge(KeyEvent event, ImageEditor on) {
        if (!on.hasSelection()) {
            return false;
        }
        int code = event.getKeyCode();
        double step = event.isShiftDown() ? COARSE : event.isAltDown() || ImageEditor.isCommand(event) ? FINE : 1;
        double dx = code == KeyEvent.VK_LEFT ? -step : code == KeyEvent.VK_RIGHT ? step : 0;
        double dy = code == KeyEvent.VK_UP ? -step : code == KeyEvent.VK_DOWN ? step : 0;
        on.edit(() -> on.editor.nudge(dx, dy));
        return true;
    }
}
