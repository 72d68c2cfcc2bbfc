package org.splinetracer.internal.imagej.plugin;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.field.OptionRow;
import org.splinetracer.internal.imagej.widget.AnswerWindow;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.ScrollingColumn;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.internal.imagej.widget.WrappedText;

/** The window of an {@link OptionsDialog}: an introduction, the fields, a message and the buttons. For the event thread. */
final class OptionsWindow {
    private static final int MARGIN = 10;
    private static final int CONTENT_WIDTH = 450;
    private static final int MESSAGE_LINES = 2;
    private static final String HINT = "Point at a field to see what it does.";

    private final AnswerWindow<Settings> window;
    private final OptionFields fields;
    private final List<Option<?>> required;
    private final Consumer<Settings> listener;
    private final WrappedText message = new WrappedText(MESSAGE_LINES);
    private final FlatButton ok = new FlatButton("OK", null, FlatButton.Emphasis.HIGH, this::accept);
    private String status = "";

    /** Whether an update is queued. Retyping empties a field first. */
    private boolean stale;

    /** @param listener hears the values when the window opens and after each change, if they are valid */
    OptionsWindow(
            AnswerWindow<Settings> window, OptionFields fields, List<Option<?>> required, Consumer<Settings> listener) {
        this.window = window;
        this.fields = fields;
        this.required = required;
        this.listener = listener;
        fields.onChange(this::changed);
    }

    /** @param actions buttons that stand to the left of Cancel and OK */
    void open(String introduction, List<JComponent> actions) {
        JPanel content = new JPanel(new BorderLayout(0, Theme.scaled(MARGIN))) {
            @Override
            public Dimension getPreferredSize() {
                return new Dimension(Theme.scaled(CONTENT_WIDTH + 2 * MARGIN), super.getPreferredSize().height);
            }
        };
        content.setBorder(Theme.padding(MARGIN, MARGIN, MARGIN));
        if (!introduction.isEmpty()) {
            WrappedText text = new WrappedText(1);
            text.show(introduction, Theme::text);
            // A text that wraps knows its height only once it has a width.
            text.setSize(Theme.scaled(CONTENT_WIDTH), 1);
            content.add(text, BorderLayout.NORTH);
        }
        content.add(ScrollingColumn.around(fields.component()), BorderLayout.CENTER);
        content.add(footer(actions), BorderLayout.SOUTH);
        update();
        window.open(content, ok);
    }

    private JComponent footer(List<JComponent> actions) {
        JPanel buttons = new JPanel(new GridLayout(1, 0, Theme.scaled(MARGIN / 2), 0));
        buttons.add(new FlatButton("Cancel", null, FlatButton.Emphasis.MEDIUM, window::dispose));
        buttons.add(ok);
        JPanel footer = new JPanel(new BorderLayout(0, Theme.scaled(MARGIN / 2)));
        message.setSize(Theme.scaled(CONTENT_WIDTH), 1);
        footer.add(message, BorderLayout.NORTH);
        footer.add(FormPanel.leftAligned(actions.toArray(new JComponent[0])), BorderLayout.CENTER);
        footer.add(buttons, BorderLayout.EAST);
        return footer;
    }

    /** Shows a text above the buttons, except while a value is wrong or missing. */
    void showStatus(String text) {
        status = text;
        if (ok.isEnabled()) {
            showMessage(text.isEmpty() ? HINT : text, text.isEmpty() ? Theme::secondaryText : Theme::text);
        }
    }

    private void showMessage(String text, Supplier<Color> colour) {
        message.show(text, colour);
        window.growToFit();
    }

    private void changed() {
        if (!stale) {
            stale = true;
            EventQueue.invokeLater(this::update);
        }
    }

    private void update() {
        stale = false;
        if (fields.arrange() && window.isVisible()) {
            window.fitHeight();
        }
        Optional<Settings> settings = read();
        ok.setEnabled(settings.isPresent());
        showStatus(status);
        settings.ifPresent(listener);
    }

    /** The values; or nothing, if one is wrong or missing, which the message then says. */
    private Optional<Settings> read() {
        try {
            Settings settings = fields.read();
            Optional<Option<?>> missing = required.stream()
                    .filter(option -> !settings.isGiven(option))
                    .findFirst();
            if (!missing.isPresent()) {
                return Optional.of(settings);
            }
            showMessage(
                    "Fill in " + OptionRow.label(missing.get()).replace(":", ". ")
                            + missing.get().help(),
                    Theme::secondaryText);
        } catch (SplineException e) {
            showMessage(String.valueOf(e.getMessage()), Theme::error);
        }
        return Optional.empty();
    }

    private void accept() {
        read().ifPresent(window::answer);
    }
}
