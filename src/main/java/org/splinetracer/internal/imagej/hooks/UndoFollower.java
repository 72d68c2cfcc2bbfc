package org.splinetracer.internal.imagej.hooks;

import ij.ImagePlus;
import ij.Undo;
import ij.WindowManager;
import ij.gui.Overlay;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.imagej.OverlayStore;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.PlaneLayout;
import org.splinetracer.internal.imagej.Recovery;
import org.splinetracer.internal.imagej.RecoveryCopy;
import org.splinetracer.internal.imagej.RoiDrawing;

/** Restores the curves when ImageJ's Undo reverts a command that they followed. As in ImageJ, there is one step. */
final class UndoFollower {
    private static volatile @Nullable UndoFollower last;

    private final int imageId;
    private final List<Integer> appearance;
    private final RoiDrawing curves;
    private final List<Curve> curvesAfter;

    private UndoFollower(ImageState before, List<Integer> appearance) {
        imageId = before.image.getID();
        this.appearance = appearance;
        curves = before.curves;
        curvesAfter = before.store.curves().drawing.curves();
    }

    /** Notes a command that the curves have just followed, with the image's {@link ImageState#appearance} before it. */
    static void remember(ImageState before, List<Integer> appearance, HostCommand command) {
        last = new UndoFollower(before, appearance);
        if (command.kind().equals("Transformer")) {
            // ImageJ cannot undo these, and would bring back the pixels from before some earlier command instead.
            Undo.reset();
            before.image.getProcessor().setSnapshotPixels(null);
            last = null;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    static void run(HostCommand undo) {
        ImagePlus image = WindowManager.getCurrentImage();
        UndoFollower step = last;
        if (image == null || !(Overlays.hasSplines(image) || (step != null && step.imageId == image.getID()))) {
            undo.run(Collections.emptyList());
            return;
        }
        ImageState before = new ImageState(OverlayStore.of(image));
        List<Integer> appearance = ImageState.appearance(image);
        Overlay overlay = image.getOverlay();
        undo.run(Collections.singletonList(before.store));
        List<Integer> present = ImageState.appearance(image);
        boolean overlayReplaced = overlay != image.getOverlay();
        if (step != null
                && step.imageId == image.getID()
                && present.equals(step.appearance)
                && (overlayReplaced || !present.equals(appearance))) {
            step.restore(before);
            last = new UndoFollower(before, appearance);
        } else if (overlayReplaced && !present.equals(appearance) && before.layout.hasSizeOf(new PlaneLayout(image))) {
            // Undoing any filter makes ImageJ put back the overlay from before its last rotation or translation.
            before.store.restart(before.curves);
        } else {
            before.store.refresh();
        }
    }

    private void restore(ImageState present) {
        if (!present.curves.drawing.curves().equals(curvesAfter)) {
            Recovery.keep(RecoveryCopy.of(present.store));
            OverlayStore.warn("Undo has also reverted the later edits of the curves of \"" + present.image.getTitle()
                    + "\". Recover Splines... brings them back.");
        }
        present.store.move(curves);
    }
}
