package org.splinetracer.internal.imagej.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.field.FoldedRows;
import org.splinetracer.internal.imagej.field.OptionRow;
import org.splinetracer.internal.imagej.widget.FormPanel;

/** The rows of an {@link OptionsDialog} that apply: the usual ones first, and then groups that are folded away. */
final class OptionFields {
    private static final int CAPTION_WIDTH = 128;

    private final List<OptionRow> rows;
    private final BiPredicate<Option<?>, Settings> applies;
    private final FormPanel all = new FormPanel(0);
    private final FormPanel main = new FormPanel(CAPTION_WIDTH);
    private final Map<FoldedRows, List<Option<?>>> groups = new LinkedHashMap<>();
    private List<OptionRow> mainRows = Collections.emptyList();

    /**
     * @param folded the options under each heading
     * @param onToggle runs after the user has folded or unfolded a group
     */
    OptionFields(
            List<OptionRow> rows,
            Map<String, List<Option<?>>> folded,
            BiPredicate<Option<?>, Settings> applies,
            Runnable onToggle) {
        this.rows = rows;
        this.applies = applies;
        all.addRow(main);
        folded.forEach((heading, options) -> {
            FoldedRows group = new FoldedRows(heading, CAPTION_WIDTH, onToggle);
            groups.put(group, options);
            all.addRow(group.component());
        });
    }

    void onChange(Runnable listener) {
        rows.forEach(row -> row.onChange(listener));
    }

    JComponent component() {
        return all;
    }

    /** Lays out the rows that apply, and says whether those have changed. */
    boolean arrange() {
        List<OptionRow> usual = applying();
        boolean changed = false;
        for (Map.Entry<FoldedRows, List<Option<?>>> group : groups.entrySet()) {
            List<OptionRow> folded = new ArrayList<>(usual);
            folded.removeIf(row -> !group.getValue().contains(row.option));
            usual.removeAll(folded);
            changed |= group.getKey().arrange(folded);
        }
        if (!usual.equals(mainRows)) {
            mainRows = usual;
            OptionRow.fill(main, usual);
            changed = true;
        }
        return changed;
    }

    /**
     * The values of the options that apply. The folded ones that were changed are named in their headings.
     *
     * @throws org.splinetracer.base.SplineException if one is not valid
     */
    Settings read() {
        Settings settings = read(applying());
        groups.keySet().forEach(group -> group.showChanges(Settings.DEFAULTS, settings));
        return settings;
    }

    private static Settings read(List<OptionRow> some) {
        Settings settings = Settings.DEFAULTS;
        for (OptionRow row : some) {
            settings = settings.withText(row.option, row.text());
        }
        return settings;
    }

    /** The choices and the flags, which are always valid, decide what applies. */
    private List<OptionRow> applying() {
        Settings choices = read(rows.stream()
                .filter(row -> row.option.kind() == Option.Kind.CHOICE || row.option.kind() == Option.Kind.FLAG)
                .collect(Collectors.toList()));
        return rows.stream()
                .filter(row -> applies.test(row.option, choices))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
