package org.splinetracer.internal.imagej.plugin;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.GridLayout;
import java.awt.Label;
import java.awt.Panel;
import org.splinetracer.internal.imagej.widget.WrappedText;

/** A few lines of text that can change without the dialog changing its size. AWT has no tooltip and no wrapping label. */
final class Paragraph extends Panel {
    private static final long serialVersionUID = 1L;

    /** A letter a little wider than the average, by which a full line is measured. */
    private static final char WIDE_LETTER = 'a';

    Paragraph(int lines) {
        super(new GridLayout(lines, 1));
        for (int i = 0; i < lines; i++) {
            add(new Label());
        }
    }

    void show(String text, Color colour) {
        String[] lines = WrappedText.wrap(text).split("\n", getComponentCount());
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
                WrappedText.LINE_LENGTH * metrics.charWidth(WIDE_LETTER),
                getComponentCount() * (metrics.getHeight() + 2));
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }
}
