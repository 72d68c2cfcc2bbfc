package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/**
 * The gradient that noise and the paper's grain give a smoothed page, in brightness per multiple of the scale. It is
 * measured in tiles, on their lightest and darkest pixels. Edges lie between those, and the gradient of noise does not
 * depend on its value, so dense writing does not raise the estimate.
 */
final class GradientNoise {
    /** The side of a tile in multiples of the scale, and the number of samples along it. */
    private static final int TILE = 32;

    private static final int SAMPLES = 8;

    /** At this quantile the gradient of normal noise is about as long as the deviation of one of its components. */
    private static final double QUANTILE = 0.35;

    /** What rounding to whole values leaves on an even page, in units of the rounding step. */
    private static final float ROUNDING = 0.12f;

    /** The standard deviation of white noise over the gradient that it gives at a scale of 1, as measured on such noise. */
    private static final float WHITE = 7.4f;

    /** The noise of the less noisy tiles. */
    final float usual;

    private final float scale;
    private final int side;
    private final Plane tiles;

    /** Measures a page, which is also given smoothed at a scale. */
    GradientNoise(Brightness page, Plane smooth, float scale) {
        this.scale = scale;
        side = Math.round(TILE * scale);
        tiles = new Plane((smooth.width + side - 1) / side, (smooth.height + side - 1) / side);
        for (int i = 0; i < tiles.size(); i++) {
            // The last tile of a row or column overlaps the one before it, so that it is as large.
            int left = Math.max(0, Math.min(i % tiles.width * side, smooth.width - side));
            int top = Math.max(0, Math.min(i / tiles.width * side, smooth.height - side));
            tiles.set(i, Math.max(ROUNDING * page.step, scale * ofTile(smooth, left, top)));
        }
        // In a small or dense picture every tile is full of edges, which would pass for noise. Flat tones show that
        // they are not.
        float measured = new Quantiles(tiles).at(0.4);
        float bound = (float)
                Math.max(ROUNDING * page.step, TwoTones.spread(page.plane).orElse(Float.MAX_VALUE) / (WHITE * scale));
        boolean edgesOnly = measured > 2 * bound;
        if (edgesOnly) {
            tiles.fill(bound);
        }
        usual = edgesOnly ? bound : measured;
    }

    /** The standard deviation of white noise that gives the usual gradient. */
    float beforeSmoothing() {
        return WHITE * scale * usual;
    }

    /** What the smoothing leaves of that. */
    float afterSmoothing() {
        return beforeSmoothing() / (scale * (float) Math.sqrt(4 * Math.PI));
    }

    /** The noise near a pixel. */
    float at(int x, int y) {
        return (float) tiles.at((double) x / side, (double) y / side);
    }

    private float ofTile(Plane smooth, int left, int top) {
        float[] values = new float[SAMPLES * SAMPLES];
        float[] gradients = new float[values.length];
        int width = Math.min(side, smooth.width);
        int height = Math.min(side, smooth.height);
        for (int i = 0; i < values.length; i++) {
            int x = left + (2 * (i % SAMPLES) + 1) * width / (2 * SAMPLES);
            int y = top + (2 * (i / SAMPLES) + 1) * height / (2 * SAMPLES);
            int at = y * smooth.width + x;
            float dx = smooth.get(x + 1 < smooth.width ? at + 1 : at) - smooth.get(x > 0 ? at - 1 : at);
            float dy = smooth.get(y + 1 < smooth.height ? at + smooth.width : at)
                    - smooth.get(y > 0 ? at - smooth.width : at);
            values[i] = smooth.get(at);
            gradients[i] = (float) Math.sqrt(dx * dx + dy * dy) / 2;
        }
        Quantiles levels = new Quantiles(values);
        return Math.min(
                among(gradients, values, Float.NEGATIVE_INFINITY, levels.at(0.25)),
                among(gradients, values, levels.at(0.75), Float.POSITIVE_INFINITY));
    }

    private static float among(float[] gradients, float[] values, float low, float high) {
        float[] chosen = new float[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] >= low && values[i] <= high) {
                chosen[count++] = gradients[i];
            }
        }
        return new Quantiles(chosen, count).at(QUANTILE);
    }
}
