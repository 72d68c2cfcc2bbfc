package org.splinetracer.internal.trace.stroke;

import java.util.Arrays;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** The width of the pen that drew most of a page's lines. Unlike the mean, filled shapes and broad pens do not swell it. */
final class PenWidth {
    private static final int SAMPLES = 400;

    /** Steps of this share fall evenly, and into no column of a regular pattern. */
    private static final double GOLDEN = 0.6180339887498949;

    private PenWidth() {}

    /** The median by length, in pixels, from an even sample of the ink. It is at least 1 and at most the mean. */
    static double of(Ink ink) {
        double area = 0;
        for (Component component : ink.components()) {
            area += component.area();
        }
        double[] widths = new double[SAMPLES];
        int count = 0;
        double passed = 0;
        double due = 0;
        for (Component component : ink.components()) {
            for (int run = 0; run < component.runCount(); run++) {
                int length = component.runEnd(run) - component.runStart(run);
                while (count < SAMPLES && due < passed + length) {
                    int x = component.runStart(run) + (int) (due - passed);
                    int height = column(ink, x, component.runY(run));
                    // Exact for a straight band at any angle.
                    widths[count++] = (double) length * height / StrokePath.norm(length, height);
                    due = (count + count * GOLDEN % 1) * area / SAMPLES;
                }
                passed += length;
            }
        }
        // Each sample stands for an equal area, and so for a length in inverse proportion to its width.
        return count == 0
                ? 1
                : Math.max(
                        1, Math.min(ink.penWidth(), Values.median(Arrays.copyOf(widths, count), width -> 1 / width)));
    }

    /** The pixels of ink in an unbroken column through one. */
    private static int column(Ink ink, int x, int y) {
        int top = y;
        while (top > 0 && ink.holds(x, top - 1)) {
            top--;
        }
        int bottom = y + 1;
        while (bottom < ink.height() && ink.holds(x, bottom)) {
            bottom++;
        }
        return bottom - top;
    }
}
