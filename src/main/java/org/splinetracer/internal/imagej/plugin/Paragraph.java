package org.splinetracer.internal.imagej.plugin;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.GridLayout;
import java.awt.Label;
import java.awt.Panel;

/** A few lines of text that can change without the dialog changing its size. AWT has no tooltip and no wrapping label. */
final class Paragraph extends Panel {
    private static final long serialVersionUID = 1L;

    private static final int LINE_LENGTH = 60;

    /** A letter a little wider than the average, by which a full line is measured. */
    private static final char WIDE_LETTER = 'a';

    Paragraph(int lines) {
        super(new GridLayout(lines, 1));
        for (int i = 0; i < lines; i++) {
            add(new Label());
        }
    }

    /** Breaks text between its words into lines that fit a dialog. */
    static String wrap(String text) {
        return text.replaceAll("\\G(?=.{" + (LINE_LENGTH + 1) + "})(.{1," + LINE_LENGTH + "}|\\S+) ", "$1\n");
    }

    void show(String text, Color colour) {
        String[] lines = wrap(text).split("\n", getComponentCount());
        for (int i = 0; i < getComponentCount(); i++) {
            Label label = (Label) getComponent(i);
            label.setForeground(colour);
            label.setText(i < lines.length ? lines[i].replace('\n', ' ') : "");
        }
    }

    @Override
    public Dimension getPreferredSize() {
        FontMetrics metrics = getFontMetrics(getFont());
        return new Dimension(
                LINE_LENGTH * metrics.charWidth(WIDE_LETTER), getComponentCount() * (metrics.getHeight() + 2));
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }
}
