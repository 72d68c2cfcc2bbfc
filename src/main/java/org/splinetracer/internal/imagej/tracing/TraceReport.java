package org.splinetracer.internal.imagej.tracing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.plugin.LivePreview;
import org.splinetracer.internal.imagej.widget.Icons;
import org.splinetracer.internal.imagej.widget.ReportCard;
import org.splinetracer.internal.imagej.widget.Theme;

/** The result of the preview: its counts, why it may be wrong, and what was left out. */
final class TraceReport {
    private final ReportCard card = new ReportCard();

    JComponent component() {
        return card;
    }

    /** The last lines stay meanwhile, so that they don't flicker while a slider is dragged. */
    void showWorking() {
        card.setHeadline("Tracing...");
    }

    /** @param chosen the automatic values that no row shows, by the options' names */
    void show(Drawing drawing, Map<String, String> chosen) {
        List<String> doubts = drawing.provenance().doubts();

        boolean empty = drawing.curves().isEmpty();
        card.start(
                empty ? "No curves" : LivePreview.counts(drawing) + (doubts.isEmpty() ? "" : ": check them"),
                empty || !doubts.isEmpty());
        card.addFindings(
                doubts,
                drawing.notes(),
                empty ? Icons.WARNING : Icons.INFORMATION,
                drawing.provenance().removed());
        if (!chosen.isEmpty() && !empty) {
            String values = chosen.entrySet().stream()
                    .map(entry -> entry.getKey().replace('-', ' ') + " " + entry.getValue())
                    .collect(Collectors.joining(", "));
            card.addLine(Icons.INFORMATION, "Chosen: " + values + ".", Theme::secondaryText);
        }
    }

    /** Shows why there is no preview. */
    void showProblem(String sentence) {
        card.start("Nothing can be traced", true);
        card.addLine(Icons.WARNING, sentence, Theme::error);
    }

    void showMessage(String text) {
        card.start(text, false);
    }
}
