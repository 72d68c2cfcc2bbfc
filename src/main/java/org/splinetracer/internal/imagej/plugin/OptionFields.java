package org.splinetracer.internal.imagej.plugin;

import ij.gui.GenericDialog;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.awt.TextField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;

/** The fields of an {@link OptionsDialog}: paths across the top, and the rest in up to three columns. */
final class OptionFields {
    private static final int FIELD_COLUMNS = 10;
    private static final int PATH_COLUMNS = 44;

    /** With more rows than this, a dialog would not fit a laptop's screen. */
    private static final int MOST_ROWS = 12;

    private static final int MOST_COLUMNS = 3;

    private final GenericDialog dialog;
    private final Map<Option<?>, Component> fields = new LinkedHashMap<>();

    /** The label and the field of each row. */
    private final List<Component[]> rows = new ArrayList<>();

    OptionFields(GenericDialog dialog, List<Option<?>> options, Settings shown) {
        this.dialog = dialog;
        for (Option<?> option : options) {
            if (!option.syntax().equals(FileOptions.NEW_FILE)) {
                fields.put(option, addField(option));
                set(option, FileOptions.isPath(option) && !shown.isGiven(option) ? "" : shown.text(option));
            }
        }
    }

    void forEach(BiConsumer<Option<?>, Component> action) {
        fields.forEach(action);
    }

    void set(Option<?> option, String text) {
        Component field = field(option);
        if (field instanceof Checkbox) {
            ((Checkbox) field).setState(Boolean.parseBoolean(text));
        } else if (field instanceof Choice) {
            ((Choice) field).select(text);
        } else {
            ((TextField) field).setText(text);
        }
    }

    void setEnabled(Option<?> option, boolean enabled) {
        field(option).setEnabled(enabled);
    }

    Settings read() {
        Settings settings = Settings.DEFAULTS;
        for (Map.Entry<Option<?>, Component> entry : fields.entrySet()) {
            settings = settings.withText(entry.getKey(), text(entry.getValue()));
        }
        return settings;
    }

    private static String text(Component field) {
        if (field instanceof Checkbox) {
            return String.valueOf(((Checkbox) field).getState());
        }
        return field instanceof Choice ? ((Choice) field).getSelectedItem() : ((TextField) field).getText();
    }

    private Component field(Option<?> option) {
        return Objects.requireNonNull(fields.get(option), option.name());
    }

    private Component addField(Option<?> option) {
        String label = OptionsDialog.label(option);
        if (option.kind() == Option.Kind.FLAG) {
            return addCheckbox(label);
        }
        if (option.kind() == Option.Kind.CHOICE) {
            return addChoice(label, option.choices());
        }
        if (FileOptions.isPath(option)) {
            if (option.syntax().endsWith(FileOptions.FILE)) {
                dialog.addFileField(label, "", PATH_COLUMNS);
            } else {
                dialog.addDirectoryField(label, "", PATH_COLUMNS);
            }
            return (TextField) dialog.getStringFields().lastElement();
        }
        TextField text = new TextField(FIELD_COLUMNS);
        text.addTextListener(dialog);
        text.addFocusListener(dialog);
        return addRow(label, text);
    }

    Choice addChoice(String label, List<String> items) {
        Choice choice = new Choice();
        items.forEach(choice::add);
        choice.addItemListener(dialog);
        return addRow(label, choice);
    }

    Checkbox addCheckbox(String label) {
        Checkbox box = new Checkbox(label);
        box.addItemListener(dialog);
        return addRow("", box);
    }

    Button addButton(Option<?> above, String label) {
        Button button = addRow("", new Button(label));
        int row = 0;
        while (!rows.get(row)[1].equals(field(above))) {
            row++;
        }
        moveLastRowTo(row + 1);
        return button;
    }

    void moveLastRowTo(int row) {
        Collections.rotate(rows.subList(row, rows.size()), 1);
    }

    private <C extends Component> C addRow(String label, C field) {
        field.addKeyListener(dialog);
        rows.add(new Component[] {new Label(label, Label.RIGHT), field});
        return field;
    }

    Panel layOut() {
        Panel panel = new Panel(new GridBagLayout());
        int columns = Math.min(MOST_COLUMNS, 1 + (rows.size() - 1) / MOST_ROWS);
        int height = (rows.size() + columns - 1) / columns;
        GridBagConstraints cell = new GridBagConstraints();
        cell.anchor = GridBagConstraints.WEST;
        for (int i = 0; i < rows.size(); i++) {
            for (int part = 0; part < 2; part++) {
                cell.gridx = 2 * (i / height) + part;
                cell.gridy = i % height;
                cell.insets = new Insets(1, part == 0 ? 16 : 2, 1, 0);
                // Some systems centre the label of a checkbox that is stretched.
                cell.fill =
                        rows.get(i)[part] instanceof Checkbox ? GridBagConstraints.NONE : GridBagConstraints.HORIZONTAL;
                panel.add(rows.get(i)[part], cell);
            }
        }
        return panel;
    }
}
