package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.edit.Selection;
import org.splinetracer.internal.io.roi.SplineRois;

/**
 * The curves of an image, which are stored in its overlay, one ROI each. Every change is one undoable edit, and leaves
 * the other items of the overlay alone. All of this works on any thread, in batch mode and without a display.
 *
 * <p>ImageJ changes overlays without notice. The methods that read give the state at the last {@link #refresh}, which
 * every command, macro function and edit starts with.
 */
public final class Overlays {
    private Overlays() {}

    /** Picks up whatever ImageJ has done to the overlay, as one undoable edit. */
    public static void refresh(ImagePlus image) {
        OverlayStore.of(image).refresh();
    }

    /** The images in ImageJ's windows and those of a macro in batch mode, with the current one of a script. */
    public static List<ImagePlus> openImages() {
        int[] ids = WindowManager.getIDList();
        Stream<ImagePlus> listed = Arrays.stream(ids == null ? new int[0] : ids).mapToObj(WindowManager::getImage);
        return Stream.concat(listed, Stream.of(WindowManager.getCurrentImage()))
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.toList());
    }

    /** Whether the overlay has any curve. This does not read them. */
    public static boolean hasSplines(ImagePlus image) {
        return items(image).stream().anyMatch(SplineRois::isSpline);
    }

    /** All the ROIs of the overlay, splines or not, in a new list. */
    public static List<Roi> items(ImagePlus image) {
        Overlay overlay = image.getOverlay();
        return overlay == null ? new ArrayList<>() : new ArrayList<>(Arrays.asList(overlay.toArray()));
    }

    /** The curves on all planes, with the image's present size and calibration. */
    public static Drawing drawing(ImagePlus image) {
        return document(image)
                .drawing()
                .withSize(image.getWidth(), image.getHeight())
                .withCalibration(Scans.calibration(image));
    }

    /** Puts the curves of {@code added} after the image's own, and takes its provenance if it has one. */
    public static void add(ImagePlus image, Drawing added, String label) {
        refresh(image);
        Drawing sum = drawing(image).plus(added);
        boolean known = !added.provenance().equals(Provenance.NONE);
        document(image).edit(label, stored(known ? sum.withProvenance(added.provenance()) : sum), Selection.NONE);
    }

    /** Puts these curves in place of all the image's own. Selected curves stay so if the number of curves does. */
    public static void replace(ImagePlus image, Drawing drawing, String label) {
        refresh(image);
        Document document = document(image);
        boolean alike = drawing.curves().size() == document.drawing().curves().size();
        document.edit(
                label,
                stored(drawing),
                alike ? Selection.of(document.selection().curves()) : Selection.NONE);
    }

    /** The size and the calibration stay the image's, so that undo never changes them. */
    static Drawing stored(Drawing drawing) {
        return Drawing.of(drawing.curves()).withProvenance(drawing.provenance());
    }

    /** The index of the curve whose ROI is ImageJ's selection, or else the indices of the curves selected for editing. */
    public static List<Integer> selected(ImagePlus image) {
        OverlayStore store = OverlayStore.of(image);
        int active = store.indexOf(image.getRoi());
        return active >= 0
                ? Collections.singletonList(active)
                : new ArrayList<>(store.document.selection().curves());
    }

    /** Selects these curves and no others. An index without a curve is ignored. */
    public static void select(ImagePlus image, Collection<Integer> curves) {
        OverlayStore store = OverlayStore.of(image);
        int active = store.indexOf(image.getRoi());
        if (active >= 0 && !(curves.size() == 1 && curves.contains(active))) {
            image.deleteRoi();
        }
        store.document.select(Selection.of(curves));
    }

    /** The overlay's own ROI of each curve, in the order of the {@link #drawing}. */
    public static List<Roi> rois(ImagePlus image) {
        return OverlayStore.of(image).curves().rois;
    }

    /** Undoes the last edit, and says whether there was one. */
    public static boolean undo(ImagePlus image) {
        refresh(image);
        return document(image).undo().isPresent();
    }

    /** Redoes the last undone edit, and says whether there was one. */
    public static boolean redo(ImagePlus image) {
        refresh(image);
        return document(image).redo().isPresent();
    }

    /** Notes that the curves are in a file, so that closing the image no longer asks on their account. */
    public static void markSaved(ImagePlus image) {
        OverlayStore.of(image).withMark(UnsavedMark::clear);
    }

    /** Whether ImageJ now shows what lies at this position. */
    public static boolean isShown(ImagePlus image, Position position) {
        return position.overlaps(Scans.position(image));
    }

    /** The image's curves with their selection and history. */
    public static Document document(ImagePlus image) {
        return OverlayStore.of(image).document;
    }
}
