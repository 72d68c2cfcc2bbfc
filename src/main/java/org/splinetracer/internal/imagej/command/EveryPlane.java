package org.splinetracer.internal.imagej.command;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.function.BiFunction;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.imagej.Scans;

/** Makes a new image from each plane of an old one, which stays as it is. */
final class EveryPlane {
    /** A shorter table is a palette, whose colours a scan has taken in place of its indices. */
    private static final int FULL_LUT = 256;

    private EveryPlane() {}

    /** The changed planes, with the old image's dimensions, labels and colours, and the planes' own calibration. */
    static ImagePlus changed(
            ImagePlus image, String title, BiFunction<Scan, Progress, Scan> change, Progress progress) {
        ImageStack planes = new ImageStack();
        ImagePlus result = image.createImagePlus();
        int count = image.getStackSize();
        for (int index = 1; index <= count; index++) {
            progress.checkpoint((index - 1.0) / count);
            int[] at = image.convertIndexToPosition(index);
            Scan scan = change.apply(
                    Scans.of(image, Position.of(at[0], at[1], at[2])),
                    progress.part((index - 1.0) / count, (double) index / count));
            ImageProcessor plane = Scans.toProcessor(scan);
            planes.addSlice(image.getStack().getSliceLabel(index), plane);
            if (index == count) {
                result.setStack(title, planes);
                Scans.calibrate(result, scan.calibration());
                // The interval is now in seconds, and the image may count in another unit.
                result.getCalibration().frameInterval = image.getCalibration().frameInterval;
            }
        }
        result.setDimensions(image.getNChannels(), image.getNSlices(), image.getNFrames());
        result.setOpenAsHyperStack(image.isHyperStack());
        return colouredLike(image, result);
    }

    private static ImagePlus colouredLike(ImagePlus image, ImagePlus result) {
        boolean sameType = result.getType() == image.getType();
        if (!sameType) {
            result.getCalibration().disableDensityCalibration();
        }
        if (image.isComposite()) {
            CompositeImage composite = new CompositeImage(result, image.getCompositeMode());
            composite.setLuts(image.getLuts());
            if (!sameType) {
                composite.resetDisplayRanges();
            }
            return composite;
        }
        if (sameType
                && image.getType() != ImagePlus.COLOR_RGB
                && image.getProcessor().getLut().getMapSize() == FULL_LUT) {
            result.setLut(image.getProcessor().getLut());
        } else {
            result.resetDisplayRange();
        }
        return result;
    }
}
