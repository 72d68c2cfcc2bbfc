package org.splinetracer.internal.trace.stroke;

import java.util.BitSet;
import org.splinetracer.internal.raster.Component;
import org.splinetracer.internal.raster.Ink;

/** A Gaussian blur that works only on the squares of a page that are near ink. */
final class NearInkBlur {
    /** The side of the squares that are blurred if ink is near, and else copied. */
    private static final int TILE = 16;

    private final Ink ink;
    private final float[] kernel;
    private final int reach;
    private final float[] rows;
    private final float[] line;

    private NearInkBlur(Ink ink, double blur) {
        this.ink = ink;
        reach = (int) Math.round(2 * blur);
        kernel = new float[2 * reach + 1];
        float sum = 0;
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] = (float) StrictMath.exp(-(i - reach) * (i - reach) / (2 * blur * blur));
            sum += kernel[i];
        }
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] /= sum;
        }
        rows = new float[(TILE + 2 * reach) * TILE];
        line = new float[TILE + 2 * reach];
    }

    /** The ink under a blur of this standard deviation, in pixels. */
    static Ink of(Ink ink, double blur) {
        return Ink.ofCoverage(ink.width(), ink.height(), new NearInkBlur(ink, blur).blurred());
    }

    private float[] blurred() {
        int columns = (ink.width() + TILE - 1) / TILE;
        BitSet near = new BitSet();
        ink.components().forEach(component -> markTiles(component, columns, near));
        float[] result = ink.coverage().clone();
        for (int tile = near.nextSetBit(0); tile >= 0; tile = near.nextSetBit(tile + 1)) {
            blurAcross(tile % columns * TILE, tile / columns * TILE);
            blurDown(tile % columns * TILE, tile / columns * TILE, result);
        }
        return result;
    }

    private void markTiles(Component component, int columns, BitSet near) {
        for (int run = 0; run < component.runCount(); run++) {
            int y = component.runY(run);
            int first = tile(component.runStart(run) - reach, ink.width());
            int last = tile(component.runEnd(run) + reach, ink.width());
            for (int row = tile(y - reach, ink.height()); row <= tile(y + reach, ink.height()); row++) {
                near.set(row * columns + first, row * columns + last + 1);
            }
        }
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
