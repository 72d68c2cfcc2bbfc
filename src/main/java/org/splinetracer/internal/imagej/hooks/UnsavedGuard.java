package org.splinetracer.internal.imagej.hooks;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.YesNoCancelDialog;
import ij.io.FileInfo;
import ij.io.SaveDialog;
import ij.plugin.frame.PlugInDialog;
import ij.plugin.frame.PlugInFrame;
import ij.text.TextWindow;
import java.awt.Window;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.Optional;
import org.splinetracer.base.Product;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.OverlayStore;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Recovery;
import org.splinetracer.internal.imagej.RecoveryCopy;
import org.splinetracer.internal.imagej.Scripts;
import org.splinetracer.internal.imagej.UnsavedMark;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.text.FileAccess;

/** Asks before one of ImageJ's commands discards unsaved curves. A script is not asked. */
final class UnsavedGuard {
    private UnsavedGuard() {}

    /** Close takes the window in front, which may be no image. */
    static void close(HostCommand command) {
        Window front = WindowManager.getActiveWindow();
        ImagePlus image = WindowManager.getCurrentImage();
        boolean other = front instanceof PlugInFrame || front instanceof PlugInDialog || front instanceof TextWindow;
        if (other || image == null || mayDiscard(image)) {
            command.run(Collections.emptyList());
        }
    }

    static void closeAll(HostCommand command) {
        if (Overlays.openImages().stream().allMatch(UnsavedGuard::mayDiscard)) {
            command.run(Collections.emptyList());
        }
    }

    /** Revert and Open Next give the image the pixels and the overlay of a file. */
    @SuppressWarnings("ReferenceEquality")
    static void reload(HostCommand command) {
        ImagePlus image = WindowManager.getCurrentImage();
        FileInfo file = image == null ? null : image.getOriginalFileInfo();
        boolean reverts = command.argument.equals("revert");
        if (image == null
                || file == null
                || !Overlays.hasSplines(image)
                || (reverts && file.fileFormat == FileInfo.UNKNOWN)) {
            command.run(Collections.emptyList());
        } else if (mayDiscard(image)) {
            OverlayStore store = OverlayStore.of(image);
            store.refresh();
            Optional<RecoveryCopy> copy =
                    Optional.of(store).filter(OverlayStore::isUnsaved).map(RecoveryCopy::of);
            boolean historyFits = reverts && !store.isMoved();
            command.run(Collections.singletonList(store));
            if (image.getOriginalFileInfo() != file && image.getProcessor() != null) {
                copy.ifPresent(Recovery::keep);
                store.attach();
                store.refresh();
                if (!historyFits) {
                    store.restart(store.curves());
                }
                store.withMark(mark -> {
                    mark.clear();
                    mark.setMoved(false);
                });
            }
        }
    }

    /** Whether the image has no unsaved curves, or the user has now saved them or given them up. */
    private static boolean mayDiscard(ImagePlus image) {
        OverlayStore store = OverlayStore.find(image).orElse(null);
        if (store == null || Scripts.isRunning() || image.getWindow() == null) {
            return true;
        }
        store.refresh();
        if (!store.isUnsaved()) {
            return true;
        }
        int count = store.curves().size();
        YesNoCancelDialog question = new YesNoCancelDialog(
                image.getWindow(),
                Product.NAME,
                "\"" + image.getTitle() + "\" has " + (count == 1 ? "a curve that is" : count + " curves that are")
                        + " not saved.\nSave changes to the curves in a spline file?",
                "Save...",
                "Don't Save");
        if (question.cancelPressed() || (question.yesPressed() && !save(store))) {
            return false;
        }
        store.withMark(UnsavedMark::lowerFlag);
        return true;
    }

    private static boolean save(OverlayStore store) {
        SaveDialog chooser = new SaveDialog("Save Splines", store.image.getTitle(), ".json");
        if (chooser.getFileName() == null) {
            return false;
        }
        try {
            Path file = Paths.get(chooser.getDirectory(), chooser.getFileName());
            if (!FileAccess.extension(file).equals(Format.JSON.extension())) {
                throw new SplineException(
                        "The name of a spline file ends in .json. Export Splines... writes the other formats.");
            }
            DrawingFiles.write(store.curves().drawing, file, Format.JSON, Settings.DEFAULTS);
            store.withMark(UnsavedMark::clear);
            return true;
        } catch (SplineException e) {
            IJ.showMessage(Product.NAME, e.getMessage());
            return false;
        }
    }
}
