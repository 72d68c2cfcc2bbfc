package org.splinetracer.internal.imagej.field;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.widget.Disclosure;
import org.splinetracer.internal.imagej.widget.FormPanel;

/** Some rows that are always shown, and below them more that are folded away. */
@SuppressWarnings("serial")
public final class FoldingForm extends JPanel {
    private static final int CAPTION_WIDTH = 108;
    private static final String MORE = "More options";

    private final FormPanel main = new FormPanel(CAPTION_WIDTH);
    private final FormPanel folded = new FormPanel(CAPTION_WIDTH);
    private final Disclosure more;
    private List<OptionRow> mainRows = Collections.emptyList();
    private List<OptionRow> foldedRows = Collections.emptyList();

    /** @param onToggle runs after the user has folded or unfolded the further options */
    public FoldingForm(Runnable onToggle) {
        super(new BorderLayout());
        more = new Disclosure(MORE, folded, onToggle);
        add(main, BorderLayout.NORTH);
        add(more, BorderLayout.CENTER);
    }

    /** Lays out these rows, and says whether they are others than before. */
    public boolean arrange(List<OptionRow> first, List<OptionRow> rest) {
        boolean changed = !first.equals(mainRows) || !rest.equals(foldedRows);
        if (changed) {
            Component focused =
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
            mainRows = first;
            foldedRows = rest;
            fill(main, first);
            fill(folded, rest);
            more.setVisible(!rest.isEmpty());
            // The row that caused the change lost the focus when it was taken out.
            if (focused != null && isAncestorOf(focused)) {
                focused.requestFocusInWindow();
            }
        }
        return changed;
    }

    private static void fill(FormPanel form, List<OptionRow> rows) {
        form.removeAll();
        rows.forEach(row -> row.addTo(form));
        form.revalidate();
        form.repaint();
    }

    /** The rows that are not folded away. */
    public List<OptionRow> mainRows() {
        return mainRows;
    }

    /** Names the folded options that differ from their usual values, so that none acts unseen. */
    public void showChanges(Settings usual, Settings settings) {
        List<String> changed = foldedRows.stream()
                .map(row -> row.option)
                .filter(option -> !settings.text(option).equals(usual.text(option)))
                .map(option -> option.name().replace('-', ' '))
                .collect(Collectors.toList());
        more.setTitle(changed.isEmpty() ? MORE : MORE + " (" + String.join(", ", changed) + " set)");
    }
}
