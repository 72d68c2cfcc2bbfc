package org.splinetracer.internal.image;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;

/** A named set of a page's pixels, such as a selection or a box of a form. It may reach beyond the page. Immutable. */
public final class Region {
    private final String name;
    private final Window bounds;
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
        this.mask = mask;
        bounds = new Window(left, top, width, height);
    }

    /**
     * A rectangle. The name may be empty.
     *
     * @throws SplineException if it has no area
     */
    public static Region rectangle(String name, int left, int top, int width, int height) {
        return new Region(name, left, top, width, height, null);
    }

    /** Whether a text is X,Y,W,H in whole numbers, with W and H above zero. */
    public static boolean isRectangle(String text) {
        return text.matches("(\\s*-?\\d{1,9}\\s*,){2}\\s*[1-9]\\d{0,8}\\s*,\\s*[1-9]\\d{0,8}\\s*");
    }

    /**
     * The rectangle that is written as X,Y,W,H.
     *
     * @throws SplineException if the text {@link #isRectangle is not a rectangle}
     */
    public static Region parse(String name, String text) {
        if (!isRectangle(text)) {
            throw new SplineException("\"" + text + "\" is not a box X,Y,W,H.");
        }
        int[] box = Arrays.stream(text.split(",", -1))
                .mapToInt(number -> Integer.parseInt(number.trim()))
                .toArray();
        return rectangle(name, box[0], box[1], box[2], box[3]);
    }

    /** The pixels of a window, without a name. */
    public static Region of(Window window) {
        return rectangle("", window.left(), window.top(), window.width(), window.height());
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

    public Window bounds() {
        return bounds;
    }

    /** Whether it holds a pixel of the page. */
    public boolean contains(int x, int y) {
        return bounds.contains(x, y)
                && (mask == null || mask[(y - bounds.top()) * bounds.width() + x - bounds.left()] != 0);
    }

    /** The part of an image that its bounds cover. */
    public Window on(Window image) {
        return image.around(bounds, 0);
    }

    /** The pixels of a window that it holds, or null if it is a rectangle. */
    public @Nullable Mask maskOf(Window window) {
        if (mask == null) {
            return null;
        }
        Mask part = new Mask(window.width(), window.height());
        window.visit((i, x, y) -> part.set(i, contains(x, y)));
        return part;
    }

    /** What a message calls it. */
    public String title() {
        return name.isEmpty() ? toString() : '"' + name + '"';
    }

    /** Its bounds as X,Y,W,H. */
    @Override
    public String toString() {
        return bounds.left() + "," + bounds.top() + "," + bounds.width() + "," + bounds.height();
    }
}
