package org.splinetracer.internal.imagej.widget;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Rows of a caption and a component, which takes the rest of the width. */
@SuppressWarnings("serial")
public final class FormPanel extends JPanel {
    private static final int GAP = 6;

    private final GridBagLayout layout = new GridBagLayout();
    private int rows;

    /** Forms with the same least width of their captions, which is yet to be scaled, line up. */
    public FormPanel(int captionWidth) {
        layout.columnWidths = new int[] {Theme.scaled(captionWidth), 0, 0};
        layout.columnWeights = new double[] {0, 0, 1};
        setLayout(layout);
    }

    /** Some components side by side, at their own widths. */
    public static JComponent leftAligned(Component... components) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
        for (Component component : components) {
            if (row.getComponentCount() > 0) {
                row.add(Box.createHorizontalStrut(Theme.scaled(GAP)));
            }
            row.add(component);
        }
        return row;
    }

    public void addRow(Component caption, Component content) {
        add(caption, cell(0, 1, new Insets(1, 0, 1, Theme.scaled(GAP))));
        add(content, cell(1, 2, new Insets(1, 0, 1, 0)));
        rows++;
    }

    /** Adds a row with a field at its own width, and a component that takes the rest. */
    public void addRow(Component caption, Component field, Component rest) {
        add(caption, cell(0, 1, new Insets(1, 0, 1, Theme.scaled(GAP))));
        add(field, cell(1, 1, new Insets(2, 0, 2, Theme.scaled(GAP))));
        add(rest, cell(2, 1, new Insets(2, 0, 2, 0)));
        rows++;
    }

    /** Adds a row without a caption, across the whole width. */
    public void addRow(Component content) {
        add(content, cell(0, 3, new Insets(1, 0, 1, 0)));
        rows++;
    }

    public void addSeparator() {
        addRow(new Separator());
    }

    @Override
    public void removeAll() {
        super.removeAll();
        rows = 0;
    }

    private GridBagConstraints cell(int column, int columns, Insets insets) {
        return new GridBagConstraints(
                column, rows, columns, 1, 0, 0, GridBagConstraints.WEST, GridBagConstraints.HORIZONTAL, insets, 0, 0);
    }

    /** A hairline with some room above and below. */
    private static final class Separator extends JComponent {
        Separator() {
            setPreferredSize(new Dimension(1, Theme.scaled(GAP) + 1));
            setMinimumSize(getPreferredSize());
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            graphics.setColor(Theme.line());
            graphics.fillRect(0, getHeight() / 2, getWidth(), 1);
        }
    }
}
