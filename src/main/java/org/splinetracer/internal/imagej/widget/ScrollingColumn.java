package org.splinetracer.internal.imagej.widget;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/** Keeps a component as wide as its window, and scrolls it only if the window is too low for it. */
@SuppressWarnings("serial")
public final class ScrollingColumn extends JPanel implements Scrollable {
    private static final int STEP = 16;

    private ScrollingColumn(JComponent content) {
        super(new BorderLayout());
        setOpaque(false);
        add(content, BorderLayout.NORTH);
    }

    /** A transparent pane without a border. */
    public static JScrollPane around(JComponent content) {
        JScrollPane pane = new JScrollPane(new ScrollingColumn(content));
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.setViewportBorder(BorderFactory.createEmptyBorder());
        pane.setOpaque(false);
        pane.getViewport().setOpaque(false);
        return pane;
    }

    /** With room for the scroll bar, so that nothing is cut short when that appears. */
    @Override
    public Dimension getPreferredScrollableViewportSize() {
        Dimension size = getPreferredSize();
        return new Dimension(size.width + new JScrollBar().getPreferredSize().width, size.height);
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return Theme.scaled(STEP);
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
