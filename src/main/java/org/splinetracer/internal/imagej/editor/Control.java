package org.splinetracer.internal.imagej.editor;

import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A button of the panel with its key, declared once so that the tooltip cannot name another. */
final class Control {
    final String label;
    final int keyCode;
    final Runnable action;

    /** Whether it is on, for one that stays pressed. */
    final @Nullable BooleanSupplier state;

    private final String help;

    Control(String label, int keyCode, String help, Runnable action, @Nullable BooleanSupplier state) {
        this.label = label;
        this.keyCode = keyCode;
        this.help = help;
        this.action = action;
        this.state = state;
    }

    String tooltip() {
        return help + " [" + KeyEvent.getKeyText(keyCode) + "]";
    }
}
