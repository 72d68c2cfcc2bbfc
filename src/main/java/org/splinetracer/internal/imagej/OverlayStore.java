package org.splinetracer.internal.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Product;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.edit.Selection;

/**
 * Keeps an image's document and its overlay in sync. Where they differ the overlay wins, since any command may change
 * it without notice. The store is a property of its image, and so is freed with it. The document is the lock.
 */
public final class OverlayStore {
    private static final String PROPERTY = "spline-tracer.store";
    private static final String OUTSIDE_EDIT = "Change to the overlay";

    public final ImagePlus image;
    final Document document = new Document(Drawing.of(Collections.emptyList()), this::write);

    private final UnsavedMark mark;
    private final OverlayRois overlay;
    private PlaneLayout layout;
    private volatile boolean suspended;

    private OverlayStore(ImagePlus image, boolean read) {
        this.image = image;
        mark = new UnsavedMark(image);
        layout = new PlaneLayout(image);
        overlay = new OverlayRois(image);
        if (read && overlay.read()) {
            document.reset(Drawing.of(overlay.curves()));
        }
    }

    /** The image's store. The first call makes it from the overlay. */
    public static synchronized OverlayStore of(ImagePlus image) {
        OverlayStore store = find(image).orElseGet(() -> new OverlayStore(image, true));
        store.attach();
        return store;
    }

    /** As {@link #of}, for a {@link #restart}: it does not fit splines to ROIs that ImageJ has scaled or rotated. */
    public static synchronized OverlayStore withoutReading(ImagePlus image) {
        find(image).orElseGet(() -> new OverlayStore(image, false)).attach();
        return of(image);
    }

    /** The image's store, if it has one yet. Some commands hand an image's properties on to another. */
    @SuppressWarnings("ReferenceEquality")
    public static Optional<OverlayStore> find(ImagePlus image) {
        return Optional.ofNullable(image.getProperty(PROPERTY))
                .filter(OverlayStore.class::isInstance)
                .map(OverlayStore.class::cast)
                .filter(store -> store.image == image);
    }

    /** Makes this the store of its image, as is needed again after Revert has replaced the image's properties. */
    public void attach() {
        image.setProperty(PROPERTY, this);
    }

    /** The curves with the image's calibration, at the size that it had at the last refresh. */
    public RoiDrawing curves() {
        synchronized (document) {
            Drawing sized =
                    document.drawing().withSize(layout.width, layout.height).withCalibration(Scans.calibration(image));
            return new RoiDrawing(sized, overlay.rois());
        }
    }

    /** Refreshes the store before a command, and gives the image's layout with the array that each plane has now. */
    public PlaneLayout prepare() {
        synchronized (document) {
            refresh();
            layout = new PlaneLayout(image);
            return layout;
        }
    }

    PlaneLayout layout() {
        synchronized (document) {
            return layout;
        }
    }

    private int count() {
        return document.drawing().curves().size();
    }

    /** Whether there are curves that are in no file. */
    public boolean isUnsaved() {
        synchronized (document) {
            return mark.isSet() && count() > 0;
        }
    }

    /** Runs something on the image's {@link UnsavedMark}. */
    public void withMark(Consumer<UnsavedMark> action) {
        synchronized (document) {
            action.accept(mark);
        }
    }

    /** See {@link UnsavedMark#isMoved}. */
    public boolean isMoved() {
        synchronized (document) {
            return mark.isMoved();
        }
    }

    /** While a command is at work on the image, {@link #refresh} must not pick up its half-done state. */
    public void suspend(boolean suspend) {
        suspended = suspend;
    }

    public boolean isSuspended() {
        return suspended;
    }

    /** Closing an image takes its properties away, and its overlay with them. */
    private boolean isPaused() {
        return suspended || !equals(image.getProperty(PROPERTY));
    }

    /**
     * Picks up changes to the overlay as an undoable edit. Where the planes have changed under the ROIs, follows those.
     */
    public void refresh() {
        synchronized (document) {
            if (isPaused()) {
                return;
            }
            mark.noticeSaving();
            if (!overlay.read()) {
                followPlanes();
                return;
            }
            PlaneLayout before = layout;
            layout = new PlaneLayout(image);
            Drawing drawing = document.drawing().withCurves(overlay.curves());
            Selection kept = drawing.curves().size() == count()
                    ? Selection.of(document.selection().curves())
                    : Selection.NONE;
            boolean changed = !drawing.equals(document.drawing());
            if (before.hasSizeOf(layout) && before.hasCountsOf(layout)) {
                document.edit(OUTSIDE_EDIT, drawing, kept);
            } else {
                document.reset(drawing);
                mark.setMoved(true);
            }
            if (changed && count() > 0) {
                markUnsaved();
            }
        }
    }

    /** As {@link #refresh}, but only if the size or the planes have changed, which is quick to tell. */
    public void refreshIfReshaped() {
        withMark(UnsavedMark::noticeSaving);
        if (!isPaused() && !image.isLocked() && !layout().describes(image)) {
            refresh();
        }
    }

    private void followPlanes() {
        if (layout.describes(image)) {
            return;
        }
        PlaneLayout present = new PlaneLayout(image);
        Optional<PlaneMap> map = PlaneMap.within(layout, present);
        if (!map.isPresent() && count() > 0) {
            warn("The size or the planes of \"" + image.getTitle() + "\" have changed in a way that its curves cannot"
                    + " follow. They stay where they were, so check them before you measure.");
        }
        if (map.isPresent() && map.get().isIdentity()) {
            layout = present;
        } else {
            move(map.map(planes -> planes.apply(curves())).orElseGet(this::curves));
        }
    }

    /** Writes a sentence to the log about what ImageJ has done to some curves. */
    public static void warn(String sentence) {
        IJ.log(Product.NAME + ": " + sentence);
    }

    /** As {@link #restart}, after the image's pixels have moved. Unsaved curves that are left out can be recovered. */
    public void move(RoiDrawing next) {
        synchronized (document) {
            if (next.size() < count() && isUnsaved()) {
                Recovery.keep(RecoveryCopy.of(this));
                IJ.showStatus("Some curves were removed with their pixels. Recover Splines... brings them back.");
            }
            boolean changed = !next.drawing.curves().equals(document.drawing().curves());
            restart(next);
            mark.setMoved(true);
            if (changed && next.size() > 0) {
                markUnsaved();
            }
        }
    }

    /** Gives the image these curves and no history, since the earlier steps do not fit its pixels. */
    public void restart(RoiDrawing next) {
        synchronized (document) {
            layout = new PlaneLayout(image);
            overlay.rewrite(next);
            document.reset(Overlays.stored(next.drawing));
        }
    }

    /** Notes that the curves are in no file. */
    public void markUnsaved() {
        withMark(UnsavedMark::set);
        Recovery.watch(this);
    }

    private void write(Drawing drawing) {
        if (!drawing.curves().equals(overlay.curves())) {
            overlay.write(drawing.curves());
            markUnsaved();
            EditedImages.curvesChanged(image);
        }
    }

    /** The index of the curve that this very ROI stands for, or -1. */
    int indexOf(@Nullable Roi roi) {
        synchronized (document) {
            return overlay.indexOf(roi);
        }
    }
}
