package org.splinetracer.internal.raster;

import java.util.Arrays;

/** How dark a page's ink is, and how noisy its paper, in units of {@link Darkness}. */
final class Levels {
    /** In standard deviations: noise reaches this about once in three million pixels. */
    private static final float BEYOND_NOISE = 5;

    /** The quantile of the paper's excess brightness that is measured, and its value for unit normal noise. */
    private static final double EXCESS_QUANTILE = 0.8;

    private static final float EXCESS_OF_UNIT_NOISE = 1.28f;

    /** By their energy, this share of the ink's peaks lie below its contrast; thin strokes never reach it. */
    private static final double CONTRAST_QUANTILE = 0.6;

    private static final int NOISE_SAMPLES = 4000;

    /** In pixels: the side of the tiles whose darkest pixel is taken for a peak. */
    private static final int TILE = 4;

    /** The darkness of full ink; 0 if nothing stands out from the noise. */
    final float contrast;

    /** The standard deviation of the paper. */
    final float noise;

    private Levels(float contrast, float noise) {
        this.contrast = contrast;
        this.noise = noise;
    }

    static Levels of(Plane darkness, float leastNoise) {
        float noise = Math.max(leastNoise, noise(darkness));
        float gate = Math.max(BEYOND_NOISE * noise, Float.MIN_NORMAL);
        float[] peaks = new float[64];
        int[] places = new int[64];
        int count = 0;
        float[] line = new float[darkness.width];
        float[] highest = new float[darkness.width];
        for (int top = 0; top < darkness.height; top += TILE) {
            highestOfRows(darkness, top, line, highest);
            for (int left = 0; left < highest.length; left += TILE) {
                int x = argMax(highest, left, Math.min(left + TILE, highest.length));
                if (highest[x] > gate) {
                    if (count == peaks.length) {
                        peaks = Arrays.copyOf(peaks, 2 * count);
                        places = Arrays.copyOf(places, 2 * count);
                    }
                    peaks[count] = highest[x];
                    places[count++] = top * darkness.width + x;
                }
            }
        }
        if (count == 0) {
            return new Levels(0, noise);
        }
        // The highest of a few noisy pixels is too high by about one standard deviation.
        float contrast = new Quantiles(peaks, count).byEnergy(CONTRAST_QUANTILE) - noise;
        return new Levels(contrast, Math.max(noise, noiseNear(darkness, places, count)));
    }

    /** The noise of the paper. Ink only darkens, so it is measured on the pixels that are lighter than paper. */
    static float noise(Plane darkness) {
        float[] excess = new float[Math.min(NOISE_SAMPLES, darkness.values.length)];
        int count = 0;
        for (int i = 0; i < excess.length; i++) {
            float value = darkness.values[Quantiles.sampleIndex(i, excess.length, darkness.values.length)];
            if (value <= 0) {
                excess[count++] = -value;
            }
        }
        return new Quantiles(excess, count).at(EXCESS_QUANTILE) / EXCESS_OF_UNIT_NOISE;
    }

    /** The same for the paper about the ink, which may be rougher than the rest: a papyrus on a white ground. */
    private static float noiseNear(Plane darkness, int[] places, int placeCount) {
        float[] excess = new float[NOISE_SAMPLES];
        int count = 0;
        for (int i = 0; i < NOISE_SAMPLES; i++) {
            int place = places[(int) ((long) i * placeCount / NOISE_SAMPLES)];
            // Coprime periods walk through every offset of up to 15 px.
            float value = darkness.get(place % darkness.width + i % 31 - 15, place / darkness.width + i % 29 - 14);
            if (value <= 0) {
                excess[count++] = -value;
            }
        }
        return new Quantiles(excess, count).at(EXCESS_QUANTILE) / EXCESS_OF_UNIT_NOISE;
    }

    private static void highestOfRows(Plane darkness, int top, float[] line, float[] highest) {
        System.arraycopy(darkness.values, top * darkness.width, highest, 0, highest.length);
        for (int y = top + 1; y < Math.min(top + TILE, darkness.height); y++) {
            System.arraycopy(darkness.values, y * darkness.width, line, 0, line.length);
            for (int x = 0; x < line.length; x++) {
                highest[x] = Math.max(highest[x], line[x]);
            }
        }
    }

    private static int argMax(float[] values, int from, int to) {
        int best = from;
        for (int i = from + 1; i < to; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    /** Whether there is no ink. */
    boolean isBlank() {
        return !(contrast > BEYOND_NOISE * noise);
    }
}
