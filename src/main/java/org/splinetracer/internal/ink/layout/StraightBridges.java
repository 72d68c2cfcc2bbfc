package org.splinetracer.internal.ink.layout;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.IntList;

/**
 * The first step of {@link StrokeRepair}. It restores the erased pixels on each straight line that runs within a
 * stroke, on through erased ink, and within a stroke again. A line that leaves a stroke by its side has not run within
 * it for long enough, so neighbouring strokes stay apart.
 */
final class StraightBridges {
    private static final int DIRECTIONS = 32;

    /** In pen widths: how far a line must run within the stroke at either end, and the longest bridge. */
    private static final double ANCHOR = 1.5;

    private static final double LONGEST = 10;

    /** Along a line the darkness stays above this share of what it is at the start. */
    private static final float EVEN = 0.7f;

    /** A pixel counts as within the stroke if it kept this share of the darkness that it may have. */
    private static final float SURE = 0.85f;

    private final Erasure page;
    private final Plane darkness;
    private final int anchor;
    private final int longest;

    /** The pixels to restore and their values. They are written last, so that no bridge rests on another. */
    private final IntList pixels = new IntList();

    private final DoubleList values = new DoubleList();

    private StraightBridges(Erasure page, double penWidth) {
        this.page = page;
        darkness = page.darkness;
        anchor = (int) Math.max(4, Math.round(ANCHOR * penWidth));
        longest = (int) (LONGEST * penWidth);
    }

    /** Builds the bridges that start from some pixels of the strokes. */
    static void build(Erasure page, int[] starts, double penWidth, Progress progress) {
        StraightBridges bridges = new StraightBridges(page, penWidth);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            progress.checkpoint((double) direction / DIRECTIONS);
            double angle = 2 * Math.PI * direction / DIRECTIONS;
            // Each step goes on by one row or one column.
            double scale = Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
            for (int start : starts) {
                bridges.tryFrom(start, Math.cos(angle) / scale, Math.sin(angle) / scale);
            }
        }
        for (int i = 0; i < bridges.pixels.size(); i++) {
            int pixel = bridges.pixels.get(i);
            page.darkness.set(pixel, Math.max(page.darkness.get(pixel), (float) bridges.values.get(i)));
        }
    }

    private void tryFrom(int start, double dx, double dy) {
        float value = darkness.get(start);
        int next = pixelAt(start, dx, dy, 1);
        if (next < 0 || darkness.get(next) >= EVEN * value || page.erased.get(next) < EVEN * value) {
            return;
        }
        int behind = stepsToAnchor(start, -dx, -dy, EVEN * value, anchor - 1);
        int ahead = behind == 0 ? 0 : stepsToAnchor(start, dx, dy, EVEN * value, anchor);
        float level = value;
        for (int step = -behind; step < 0; step++) {
            level = Math.max(level, darkness.get(pixelAt(start, dx, dy, step)));
        }
        for (int step = 1; step < ahead; step++) {
            int pixel = pixelAt(start, dx, dy, step);
            if (darkness.get(pixel) < Math.min(level, page.erased.get(pixel))) {
                pixels.add(pixel);
                values.add(Math.min(level, page.erased.get(pixel)));
            }
        }
    }

    /** The number of steps over ink, erased or not, until enough pixels of a stroke are passed; 0 if paper comes first. */
    private int stepsToAnchor(int start, double dx, double dy, float level, int needed) {
        int passed = 0;
        for (int step = 1; step - passed <= longest; step++) {
            int pixel = pixelAt(start, dx, dy, step);
            if (pixel < 0 || page.possible(pixel) < level) {
                break;
            }
            if (darkness.get(pixel) >= Math.max(level, SURE * page.erased.get(pixel)) && ++passed == needed) {
                return step;
            }
        }
        return 0;
    }

    /** The pixel some steps from another, or -1 outside the image. */
    private int pixelAt(int start, double dx, double dy, int steps) {
        int x = start % darkness.width + (int) Math.rint(steps * dx);
        int y = start / darkness.width + (int) Math.rint(steps * dy);
        return x < 0 || y < 0 || x >= darkness.width || y >= darkness.height ? -1 : y * darkness.width + x;
    }
}
