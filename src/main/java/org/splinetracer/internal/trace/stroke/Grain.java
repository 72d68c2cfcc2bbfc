package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.raster.Component;
import org.splinetracer.internal.raster.Ink;

/**
 * Blurs away the grain of pencil, ballpoint and rough paper: the whiskers, slits and crumbs that are much finer than
 * the pen, and that a skeleton would take for strokes. Ink with a clean edge is left as it is.
 */
final class Grain {
    /** The share of an edge's pixels that are dents: clean ink has fewer than the first, and coarse ink the second. */
    private static final double CLEAN = 0.004;

    private static final double COARSE = 0.012;

    /** In pixels: below this width of pen the forks of clean writing are many, so each dent counts for less. */
    private static final double FINE_PEN = 6;

    /** A pixel of paper with this many of its eight neighbours in ink is a dent. */
    private static final int DENT = 6;

    /** In pen widths: the standard deviation of the blur for coarse ink. A line a quarter as wide outlasts it. */
    private static final double BLUR = 0.2;

    /** Between these shares of dents the ink falls to crumbs, and gets this much more. */
    private static final double CRUMBLING = 0.025;

    private static final double CRUMBLED = 0.04;
    private static final double MORE_BLUR = 0.12;

    /** In pixels: a weaker blur does nothing, and grain is never so large that it needs a stronger one. */
    private static final double LEAST_BLUR = 0.4;

    private static final double MOST_BLUR = 2.5;

    /** A blur is done again only if it should be this many times as strong. */
    private static final double GROWTH = 1.4;

    /** The side of the squares that are blurred if ink is near, and else copied. */
    private static final int TILE = 16;

    private final Ink ink;
    private final float[] kernel;
    private final int reach;
    private final float[] rows;
    private final float[] line;

    private Grain(Ink ink, double blur) {
        this.ink = ink;
        reach = (int) Math.round(2 * blur);
        kernel = new float[2 * reach + 1];
        float sum = 0;
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] = (float) Math.exp(-(i - reach) * (i - reach) / (2 * blur * blur));
            sum += kernel[i];
        }
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] /= sum;
        }
        rows = new float[(TILE + 2 * reach) * TILE];
        line = new float[TILE + 2 * reach];
    }

    /** From 0 for ink with a clean edge to 1 for coarse ink. */
    static double of(Ink ink) {
        return ramp(dents(ink), CLEAN, COARSE);
    }

    private static double ramp(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }

    /** The ink without its grain. */
    static Ink removed(Ink ink) {
        double dents = dents(ink);
        double share = BLUR * Math.sqrt(ramp(dents, CLEAN, COARSE)) + MORE_BLUR * ramp(dents, CRUMBLING, CRUMBLED);
        Ink smooth = ink;
        double blur = LEAST_BLUR / GROWTH;
        // Grain makes the pen seem finer than it is, so a first blur may show that a stronger one is due.
        while (true) {
            double due = Math.min(MOST_BLUR, share * PenWidth.of(smooth));
            if (due <= GROWTH * blur) {
                return smooth;
            }
            blur = due;
            smooth = Ink.ofCoverage(ink.width(), ink.height(), new Grain(ink, blur).blurred());
        }
    }

    private static double dents(Ink ink) {
        int dents = 0;
        int runs = 0;
        for (Component component : ink.components()) {
            runs += component.runCount();
            for (int run = 0; run < component.runCount(); run++) {
                dents += isDent(ink, component.runEnd(run), component.runY(run)) ? 1 : 0;
            }
        }
        return Math.min(1, PenWidth.of(ink) / FINE_PEN) * dents / Math.max(1, runs);
    }

    private static boolean isDent(Ink ink, int x, int y) {
        int width = ink.width();
        if (x + 1 >= width || y == 0 || y + 1 == ink.height()) {
            return false;
        }
        byte[] mask = ink.mask();
        int at = y * width + x;
        int above = mask[at - width - 1] + mask[at - width] + mask[at - width + 1];
        int below = mask[at + width - 1] + mask[at + width] + mask[at + width + 1];
        // A channel between two strokes is open both above and below.
        return above + below + mask[at - 1] + mask[at + 1] >= DENT && Math.max(above, below) == 3;
    }

    private float[] blurred() {
        int columns = (ink.width() + TILE - 1) / TILE;
        boolean[] done = new boolean[columns * ((ink.height() + TILE - 1) / TILE)];
        float[] result = ink.coverage().clone();
        for (Component component : ink.components()) {
            for (int run = 0; run < component.runCount(); run++) {
                int y = component.runY(run);
                int first = tile(component.runStart(run) - reach, ink.width());
                int last = tile(component.runEnd(run) + reach, ink.width());
                for (int row = tile(y - reach, ink.height()); row <= tile(y + reach, ink.height()); row++) {
                    for (int column = first; column <= last; column++) {
                        if (!done[row * columns + column]) {
                            done[row * columns + column] = true;
                            blurAcross(column * TILE, row * TILE);
                            blurDown(column * TILE, row * TILE, result);
                        }
                    }
                }
            }
        }
        return result;
    }

    private static int tile(int pixel, int size) {
        return clamp(pixel, size) / TILE;
    }

    private static int clamp(int pixel, int size) {
        return Math.max(0, Math.min(size - 1, pixel));
    }

    private void blurAcross(int left, int top) {
        float[] coverage = ink.coverage();
        boolean inside = left >= reach && left + TILE + reach <= ink.width();
        for (int row = 0; row < line.length; row++) {
            int start = clamp(top + row - reach, ink.height()) * ink.width();
            for (int i = 0; !inside && i < line.length; i++) {
                line[i] = coverage[start + clamp(left + i - reach, ink.width())];
            }
            convolve(inside ? coverage : line, inside ? start + left : reach, 1, rows, row * TILE, TILE);
        }
    }

    private void blurDown(int left, int top, float[] result) {
        int width = Math.min(TILE, ink.width() - left);
        for (int row = 0; row < Math.min(TILE, ink.height() - top); row++) {
            convolve(rows, (row + reach) * TILE, TILE, result, (top + row) * ink.width() + left, width);
        }
    }

    /** Writes {@code count} values in a row, each from those that lie at multiples of {@code stride} about its source. */
    private void convolve(float[] source, int from, int stride, float[] target, int to, int count) {
        for (int i = 0; i < count; i++) {
            target[to + i] = kernel[reach] * source[from + i];
        }
        for (int k = 1; k <= reach; k++) {
            float weight = kernel[reach + k];
            int before = from - k * stride;
            int after = from + k * stride;
            for (int i = 0; i < count; i++) {
                target[to + i] += weight * (source[before + i] + source[after + i]);
            }
        }
    }
}
