package org.splinetracer.internal.imagej.field;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.Theme;

/** The components by which one option is entered. */
public abstract class OptionRow {
    public final Option<?> option;
    public final JLabel caption;

    private Runnable onChange = () -> {};

    protected OptionRow(Option<?> option) {
        this.option = option;
        caption = explained(Theme.label(label(option), Theme::text));
    }

    /** The words before an option's field, as in "Min size (px²):", or beside its checkbox. */
    public static String label(Option<?> option) {
        String name = capitalised(option.name().replace('-', ' '));
        String unit = option.syntax().equals("PX") ? " (px)" : option.syntax().equals("PX2") ? " (px²)" : "";
        return option.kind() == Option.Kind.FLAG ? name : name + unit + ":";
    }

    static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Puts rows in a form in place of its present ones. A row that stays keeps the focus. */
    public static void fill(FormPanel form, List<OptionRow> rows) {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        form.removeAll();
        rows.forEach(row -> row.addTo(form));
        form.revalidate();
        form.repaint();
        if (focused != null && form.isAncestorOf(focused)) {
            focused.requestFocusInWindow();
        }
    }

    /** Shows the option's value among some settings. */
    public void show(Settings settings) {
        setText(settings.text(option));
    }

    /** The value, as {@link Settings#withText} takes it. */
    public abstract String text();

    /** Shows a value, as {@link Settings#text} gives it. */
    public abstract void setText(String text);

    public abstract void addTo(FormPanel form);

    /**
     * Shows the value that was chosen automatically for an option that the user did not give. The text is empty if none
     * was chosen.
     */
    public void showAutomatic(String value) {}

    /** The listener runs after each change of the value, whoever made it. */
    public final void onChange(Runnable listener) {
        onChange = listener;
    }

    protected final void changed() {
        onChange.run();
    }

    /** Gives a component the option's help as its tooltip, under the key that a macro uses. */
    protected final <C extends JComponent> C explained(C component) {
        component.setToolTipText(Theme.tooltip(option.macroKey(), option.help()));
        component.setFont(Theme.font());
        return component;
    }
}
