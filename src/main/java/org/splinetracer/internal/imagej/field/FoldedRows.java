package org.splinetracer.internal.imagej.field;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.widget.Disclosure;
import org.splinetracer.internal.imagej.widget.FormPanel;

/** Rows under a heading that folds them away. It is hidden while it has none. */
public final class FoldedRows {
    private final String heading;
    private final FormPanel form;
    private final Disclosure disclosure;
    private List<OptionRow> rows = Collections.emptyList();

    /** @param onToggle runs after the user has folded or unfolded the rows */
    public FoldedRows(String heading, int captionWidth, Runnable onToggle) {
        this.heading = heading;
        form = new FormPanel(captionWidth);
        disclosure = new Disclosure(heading, form, onToggle);
        disclosure.setVisible(false);
    }

    public Disclosure component() {
        return disclosure;
    }

    /** Lays out these rows, and says whether they are others than before. */
    public boolean arrange(List<OptionRow> shown) {
        if (shown.equals(rows)) {
            return false;
        }
        rows = shown;
        OptionRow.fill(form, shown);
        disclosure.setVisible(!shown.isEmpty());
        return true;
    }

    /** Names in the heading the options that differ from their usual values, so that none acts unseen. */
    public void showChanges(Settings usual, Settings settings) {
        List<String> changed = rows.stream()
                .map(row -> row.option)
                .filter(option -> !settings.text(option).equals(usual.text(option)))
                .map(option -> option.name().replace('-', ' '))
                .collect(Collectors.toList());
        disclosure.setTitle(changed.isEmpty() ? heading : heading + " (" + String.join(", ", changed) + " set)");
    }
}
