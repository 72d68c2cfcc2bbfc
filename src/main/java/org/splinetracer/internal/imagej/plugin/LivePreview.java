package org.splinetracer.internal.imagej.plugin;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.EventQueue;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.PreviewLayer;

/**
 * Shows what a dialog would give, again after each change to its fields, the pixels, the plane or the selection. The
 * work runs on a thread of its own, and a later change cancels it. The image's curves are never touched.
 */
public final class LivePreview implements ImageListener, RoiListener {
    /** Long enough that typing a number, or dragging a selection, starts the work once. */
    private static final int PAUSE_MILLIS = 150;

    private static final Option<Boolean> PREVIEW = Option.flag(
                    "preview", "Shows the result on the image while this dialog is open.")
            .withDefault(true);

    private final ImagePlus image;
    private final BiFunction<Settings, Progress, Drawing> work;
    private final Listener listener;
    private final LatestTask task = new LatestTask(PAUSE_MILLIS);
    private boolean stopped;

    private Optional<Settings> settings = Optional.empty();

    // These two belong to the event thread.
    private PreviewLayer.Style style = PreviewLayer::paintLines;
    private List<Curve> shown = Collections.emptyList();

    /** The dialog's side of a preview. It is called on the event thread. */
    public interface Listener {
        void working();

        void finished(Drawing drawing);

        void failed(String sentence);
    }

    private LivePreview(ImagePlus image, BiFunction<Settings, Progress, Drawing> work, Listener listener) {
        this.image = image;
        this.work = work;
        this.listener = listener;
    }

    /** Starts to follow an image, until {@link #close}. It shows nothing before the first {@link #update}. */
    public static LivePreview start(ImagePlus image, BiFunction<Settings, Progress, Drawing> work, Listener listener) {
        LivePreview preview = new LivePreview(image, work, listener);
        ImagePlus.addImageListener(preview);
        Roi.addRoiListener(preview);
        return preview;
    }

    /** Gives a dialog a Preview checkbox, and a line that counts the curves and points. */
    public static void add(OptionsDialog dialog, ImagePlus image, BiFunction<Settings, Progress, Drawing> work) {
        dialog.addField(PREVIEW);
        LivePreview preview = start(image, work, new StatusLine(dialog));
        dialog.onChange(settings -> {
            preview.update(Optional.of(settings).filter(valid -> valid.get(PREVIEW)));
            if (!settings.get(PREVIEW)) {
                dialog.showStatus("The preview is off.");
            }
        });
        dialog.onClose(preview::close);
    }

    /** As in "3 curves, 41 control points". */
    public static String counts(Drawing drawing) {
        int curves = drawing.curves().size();
        int points = drawing.curves().stream()
                .mapToInt(curve -> curve.spline().dPoints().size())
                .sum();
        return curves + (curves == 1 ? " curve, " : " curves, ") + points + " control points";
    }

    /** The {@link #counts} and what was chosen automatically, as in "... (mode outline, tolerance 0.2)". */
    public static String summary(Drawing drawing) {
        StringJoiner chosen = new StringJoiner(", ", " (", ")").setEmptyValue("");
        drawing.provenance().chosen().forEach((option, value) -> chosen.add(option + " " + value));
        return counts(drawing) + chosen;
    }

    /** Shows the result of some settings, after a pause; without any, takes the preview away. */
    public synchronized void update(Optional<Settings> current) {
        if (stopped) {
            return;
        }
        settings = current;
        if (current.isPresent()) {
            EventQueue.invokeLater(listener::working);
            task.start(progress -> work.apply(current.get(), progress), this::show, this::showNothing);
        } else {
            task.cancel();
            EventQueue.invokeLater(() -> showCurves(Collections.emptyList()));
        }
    }

    /** Paints this result and further ones in another way. Call it on the event thread. */
    public void setStyle(PreviewLayer.Style next) {
        style = next;
        showCurves(shown);
    }

    private void showCurves(List<Curve> curves) {
        shown = curves;
        PreviewLayer.show(image, curves, style);
    }

    private void show(Drawing drawing) {
        showCurves(drawing.curves());
        listener.finished(drawing);
    }

    private void showNothing(String why) {
        showCurves(Collections.emptyList());
        listener.failed(why);
    }

    private void stop() {
        ImagePlus.removeImageListener(this);
        Roi.removeRoiListener(this);
        synchronized (this) {
            stopped = true;
            task.stop();
        }
        PreviewLayer.clear(image);
    }

    /** Takes the preview away, and waits until its work has given up. */
    public void close() {
        stop();
        task.close();
    }

    @Override
    public synchronized void imageUpdated(ImagePlus changed) {
        if (changed == image) {
            update(settings);
        }
    }

    @Override
    public void roiModified(@Nullable ImagePlus changed, int id) {
        if (changed != null) {
            imageUpdated(changed);
        }
    }

    @Override
    public void imageOpened(ImagePlus opened) {}

    @Override
    public void imageClosed(ImagePlus closed) {
        if (closed == image) {
            stop();
            EventQueue.invokeLater(() -> listener.failed("The image was closed."));
        }
    }

    /** Tells an {@link OptionsDialog} of the preview. */
    private static final class StatusLine implements Listener {
        private final OptionsDialog dialog;

        StatusLine(OptionsDialog dialog) {
            this.dialog = dialog;
        }

        @Override
        public void working() {
            dialog.showStatus("Working...");
        }

        @Override
        public void finished(Drawing drawing) {
            dialog.showStatus(summary(drawing) + ". " + String.join(" ", drawing.notes()));
        }

        @Override
        public void failed(String sentence) {
            dialog.showStatus(sentence);
        }
    }
}
