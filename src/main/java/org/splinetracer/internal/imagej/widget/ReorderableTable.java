package org.splinetracer.internal.imagej.widget;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.function.IntConsumer;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.table.TableModel;
import org.jspecify.annotations.Nullable;

/**
 * A table whose selected rows can be dragged to another place, which a line marks. It follows the pointer itself, since
 * the system's drag and drop needs a window that takes the keyboard.
 */
@SuppressWarnings("serial")
public final class ReorderableTable extends JTable {
    /** A press is a click until the pointer has moved this far, in pixels. */
    private static final int CLICK_SLOP = 4;

    private static final int NOWHERE = -1;

    private final IntConsumer drop;
    private final String whenEmpty;
    private @Nullable Point pressed;

    /** The row before which the dragged rows would go, or the number of rows for the end. */
    private int gap = NOWHERE;

    private boolean dragged;

    /**
     * @param whenEmpty a few words that stand in the place of the rows, if there are none
     * @param drop moves the selected rows before a row, or after the last if that is their number
     */
    public ReorderableTable(TableModel model, String whenEmpty, IntConsumer drop) {
        super(model);
        this.whenEmpty = whenEmpty;
        this.drop = drop;
        setFillsViewportHeight(true);
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
        int row = rowAtPoint(event.getPoint());
        boolean plain = SwingUtilities.isLeftMouseButton(event)
                && !(event.isShiftDown() || event.isControlDown() || event.isMetaDown());
        if (event.getID() == MouseEvent.MOUSE_PRESSED && plain && row >= 0) {
            pressed = event.getPoint();
            dragged = false;
            // A press on one of several selected rows may be about to drag them all.
            if (!isRowSelected(row)) {
                setRowSelectionInterval(row, row);
            }
        } else if (event.getID() == MouseEvent.MOUSE_RELEASED && pressed != null) {
            release(row);
        } else {
            super.processMouseEvent(event);
        }
    }

    private void release(int row) {
        int target = gap;
        pressed = null;
        showGap(NOWHERE);
        if (target != NOWHERE) {
            drop.accept(target);
        } else if (!dragged && row >= 0) {
            setRowSelectionInterval(row, row);
        }
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
        if (pressed == null || event.getID() != MouseEvent.MOUSE_DRAGGED) {
            super.processMouseMotionEvent(event);
            return;
        }
        dragged |= pressed.distance(event.getPoint()) > CLICK_SLOP;
        if (dragged) {
            boolean beside = event.getX() < 0 || event.getX() >= getWidth();
            int nearest = Math.round((float) event.getY() / getRowHeight());
            showGap(beside ? NOWHERE : Math.max(0, Math.min(getRowCount(), nearest)));
            scrollRectToVisible(new Rectangle(0, event.getY() - getRowHeight() / 2, 1, getRowHeight()));
        }
    }

    private void showGap(int next) {
        gap = next;
        setCursor(Cursor.getPredefinedCursor(gap == NOWHERE ? Cursor.DEFAULT_CURSOR : Cursor.MOVE_CURSOR));
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D own = Theme.forText(graphics);
        if (gap != NOWHERE) {
            int thickness = Theme.scaled(2);
            own.setColor(Theme.accent());
            own.fillRect(0, Math.max(0, gap * getRowHeight() - thickness), getWidth(), thickness);
        } else if (getRowCount() == 0) {
            own.setColor(Theme.secondaryText());
            own.drawString(whenEmpty, (getWidth() - own.getFontMetrics().stringWidth(whenEmpty)) / 2, getHeight() / 2);
        }
        own.dispose();
    }
}
