package org.splinetracer.internal.imagej.tracing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.CanvasLayer;
import org.splinetracer.internal.imagej.plugin.LivePreview;
import org.splinetracer.internal.imagej.widget.Icons;
import org.splinetracer.internal.imagej.widget.Pictogram;
import org.splinetracer.internal.imagej.widget.ScrollingColumn;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.internal.imagej.widget.WrappedText;

/** What the preview came to: its counts, why it may be wrong, and what was left out. Its size never changes. */
@SuppressWarnings("serial")
final class TraceReport extends JPanel {
    private static final int CARD_HEIGHT = 128;
    private static final int MARGIN = 8;
    private static final int ICON_SIZE = 15;

    private final JLabel headline = Theme.label(" ", Theme::text);
    private final Box lines = Box.createVerticalBox();
    private boolean doubtful;

    TraceReport() {
        super(new BorderLayout(0, Theme.scaled(2)));
        setOpaque(false);
        setBorder(Theme.padding(MARGIN - 2, MARGIN, MARGIN / 2));
        setPreferredSize(new Dimension(1, Theme.scaled(CARD_HEIGHT)));
        headline.setFont(Theme.boldFont());
        add(headline, BorderLayout.NORTH);
        add(ScrollingColumn.around(lines), BorderLayout.CENTER);
    }

    /** The last lines stay meanwhile, so that they don't flicker while a slider is dragged. */
    void showWorking() {
        headline.setText("Tracing...");
    }

    /** @param chosen the automatic values that no row shows, by the options' names */
    void show(Drawing drawing, Map<String, String> chosen) {
        List<String> doubts = drawing.provenance().doubts();
        List<String> removed = drawing.provenance().removed();
        boolean empty = drawing.curves().isEmpty();
        start(
                empty ? "No curves" : LivePreview.counts(drawing) + (doubts.isEmpty() ? "" : ": check them"),
                empty || !doubts.isEmpty());
        doubts.forEach(doubt -> addLine(Icons.WARNING, doubt, Theme::text));
        for (String note : drawing.notes()) {
            if (!doubts.contains(note)) {
                addLine(empty ? Icons.WARNING : Icons.INFORMATION, note, Theme::text);
            }
        }
        if (!removed.isEmpty()) {
            addLine(Icons.LEFT_OUT, "Left out: " + String.join(", ", removed) + ".", Theme::text);
        }
        if (!chosen.isEmpty() && !empty) {
            String values = chosen.entrySet().stream()
                    .map(entry -> entry.getKey().replace('-', ' ') + " " + entry.getValue())
                    .collect(Collectors.joining(", "));
            addLine(Icons.INFORMATION, "Chosen: " + values + ".", Theme::secondaryText);
        }
    }

    /** Shows why there is no preview. */
    void showProblem(String sentence) {
        start("Nothing can be traced", true);
        addLine(Icons.WARNING, sentence, Theme::error);
    }

    void showMessage(String text) {
        start(text, false);
    }

    private void start(String text, boolean warning) {
        doubtful = warning;
        headline.setText(text);
        lines.removeAll();
        lines.revalidate();
        repaint();
    }

    private void addLine(Pictogram icon, String text, Supplier<Color> colour) {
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
