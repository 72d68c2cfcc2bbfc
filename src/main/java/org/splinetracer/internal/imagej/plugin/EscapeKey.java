package org.splinetracer.internal.imagej.plugin;

import ij.IJ;
import java.awt.GraphicsEnvironment;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;

/** Detects Esc in every window. ImageJ misses it while the Recorder, an editor or a plugin's panel has the keyboard. */
final class EscapeKey implements KeyEventDispatcher {
    private boolean listening;

    void listen() {
        if (!listening && !GraphicsEnvironment.isHeadless()) {
            KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
            listening = true;
        }
    }

    void stop() {
        if (listening) {
            KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
            listening = false;
        }
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (event.getID() == KeyEvent.KEY_PRESSED && event.getKeyCode() == KeyEvent.VK_ESCAPE) {
            IJ.setKeyDown(KeyEvent.VK_ESCAPE);
        }
        return false;
    }
}
