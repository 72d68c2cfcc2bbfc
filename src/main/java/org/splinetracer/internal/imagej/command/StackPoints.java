package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.roi.RoiShapes;
import org.splinetracer.internal.io.roi.SplineRois;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.rectify.Voxels;

/** Points on an object in a stack, in pixels and slices. As in ImageJ's status bar, the first slice is at z = 0. */
final class StackPoints {
    private StackPoints() {}

    /**
     * The surface of the largest object within the threshold, in the channel and frame shown and inside the selection.
     * A stack of two values needs no threshold.
     */
    static Points ofObject(ImagePlus image, Progress progress) {
        if (image.getNSlices() < 2) {
            throw new SplineException(
                    "\"" + image.getTitle() + "\" has one slice, and a quadric needs a stack of them.");
        }
        DoublePredicate inside = threshold(image);
        Roi roi = image.getRoi();
        Rectangle whole = new Rectangle(image.getWidth(), image.getHeight());
        boolean selected = roi != null && roi.isArea();
        Rectangle box = selected ? whole.intersection(grown(roi.getBounds())) : whole;
        Region region = RoiShapes.region(selected ? roi : new Roi(whole));
        Voxels voxels = new Voxels(Math.max(0, box.width), Math.max(0, box.height), image.getNSlices());
        for (int z = 0; z < image.getNSlices(); z++) {
            progress.checkpoint((double) z / image.getNSlices());
            ImageProcessor slice = slice(image, z);
            for (int y = box.y; y < box.y + box.height; y++) {
                for (int x = box.x; x < box.x + box.width; x++) {
                    if (inside.test(slice.getf(x, y)) && region.contains(x, y)) {
                        voxels.mark(x - box.x, y - box.y, z);
                    }
                }
            }
        }
        if (voxels.isEmpty()) {
            throw new SplineException("No voxel " + (selected ? "in the selection " : "") + "is within the threshold.");
        }
        return voxels.surfaceOfLargest().transformed(Affine.translation(box.x, box.y, -0.5));
    }

    /** With a pixel to spare, so that an object which just fills the selection has a surface all round. */
    private static Rectangle grown(Rectangle box) {
        return new Rectangle(box.x - 1, box.y - 1, box.width + 2, box.height + 2);
    }

    private static ImageProcessor slice(ImagePlus image, int z) {
        return image.getStack().getProcessor(image.getStackIndex(image.getC(), z + 1, image.getT()));
    }

    private static DoublePredicate threshold(ImagePlus image) {
        double least = image.getProcessor().getMinThreshold();
        double most = image.getProcessor().getMaxThreshold();
        if (least != ImageProcessor.NO_THRESHOLD) {
            return value -> value >= least && value <= most;
        }
        float background = backgroundOfMask(image);
        return value -> value != background;
    }

    /** The value that most corners of the slices have. ImageJ's own Black Background differs from host to host. */
    private static float backgroundOfMask(ImagePlus image) {
        float first = slice(image, 0).getf(0);
        float second = first;
        int votes = 0;
        for (int z = 0; z < image.getNSlices(); z++) {
            ImageProcessor slice = slice(image, z);
            int count = slice.getPixelCount();
            for (int i = 0; i < count; i++) {
                float value = slice.getf(i);
                second = second == first ? value : second;
                if (value != first && value != second) {
                    throw new SplineException("The stack has no threshold: set one with Image > Adjust > Threshold, or"
                            + " mark points on the object with the multi-point tool.");
                }
            }
            for (int corner : new int[] {0, slice.getWidth() - 1, count - slice.getWidth(), count - 1}) {
                votes += slice.getf(corner) == first ? 1 : -1;
            }
        }
        return votes >= 0 ? first : second;
    }

    /** The points of point ROIs and the samples of outlines, each on its own slice. */
    static Points ofRois(List<Roi> rois, ImagePlus image) {
        DoubleList coordinates = new DoubleList();
        for (Roi roi : rois) {
            for (PointList list : RoiShapes.pointLists(Collections.singletonList(roi), image)) {
                Points points = list.samples();
                int slice = SplineRois.position(roi, image).slice();
                for (int i = 0; i < points.size(); i++) {
                    int index = roi instanceof PointRoi ? ((PointRoi) roi).getPointPosition(i) : 0;
                    int own =
                            index > 0 && index <= image.getStackSize() ? image.convertIndexToPosition(index)[1] : slice;
                    coordinates.addAll(points.x(i), points.y(i), (own > 0 ? own : image.getZ()) - 1);
                }
            }
        }
        return Points.of(3, coordinates.toArray());
    }
}
