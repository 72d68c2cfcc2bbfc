package org.splinetracer.internal.ink;

import java.util.Arrays;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;

/** How dark a page's ink is, and how noisy its paper, in units of {@link Darkness}. */
final class Levels {
    /** In standard deviations: noise reaches this about once in three million pixels. */
    private static final float BEYOND_NOISE = 5;

    /** Noise is not the same all over a page, so a few peaks are ink only if they reach this many. */
    private static final float LONE_PEAK = 8;

    private static final int FEW_PEAKS = 8;

    /** The quantile of the paper's excess brightness that is measured, and its value for unit normal noise. */
    private static final double EXCESS_QUANTILE = 0.8;

    private static final float EXCESS_OF_UNIT_NOISE = 1.28f;

    /** In noise, a ninth of the pixels top all their neighbours. Ink gives less than this share. */
    private static final double SPECKLED = 0.03;

    /** In unit noise they do so by a median of 0.42. More is taken, so that faint ink is not lost. */
    private static final float LONE_HEIGHT = 0.55f;

    /** Paper is clipped if its lone dark pixels show this many times the noise that its light ones do. */
    private static final float CLIPPED = 1.6f;

    /** By their energy, this share of the ink's peaks lie below its contrast; thin strokes never reach it. */
    private static final double CONTRAST_QUANTILE = 0.6;

    private static final int NOISE_SAMPLES = 2048;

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
        float plain = noise(darkness);
        float clipped = clippedNoise(darkness);
        float noise = Math.max(leastNoise, clipped > CLIPPED * plain ? clipped : plain);
        float gate = Math.max(BEYOND_NOISE * noise, Float.MIN_NORMAL);
        Peaks peaks = new Peaks();
        float[] highest = new float[(darkness.width + TILE - 1) / TILE];
        for (int top = 0; top < darkness.height; top += TILE) {
            Runs band = new Runs();
            for (int y = top; y < Math.min(top + TILE, darkness.height); y++) {
                band.addAtLeast(darkness, gate, y, 0, darkness.width);
            }
            if (band.count() > 0) {
                raise(highest, darkness, band);
                peaks.take(highest, top * darkness.width);
            }
        }
        if (peaks.count == 0) {
            return new Levels(0, noise);
        }
        // The highest of a few noisy pixels is too high by about one standard deviation.
        float contrast = new Quantiles(peaks.values, peaks.count).byEnergy(CONTRAST_QUANTILE) - noise;
        if (peaks.count <= FEW_PEAKS && contrast < LONE_PEAK * noise) {
            return new Levels(0, noise);
        }
        return new Levels(contrast, Math.max(noise, noiseNear(darkness, peaks.places, peaks.count)));
    }

    /** The noise of the paper. Ink only darkens, so it is measured on the pixels that are lighter than paper. */
    static float noise(Plane darkness) {
        float[] excess = new float[Math.min(NOISE_SAMPLES, darkness.size())];
        int count = 0;
        for (int i = 0; i < excess.length; i++) {
            float value = darkness.get(Quantiles.sampleIndex(i, excess.length, darkness.size()));
            if (value <= 0) {
                excess[count++] = -value;
            }
        }
        return new Quantiles(excess, count).at(EXCESS_QUANTILE) / EXCESS_OF_UNIT_NOISE;
    }

    /**
     * Nothing is lighter than paper that was clipped to white, but its noise still shows in lone dark pixels. This is
     * somewhat less than the noise that they stand for, and 0 if they are too few.
     */
    private static float clippedNoise(Plane darkness) {
        int samples = Math.min(NOISE_SAMPLES, darkness.size());
        float[] heights = new float[samples];
        int count = 0;
        for (int i = 0; i < samples; i++) {
            int pixel = Quantiles.sampleIndex(i, samples, darkness.size());
            float value = darkness.get(pixel);
            float height = value;
            for (int near = 0; near < 9 && height > 0; near++) {
                float other =
                        darkness.get(pixel % darkness.width + near % 3 - 1, pixel / darkness.width + near / 3 - 1);
                height = near == 4 ? height : Math.min(height, value - other);
            }
            if (height > 0) {
                heights[count++] = height;
            }
        }
        return count < Math.max(FEW_PEAKS, SPECKLED * samples)
                ? 0
                : new Quantiles(heights, count).median() / LONE_HEIGHT;
    }

    /** The same as {@link #noise} for the paper about the ink, which may be rougher than the rest: a papyrus on a white ground. */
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

    private static void raise(float[] highest, Plane darkness, Runs band) {
        for (int run = 0; run < band.count(); run++) {
            int row = band.y(run) * darkness.width;
            for (int x = band.start(run); x < band.end(run); x++) {
                float value = darkness.get(row + x);
                highest[x / TILE] = value > highest[x / TILE] ? value : highest[x / TILE];
            }
        }
    }

    /** Whether there is no ink. */
    boolean isBlank() {
        return !(contrast > BEYOND_NOISE * noise);
    }

    /** The highest darkness of each tile that holds ink, and the index of the tile's first pixel. */
    private static final class Peaks {
        private float[] values = new float[64];
        private int[] places = new int[64];
        private int count;

        /** Takes the peaks of a row of tiles, and leaves it at zero. */
        void take(float[] highest, int firstPixel) {
            for (int tile = 0; tile < highest.length; tile++) {
                if (highest[tile] > 0) {
                    if (count == values.length) {
                        values = Arrays.copyOf(values, 2 * count);
                        places = Arrays.copyOf(places, 2 * count);
                    }
                    values[count] = highest[tile];
                    places[count++] = firstPixel + tile * TILE;
                    highest[tile] = 0;
                }
            }
        }
    }
}
