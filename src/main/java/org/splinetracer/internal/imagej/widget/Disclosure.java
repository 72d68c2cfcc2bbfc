package org.splinetracer.internal.imagej.widget;

import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingConstants;

/** A heading that folds a component away, or shows it. It starts folded. */
@SuppressWarnings("serial")
public final class Disclosure extends JPanel {
    private static final int ARROW_SIZE = 14;

    private final JComponent body;
    private final FlatButton heading;

    /** @param onToggle runs after the user has folded or unfolded it, for the window to take its new size */
    public Disclosure(String title, JComponent body, Runnable onToggle) {
        super(new BorderLayout());
        this.body = body;
        heading = new FlatButton(title, null, FlatButton.Emphasis.LOW, () -> {
            setOpen(!isOpen());
            onToggle.run();
        });
        heading.setHorizontalAlignment(SwingConstants.LEFT);
        heading.setBorder(Theme.padding(4, 0, 4));
        add(heading, BorderLayout.NORTH);
        add(body, BorderLayout.CENTER);
        setOpen(false);
    }

    public boolean isOpen() {
        return body.isVisible();
    }

    public void setOpen(boolean open) {
        body.setVisible(open);
        heading.setIcon((open ? Icons.UNFOLDED : Icons.FOLDED).icon(ARROW_SIZE));
    }

    public void setTitle(String title) {
        heading.setText(title);
    }
}
