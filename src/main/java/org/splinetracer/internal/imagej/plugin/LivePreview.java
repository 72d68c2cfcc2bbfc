package org.splinetracer.internal.imagej.plugin;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.Checkbox;
import java.awt.EventQueue;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.PreviewLayer;
import org.splinetracer.internal.imagej.Scripts;

/**
 * Shows what a dialog would give, anew after each change to its fields, the pixels, the plane or the selection. The
 * work runs on a thread of its own, and a later change cancels it. The image's curves are never touched.
 */
public final class LivePreview implements ImageListener, RoiListener {
    /** Long enough that typing a number, or dragging a selection, starts the work once. */
    private static final int PAUSE_MILLIS = 150;

    private final OptionsDialog dialog;
    private final ImagePlus image;
    private final BiFunction<Settings, Progress, Drawing> work;
    private final Checkbox on;
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "Spline preview");
        thread.setDaemon(true);
        return thread;
    });

    /** Counts the changes. Work that began at an earlier count is stale. */
    private final AtomicInteger changes = new AtomicInteger();

    private @Nullable Settings settings;

    private LivePreview(OptionsDialog dialog, ImagePlus image, BiFunction<Settings, Progress, Drawing> work) {
        this.dialog = dialog;
        this.image = image;
        this.work = work;
        on = dialog.addCheckbox("Preview", true, "Shows the result on the image while this dialog is open.");
    }

    /** Gives a dialog a Preview checkbox, and a line that counts the curves and points. */
    public static void add(OptionsDialog dialog, ImagePlus image, BiFunction<Settings, Progress, Drawing> work) {
        LivePreview preview = new LivePreview(dialog, image, work);
        ImagePlus.addImageListener(preview);
        Roi.addRoiListener(preview);
        dialog.keepClearOf(image);
        dialog.onChange(preview::update);
        dialog.onClose(preview::close);
        dialog.onClose(preview::awaitWorker);
    }

    /** As in "3 curves, 41 control points (mode outline, tolerance 0.2)", with what was chosen automatically. */
    public static String summary(Drawing drawing) {
        int curves = drawing.curves().size();
        int points = drawing.curves().stream()
                .mapToInt(curve -> curve.spline().dPoints().size())
                .sum();
        StringJoiner chosen = new StringJoiner(", ", " (", ")").setEmptyValue("");
        drawing.provenance().chosen().forEach((option, value) -> chosen.add(option + " " + value));
        return curves + (curves == 1 ? " curve, " : " curves, ") + points + " control points" + chosen;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The work shows its own failures.
    private synchronized void update(@Nullable Settings current) {
        if (current == null || worker.isShutdown()) {
            return;
        }
        settings = current;
        int change = changes.incrementAndGet();
        if (on.getState()) {
            dialog.showStatus("Working...");
            worker.schedule(() -> compute(current, change), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        } else {
            whileCurrent(change, () -> showNothing(""));
        }
    }

    private void compute(Settings current, int change) {
        Progress progress = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return changes.get() != change;
            }
        };
        try {
            progress.checkpoint(0);
            Drawing drawing = work.apply(current, progress);
            whileCurrent(change, () -> show(drawing));
        } catch (CancellationException stale) {
            return;
        } catch (RuntimeException | OutOfMemoryError e) {
            whileCurrent(change, () -> showNothing(Scripts.explain(e)));
        }
    }

    private void whileCurrent(int change, Runnable display) {
        EventQueue.invokeLater(() -> {
            synchronized (this) {
                if (changes.get() == change) {
                    display.run();
                }
            }
        });
    }

    private void show(Drawing drawing) {
        PreviewLayer.show(image, drawing.curves());
        dialog.showStatus(summary(drawing) + ". " + String.join(" ", drawing.notes()));
    }

    private void showNothing(String why) {
        PreviewLayer.clear(image);
        dialog.showStatus(why);
    }

    private void close() {
        ImagePlus.removeImageListener(this);
        Roi.removeRoiListener(this);
        synchronized (this) {
            changes.incrementAndGet();
            worker.shutdown();
        }
        PreviewLayer.clear(image);
    }

    /** A large scan may fit the memory once but not twice, so the command starts only after the preview has given up. */
    private void awaitWorker() {
        try {
            worker.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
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
            close();
            dialog.showStatus("The image was closed.");
        }
    }
}
