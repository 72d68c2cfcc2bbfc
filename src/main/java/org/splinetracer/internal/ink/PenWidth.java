package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.numeric.Statistics;

/** Estimates the width of the lines in some pieces of ink. Unlike a mean, it is not swollen by filled shapes. */
public final class PenWidth {
    /** In pixels: ink that is broader than this counts as solid shapes, and not as pen strokes. */
    public static final double BROADEST = 48;

    private static final int MOST_SAMPLES = 400;

    /** Multiples of the golden ratio spread the samples evenly, and fall into no column of a regular pattern. */
    private static final double GOLDEN = 0.6180339887498949;

    private PenWidth() {}

    /** The median width by length, in pixels, and at least 1. */
    public static double of(List<Component> pieces) {
        return quantile(pieces, 0.5);
    }

    /** The width in pixels, at least 1, that this share of the lines' length does not exceed. */
    public static double quantile(List<Component> pieces, double share) {
        long area = pieces.stream().mapToLong(Component::area).sum();
        double[] widths = new double[(int) Math.min(MOST_SAMPLES, area)];
        int count = 0;
        long passed = 0;
        double due = 0;
        for (Component piece : pieces) {
            for (int run = 0; run < piece.runCount(); run++) {
                int length = piece.runEnd(run) - piece.runStart(run);
                while (count < widths.length && due < passed + length) {
                    int height = columnHeight(piece, piece.runStart(run) + (int) (due - passed), piece.runY(run));
                    // The two chords through a pixel give the exact width of a straight band at any angle.
                    widths[count++] = length / Math.hypot(length, height) * height;
                    due = (count + count * GOLDEN % 1) * area / widths.length;
                }
                passed += length;
            }
        }
        // Each sample stands for an equal area, and so for a length in inverse proportion to its width.
        return count == 0 ? 1 : Math.max(1, Statistics.quantile(widths, share, width -> 1 / width));
    }

    /** The length of the unbroken column of ink through a pixel. */
    private static int columnHeight(Component piece, int x, int y) {
        int top = y;
        while (piece.runAt(x, top - 1) >= 0) {
            top--;
        }
        int bottom = y + 1;
        while (piece.runAt(x, bottom) >= 0) {
            bottom++;
        }
        return bottom - top;
    }
}
