package org.splinetracer.internal.imagej.plugin;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.awt.Window;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.WindowPlacement;

/**
 * A dialog with a field for each option. It explains the field under the pointer, and says what is wrong with a value
 * while OK is greyed out. It is not modal, so the user can zoom, pan and click in the image meanwhile.
 */
public final class OptionsDialog {
    private static final int HELP_LINES = 4;
    private static final int STATUS_LINES = 3;

    /** About what the buttons, and the frame, add to a dialog after it is first measured, in pixels. */
    private static final int FRAME_ALLOWANCE = 40;

    private static final Color ERROR = new Color(0xb00020);

    private final GenericDialog dialog;
    private final OptionFields fields;
    private final List<Consumer<Settings>> listeners = new ArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();
    private final Paragraph help = new Paragraph(HELP_LINES);
    private final Paragraph status = new Paragraph(STATUS_LINES);
    private boolean valid = true;
    private @Nullable Window clearOf;

    OptionsDialog(String title, List<Option<?>> options, Settings shown) {
        dialog = new NonBlockingGenericDialog(title);
        fields = new OptionFields(dialog, options, shown);
        fields.forEach((option, component) -> explainOnApproach(component, option.help()));
        status.setVisible(false);
        explain("Point at a field to see what it does.");
    }

    /** The words before an option's field, as in "Min size (px²):", or beside its checkbox. */
    public static String label(Option<?> option) {
        String words = option.name().replace('-', ' ');
        String name = words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        String unit = option.syntax().equals("PX") ? " (px)" : option.syntax().equals("PX2") ? " (px²)" : "";
        return option.kind() == Option.Kind.FLAG ? name : name + unit + ":";
    }

    /** Puts a value in an option's field, as if the user had. Call it before the dialog shows or on the event thread. */
    public void set(Option<?> option, String text) {
        fields.set(option, text);
        if (dialog.isVisible()) {
            changed();
        }
    }

    /** Greys out a field that does not apply. */
    public void setEnabled(Option<?> option, boolean enabled) {
        fields.setEnabled(option, enabled);
    }

    /** Greys out some fields whenever the values fail a test. */
    public void enableWhen(Predicate<Settings> test, Option<?>... options) {
        onChange(settings -> Arrays.stream(options).forEach(option -> setEnabled(option, test.test(settings))));
    }

    /** Adds a checkbox that is not an option and is not recorded. The listeners hear of its changes too. */
    public Checkbox addCheckbox(String label, boolean state, String explanation) {
        Checkbox box = fields.addCheckbox(label);
        box.setState(state);
        explainOnApproach(box, explanation);
        return box;
    }

    /** Adds a list to choose from, above the other fields. It is not an option and is not recorded. */
    public Choice addChoice(String label, List<String> items) {
        Choice choice = fields.addChoice(label, items);
        fields.moveLastRowTo(0);
        return choice;
    }

    /** Adds a button below an option's field. Its action runs on the event thread. */
    public void addButton(Option<?> above, String label, String explanation, Runnable action) {
        Button button = fields.addButton(above, label);
        button.addActionListener(event -> action.run());
        explainOnApproach(button, explanation);
    }

    /** Calls {@code listener} on the event thread when the dialog opens and after each change, if the values are valid. */
    public void onChange(Consumer<Settings> listener) {
        listeners.add(listener);
    }

    /** Runs {@code action} on the command's thread after OK or Cancel, before the command goes on. */
    public void onClose(Runnable action) {
        closers.add(action);
    }

    /** Shows a few sentences, until the pointer comes to a field. */
    public void explain(String text) {
        if (valid) {
            help.show(text, Color.DARK_GRAY);
        }
    }

    /** Shows a short text above the buttons. It may be called from any thread. */
    public void showStatus(String line) {
        EventQueue.invokeLater(() -> {
            status.show(line, Color.BLACK);
            if (!status.isVisible()) {
                status.setVisible(true);
                dialog.pack();
            }
        });
    }

    /** For a preview: opens the dialog where it hides the least of the image, with room for {@link #showStatus}. */
    public void keepClearOf(ImagePlus image) {
        status.setVisible(true);
        clearOf = image.getWindow();
    }

    /** Waits for the user; empty after Cancel. */
    Optional<Settings> show() {
        dialog.addPanel(fields.layOut(), GridBagConstraints.WEST, new Insets(5, 0, 8, 0));
        dialog.addPanel(help, GridBagConstraints.WEST, new Insets(0, 0, 0, 0));
        dialog.addPanel(status, GridBagConstraints.WEST, new Insets(0, 0, 0, 0));
        dialog.addDialogListener((source, event) -> event == null || changed());
        if (clearOf != null) {
            dialog.pack();
            WindowPlacement.place(dialog, clearOf, FRAME_ALLOWANCE);
        }
        EventQueue.invokeLater(this::changed);
        try {
            dialog.showDialog();
        } finally {
            closers.forEach(Runnable::run);
        }
        return dialog.wasOKed() ? Optional.of(fields.read()) : Optional.empty();
    }

    /** Returns whether the values are valid. */
    private boolean changed() {
        Settings settings;
        try {
            settings = fields.read();
        } catch (SplineException e) {
            valid = false;
            help.show(String.valueOf(e.getMessage()), ERROR);
            return false;
        }
        if (!valid) {
            valid = true;
            explain("");
        }
        listeners.forEach(listener -> listener.accept(settings));
        return true;
    }

    private void explainOnApproach(Component component, String text) {
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseEntered(MouseEvent event) {
                explain(text);
            }
        });
        component.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                // The focus that comes with the window must leave the opening words alone.
                if (event.getOppositeComponent() != null && dialog.isAncestorOf(event.getOppositeComponent())) {
                    explain(text);
                }
            }
        });
    }
}
