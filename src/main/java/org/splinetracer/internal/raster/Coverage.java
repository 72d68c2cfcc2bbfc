package org.splinetracer.internal.raster;

/**
 * Scales darkness by the strength of the ink nearby, so that the edge of every stroke lies at 0.5, be it a pencil's or
 * a marker's. Ink of the page's usual contrast is scaled evenly, which keeps its edges exact.
 */
final class Coverage {
    /** Below this share of the contrast lie show-through, stains and the faint squares of a pad. */
    private static final float FAINTEST = 0.24f;

    /** In standard deviations of the noise: the least darkness of a pixel of ink. */
    private static final float FAINTEST_IN_NOISE = 3.5f;

    /** A piece of ink reaches this many times the least darkness somewhere. */
    private static final float SEED = 1.6f;

    /** Peaks between these shares of the contrast are the usual ink. Others are brought to the nearer of them. */
    private static final float WEAK = 0.85f;

    private static final float STRONG = 1.15f;

    /** In standard deviations: how far the highest of a neighbourhood's pixels overshoots through noise. */
    private static final float OVERSHOOT = 1.5f;

    private final Plane darkness;
    private final float contrast;
    private final float overshoot;
    private final float floor;
    private final int reach;

    Coverage(Plane darkness, Levels levels, double blur) {
        this.darkness = darkness;
        contrast = levels.contrast;
        overshoot = OVERSHOOT * levels.noise;
        floor = Math.min(contrast / 2, Math.max(FAINTEST * contrast, FAINTEST_IN_NOISE * levels.noise));
        // From the foot of an edge to its middle, or from there to its top, is twice the blur.
        reach = Math.max(2, (int) Math.round(2.5 * blur));
    }

    /** The darkness that a piece of ink must reach somewhere. */
    float seed() {
        return SEED * floor;
    }

    Plane plane() {
        Plane coverage = new Plane(darkness.width, darkness.height);
        Parallel.rows(darkness.height, darkness.width, (from, to) -> {
            for (int y = from; y < to; y++) {
                scaleRow(y, coverage.values);
            }
        });
        return coverage;
    }

    private void scaleRow(int y, float[] coverage) {
        float[] values = darkness.values;
        int row = y * darkness.width;
        float scale = 1 / contrast;
        float paper = floor / 2;
        for (int i = row; i < row + darkness.width; i++) {
            coverage[i] = values[i] > paper ? values[i] / strength(i - row, y) : values[i] * scale;
        }
    }

    private float strength(int x, int y) {
        float peak = peak(x, y);
        if (peak < floor) {
            return contrast;
        }
        return Math.max(Math.max(2 * floor, (peak - overshoot) / STRONG), Math.min(contrast, peak / WEAK));
    }

    /** The highest of 5 x 5 samples within reach: the wider the blur, the less can hide between them. */
    private float peak(int x, int y) {
        float[] values = darkness.values;
        int half = reach / 2;
        int x0 = Math.max(x - reach, 0);
        int x1 = Math.max(x - half, 0);
        int x3 = Math.min(x + half, darkness.width - 1);
        int x4 = Math.min(x + reach, darkness.width - 1);
        float peak = 0;
        for (int step = -2; step <= 2; step++) {
            int row = Plane.clamp(y + step * reach / 2, darkness.height) * darkness.width;
            float sides = Math.max(
                    Math.max(values[row + x0], values[row + x1]), Math.max(values[row + x3], values[row + x4]));
            peak = Math.max(peak, Math.max(sides, values[row + x]));
        }
        return peak;
    }
}
