package org.splinetracer.internal.trace;

import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.raster.Window;

/** A named set of a page's pixels: a selection, or a box of a form. It may reach beyond the page. Immutable. */
public final class Region {
    private final String name;
    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final byte @Nullable [] mask;

    private Region(String name, int left, int top, int width, int height, byte @Nullable [] mask) {
        if (width < 1 || height < 1) {
            throw new SplineException(
                    "A region needs a width and a height of at least 1 pixel, not " + width + " x " + height + ".");
        }
        if ((long) left + width > Integer.MAX_VALUE || (long) top + height > Integer.MAX_VALUE) {
            throw new SplineException("A region cannot reach past pixel " + Integer.MAX_VALUE + ".");
        }
        this.name = name;
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        this.mask = mask;
    }

    /**
     * A rectangle. The name may be empty.
     *
     * @throws SplineException if it has no area
     */
    public static Region rectangle(String name, int left, int top, int width, int height) {
        return new Region(name, left, top, width, height, null);
    }

    /**
     * Any shape: the pixels of a rectangle whose byte in {@code mask}, row by row, is not 0, as in ImageJ's masks.
     *
     * @throws SplineException if the rectangle has no area, or the mask has another size
     */
    public static Region masked(String name, int left, int top, int width, int height, byte[] mask) {
        if (mask.length != (long) width * height) {
            throw new SplineException(mask.length + " pixels do not make a mask of " + width + " x " + height + ".");
        }
        return new Region(name, left, top, width, height, mask.clone());
    }

    public String name() {
        return name;
    }

    public int left() {
        return left;
    }

    public int top() {
        return top;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Whether it holds a pixel of the page. */
    public boolean contains(int x, int y) {
        boolean within = x >= left && x < left + width && y >= top && y < top + height;
        return within && (mask == null || mask[(y - top) * width + x - left] != 0);
    }

    /** The part of an image that its bounds cover. */
    Window on(Window image) {
        return image.within(left, top, left + width, top + height);
    }

    /** 1 on each of a window's pixels that it holds; null for a rectangle. */
    byte @Nullable [] maskOf(Window window) {
        if (mask == null) {
            return null;
        }
        byte[] part = new byte[window.width() * window.height()];
        window.visit((i, x, y) -> part[i] = (byte) (contains(x, y) ? 1 : 0));
        return part;
    }

    /** What a message calls it. */
    String title() {
        return name.isEmpty() ? toString() : '"' + name + '"';
    }

    /** Its bounds as X,Y,W,H. */
    @Override
    public String toString() {
        return left + "," + top + "," + width + "," + height;
    }
}
