package org.splinetracer.internal.imagej.tracing;

import javax.swing.JComboBox;
import javax.swing.JLabel;
import org.splinetracer.base.Option;
import org.splinetracer.internal.imagej.widget.Form;
import org.splinetracer.internal.imagej.widget.Theme;

/** A list to choose from, and beside it what {@code auto} came to. */
final class ChoiceRow extends OptionRow {
    private final JComboBox<String> box;
    private final JLabel automatic = Theme.label("", Theme::secondaryText);

    ChoiceRow(Option<?> option) {
        super(option);
        box = explained(new JComboBox<>(option.choices().toArray(new String[0])));
        box.setPrototypeDisplayValue("a long choice");
        box.addActionListener(event -> {
            automatic.setText("");
            changed();
        });
        caption.setLabelFor(box);
    }

    @Override
    String text() {
        return String.valueOf(box.getSelectedItem());
    }

    @Override
    void setText(String text) {
        box.setSelectedItem(text);
    }

    @Override
    void showAutomatic(String value) {
        automatic.setText(value.equals(text()) ? "" : value);
    }

    @Override
    void addTo(Form form) {
        form.addRow(caption, Form.leftAligned(box, automatic));
    }
}
