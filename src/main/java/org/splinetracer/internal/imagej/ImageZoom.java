package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import java.awt.Rectangle;

/** Zooms the window of an image to a part of it, at a size that leaves room for the editor's panel. For the event thread. */
public final class ImageZoom {
    /** The largest share of the screen's width and height that the part takes. */
    private static final double SCREEN_SHARE = 0.6;

    private ImageZoom() {}

    /** Shows a box with half its height to spare on every side, for the strokes that hang over it. */
    public static void toBox(ImagePlus image, Rectangle box) {
        show(image, withMargin(image, box));
    }

    /** As {@link #toBox}, if that shows the box larger than it is now. */
    public static void enlarge(ImagePlus image, Rectangle box) {
        Rectangle view = withMargin(image, box);
        if (image.getCanvas() != null
                && magnification(image, view) > image.getCanvas().getMagnification()) {
            show(image, view);
        }
    }

    public static void toWhole(ImagePlus image) {
        show(image, new Rectangle(image.getWidth(), image.getHeight()));
    }

    private static Rectangle withMargin(ImagePlus image, Rectangle box) {
        Rectangle view = new Rectangle(box);
        view.grow(box.height / 2, box.height / 2);
        return view.intersection(new Rectangle(image.getWidth(), image.getHeight()));
    }

    private static double magnification(ImagePlus image, Rectangle view) {
        Rectangle screen = GUI.getMaxWindowBounds(image.getWindow());
        return SCREEN_SHARE * Math.min(screen.getWidth() / view.width, screen.getHeight() / view.height);
    }

    private static void show(ImagePlus image, Rectangle view) {
        if (!view.isEmpty()) {
            ImageCanvas canvas = image.getCanvas();
            double zoom = magnification(image, view);
            canvas.setSize((int) (view.width * zoom), (int) (view.height * zoom));
            canvas.setSourceRect(view);
            image.getWindow().pack();
        }
    }
}
