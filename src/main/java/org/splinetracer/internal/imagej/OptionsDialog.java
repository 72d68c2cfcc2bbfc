package org.splinetracer.internal.imagej;

import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.awt.TextField;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;

/**
 * A dialog with a field for each option. It explains the field under the pointer, and says what is wrong with a value
 * while OK is greyed out. It is not modal, so the user can zoom, pan and click in the image meanwhile.
 */
public final class OptionsDialog {
    private static final int FIELD_COLUMNS = 10;
    private static final int PATH_COLUMNS = 28;
    private static final int LINE_LENGTH = 64;
    private static final int HELP_LINES = 4;
    private static final Color ERROR = new Color(0xb00020);

    private final GenericDialog dialog;
    private final Map<Option<?>, Field> fields = new LinkedHashMap<>();
    private final List<Consumer<Settings>> listeners = new ArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();
    private final Label status = new Label();
    private final Panel help = new Panel(new GridLayout(HELP_LINES, 1));
    private boolean valid = true;

    OptionsDialog(String title, List<Option<?>> options, Settings shown) {
        dialog = new NonBlockingGenericDialog(title);
        for (Option<?> option : options) {
            if (!option.syntax().equals(FileOptions.NEW_FILE)) {
                Field field = addField(option);
                field.writer.accept(FileOptions.isPath(option) && !shown.isGiven(option) ? "" : shown.text(option));
                explainOnApproach(field.component, option.help());
                fields.put(option, field);
            }
        }
    }

    /** Puts a value in an option's field, as if the user had. Call it before the dialog shows or on the event thread. */
    public void set(Option<?> option, String text) {
        field(option).writer.accept(text);
        if (dialog.isVisible()) {
            changed();
        }
    }

    /** Greys out a field that does not apply. */
    public void setEnabled(Option<?> option, boolean enabled) {
        field(option).component.setEnabled(enabled);
    }

    /** Adds a checkbox that is no option and is not recorded. The listeners hear of its changes too. */
    public Checkbox addCheckbox(String label, boolean state, String explanation) {
        dialog.addCheckbox(label, state);
        Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
        explainOnApproach(box, explanation);
        return box;
    }

    /** Calls {@code listener} on the event thread when the dialog opens and after each change, if the values are valid. */
    public void onChange(Consumer<Settings> listener) {
        listeners.add(listener);
    }

    /** Runs {@code action} on the command's thread after OK or Cancel, before the command goes on. */
    public void onClose(Runnable action) {
        closers.add(action);
    }

    /** Shows one line below the fields. It may be called from any thread. */
    public void showStatus(String line) {
        EventQueue.invokeLater(() -> status.setText(line));
    }

    /** Waits for the user; empty after Cancel. */
    Optional<Settings> show() {
        Panel footer = new Panel(new GridLayout(1, 1));
        footer.add(status);
        for (int i = 0; i < HELP_LINES; i++) {
            help.add(new Label());
        }
        // The longest line that can appear sets the dialog's width once and for all.
        explain(String.format("%" + LINE_LENGTH + "s", "").replace(' ', 'n'), Color.DARK_GRAY);
        dialog.addPanel(help, GridBagConstraints.WEST, new Insets(8, 0, 0, 0));
        dialog.addPanel(footer, GridBagConstraints.WEST, new Insets(0, 0, 0, 0));
        dialog.addNotify();
        help.setPreferredSize(help.getPreferredSize());
        footer.setPreferredSize(new Dimension(help.getPreferredSize().width, footer.getPreferredSize().height));
        explain("Point at a field to see what it does.", Color.DARK_GRAY);
        dialog.addDialogListener((source, event) -> event == null || changed());
        EventQueue.invokeLater(this::changed);
        try {
            dialog.showDialog();
        } finally {
            closers.forEach(Runnable::run);
        }
        return dialog.wasOKed() ? Optional.of(read()) : Optional.empty();
    }

    /** Breaks text into lines that fit a dialog. */
    static String wrap(String text) {
        return text.replaceAll("(?=.{" + (LINE_LENGTH + 1) + "})(.{1," + LINE_LENGTH + "}) ", "$1\n");
    }

    private Field field(Option<?> option) {
        Field field = fields.get(option);
        if (field == null) {
            throw new IllegalArgumentException("no field for " + option);
        }
        return field;
    }

    private Field addField(Option<?> option) {
        String words = option.name().replace('-', ' ');
        String label = words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        if (option.kind() == Option.Kind.FLAG) {
            dialog.addCheckbox(label, false);
            Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
            return new Field(box, () -> String.valueOf(box.getState()), text -> box.setState(text.equals("true")));
        }
        if (option.kind() == Option.Kind.CHOICE) {
            dialog.addChoice(label + ":", option.choices().toArray(new String[0]), "");
            Choice choice = (Choice) dialog.getChoices().lastElement();
            return new Field(choice, choice::getSelectedItem, choice::select);
        }
        if (option.syntax().equals(FileOptions.FILE)) {
            dialog.addFileField(label + ":", "", PATH_COLUMNS);
        } else if (option.syntax().equals(FileOptions.FOLDER)) {
            dialog.addDirectoryField(label + ":", "", PATH_COLUMNS);
        } else {
            boolean hasUnit =
                    option.kind() == Option.Kind.NUMBER && option.syntax().startsWith("PX");
            String unit = hasUnit ? " (" + option.syntax().toLowerCase(Locale.ROOT) + ")" : "";
            dialog.addStringField(label + unit + ":", "", FIELD_COLUMNS);
        }
        TextField text = (TextField) dialog.getStringFields().lastElement();
        return new Field(text, text::getText, text::setText);
    }

    private Settings read() {
        Settings settings = Settings.DEFAULTS;
        for (Map.Entry<Option<?>, Field> entry : fields.entrySet()) {
            settings = settings.withText(entry.getKey(), entry.getValue().reader.get());
        }
        return settings;
    }

    /** Returns whether the values are valid. */
    private boolean changed() {
        Settings settings;
        try {
            settings = read();
        } catch (SplineException e) {
            valid = false;
            explain(String.valueOf(e.getMessage()), ERROR);
            return false;
        }
        if (!valid) {
            valid = true;
            explain("", Color.DARK_GRAY);
        }
        listeners.forEach(listener -> listener.accept(settings));
        return true;
    }

    private void explainOnApproach(Component component, String text) {
        Runnable explain = () -> {
            if (valid) {
                explain(text, Color.DARK_GRAY);
            }
        };
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseEntered(MouseEvent event) {
                explain.run();
            }
        });
        component.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                explain.run();
            }
        });
    }

    private void explain(String text, Color colour) {
        String[] lines = wrap(text).split("\n", HELP_LINES);
        for (int i = 0; i < help.getComponentCount(); i++) {
            Label label = (Label) help.getComponent(i);
            label.setForeground(colour);
            label.setText(i < lines.length ? lines[i].replace('\n', ' ') : "");
        }
    }

    /** A component with its value as text. */
    private static final class Field {
        private final Component component;
        private final Supplier<String> reader;
        private final Consumer<String> writer;

        Field(Component component, Supplier<String> reader, Consumer<String> writer) {
            this.component = component;
            this.reader = reader;
            this.writer = writer;
        }
    }
}
