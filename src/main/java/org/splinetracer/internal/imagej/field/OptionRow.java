package org.splinetracer.internal.imagej.field;

import javax.swing.JComponent;
import javax.swing.JLabel;
import org.splinetracer.base.Option;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.Theme;

/** The components by which one option is entered. */
public abstract class OptionRow {
    public final Option<?> option;
    public final JLabel caption;

    private Runnable onChange = () -> {};

    protected OptionRow(Option<?> option) {
        this.option = option;
        caption = explained(Theme.label(OptionsDialog.label(option), Theme::text));
    }

    /** The value, as {@link org.splinetracer.base.Settings#withText} takes it. */
    public abstract String text();

    /** Shows a value, as {@link org.splinetracer.base.Settings#text} gives it. */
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
