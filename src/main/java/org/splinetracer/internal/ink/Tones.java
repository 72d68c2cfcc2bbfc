package org.splinetracer.internal.ink;

import java.util.Arrays;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/** The dark and the light part of an image, divided at the usual level of its edges: where they lie, and how even they are. */
final class Tones {
    /** A tone's spread is measured between these of its quantiles, counted from the extreme, which leaves out the edges. */
    private static final double OUTER = 0.1;

    private static final double INNER = 0.6;

    /** The dark part's share of the area. */
    final double darkArea;

    /** How much the values of each part vary, as a share of the contrast between the two. */
    final double darkSpread;

    final double lightSpread;
    private final Plane page;
    private final float level;
    private final double[] corners;

    Tones(PageEdges edges) {
        page = edges.smooth;
        corners = edges.corners;
        level = edges.median(EdgeSegment::level);
        Quantiles values = new Quantiles(page);
        darkArea = values.shareUpTo(level);
        double lightArea = 1 - darkArea;
        double contrast = Math.max(Float.MIN_NORMAL, values.at(1 - lightArea / 2) - values.at(darkArea / 2));
        darkSpread = (values.at(INNER * darkArea) - values.at(OUTER * darkArea)) / contrast;
        lightSpread = (values.at(1 - OUTER * lightArea) - values.at(1 - INNER * lightArea)) / contrast;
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

    /** The share of the four corner pixels that are light. They are read unsmoothed, as a rounded corner frees only a few. */
    double lightCorners() {
        return Arrays.stream(corners).filter(value -> value > level).count() / 4.0;
    }

    private int lightAt(int x, int y) {
        return page.get(x, y) > level ? 1 : 0;
    }
}
