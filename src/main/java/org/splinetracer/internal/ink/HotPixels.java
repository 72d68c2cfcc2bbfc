package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Window;

/** A camera's stuck pixels, which can be so much brighter than a dim specimen that it would pass for blank beside them. */
final class HotPixels {
    /** A pixel is hot if it rises this many times farther above the background than any next to it. Optics blur more. */
    private static final float LONE = 4;

    private HotPixels() {}

    /**
     * If a hot pixel makes the brightest cell, lowers all to the brightest value that two neighbours reach.
     *
     * @return whether it did
     */
    static boolean cap(Plane image, Cells cells) {
        int cell = highest(cells.mean);
        Window window = Window.of(image.width, image.height);
        int left = cell % cells.mean.width * cells.size;
        int top = cell / cells.mean.width * cells.size;
        Plane tile =
                window.within(left, top, left + cells.size, top + cells.size).cut(image);
        int peak = highest(tile);
        float ground = new Quantiles(cells.mean).median();
        float beside = highestNeighbour(image, left + peak % tile.width, top + peak / tile.width);
        if (!(tile.get(peak) - ground > LONE * Math.abs(beside - ground))) {
            return false;
        }
        float cap = ground;
        for (int i = 0; i < image.size(); i++) {
            if (image.get(i) > cap) {
                float shared = Math.min(image.get(i), highestNeighbour(image, i % image.width, i / image.width));
                cap = Math.max(cap, shared);
            }
        }
        for (int i = 0; i < image.size(); i++) {
            image.set(i, Math.min(image.get(i), cap));
        }
        return true;
    }

    private static int highest(Plane plane) {
        int best = 0;
        for (int i = 1; i < plane.size(); i++) {
            best = plane.get(i) > plane.get(best) ? i : best;
        }
        return best;
    }

    private static float highestNeighbour(Plane image, int x, int y) {
        float highest = Float.NEGATIVE_INFINITY;
        for (int v = Math.max(0, y - 1); v <= Math.min(image.height - 1, y + 1); v++) {
            for (int u = Math.max(0, x - 1); u <= Math.min(image.width - 1, x + 1); u++) {
                highest = u == x && v == y ? highest : Math.max(highest, image.get(u, v));
            }
        }
        return highest;
    }
}
