package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.io.FileInfo;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Makes ImageJ ask before it closes an image with unsaved curves. Its one flag stands for changed pixels too, so the
 * flag is taken back only if the curves alone raised it and the pixels are still what they were.
 */
final class UnsavedMark {
    /** Hashing more pixels than this would be felt; the flag of such a stack stays until the image itself is saved. */
    private static final long MOST_PIXELS = 200_000_000;

    private final ImagePlus image;
    private boolean raised;
    private OptionalInt savedPixels = OptionalInt.empty();

    UnsavedMark(ImagePlus image) {
        this.image = image;
    }

    void set() {
        raised = true;
        if (!image.changes) {
            savedPixels = hashOfPixels();
            image.changes = true;
        }
    }

    /** Saving the image lowers the flag, but only a TIFF holds the curves: a PNG has a picture of them. */
    void renew() {
        if (raised && !image.changes) {
            FileInfo file = image.getOriginalFileInfo();
            raised = file != null && file.fileFormat != FileInfo.TIFF && file.fileFormat != FileInfo.ZIP_ARCHIVE;
            if (raised) {
                set();
            }
        }
    }

    void clear() {
        raised = false;
        if (savedPixels.isPresent() && savedPixels.equals(hashOfPixels())) {
            image.changes = false;
        }
        savedPixels = OptionalInt.empty();
    }

    private OptionalInt hashOfPixels() {
        int planes = image.getStackSize();
        if (image.getProcessor() == null || (long) image.getWidth() * image.getHeight() * planes > MOST_PIXELS) {
            return OptionalInt.empty();
        }
        Object[] pixels = planes == 1
                ? new Object[] {image.getProcessor().getPixels()}
                : image.getStack().getImageArray();
        return OptionalInt.of(Arrays.deepHashCode(pixels));
    }
}
