package org.splinetracer.internal.image;

import java.util.BitSet;
import java.util.List;

/** A Gaussian blur that works only on the squares of a plane that are near some components. */
public final class SparseBlur {
    /** The side of the squares that are blurred if a component is near, and else copied. */
    private static final int TILE = 16;

    private final Plane source;
    private final float[] kernel;
    private final int reach;
    private final float[] rows;
    private final float[] line;

    private SparseBlur(Plane source, double blur) {
        this.source = source;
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

    /** A copy of a plane that is blurred near the components, by a standard deviation in pixels. */
    public static Plane of(Plane source, List<Component> components, double blur) {
        return new Plane(source.width, source.height, new SparseBlur(source, blur).blurred(components));
    }

    private float[] blurred(List<Component> components) {
        int columns = (source.width + TILE - 1) / TILE;
        BitSet near = new BitSet();
        components.forEach(component -> markTiles(component, columns, near));
        float[] result = source.values.clone();
        for (int tile = near.nextSetBit(0); tile >= 0; tile = near.nextSetBit(tile + 1)) {
            blurAcross(tile % columns * TILE, tile / columns * TILE);
            blurDown(tile % columns * TILE, tile / columns * TILE, result);
        }
        return result;
    }

    private void markTiles(Component component, int columns, BitSet near) {
        for (int run = 0; run < component.runCount(); run++) {
            int y = component.runY(run);
            int first = tile(component.runStart(run) - reach, source.width);
            int last = tile(component.runEnd(run) + reach, source.width);
            for (int row = tile(y - reach, source.height); row <= tile(y + reach, source.height); row++) {
                near.set(row * columns + first, row * columns + last + 1);
            }
        }
    }

    private static int tile(int pixel, int size) {
        return Plane.clamp(pixel, size) / TILE;
    }

    private void blurAcross(int left, int top) {
        float[] values = source.values;
        boolean inside = left >= reach && left + TILE + reach <= source.width;
        for (int row = 0; row < line.length; row++) {
            int start = Plane.clamp(top + row - reach, source.height) * source.width;
            for (int i = 0; !inside && i < line.length; i++) {
                line[i] = values[start + Plane.clamp(left + i - reach, source.width)];
            }
            convolve(inside ? values : line, inside ? start + left : reach, 1, rows, row * TILE, TILE);
        }
    }

    private void blurDown(int left, int top, float[] result) {
        int width = Math.min(TILE, source.width - left);
        for (int row = 0; row < Math.min(TILE, source.height - top); row++) {
            convolve(rows, (row + reach) * TILE, TILE, result, (top + row) * source.width + left, width);
        }
    }

    /** Writes {@code count} values in a row, each from those that lie at multiples of {@code stride} about its source. */
    private void convolve(float[] input, int from, int stride, float[] target, int to, int count) {
        for (int i = 0; i < count; i++) {
            target[to + i] = kernel[reach] * input[from + i];
        }
        for (int k = 1; k <= reach; k++) {
            float weight = kernel[reach + k];
            int before = from - k * stride;
            int after = from + k * stride;
            for (int i = 0; i < count; i++) {
                target[to + i] += weight * (input[before + i] + input[after + i]);
            }
        }
    }
}
