package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.io.roi.RoiShapes;
import org.splinetracer.internal.io.roi.SplineRois;

/** Where a command finds its ROIs. */
enum RoiSource {
    SELECTION("There is no selection: draw one with a line, polygon, freehand, wand or point tool."),
    OVERLAY("The overlay has no ROIs other than splines: add some with Image > Overlay > Add Selection."),
    MANAGER("The ROI Manager has no ROIs: add some, or choose another source.");

    static final Option<RoiSource> SOURCE = Option.choice(
            "source",
            SELECTION,
            "The selection, every ROI of the overlay that is not a spline, or every ROI of the ROI Manager.");

    private final String whenEmpty;

    RoiSource(String whenEmpty) {
        this.whenEmpty = whenEmpty;
    }

    /**
     * The points of each ROI.
     *
     * @throws SplineException if there is none
     */
    List<PointList> points(ImagePlus image) {
        List<Roi> rois = rois(image);
        if (rois.isEmpty()) {
            throw new SplineException(whenEmpty);
        }
        return RoiShapes.pointLists(rois, image);
    }

    List<Roi> rois(ImagePlus image) {
        switch (this) {
            case SELECTION:
                return image.getRoi() == null ? Collections.emptyList() : Collections.singletonList(selection(image));
            case OVERLAY:
                return Overlays.items(image).stream()
                        .filter(roi -> !(roi instanceof TextRoi || roi instanceof ImageRoi || SplineRois.isSpline(roi)))
                        .collect(Collectors.toList());
            default:
                RoiManager manager = GraphicsEnvironment.isHeadless() ? null : RoiManager.getInstance2();
                return manager == null ? Collections.emptyList() : Arrays.asList(manager.getRoisAsArray());
        }
    }

    /** A selection has no plane of its own: it lies on the one shown. */
    private static Roi selection(ImagePlus image) {
        Roi copy = (Roi) image.getRoi().clone();
        Position shown = Scans.position(image);
        copy.setPosition(shown.channel(), shown.slice(), shown.frame());
        return copy;
    }
}
