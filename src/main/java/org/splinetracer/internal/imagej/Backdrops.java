package org.splinetracer.internal.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.util.function.ToIntFunction;
import org.splinetracer.base.Limit;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;

/** New images, not yet shown and without an overlay, for curves that have no image of their own to stand on. */
public final class Backdrops {
    /** The paper round curves that came without an image, in pixels. */
    private static final int MARGIN = 20;

    private Backdrops() {}

    /** A copy of an image, at the same plane. A virtual stack is shared, since it may not fit in memory. */
    public static ImagePlus copyOf(ImagePlus image, String title) {
        ImagePlus copy;
        if (image.getStack().isVirtual()) {
            copy = image.createImagePlus();
            copy.setStack(image.getStack(), image.getNChannels(), image.getNSlices(), image.getNFrames());
            copy.setOpenAsHyperStack(copy.getNDimensions() > 3);
        } else {
            copy = image.duplicate();
        }
        copy.setTitle(title);
        copy.setOverlay(null);
        copy.setPosition(image.getC(), image.getZ(), image.getT());
        return copy;
    }

    /** White paper with the size, the planes and the calibration of a drawing. */
    public static ImagePlus paperFor(Drawing drawing, String title) {
        long width = drawing.width() > 0 ? drawing.width() : reach(drawing, 0);
        long height = drawing.height() > 0 ? drawing.height() : reach(drawing, 1);
        int channels = last(drawing, Position::channel);
        int slices = last(drawing, Position::slice);
        int frames = last(drawing, Position::frame);
        Limit.PIXELS.check(
                (long) ((double) width * height * channels * slices * frames), "A blank image for these curves");
        ImagePlus paper = IJ.createImage(title, "8-bit white", (int) width, (int) height, channels * slices * frames);
        paper.setDimensions(channels, slices, frames);
        paper.setOpenAsHyperStack(paper.getNDimensions() > 3);
        Scans.calibrate(paper, drawing.calibration());
        return paper;
    }

    private static long reach(Drawing drawing, int axis) {
        return MARGIN
                + (long) drawing.curves().stream()
                        .mapToDouble(curve -> curve.spline().points().bounds().max(axis))
                        .reduce(0, Math::max);
    }

    private static int last(Drawing drawing, ToIntFunction<Position> axis) {
        return drawing.curves().stream()
                .mapToInt(curve -> axis.applyAsInt(curve.position()))
                .reduce(1, Math::max);
    }
}
