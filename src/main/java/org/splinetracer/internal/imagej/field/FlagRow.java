package org.splinetracer.internal.imagej.field;

import javax.swing.JCheckBox;
import javax.swing.JLabel;
import org.splinetracer.base.Option;
import org.splinetracer.internal.imagej.widget.FormPanel;

/** A checkbox. */
public final class FlagRow extends OptionRow {
    public final JCheckBox box;

    public FlagRow(Option<?> option) {
        super(option);
        box = explained(new JCheckBox(caption.getText()));
        box.addItemListener(event -> changed());
    }

    /** A checkbox with a label of its own. */
    public FlagRow(Option<?> option, String label) {
        this(option);
        box.setText(label);
    }

    @Override
    public String text() {
        return String.valueOf(box.isSelected());
    }

    @Override
    public void setText(String text) {
        box.setSelected(Boolean.parseBoolean(text));
    }

    @Override
    public void addTo(FormPanel form) {
        form.addRow(new JLabel(), box);
    }
}
