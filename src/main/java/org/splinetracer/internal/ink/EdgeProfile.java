package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.Plane;

/** The line across an edge at one of its pixels. Distances along it are positive on the light side. */
final class EdgeProfile {
    final int x;
    final int y;

    /** The unit vector toward the light side. */
    final float dx;

    final float dy;

    /** In brightness per pixel. */
    final float gradient;

    /** The profile at a pixel that is not on the border of the smoothed page, and has a gradient. */
    EdgeProfile(Plane smooth, int pixel) {
        y = pixel / smooth.width;
        x = pixel - y * smooth.width;
        float across = smooth.get(pixel + 1) - smooth.get(pixel - 1);
        float down = smooth.get(pixel + smooth.width) - smooth.get(pixel - smooth.width);
        float length = Math.max(Float.MIN_NORMAL, (float) Math.sqrt(across * across + down * down));
        dx = across / length;
        dy = down / length;
        gradient = length / 2;
    }

    int xAt(float distance) {
        return (int) (x + 1.5f + distance * dx) - 1;
    }

    int yAt(float distance) {
        return (int) (y + 1.5f + distance * dy) - 1;
    }

    /** The index of the cell at a distance, on a grid over the page whose rows have one cell to spare. */
    int cellAt(float distance, int cell, Plane page) {
        return yAt(distance) / cell * (page.width / cell + 1) + xAt(distance) / cell;
    }

    /** The value of the pixel at a distance. */
    float at(Plane page, float distance) {
        return page.get(xAt(distance), yAt(distance));
    }

    /** Whether the pixel at a distance lies in the page. */
    boolean isInside(Plane page, float distance) {
        int column = xAt(distance);
        int row = yAt(distance);
        return column >= 0 && column < page.width && row >= 0 && row < page.height;
    }

    /** The least value within {@link EdgeSegment#REACH} on the dark side. */
    float darkest(Plane page, float scale) {
        float least = page.get(x, y);
        for (int step = 1; step <= EdgeSegment.REACH; step++) {
            float value = at(page, -step * scale);
            least = value < least ? value : least;
        }
        return least;
    }

    /** The least value among the nine pixels around the first step on the dark side. */
    float darkestAround(Plane page, float scale) {
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < 9; i++) {
            least = Math.min(least, page.get(xAt(-scale) + i % 3 - 1, yAt(-scale) + i / 3 - 1));
        }
        return least;
    }

    /** The greatest value within {@link EdgeSegment#REACH} on the light side. */
    float lightest(Plane page, float scale) {
        float most = page.get(x, y);
        for (int step = 1; step <= EdgeSegment.REACH; step++) {
            float value = at(page, step * scale);
            most = value > most ? value : most;
        }
        return most;
    }

    /**
     * How many pixels one side extends, until the page crosses a level again or ends.
     *
     * @param side -1 for the dark side and 1 for the light one
     */
    int extent(Plane page, float level, int side, int most) {
        int distance = 2;
        while (distance < most && isInside(page, side * distance) && side * (at(page, side * distance) - level) > 0) {
            distance++;
        }
        return distance;
    }
}
