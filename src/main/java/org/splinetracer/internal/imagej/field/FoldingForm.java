package org.splinetracer.internal.imagej.field;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.util.Collections;
import java.util.List;
import javax.swing.JPanel;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.widget.FormPanel;

/** Some rows that are always shown, and below them more that are folded away. */
@SuppressWarnings("serial")
public final class FoldingForm extends JPanel {
    /** The heading of the rows that few users need. */
    public static final String MORE = "More options";

    private static final int CAPTION_WIDTH = 108;

    private final FormPanel main = new FormPanel(CAPTION_WIDTH);
    private final FoldedRows more;
    private List<OptionRow> mainRows = Collections.emptyList();

    /** @param onToggle runs after the user has folded or unfolded the further options */
    public FoldingForm(Runnable onToggle) {
        super(new BorderLayout());
        more = new FoldedRows(MORE, CAPTION_WIDTH, onToggle);
        add(main, BorderLayout.NORTH);
        add(more.component(), BorderLayout.CENTER);
    }

    /** Lays out these rows, and says whether they are others than before. */
    public boolean arrange(List<OptionRow> first, List<OptionRow> rest) {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        boolean changed = more.arrange(rest);
        if (!first.equals(mainRows)) {
            mainRows = first;
            OptionRow.fill(main, first);
            changed = true;
        }
        // The row that caused the change may have moved from one part to the other.
        if (changed && focused != null && isAncestorOf(focused)) {
            focused.requestFocusInWindow();
        }
        return changed;
    }

    /** The rows that are not folded away. */
    public List<OptionRow> mainRows() {
        return mainRows;
    }

    /** Names the folded options that differ from their usual values, so that none acts unseen. */
    public void showChanges(Settings usual, Settings settings) {
        more.showChanges(usual, settings);
    }
}
