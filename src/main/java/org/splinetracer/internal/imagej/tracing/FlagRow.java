package org.splinetracer.internal.imagej.tracing;

import javax.swing.JCheckBox;
import javax.swing.JLabel;
import org.splinetracer.base.Option;
import org.splinetracer.internal.imagej.widget.Form;

/** A checkbox. */
final class FlagRow extends OptionRow {
    final JCheckBox box;

    FlagRow(Option<?> option) {
        super(option);
        box = explained(new JCheckBox(caption.getText()));
        box.addItemListener(event -> changed());
    }

    @Override
    String text() {
        return String.valueOf(box.isSelected());
    }

    @Override
    void setText(String text) {
        box.setSelected(Boolean.parseBoolean(text));
    }

    @Override
    void addTo(Form form) {
        form.addRow(new JLabel(), box);
    }
}
