package org.splinetracer.internal.imagej.tracing;

import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.PreviewLayer;
import org.splinetracer.internal.imagej.editor.InkPainter;
import org.splinetracer.internal.imagej.field.FlagRow;
import org.splinetracer.internal.imagej.field.InkRow;
import org.splinetracer.internal.imagej.plugin.LivePreview;
import org.splinetracer.internal.imagej.widget.AnswerWindow;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.ScrollingColumn;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.options.TraceOptions;

/**
 * Asks what an image shows and how to trace it, with a preview. It is not modal, so the user can zoom, select and set a
 * threshold meanwhile.
 */
public final class TraceDialog {
    public static final Option<Boolean> REPLACE =
            Option.flag("replace", "Removes the existing splines from the traced area. Undo brings them back.");

    private static final int MARGIN = 10;

    private final ImagePlus image;
    private final AnswerWindow<Settings> window;
    private final KindChooser kinds = new KindChooser(this::choose);
    private final TraceReport report = new TraceReport();
    private final FlagRow stack = new FlagRow(ImageTracer.STACK);
    private final FlagRow replace = new FlagRow(REPLACE);
    private final JCheckBox previewing = new JCheckBox("Preview", true);
    private final FlatButton ok = new FlatButton("OK", null, FlatButton.Emphasis.HIGH, this::accept);
    private final InkRow ink;
    private final InkPicker picker;
    private final TraceFields fields;
    private final TracePreview trace;
    private final LivePreview preview;
    private ImageKind kind;

    /** Whether an update is queued. A kind changes many rows at once, and retyping empties a field first. */
    private boolean stale;

    private TraceDialog(String title, ImagePlus image, Settings shown) {
        this.image = image;
        window = new AnswerWindow<>(image.getWindow(), title);
        boolean coloured = image.getType() == ImagePlus.COLOR_RGB || image.getType() == ImagePlus.COLOR_256;
        ink = new InkRow(coloured ? Optional.of(this::pickInk) : Optional.empty());
        picker = new InkPicker(image, this::takeInk);
        trace = new TracePreview(image);
        fields = new TraceFields(ink, trace.values(), this::changed, window::fitHeight);
        preview = LivePreview.start(image, trace::of, new Display());
        kind = ImageKind.nearest(shown);
        fields.set(shown);
        stack.box.setSelected(image.getStackSize() > 1 && shown.get(ImageTracer.STACK));
    }

    /** Opens the dialog with some values, and waits for the user's; they are empty after Cancel. Not for the event thread. */
    public static Optional<Settings> ask(String title, ImagePlus image, Settings shown) {
        TraceDialog dialog = CompletableFuture.supplyAsync(
                        () -> new TraceDialog(title, image, shown).open(), EventQueue::invokeLater)
                .join();
        Optional<Settings> answer = dialog.window.awaitAnswer();
        EventQueue.invokeLater(dialog.picker::stop);
        dialog.preview.close();
        return answer;
    }

    private TraceDialog open() {
        JPanel content = new JPanel(new BorderLayout(0, Theme.scaled(MARGIN - 2)));
        content.setBorder(Theme.padding(MARGIN, MARGIN, MARGIN));
        JPanel choices = new JPanel(new BorderLayout(0, Theme.scaled(MARGIN)));
        choices.add(kinds.component(), BorderLayout.NORTH);
        choices.add(fields.component(), BorderLayout.CENTER);
        content.add(ScrollingColumn.around(choices), BorderLayout.CENTER);
        content.add(footer(), BorderLayout.SOUTH);
        update();
        window.open(content, ok);
        return this;
    }

    private JComponent footer() {
        JPanel buttons = new JPanel(new GridLayout(1, 0, Theme.scaled(MARGIN / 2), 0));
        buttons.add(new FlatButton("Cancel", null, FlatButton.Emphasis.MEDIUM, window::dispose));
        buttons.add(ok);
        JPanel last = new JPanel(new BorderLayout());
        last.add(previewChoices(), BorderLayout.WEST);
        last.add(buttons, BorderLayout.EAST);
        FormPanel footer = new FormPanel(0);
        footer.addRow(report.component());
        if (image.getStackSize() > 1) {
            footer.addRow(
                    FormPanel.leftAligned(stack.box, Theme.label("Every slice and frame.", Theme::secondaryText)));
        }
        if (!Overlays.drawing(image).curves().isEmpty()) {
            replace.box.setSelected(wasTraced());
            String state = wasTraced() ? "The image has been traced before." : "The image has curves.";
            footer.addRow(FormPanel.leftAligned(replace.box, Theme.label(state, Theme::secondaryText)));
        }
        last.setBorder(Theme.padding(MARGIN / 2, 0, 0));
        footer.addRow(last);
        return footer;
    }

    private JComponent previewChoices() {
        JCheckBox asInk = new JCheckBox("As ink");
        asInk.setFont(Theme.font());
        asInk.setToolTipText(
                Theme.tooltip("As ink", "Shows the result in its colours and widths, and fades the image."));
        asInk.addItemListener(
                event -> preview.setStyle(asInk.isSelected() ? InkPainter::paintAll : PreviewLayer::paintLines));
        previewing.setFont(Theme.font());
        previewing.setToolTipText(Theme.tooltip("Preview", "Shows the result on the image while this dialog is open."));
        previewing.addItemListener(event -> {
            asInk.setEnabled(previewing.isSelected());
            changed();
        });
        Box both = Box.createHorizontalBox();
        both.add(previewing);
        both.add(Box.createHorizontalStrut(Theme.scaled(MARGIN / 2)));
        both.add(asInk);
        return both;
    }

    private boolean wasTraced() {
        ImageTracer plain = new ImageTracer(image, TraceOptions.defaults(), false);
        return Overlays.drawing(image).curves().stream()
                .anyMatch(curve -> curve.fit().isPresent() && plain.covers(curve));
    }

    /** A kind sets every option but the ink, which belongs to the image. */
    private void choose(ImageKind chosen) {
        kind = chosen;
        String pen = ink.text();
        fields.set(kind.preset);
        ink.setText(pen);
        changed();
    }

    private void pickInk() {
        report.showMessage("Click the ink in the image.");
        picker.start();
    }

    private void takeInk(int rgb) {
        ink.setText(TraceOptions.Pen.of(rgb).toString());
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
        kind = kind.hasModeOf(fields.choices()) ? kind : ImageKind.nearest(fields.choices());
        kinds.show(kind);
        if (fields.arrange(kind)) {
            window.growToFit();
        }
        Optional<Settings> settings = read();
        ok.setEnabled(settings.isPresent());
        settings.ifPresent(valid -> fields.showChanges(kind, valid));
        preview.update(settings.filter(valid -> previewing.isSelected()));
        if (settings.isPresent() && !previewing.isSelected()) {
            report.showMessage("The preview is off.");
        }
    }

    /** The values; or nothing, if one is wrong, which the report then says. */
    private Optional<Settings> read() {
        try {
            return Optional.of(fields.read()
                    .with(ImageTracer.STACK, stack.box.isSelected())
                    .with(REPLACE, replace.box.isSelected()));
        } catch (SplineException e) {
            report.showProblem(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private void accept() {
        read().ifPresent(window::answer);
    }

    /** Takes the preview's results to the rows and the report. */
    private final class Display implements LivePreview.Listener {
        @Override
        public void working() {
            report.showWorking();
        }

        @Override
        public void finished(Drawing drawing) {
            report.show(drawing, fields.showAutomatic(drawing.provenance().chosen()));
        }

        @Override
        public void failed(String sentence) {
            report.showProblem(sentence);
        }
    }
}
