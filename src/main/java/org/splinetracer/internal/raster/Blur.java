package org.splinetracer.internal.raster;

/** Measures how blurred the edges of the ink are. */
final class Blur {
    /** Edges are looked for along about this many rows. */
    private static final int ROWS = 100;

    private static final int MOST_EDGES = 4096;

    /** In px²: what the difference of two neighbours, taken off the edge's middle, adds to the variance. */
    private static final double SAMPLING_VARIANCE = 1.0 / 6;

    /** Faint strokes have gentler slopes for the same blur, so the steeper edges speak for all. */
    private static final double STEEP_QUANTILE = 0.6;

    /** In pixels: that of a usual scanner, where no edge can be measured. */
    private static final double USUAL = 0.8;

    private Blur() {}

    /**
     * The standard deviation, in pixels, of the Gaussian that gives a step of height {@code contrast} the slope that
     * the edges have. On a line that is thinner than its blur, it comes out up to a third too low.
     */
    static double of(Plane darkness, float contrast) {
        float[] slopes = new float[MOST_EDGES];
        int count = 0;
        float half = contrast / 2;
        int width = darkness.width;
        float[] values = darkness.values;
        for (int y = 1; y + 1 < darkness.height; y += Math.max(1, darkness.height / ROWS)) {
            for (int i = y * width; i + 1 < (y + 1) * width && count < MOST_EDGES; i++) {
                if ((values[i] < half) != (values[i + 1] < half)) {
                    float across = values[i + 1] - values[i];
                    float down =
                            (values[i + width] + values[i + width + 1] - values[i - width] - values[i - width + 1]) / 4;
                    slopes[count++] = (float) Math.sqrt(across * across + down * down);
                }
            }
        }
        if (count == 0) {
            return USUAL;
        }
        double spread = contrast / (new Quantiles(slopes, count).at(STEEP_QUANTILE) * Math.sqrt(2 * Math.PI));
        return Math.sqrt(Math.max(spread * spread - SAMPLING_VARIANCE, 0));
    }
}
