package org.splinetracer.internal.imagej;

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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.edit.Selection;
import org.splinetracer.internal.io.roi.SplineRois;
import org.splinetracer.internal.io.shape.Holes;

/**
 * Keeps an image's document and its overlay alike. The overlay has the last word, since any command may change it
 * unannounced. The store is a property of its image, and so is freed with it. The document is the lock.
 */
final class OverlayStore {
    private static final String PROPERTY = "spline-tracer.store";
    private static final String OUTSIDE_EDIT = "Change to the overlay";

    private final ImagePlus image;
    private final Document document = new Document(Drawing.of(Collections.emptyList()), this::write);
    private final UnsavedMark unsaved;
    private List<Entry> entries = Collections.emptyList();

    /** The dimensions of the image at the last look. Old curves no longer fit once it is cropped or scaled. */
    private int[] dimensions = {};

    private OverlayStore(ImagePlus image) {
        this.image = image;
        unsaved = new UnsavedMark(image);
        refresh();
    }

    /** The image's store. The first call makes it from the overlay. */
    static synchronized OverlayStore of(ImagePlus image) {
        // Some commands hand an image's properties on to another.
        Object found = image.getProperty(PROPERTY);
        if (found instanceof OverlayStore && ((OverlayStore) found).image.getID() == image.getID()) {
            return (OverlayStore) found;
        }
        OverlayStore store = new OverlayStore(image);
        image.setProperty(PROPERTY, store);
        return store;
    }

    Document document() {
        return document;
    }

    List<Roi> rois() {
        synchronized (document) {
            return entries.stream().map(entry -> entry.roi).collect(Collectors.toList());
        }
    }

    /** The index of the curve that this very ROI stands for, or -1. */
    @SuppressWarnings("ReferenceEquality") // To ImageJ, any two ROIs of one size and length are equal.
    int indexOf(@Nullable Roi roi) {
        List<Roi> rois = rois();
        int index = rois.size() - 1;
        while (index >= 0 && rois.get(index) != roi) {
            index--;
        }
        return index;
    }

    void markSaved() {
        synchronized (document) {
            unsaved.clear();
        }
    }

    /** Sees to it that closing the image asks first, if it has curves that are in no file. */
    void guardUnsaved() {
        synchronized (document) {
            if (!entries.isEmpty()) {
                unsaved.renew();
            }
        }
    }

    void refresh() {
        synchronized (document) {
            read();
        }
    }

    private void read() {
        boolean resized = !Arrays.equals(dimensions, image.getDimensions());
        dimensions = image.getDimensions();
        IdentityHashMap<Roi, Entry> known = new IdentityHashMap<>();
        entries.forEach(entry -> known.put(entry.roi, entry));
        List<Entry> found = new ArrayList<>();
        for (Roi roi : Overlays.items(image)) {
            Entry old = known.get(roi);
            if (old != null && !resized && old.fingerprint == fingerprint(roi)) {
                found.add(old);
            } else {
                SplineRois.toCurve(roi, image).ifPresent(curve -> found.add(new Entry(roi, curve)));
            }
        }
        if (resized || !found.equals(entries)) {
            adopt(found, resized);
        }
    }

    private void adopt(List<Entry> found, boolean resized) {
        List<Curve> curves =
                Holes.relinked(found.stream().map(entry -> entry.curve).collect(Collectors.toList()));
        Selection kept = found.size() == entries.size()
                ? Selection.of(document.selection().curves())
                : Selection.NONE;
        entries = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            entries.add(new Entry(found.get(i).roi, curves.get(i)));
        }
        Drawing drawing = document.drawing().withCurves(curves);
        if (resized) {
            document.reset(drawing);
        } else {
            document.edit(OUTSIDE_EDIT, drawing, kept);
        }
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
            next.add(old != null ? old : newEntry(curves.get(i), curves.size() == entries.size() ? i : -1));
        }
        boolean wasActive = indexOf(image.getRoi()) >= 0;
        replaceItems(next);
        entries = next;
        if (wasActive && indexOf(image.getRoi()) < 0) {
            image.deleteRoi();
        }
        unsaved.set();
        EditedImages.curvesChanged(image);
    }

    /** The entry of a new curve, whose ROI looks like that of the curve that it replaces, if it has one's index. */
    private Entry newEntry(Curve curve, int replaced) {
        Roi roi = SplineRois.toRoi(curve);
        if (replaced >= 0) {
            Roi old = entries.get(replaced).roi;
            roi.setGroup(old.getGroup());
            roi.setStrokeColor(old.getStrokeColor());
            roi.setStrokeWidth(old.getStrokeWidth());
        }
        return new Entry(roi, curve);
    }

    /** The new ROIs take the places of the old ones among the other items. */
    private void replaceItems(List<Entry> next) {
        List<Roi> items = Overlays.items(image);
        Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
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
        ImageCanvas canvas = image.getCanvas();
        boolean shownByLayer = canvas != null && CanvasLayer.on(canvas).stream().anyMatch(CanvasLayer::showsEdits);
        if (!shownByLayer || image.getOverlay() == null || image.getHideOverlay()) {
            image.setOverlay(overlay);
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
