package org.splinetracer.internal.imagej.field;

import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import org.splinetracer.base.Option;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.Theme;

/** A list to choose from, and beside it what {@code auto} chose. */
public final class ChoiceRow extends OptionRow {
    /** Lists of short words all take the width of this one, so that they line up. */
    private static final String USUAL_CHOICE = "a long choice";

    private final JComboBox<String> box;
    private final JLabel automatic = Theme.label("", Theme::secondaryText);

    public ChoiceRow(Option<?> option) {
        this(option, option.choices());
    }

    /** A list of some of the option's values. */
    public ChoiceRow(Option<?> option, List<String> choices) {
        super(option);
        box = explained(new JComboBox<>(choices.toArray(new String[0])));
        if (choices.stream().allMatch(choice -> choice.length() <= USUAL_CHOICE.length())) {
            box.setPrototypeDisplayValue(USUAL_CHOICE);
        }
        box.addActionListener(event -> {
            automatic.setText("");
            changed();
        });
        caption.setLabelFor(box);
    }

    @Override
    public String text() {
        return String.valueOf(box.getSelectedItem());
    }

    @Override
    public void setText(String text) {
        box.setSelectedItem(text);
    }

    @Override
    public void showAutomatic(String value) {
        automatic.setText(value.equals(text()) ? "" : value);
    }

    @Override
    public void addTo(FormPanel form) {
        form.addRow(caption, FormPanel.leftAligned(box, automatic));
    }
}
