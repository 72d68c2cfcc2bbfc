package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/** The dark and the light part of an image, divided at the usual level of its edges: where they lie, and how even they are. */
final class Tones {
    /** A tone's spread is measured between these of its quantiles, counted from the extreme, which leaves out the edges. */
    private static final double OUTER = 0.1;

    private static final double INNER = 0.6;

    /** A flat tone varies by less than this share of the contrast. */
    private static final double FLAT = 0.1;

    /** The dark part's share of the area. */
    final double darkArea;

    /** How much the values of each part vary, as a share of the contrast between the two. */
    private final double darkSpread;

    private final double lightSpread;
    private final Plane page;
    private final float level;

    Tones(PageEdges edges) {
        page = edges.smooth;
        level = edges.median(EdgeSegment::level);
        Quantiles values = new Quantiles(page);
        darkArea = values.shareUpTo(level);
        double lightArea = 1 - darkArea;
        double contrast = Math.max(Float.MIN_NORMAL, values.at(1 - lightArea / 2) - values.at(darkArea / 2));
        darkSpread = (values.at(INNER * darkArea) - values.at(OUTER * darkArea)) / contrast;
        lightSpread = (values.at(1 - OUTER * lightArea) - values.at(1 - INNER * lightArea)) / contrast;
    }

    /**
     * The evidence, mostly from 0 to 1, that the dark part is the background. A background has most of the frame and of
     * the area, and is more even than the objects on it.
     */
    double darkBackground() {
        return (darkFrame() + darkArea + lightSpread - darkSpread) / 2;
    }

    /** Whether both parts are even, as in a drawing or a mask. */
    boolean areFlat() {
        return Math.max(lightSpread, darkSpread) < FLAT;
    }

    /** The dark part's share of the outermost pixels. */
    double darkFrame() {
        int light = 0;
        for (int x = 0; x < page.width; x++) {
            light += lightAt(x, 0) + lightAt(x, page.height - 1);
        }
        for (int y = 0; y < page.height; y++) {
            light += lightAt(0, y) + lightAt(page.width - 1, y);
        }
        return 1 - light / (2.0 * (page.width + page.height));
    }

    /** Whether it is light at all four corners, or at this share of the sides from them. */
    boolean hasLightCorners(double inset) {
        int left = (int) (inset * page.width);
        int top = (int) (inset * page.height);
        int right = page.width - 1 - left;
        int bottom = page.height - 1 - top;
        return lightAt(left, top) + lightAt(right, top) + lightAt(left, bottom) + lightAt(right, bottom) == 4;
    }

    private int lightAt(int x, int y) {
        return page.get(x, y) > level ? 1 : 0;
    }
}
