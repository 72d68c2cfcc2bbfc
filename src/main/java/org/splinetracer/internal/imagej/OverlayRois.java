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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.io.roi.SplineRois;
import org.splinetracer.internal.topology.Holes;

/** The ROIs that stand for the curves in an image's overlay, as they were last read or written. Not thread-safe. */
final class OverlayRois {
    private final ImagePlus image;
    private List<Entry> entries = Collections.emptyList();

    OverlayRois(ImagePlus image) {
        this.image = image;
    }

    List<Roi> rois() {
        return entries.stream().map(entry -> entry.roi).collect(Collectors.toList());
    }

    List<Curve> curves() {
        return entries.stream().map(entry -> entry.curve).collect(Collectors.toList());
    }

    /** Reads the overlay, and returns whether its curves' ROIs have changed. Only those that have are parsed. */
    boolean read() {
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
        if (found.equals(entries)) {
            return false;
        }
        entries = found;
        List<Curve> linked = Holes.relinked(curves());
        entries = IntStream.range(0, found.size())
                .mapToObj(i -> new Entry(found.get(i).roi, linked.get(i)))
                .collect(Collectors.toList());
        return true;
    }

    /** Writes an edit into the overlay. An unchanged curve keeps its ROI, with whatever the user has set on it. */
    void write(List<Curve> curves) {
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
        fill(overlay, next);
        ImageCanvas canvas = image.getCanvas();
        boolean shownByLayer = canvas != null && CanvasLayer.on(canvas).stream().anyMatch(CanvasLayer::showsEdits);
        if (!shownByLayer || image.getOverlay() == null || image.getHideOverlay()) {
            image.setOverlay(overlay);
        }
    }

    /** Gives the image a new overlay with new ROIs: after ImageJ has made one image of another, the two may share theirs. */
    void rewrite(RoiDrawing curves) {
        Overlay overlay =
                image.getOverlay() == null ? new Overlay() : image.getOverlay().create();
        fill(
                overlay,
                IntStream.range(0, curves.size())
                        .mapToObj(i -> newEntry(curves.drawing.curves().get(i), curves.rois.get(i)))
                        .collect(Collectors.toList()));
        boolean hidden = image.getHideOverlay();
        image.setOverlay(overlay.size() == 0 ? null : overlay);
        image.setHideOverlay(hidden);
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
    private void fill(Overlay overlay, List<Entry> next) {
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
        return IntStream.range(0, entries.size())
                .filter(index -> entries.get(index).roi == roi)
                .findFirst()
                .orElse(-1);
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
