package org.splinetracer.internal.imagej.hooks;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.internal.imagej.OverlayStore;
import org.splinetracer.internal.imagej.PlaneLayout;
import org.splinetracer.internal.imagej.RoiDrawing;

/** An image and its curves before a command. It holds no pixels, since some commands free them as they go. */
final class ImageState {
    final OverlayStore store;
    final ImagePlus image;
    final RoiDrawing curves;
    final PlaneLayout layout;
    final boolean unsaved;
    final boolean rgb;

    /** The plane that is shown, from 0. */
    final int shown;

    /** The bounds of the area selection within the image, or else the whole image. */
    final Rectangle selection;

    /** The bounds of the first curve's ROI. */
    final Rectangle2D firstRoi;

    ImageState(OverlayStore store) {
        layout = store.prepare();
        this.store = store;
        image = store.image;
        curves = store.curves();

        unsaved = store.isUnsaved();
        rgb = image.getBitDepth() == 24;
        shown = image.getCurrentSlice() - 1;
        selection = new Rectangle(image.getProcessor().getRoi());
        firstRoi = curves.size() == 0
                ? new Rectangle()
                : curves.rois.get(0).getFloatBounds().getFrame();
    }

    Rectangle bounds() {
        return new Rectangle(layout.width, layout.height);
    }

    /** A hash of each plane's pixels inside a rectangle. A virtual stack is not read, and gives none. */
    static int[] hashes(ImagePlus image, Rectangle area) {
        ImageStack stack = image.getImageStack();
        return IntStream.rangeClosed(1, stack.isVirtual() ? 0 : stack.getSize())
                .map(plane -> hash(stack.getProcessor(plane), area))
                .toArray();
    }

    private static int hash(ImageProcessor plane, Rectangle area) {
        plane.setRoi(area);
        boolean whole = area.width == plane.getWidth() && area.height == plane.getHeight();
        return Arrays.deepHashCode(new Object[] {(whole ? plane : plane.crop()).getPixels()});
    }

    /** The size of an image and a hash of the plane that it shows, which is all that ImageJ's Undo can bring back. */
    static List<Integer> appearance(ImagePlus image) {
        return Arrays.asList(image.getWidth(), image.getHeight(), Arrays.deepHashCode(new Object[] {
            image.getProcessor().getPixels()
        }));
    }
}
