package org.splinetracer.internal.image;

import org.splinetracer.drawing.Scan;

/** A working image with a colour for each pixel, as 0xAARRGGBB. The pixels are indexed as those of a {@link Plane}. */
public final class ColourPlane {
    private static final int MOST = 0xff;

    public final int width;
    public final int height;

    private final int[] colours;

    /** A transparent plane. */
    public ColourPlane(int width, int height) {
        this.width = width;
        this.height = height;
        colours = new int[width * height];
    }

    /**
     * A region of a scan as it looks, at every {@code step}-th pixel of its bounds. Greys of more than 8 bits are spread
     * between the least and the greatest. Pixels without data, and those outside the region, are transparent.
     */
    public static ColourPlane of(Scan scan, Region region, int step) {
        Window window = region.on(Window.of(scan));
        ColourPlane plane = new ColourPlane((window.width() + step - 1) / step, (window.height() + step - 1) / step);
        float[] range = scan.type() == Scan.Type.RGB || scan.type() == Scan.Type.BYTE
                ? new float[] {0, MOST}
                : range(scan, window, step);
        Mask missing = new Mask(plane.width, plane.height);
        int transparent = 0;
        for (int i = 0; i < plane.size(); i++) {
            int x = window.left() + step * (i % plane.width);
            int y = window.top() + step * (i / plane.width);
            missing.set(
                    i, !region.contains(x, y) || (scan.type() == Scan.Type.FLOAT && !Float.isFinite(scan.value(x, y))));
            int rgb = scan.type() == Scan.Type.RGB ? scan.rgb(x, y) : grey(scan, x, y, range);
            plane.colours[i] = (scan.opacity(x, y) << 24) | rgb;
            transparent = scan.opacity(x, y) == 0 ? rgb : transparent;
        }
        for (int i = 0; i < plane.size(); i++) {
            plane.colours[i] = missing.get(i) ? transparent : plane.colours[i];
        }
        return plane;
    }

    private static float[] range(Scan scan, Window window, int step) {
        float[] range = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
        for (int y = 0; y < window.height(); y += step) {
            for (int x = 0; x < window.width(); x += step) {
                float value = scan.value(window.left() + x, window.top() + y);
                if (Float.isFinite(value)) {
                    range[0] = Math.min(range[0], value);
                    range[1] = Math.max(range[1], value);
                }
            }
        }
        return range;
    }

    private static int grey(Scan scan, int x, int y, float[] range) {
        int level = (int) Math.round(MOST * ((double) scan.value(x, y) - range[0]) / ((double) range[1] - range[0]));
        return 0x010101 * ((scan.isInverted() ? MOST - level : level) & MOST);
    }

    /** The number of pixels. */
    public int size() {
        return colours.length;
    }

    public int get(int pixel) {
        return colours[pixel];
    }

    /** The colour of a pixel. Outside the plane it is that of the nearest pixel inside. */
    public int get(int x, int y) {
        return colours[Plane.clamp(y, height) * width + Plane.clamp(x, width)];
    }

    public void set(int pixel, int colour) {
        colours[pixel] = colour;
    }
}
