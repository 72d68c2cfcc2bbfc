package org.splinetracer.internal.imagej.widget;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.splinetracer.internal.imagej.CanvasLayer;

/**
 * The result of a preview: a headline, and lines on why it may be wrong or what was left out. Its size never changes.
 */
@SuppressWarnings("serial")
public final class ReportCard extends JPanel {
    private static final int CARD_HEIGHT = 128;
    private static final int MARGIN = 8;
    private static final int ICON_SIZE = 15;

    private final JLabel headline = Theme.label(" ", Theme::text);
    private final Box lines = Box.createVerticalBox();
    private boolean doubtful;

    public ReportCard() {
        super(new BorderLayout(0, Theme.scaled(2)));
        setOpaque(false);
        setBorder(Theme.padding(MARGIN - 2, MARGIN, MARGIN / 2));
        setPreferredSize(new Dimension(1, Theme.scaled(CARD_HEIGHT)));
        headline.setFont(Theme.boldFont());
        add(headline, BorderLayout.NORTH);
        add(ScrollingColumn.around(lines), BorderLayout.CENTER);
    }

    /** Changes the headline, and keeps the lines. */
    public void setHeadline(String text) {
        headline.setText(text);
    }

    /** Adds a line for each doubt, then for each other note, and last for what was left out. */
    public void addFindings(List<String> doubts, List<String> notes, Pictogram noteIcon, List<String> removed) {
        doubts.forEach(doubt -> addLine(Icons.WARNING, doubt, Theme::text));
        notes.stream().filter(note -> !doubts.contains(note)).forEach(note -> addLine(noteIcon, note, Theme::text));
        if (!removed.isEmpty()) {
            addLine(Icons.LEFT_OUT, "Cleaned up: " + String.join(", ", removed) + ".", Theme::text);
        }
    }

    /** Starts again with a headline, on a card in the colour of a warning or not. */
    public void start(String text, boolean warning) {
        doubtful = warning;
        headline.setText(text);
        lines.removeAll();
        lines.revalidate();
        repaint();
    }

    public void addLine(Pictogram icon, String text, Supplier<Color> colour) {
        JLabel mark = new JLabel(icon.icon(ICON_SIZE));
        mark.setVerticalAlignment(JLabel.TOP);
        WrappedText words = new WrappedText(1);
        words.show(text, colour);
        JPanel line = new JPanel(new BorderLayout(Theme.scaled(MARGIN - 2), 0));
        line.setOpaque(false);
        line.setBorder(Theme.padding(2, 0, 1));
        line.add(mark, BorderLayout.WEST);
        line.add(words, BorderLayout.CENTER);
        lines.add(line);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D own = CanvasLayer.smooth(graphics);
        int arc = Theme.scaled(MARGIN);
        RoundRectangle2D card = new RoundRectangle2D.Double(0.5, 0.5, getWidth() - 1, getHeight() - 1, arc, arc);
        own.setColor(Theme.mix(Theme.field(), Color.ORANGE, doubtful ? 0.1 : 0));
        own.fill(card);
        own.setColor(doubtful ? Theme.warning() : Theme.line());
        own.draw(card);
        own.dispose();
    }
}
