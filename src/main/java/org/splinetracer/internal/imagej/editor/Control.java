package org.splinetracer.internal.imagej.editor;

import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.edit.Precondition;
import org.splinetracer.internal.imagej.widget.Pictogram;
import org.splinetracer.internal.imagej.widget.Theme;

/** Something that the user can do, declared once for its button, its key, its item in the menu and its line of help. */
final class Control {
    /** The key code of a control that has no key. */
    static final int NO_KEY = KeyEvent.VK_UNDEFINED;

    final String label;
    final Pictogram icon;
    final int keyCode;
    final String help;
    final Runnable action;

    private final @Nullable Precondition precondition;
    private final @Nullable BooleanSupplier state;

    /** A control that always applies. The help is a sentence without its full stop. */
    Control(String label, Pictogram icon, int keyCode, String help, Runnable action) {
        this(label, icon, keyCode, help, action, null, null);
    }

    private Control(
            String label,
            Pictogram icon,
            int keyCode,
            String help,
            Runnable action,
            @Nullable Precondition precondition,
            @Nullable BooleanSupplier state) {
        this.label = label;
        this.icon = icon;
        this.keyCode = keyCode;
        this.help = help;
        this.action = action;
        this.precondition = precondition;
        this.state = state;
    }

    /** This control, enabled only while a condition is met. Its key always works, and says what is missing. */
    Control needing(Precondition condition) {
        return new Control(label, icon, keyCode, help, action, condition, state);
    }

    /** This control as a switch, which stays pressed while it is on. */
    Control onWhile(BooleanSupplier on) {
        return new Control(label, icon, keyCode, help, action, precondition, on);
    }

    boolean applies(Set<Precondition> met) {
        return precondition == null || met.contains(precondition);
    }

    boolean isSwitch() {
        return state != null;
    }

    boolean isOn() {
        return state != null && state.getAsBoolean();
    }

    /** The name of the key, or empty. */
    String key() {
        return keyCode == NO_KEY ? "" : keyCode == KeyEvent.VK_SLASH ? "/" : KeyEvent.getKeyText(keyCode);
    }

    /** The name and the key, what it does and, while it is disabled, what it needs. */
    String tooltip(boolean enabled) {
        String lack = Optional.ofNullable(enabled ? null : precondition)
                .map(unmet -> "It needs " + unmet.need + ".")
                .orElse("");
        return Theme.tooltip(key().isEmpty() ? label : label + " (" + key() + ")", help + ".", lack);
    }
}
