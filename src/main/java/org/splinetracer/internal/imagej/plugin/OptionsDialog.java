package org.splinetracer.internal.imagej.plugin;

import java.awt.EventQueue;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.field.ChoiceRow;
import org.splinetracer.internal.imagej.field.FileOptions;
import org.splinetracer.internal.imagej.field.OptionRow;
import org.splinetracer.internal.imagej.field.OptionRows;
import org.splinetracer.internal.imagej.widget.AnswerWindow;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.Theme;

/**
 * A dialog with a field for each option that applies, which a command sets up on its own thread before it shows. It says
 * what is wrong with a value while OK is greyed out. It is not modal, so the user can zoom, pan and click in the image
 * meanwhile.
 */
public final class OptionsDialog {
    private final String title;
    private final Map<Option<?>, Supplier<OptionRow>> rows = new LinkedHashMap<>();
    private final Map<String, List<Option<?>>> folded = new LinkedHashMap<>();
    private final Map<Option<?>, Predicate<Settings>> conditions = new HashMap<>();
    private final List<Option<?>> required = new ArrayList<>();
    private final List<Supplier<JComponent>> actions = new ArrayList<>();
    private final List<Consumer<Settings>> listeners = new ArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();
    private Settings shown;
    private String introduction = "";

    /** It belongs to the event thread. */
    private @Nullable OptionsWindow window;

    OptionsDialog(String title, List<Option<?>> options, Settings shown) {
        this.title = title;
        this.shown = shown;
        options.stream()
                .filter(option -> !FileOptions.isNewFile(option))
                .forEach(option -> rows.put(option, () -> OptionRows.of(option)));
    }

    /** Puts a value in an option's field, in place of the last run's. */
    public void set(Option<?> option, String text) {
        shown = shown.withText(option, text);
    }

    /** Adds a field for something that is no option of the command, and is not recorded. It starts at its default. */
    public void addField(Option<?> option) {
        rows.put(option, () -> OptionRows.of(option));
        shown = shown.without(option);
    }

    /** As {@link #addField}, for a list of texts above the other fields. It starts at the first. */
    public void addChoice(Option<String> option, List<String> items) {
        Map<Option<?>, Supplier<OptionRow>> others = new LinkedHashMap<>(rows);
        rows.clear();
        rows.put(option, () -> new ChoiceRow(option, items));
        rows.putAll(others);
        set(option, items.get(0));
    }

    /** Adds a button beside Cancel and OK. Its action runs on the event thread. */
    public void addButton(String label, String explanation, Runnable action) {
        actions.add(() -> {
            FlatButton button = new FlatButton(label, null, FlatButton.Emphasis.MEDIUM, action);
            button.setToolTipText(Theme.tooltip(label, explanation));
            return button;
        });
    }

    /** Folds some fields away under a heading. */
    public void fold(String heading, List<Option<?>> options) {
        folded.put(heading, options);
    }

    /** Shows and reads some fields only while the values of the choices and the flags pass a test. */
    public void showWhen(Predicate<Settings> test, Option<?>... options) {
        Arrays.stream(options).forEach(option -> conditions.put(option, test));
    }

    /** Greys out OK until these fields are filled in. */
    public void require(List<Option<?>> options) {
        required.addAll(options);
    }

    /** Shows a few sentences above the fields. */
    public void explain(String text) {
        introduction = text;
    }

    /** Calls {@code listener} on the event thread when the dialog opens and after each change, if the values are valid. */
    public void onChange(Consumer<Settings> listener) {
        listeners.add(listener);
    }

    /** Runs {@code action} on the command's thread after OK or Cancel, before the command goes on. */
    public void onClose(Runnable action) {
        closers.add(action);
    }

    /** Shows a short text above the buttons of the open dialog. It may be called from any thread. */
    public void showStatus(String text) {
        EventQueue.invokeLater(() -> {
            if (window != null) {
                window.showStatus(text);
            }
        });
    }

    /** Opens beside a window, if one is given, and waits for the user; empty after Cancel. Not for the event thread. */
    Optional<Settings> show(@Nullable Window owner) {
        try {
            return CompletableFuture.supplyAsync(() -> open(owner), EventQueue::invokeLater)
                    .join()
                    .awaitAnswer();
        } finally {
            closers.forEach(Runnable::run);
        }
    }

    private AnswerWindow<Settings> open(@Nullable Window owner) {
        AnswerWindow<Settings> answers = new AnswerWindow<>(owner, title);
        List<OptionRow> made = rows.values().stream().map(Supplier::get).collect(Collectors.toList());
        made.forEach(row -> row.show(shown));
        OptionFields fields = new OptionFields(made, folded, this::applies, answers::fitHeight);
        window = new OptionsWindow(
                answers, fields, required, settings -> listeners.forEach(listener -> listener.accept(settings)));
        window.open(introduction, actions.stream().map(Supplier::get).collect(Collectors.toList()));
        return answers;
    }

    private boolean applies(Option<?> option, Settings choices) {
        return conditions.getOrDefault(option, any -> true).test(choices);
    }
}
