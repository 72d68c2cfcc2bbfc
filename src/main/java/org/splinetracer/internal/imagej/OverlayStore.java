package org.splinetracer.internal.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Product;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.edit.Selection;
import org.splinetracer.internal.io.roi.SplineRois;
import org.splinetracer.internal.io.shape.Holes;

/**
 * Keeps an image's document and its overlay alike. Where they differ the overlay wins, since any command may change it
 * without notice. The store is a property of its image, and so is freed with it. The document is the lock.
 */
public final class OverlayStore {
    private static final String PROPERTY = "spline-tracer.store";
    private static final String OUTSIDE_EDIT = "Change to the overlay";

    public final ImagePlus image;
    final Document document = new Document(Drawing.of(Collections.emptyList()), this::write);

    private final UnsavedMark mark;
    private List<Entry> entries = Collections.emptyList();
    private PlaneLayout layout;
    private volatile boolean suspended;

    private OverlayStore(ImagePlus image, boolean read) {
        this.image = image;
        mark = new UnsavedMark(image);
        layout = new PlaneLayout(image);
        document.reset(adopt(read ? readOverlay() : entries));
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
            return new RoiDrawing(
                    sized, entries.stream().map(entry -> entry.roi).collect(Collectors.toList()));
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

    /** Whether there are curves that are in no file. */
    public boolean isUnsaved() {
        synchronized (document) {
            return mark.isSet() && !entries.isEmpty();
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

    /** While a command is at work on the image, {@link #refresh} must not take up its half-done state. */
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

    /** Takes up changes to the overlay as an undoable edit. Where the planes have changed under the ROIs, follows those. */
    public void refresh() {
        synchronized (document) {
            if (isPaused()) {
                return;
            }
            mark.noticeSaving();
            List<Entry> found = readOverlay();
            if (found.equals(entries)) {
                followPlanes();
                return;
            }
            PlaneLayout before = layout;
            layout = new PlaneLayout(image);
            Selection kept = found.size() == entries.size()
                    ? Selection.of(document.selection().curves())
                    : Selection.NONE;
            Drawing drawing = adopt(found);
            boolean changed = !drawing.equals(document.drawing());
            if (before.hasSizeOf(layout) && before.hasCountsOf(layout)) {
                document.edit(OUTSIDE_EDIT, drawing, kept);
            } else {
                document.reset(drawing);
                mark.setMoved(true);
            }
            if (changed && !found.isEmpty()) {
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

    private List<Entry> readOverlay() {
        IdentityHashMap<Roi, Entry> known = new IdentityHashMap<>();
        entries.forEach(entry -> known.put(entry.roi, entry));
        List<Entry> found = new ArrayList<>();
        for (Roi roi : Overlays.items(image)) {
            Entry old = known.get(roi);
            if (old != null && old.fingerprint == fingerprint(roi)) {
                found.add(old);
            } else {
                SplineRois.toCurve(roi, image).ifPresent(curve -> found.add(new Entry(roi, curve)));
            }
        }
        return found;
    }

    private Drawing adopt(List<Entry> found) {
        List<Curve> curves =
                Holes.relinked(found.stream().map(entry -> entry.curve).collect(Collectors.toList()));
        entries = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            entries.add(new Entry(found.get(i).roi, curves.get(i)));
        }
        return document.drawing().withCurves(curves);
    }

    private void followPlanes() {
        if (layout.describes(image)) {
            return;
        }
        PlaneLayout present = new PlaneLayout(image);
        Optional<PlaneMap> map = PlaneMap.within(layout, present);
        if (!map.isPresent() && !entries.isEmpty()) {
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
            if (next.size() < entries.size() && isUnsaved()) {
                Recovery.keep(RecoveryCopy.of(this));
                IJ.showStatus("Some curves went with their pixels. Recover Splines... brings them back.");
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
            List<Entry> fresh = new ArrayList<>();
            for (int i = 0; i < next.size(); i++) {
                fresh.add(newEntry(next.drawing.curves().get(i), next.rois.get(i)));
            }
            if (!fresh.isEmpty() || image.getOverlay() != null) {
                // Two images may share one overlay after ImageJ has made one from the other.
                boolean hidden = image.getHideOverlay();
                Overlay own = image.getOverlay() == null
                        ? new Overlay()
                        : image.getOverlay().create();
                replaceItems(own, fresh);
                image.setOverlay(own);
                image.setHideOverlay(hidden);
            }
            entries = fresh;
            document.reset(Overlays.stored(next.drawing));
        }
    }

    /** Notes that the curves are in no file. */
    public void markUnsaved() {
        withMark(UnsavedMark::set);
        Recovery.watch(this);
    }

    /** An unchanged curve keeps its ROI, with whatever the user has set on it. */
    private void write(Drawing drawing) {
        List<Curve> curves = drawing.curves();
        if (curves.equals(entries.stream().map(entry -> entry.curve).collect(Collectors.toList()))) {
            return;
        }
        IdentityHashMap<Curve, Entry> spare = new IdentityHashMap<>();
        entries.forEach(entry -> spare.put(entry.curve, entry));
        List<Entry> next = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            Entry old = spare.remove(curves.get(i));
            next.add(
                    old != null
                            ? old
                            : newEntry(curves.get(i), curves.size() == entries.size() ? entries.get(i).roi : null));
        }
        Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
        replaceItems(overlay, next);
        ImageCanvas canvas = image.getCanvas();
        boolean shownByLayer = canvas != null && CanvasLayer.on(canvas).stream().anyMatch(CanvasLayer::showsEdits);
        if (!shownByLayer || image.getOverlay() == null || image.getHideOverlay()) {
            image.setOverlay(overlay);
        }
        markUnsaved();
        EditedImages.curvesChanged(image);
    }

    /** The entry of a new curve, whose ROI looks like the one that it replaces, if any. */
    private static Entry newEntry(Curve curve, @Nullable Roi replaced) {
        Roi roi = SplineRois.toRoi(curve);
        if (replaced != null) {
            roi.setGroup(replaced.getGroup());
            roi.setStrokeColor(replaced.getStrokeColor());
            roi.setStrokeWidth(replaced.getStrokeWidth());
        }
        return new Entry(roi, curve);
    }

    /** Fills an overlay with the image's items. The new ROIs take the places of the old ones among the others. */
    private void replaceItems(Overlay overlay, List<Entry> next) {
        List<Roi> items = Overlays.items(image);
        Iterator<Entry> fresh = next.iterator();
        overlay.clear();
        for (Roi item : items) {
            if (!SplineRois.isSpline(item)) {
                overlay.add(item);
            } else if (fresh.hasNext()) {
                overlay.add(fresh.next().roi);
            }
        }
        fresh.forEachRemaining(entry -> overlay.add(entry.roi));
        boolean wasActive = indexOf(image.getRoi()) >= 0;
        entries = next;
        if (wasActive && indexOf(image.getRoi()) < 0) {
            image.deleteRoi();
        }
    }

    /** The index of the curve that this very ROI stands for, or -1. */
    @SuppressWarnings("ReferenceEquality") // To ImageJ, any two ROIs of one size and length are equal.
    int indexOf(@Nullable Roi roi) {
        synchronized (document) {
            return IntStream.range(0, entries.size())
                    .filter(index -> entries.get(index).roi == roi)
                    .findFirst()
                    .orElse(-1);
        }
    }

    /** A hash of all that the curve takes from its ROI: ImageJ moves and reshapes a ROI in place. */
    private static int fingerprint(Roi roi) {
        FloatPolygon vertices = roi.getFloatPolygon();
        return Objects.hash(
                Arrays.hashCode(vertices.xpoints),
                Arrays.hashCode(vertices.ypoints),
                roi.getName(),
                roi.getCPosition(),
                roi.getZPosition(),
                roi.getTPosition());
    }

    /** A curve and its ROI. */
    private static final class Entry {
        private final Roi roi;
        private final Curve curve;
        private final int fingerprint;

        Entry(Roi roi, Curve curve) {
            this.roi = roi;
            this.curve = curve;
            fingerprint = fingerprint(roi);
        }
    }
}
