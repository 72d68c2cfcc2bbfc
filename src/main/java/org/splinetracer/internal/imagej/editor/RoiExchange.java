package org.splinetracer.internal.imagej.editor;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.plugin.frame.RoiManager;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.io.roi.SplineRois;

/** Turns curves into ImageJ's selection or ROI Manager entries, and a selected spline ROI into a curve. */
final class RoiExchange {
    private RoiExchange() {}

    /** One curve becomes the selection itself, so that moving that moves the curve. Closed ones make one shape. */
    static void toSelection(ImagePlus image, Collection<Integer> curves) {
        List<Roi> rois = rois(image, curves);
        if (rois.size() == 1) {
            image.setRoi(rois.get(0));
        } else if (!rois.isEmpty() && rois.stream().allMatch(Roi::isArea)) {
            ShapeRoi shape = new ShapeRoi(rois.get(0));
            rois.stream().skip(1).forEach(roi -> shape.xor(new ShapeRoi(roi)));
            image.setRoi(shape);
        } else {
            throw new SplineException("Select one curve, or several closed ones, to be ImageJ's selection.");
        }
    }

    static void toManager(ImagePlus image, Collection<Integer> curves) {
        if (curves.isEmpty()) {
            throw new SplineException("There are no curves to send: draw or trace some first.");
        }
        RoiManager manager = RoiManager.getRoiManager();
        rois(image, curves).forEach(roi -> manager.addRoi((Roi) roi.clone()));
    }

    private static List<Roi> rois(ImagePlus image, Collection<Integer> curves) {
        List<Roi> all = Overlays.rois(image);
        return curves.stream().map(all::get).collect(Collectors.toList());
    }

    /** If ImageJ's selection is a spline, as from the ROI Manager or a file, it becomes the selected curve. */
    static void takeSelection(ImagePlus image) {
        Roi roi = image.getRoi();
        Optional<Curve> taken = roi == null ? Optional.empty() : SplineRois.toCurve(roi, image);
        if (!taken.isPresent()) {
            return;
        }
        Curve curve = taken.get().withHoleOf(OptionalInt.empty());
        List<Curve> curves = Overlays.drawing(image).curves();
        int index = IntStream.range(0, curves.size())
                .filter(i -> curves.get(i).spline().equals(curve.spline())
                        && Overlays.isShown(image, curves.get(i).position()))
                .findFirst()
                .orElse(curves.size());
        if (index == curves.size()) {
            Curve here = curve.withPosition(Scans.position(image));
            Overlays.add(image, Drawing.of(Collections.singletonList(here)), "Take Selection");
        }
        image.deleteRoi();
        Overlays.select(image, Collections.singleton(index));
    }
}
