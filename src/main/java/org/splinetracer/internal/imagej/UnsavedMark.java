package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.io.FileInfo;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Whether an image has curves that are in no file. It also raises ImageJ's own flag of changes. That flag stands for changed
 * pixels too, so it is lowered only if the curves alone raised it and the pixels are still what they were.
 */
public final class UnsavedMark {
    /**
     * Hashing more pixels than this would cause a noticeable delay; the flag of such a stack stays until the image
     * itself is saved.
     */
    private static final long MOST_PIXELS = 200_000_000;

    private final ImagePlus image;
    private boolean unsaved;
    private boolean moved;
    private OptionalInt savedPixels = OptionalInt.empty();

    /** ImageJ gives an image a new one each time that it saves it. */
    private @Nullable FileInfo file;

    UnsavedMark(ImagePlus image) {
        this.image = image;
        file = image.getOriginalFileInfo();
    }

    boolean isSet() {
        return unsaved;
    }

    /** Whether the pixels have been moved since the image was opened or saved, so that the curves do not fit its file. */
    boolean isMoved() {
        return moved;
    }

    public void setMoved(boolean isMoved) {
        moved = isMoved;
    }

    void set() {
        noticeSaving();
        unsaved = true;
        if (!image.changes) {
            savedPixels = hashOfPixels();
            image.changes = true;
        }
    }

    public void clear() {
        unsaved = false;
        lowerFlag();
    }

    /** Keeps ImageJ from asking about changes on account of the curves. */
    public void lowerFlag() {
        if (savedPixels.isPresent() && savedPixels.equals(hashOfPixels())) {
            image.changes = false;
        }
        savedPixels = OptionalInt.empty();
    }

    /** Clears the mark if the image has been saved with its curves. Only a TIFF holds them, and not while they are hidden. */
    @SuppressWarnings("ReferenceEquality")
    void noticeSaving() {
        FileInfo present = image.getOriginalFileInfo();
        if (present != file && present != null) {
            file = present;
            moved = false;
            unsaved &= image.getHideOverlay()
                    || (present.fileFormat != FileInfo.TIFF && present.fileFormat != FileInfo.ZIP_ARCHIVE);
        }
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
