package org.splinetracer.internal.imagej.export;

import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.internal.imagej.PreviewLayer;
import org.splinetracer.internal.imagej.export.PreviewPane.Rendering;
import org.splinetracer.internal.imagej.plugin.LatestTask;
import org.splinetracer.internal.imagej.widget.AnswerWindow;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.FlatButton.Emphasis;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.Icons;
import org.splinetracer.internal.imagej.widget.ReportCard;
import org.splinetracer.internal.imagej.widget.ScrollingColumn;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.numeric.Lists;

/** Asks how to export some curves, and shows the result. It is not modal, so the user can look at the image meanwhile. */
final class ExportDialog {
    private static final int MARGIN = 10;
    private static final int COLUMN_WIDTH = 420;
    private static final int ICON_SIZE = 16;

    private final ImagePlus image;
    private final CurveSource source;
    private final AnswerWindow<Settings> window;
    private final ExportFields fields;
    private final PreviewPane pane = new PreviewPane();
    private final ReportCard report = new ReportCard();
    private final LatestTask previews = new LatestTask(0);
    private final JLabel zoom = Theme.label("", Theme::secondaryText);
    private final FlatButton trueSize = new FlatButton("True size", null, Emphasis.LOW, () -> setFit(false));
    private final FlatButton fit = new FlatButton("Fit", null, Emphasis.LOW, () -> setFit(true));
    private final FlatButton copy =
            new FlatButton("Copy", Icons.COPY.icon(ICON_SIZE), Emphasis.MEDIUM, () -> accept(Optional.of(Export.COPY)));
    private final FlatButton edit =
            new FlatButton("Edit Curves", null, Emphasis.MEDIUM, () -> accept(Optional.of(Export.EDIT)));
    private final FlatButton save = new FlatButton("Save...", null, Emphasis.HIGH, () -> accept(Optional.empty()));

    /** Whether an update is queued. One row may change another, and retyping empties a field first. */
    private boolean stale;

    private ExportDialog(String title, ImagePlus image, CurveSource source, Settings shown) {
        this.image = image;
        this.source = source;
        window = new AnswerWindow<>(image.getWindow(), title);
        fields = new ExportFields(source, shown, this::changed, window::growToFit);
    }

    /** Opens the dialog with some values, and waits for the user's; they are empty after Cancel. Not for the event thread. */
    static Optional<Settings> ask(String title, ImagePlus image, CurveSource source, Settings shown) {
        ExportDialog dialog = CompletableFuture.supplyAsync(
                        () -> new ExportDialog(title, image, source, shown).open(), EventQueue::invokeLater)
                .join();
        Optional<Settings> answer = dialog.window.awaitAnswer();
        dialog.previews.close();
        if (source.isNew()) {
            PreviewLayer.clear(image);
        }
        return answer;
    }

    private ExportDialog open() {
        JPanel column = new JPanel(new BorderLayout(0, Theme.scaled(MARGIN))) {
            @Override
            public Dimension getPreferredSize() {
                Dimension needed = super.getPreferredSize();
                return new Dimension(Math.max(needed.width, Theme.scaled(COLUMN_WIDTH)), needed.height);
            }
        };
        column.add(ScrollingColumn.around(fields.component()), BorderLayout.CENTER);
        column.add(report, BorderLayout.SOUTH);
        JPanel content = new JPanel(new BorderLayout(Theme.scaled(MARGIN + MARGIN / 2), Theme.scaled(MARGIN)));
        content.setBorder(Theme.padding(MARGIN, MARGIN, MARGIN));
        content.add(pane, BorderLayout.CENTER);
        content.add(column, BorderLayout.EAST);
        content.add(footer(), BorderLayout.SOUTH);
        pane.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                changed();
            }
        });
        // The user may have edited or selected curves meanwhile.
        window.addWindowFocusListener(new WindowAdapter() {
            @Override
            public void windowGainedFocus(WindowEvent event) {
                changed();
            }
        });
        fields.arrange();
        window.open(content, save);
        setFit(false);
        return this;
    }

    private JComponent footer() {
        trueSize.setToolTipText(Theme.tooltip("True size", "As large as it will be on paper, if that fits here."));
        fit.setToolTipText(Theme.tooltip("Fit", "As large as this window allows."));
        copy.setToolTipText(Theme.tooltip("Copy", Export.COPY.help()));
        edit.setToolTipText(Theme.tooltip("Edit Curves", "Opens them in the Spline Tool. Its Export leads back here."));
        JPanel buttons = new JPanel(new GridLayout(1, 0, Theme.scaled(MARGIN / 2), 0));
        if (source.isNew()) {
            buttons.add(edit);
        }
        buttons.add(new FlatButton("Cancel", null, Emphasis.MEDIUM, window::dispose));
        buttons.add(copy);
        buttons.add(save);
        JPanel footer = new JPanel(new BorderLayout());
        footer.add(FormPanel.leftAligned(trueSize, fit, zoom), BorderLayout.CENTER);
        footer.add(buttons, BorderLayout.EAST);
        return footer;
    }

    private void setFit(boolean fitted) {
        fit.setSelected(fitted);
        trueSize.setSelected(!fitted);
        changed();
    }

    private void changed() {
        if (!stale) {
            stale = true;
            EventQueue.invokeLater(this::update);
        }
    }

    private void update() {
        stale = false;
        if (!window.isDisplayable()) {
            return;
        }
        if (fields.arrange()) {
            window.growToFit();
        }
        trueSize.setEnabled(fields.format().hasPage());
        fit.setEnabled(fields.format().hasPage());
        read().ifPresent(settings -> {
            PreviewPane.Renderer renderer = pane.renderer(fit.isSelected());
            setUsable(true);
            previews.start(
                    progress -> renderer.render(
                            new ExportPreview(source.curves(settings, progress), settings, progress), progress),
                    this::show,
                    this::showProblem);
        });
    }

    /** The values; or nothing, if one is wrong, which the report then says. */
    private Optional<Settings> read() {
        try {
            return Optional.of(fields.read());
        } catch (SplineException e) {
            previews.cancel();
            showProblem(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private void setUsable(boolean usable) {
        save.setEnabled(usable);
        edit.setEnabled(usable);
        copy.setEnabled(usable && fields.format().isPicture());
    }

    private void show(Rendering rendering) {
        ExportPreview preview = rendering.preview;
        pane.show(rendering);
        fields.showAutomatic(preview.automaticValues());
        zoom.setText(
                rendering.zoom == 1 || !preview.format.hasPage()
                        ? ""
                        : "Shown at " + Decimals.rounded(100 * rendering.zoom) + " %");
        if (source.isNew()) {
            PreviewLayer.show(image, preview.source.curves());
        }
        // The record of curves that are on the image may be older than their last edit.
        Provenance made = source.isNew() ? preview.source.provenance() : Provenance.NONE;
        List<String> doubts = made.doubts();
        report.start(preview.headline(), !doubts.isEmpty());
        report.addFindings(
                doubts, Lists.concat(preview.source.notes(), preview.notes()), Icons.INFORMATION, made.removed());
    }

    private void showProblem(String sentence) {
        setUsable(false);
        pane.show(null);
        zoom.setText("");
        report.start("Nothing can be exported", true);
        report.addLine(Icons.WARNING, sentence, Theme::error);
    }

    /** @param button the flag that stands for the button that was pressed, unless that was Save */
    private void accept(Optional<Option<Boolean>> button) {
        read().map(settings -> button.map(flag -> settings.with(flag, true)).orElse(settings))
                .ifPresent(window::answer);
    }
}
