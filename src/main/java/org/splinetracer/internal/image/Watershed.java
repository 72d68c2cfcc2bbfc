package org.splinetracer.internal.image;

import org.splinetracer.internal.numeric.IntList;

/**
 * Divides a mask among the peaks of a landscape: each pixel belongs to the peak that the steepest ascent from it reaches.
 * It takes linear time. Of two equal pixels the earlier counts as higher, so a plateau may be several basins.
 */
public final class Watershed {
    private static final float DIAGONAL = (float) Math.sqrt(0.5);

    private final LabelMap basins;
    private final IntList peaks = new IntList();

    /** The basins of a landscape within a mask of the same size. No path leaves the mask. */
    public Watershed(Plane heights, Mask mask) {
        basins = new LabelMap(mask.width, mask.height);
        IntList path = new IntList();
        for (int start = 0; start < basins.size(); start++) {
            if (!mask.get(start)) {
                continue;
            }
            int at = start;
            while (basins.get(at) == 0) {
                int next = uphill(heights, mask, at);
                if (next == at) {
                    peaks.add(at);
                    basins.set(at, peaks.size());
                }
                path.add(at);
                at = next;
            }
            for (int i = 0; i < path.size(); i++) {
                basins.set(path.get(i), basins.get(at));
            }
            path.truncate(0);
        }
    }

    /** The neighbour that lies most steeply above a pixel, or the pixel itself if it is a peak. */
    private static int uphill(Plane heights, Mask mask, int pixel) {
        int x = pixel % mask.width;
        int y = pixel / mask.width;
        int best = pixel;
        float steepest = 0;
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                if (!mask.holds(x + dx, y + dy)) {
                    continue;
                }
                int other = pixel + dy * mask.width + dx;
                float slope = (heights.values[other] - heights.values[pixel]) * (dx * dy == 0 ? 1 : DIAGONAL);
                if (slope > steepest || (slope == steepest && other < best)) {
                    steepest = slope;
                    best = other;
                }
            }
        }
        return best;
    }

    /** The number of each pixel's basin, from 1. It is 0 outside the mask. */
    public LabelMap basins() {
        return basins;
    }

    /** The number of basins. */
    public int count() {
        return peaks.size();
    }

    /** The index of a basin's highest pixel. */
    public int peak(int basin) {
        return peaks.get(basin - 1);
    }
}
