package org.splinetracer.internal.imagej.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.field.FoldingForm;
import org.splinetracer.internal.imagej.field.InkRow;
import org.splinetracer.internal.imagej.field.OptionRow;
import org.splinetracer.internal.imagej.field.OptionRows;
import org.splinetracer.internal.imagej.field.SliderRow;
import org.splinetracer.internal.imagej.field.SliderScale;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** A row for each tracing option that applies: first those that matter for the kind of image, and the rest folded away. */
final class TraceFields {

    private final Map<Option<?>, OptionRow> rows = new LinkedHashMap<>();
    private final FoldingForm form;

    /**
     * @param values the range of the image's raw values, for the thresholds
     * @param onToggle runs after the user has folded or unfolded the further options
     */
    TraceFields(InkRow ink, SliderScale values, Runnable onChange, Runnable onToggle) {
        for (Option<?> option : TraceOptions.DECLARED) {
            OptionRow row = option.equals(ink.option) ? ink : rowFor(option, values);
            row.onChange(onChange);
            rows.put(option, row);
        }
        form = new FoldingForm(onToggle);
    }

    private static OptionRow rowFor(Option<?> option, SliderScale values) {
        boolean threshold = option.equals(TraceOptions.THRESHOLD) || option.equals(TraceOptions.THRESHOLD_MAX);
        return threshold ? new SliderRow(option, values) : OptionRows.of(option);
    }

    JComponent component() {
        return form;
    }

    void set(Settings settings) {
        rows.values().forEach(row -> row.show(settings));
    }

    /** The choices and the flags, which are always valid and decide what else applies. */
    Settings choices() {
        return read(rows.keySet().stream()
                .filter(option -> option.kind() == Option.Kind.CHOICE || option.kind() == Option.Kind.FLAG)
                .collect(Collectors.toList()));
    }

    /**
     * The values of the options that apply.
     *
     * @throws SplineException if one is not valid
     */
    Settings read() {
        return read(applying());
    }

    private Settings read(List<Option<?>> options) {
        Settings settings = Settings.DEFAULTS;
        for (Option<?> option : options) {
            settings = settings.withText(option, row(option).text());
        }
        return settings;
    }

    private List<Option<?>> applying() {
        Settings choices = choices();
        return rows.keySet().stream()
                .filter(option -> OptionScope.applies(option, choices))
                .collect(Collectors.toList());
    }

    private OptionRow row(Option<?> option) {
        return Objects.requireNonNull(rows.get(option));
    }

    /** Lays out the rows that apply, and says whether those have changed. */
    boolean arrange(ImageKind kind) {
        List<Option<?>> rest = applying();
        List<Option<?>> first = new ArrayList<>(kind.mainOptions);
        first.retainAll(rest);
        rest.removeAll(first);
        return form.arrange(rowsOf(first), rowsOf(rest));
    }

    private List<OptionRow> rowsOf(List<Option<?>> options) {
        return options.stream().map(this::row).collect(Collectors.toList());
    }

    /** Names the folded options that differ from the kind's preset, so that none acts unseen. */
    void showChanges(ImageKind kind, Settings settings) {
        form.showChanges(kind.preset, settings);
    }

    /** Shows the values that a trace chose, by the options' names, and gives those whose rows are folded away. */
    Map<String, String> showAutomatic(Map<String, String> chosen) {
        rows.forEach((option, row) -> row.showAutomatic(chosen.getOrDefault(option.name(), unchosen(option))));
        Map<String, String> unseen = new LinkedHashMap<>(chosen);
        form.mainRows().forEach(row -> unseen.remove(row.option.name()));
        return unseen;
    }

    /** What holds for an option that is neither given nor chosen, or empty if that is not known. */
    private static String unchosen(Option<?> option) {
        if (option.equals(FitOptions.NEIGHBOURS)) {
            return "varies";
        }
        return Arrays.asList(TraceOptions.MIN_SIZE, TraceOptions.THRESHOLD_MAX, FitOptions.MAX_POINTS)
                        .contains(option)
                ? "none"
                : "";
    }
}
