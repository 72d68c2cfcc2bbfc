package org.splinetracer.internal.imagej.field;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.TextChanges;
import org.splinetracer.internal.imagej.widget.Theme;

/**
 * A text field, a quicker way to fill it, and an Auto button that empties it. While the field is empty, the value is
 * chosen automatically, and is shown in it in grey.
 */
public class TextRow extends OptionRow {
    private static final int FIELD_WIDTH = 76;
    private static final int FIELD_HEIGHT = 24;
    private static final int GAP = 6;

    private final JTextField field = explained(new JTextField());
    private final JLabel automatic = Theme.label(Settings.DEFAULTS.text(option), Theme::secondaryText);
    private final FlatButton auto = new FlatButton("Auto", null, FlatButton.Emphasis.LOW, () -> field.setText(""));
    private final JPanel rest = new JPanel(new BorderLayout(Theme.scaled(GAP), 0));
    private boolean hasMiddle;

    public TextRow(Option<?> option) {
        super(option);
        automatic.setFont(Theme.font().deriveFont(Font.ITALIC));
        // Some looks have a wider border, and would cut off the letters' descenders.
        int height = Math.max(field.getPreferredSize().height, Theme.scaled(FIELD_HEIGHT));
        field.setLayout(new BorderLayout());
        field.add(automatic);
        field.setPreferredSize(new Dimension(Theme.scaled(FIELD_WIDTH), height));
        field.setMinimumSize(field.getPreferredSize());
        TextChanges.listen(field, this::edited);
        caption.setLabelFor(field);
        auto.setBorder(Theme.padding(3, GAP, 3));
        auto.setToolTipText(Theme.tooltip("Auto", "Chooses the value automatically, and shows it."));
        auto.getAccessibleContext().setAccessibleName("Auto " + option.name());
        auto.setSelected(true);
        rest.add(auto, BorderLayout.EAST);
    }

    /** Puts a component between the field and the Auto button. Without one, the field takes its room. */
    protected final void setMiddle(JComponent component) {
        rest.add(component, BorderLayout.CENTER, 0);
        hasMiddle = true;
    }

    /** Called when the text or the automatic value has changed, with whichever of them shows. */
    protected void showValue(String value) {}

    protected final boolean isAutomatic() {
        return text().trim().isEmpty() || text().trim().equalsIgnoreCase(Settings.AUTO);
    }

    /** A default that was not given stands in grey, as an automatic value does. */
    @Override
    public final void show(Settings settings) {
        setText(settings.isGiven(option) ? settings.text(option) : "");
        showAutomatic(option.defaultValue().isPresent() ? settings.text(option) : "");
    }

    @Override
    public final String text() {
        return field.getText();
    }

    @Override
    public final void setText(String text) {
        String shown = text.equals(Settings.AUTO) ? "" : text;
        if (!shown.equals(text())) {
            field.setText(shown);
        }
    }

    @Override
    public final void showAutomatic(String value) {
        if (isAutomatic()) {
            automatic.setText(value.isEmpty() ? Settings.DEFAULTS.text(option) : value);
            showValue(value);
        }
    }

    @Override
    public final void addTo(FormPanel form) {
        if (hasMiddle) {
            form.addRow(caption, field, rest);
        } else {
            rest.add(field, BorderLayout.CENTER, 0);
            form.addRow(caption, rest);
        }
    }

    private void edited() {
        automatic.setVisible(text().isEmpty());
        auto.setSelected(isAutomatic());
        showValue(isAutomatic() ? "" : text().trim());
        changed();
    }
}
