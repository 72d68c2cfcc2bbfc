package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Runs;

/** How blurred the edges of the ink are, from some rows of its coverage. */
final class EdgeBlur {
    /** Edges are looked for along about this many rows. */
    private static final int ROWS = 100;

    private static final int MOST_EDGES = 4096;

    /** In px²: what the difference of two neighbours, taken off the edge's middle, adds to the variance. */
    private static final double SAMPLING_VARIANCE = 1.0 / 6;

    /** Faint strokes have gentler slopes for the same blur, so only the steeper edges are used. */
    private static final double STEEP_QUANTILE = 0.6;

    /** In pixels: that of a usual scanner, where no edge can be measured. */
    private static final double USUAL = 0.8;

    private EdgeBlur() {}

    /**
     * The standard deviation, in pixels, of the Gaussian that gives a step from paper to ink the slope that the
     * edges have. On a line that is thinner than its blur, it comes out up to a third too low.
     */
    static double of(Plane coverage) {
        Runs ink = new Runs();
        for (int y = 1; y + 1 < coverage.height; y += Math.max(1, coverage.height / ROWS)) {
            ink.addAtLeast(coverage, Ink.EDGE, y, 0, coverage.width);
        }
        float[] slopes = new float[MOST_EDGES + 2];
        int count = 0;
        for (int run = 0; run < ink.count(); run += 2 * ink.count() / MOST_EDGES + 1) {
            if (ink.start(run) > 0) {
                slopes[count++] = slope(coverage, ink.start(run) - 1, ink.y(run));
            }
            if (ink.end(run) < coverage.width) {
                slopes[count++] = slope(coverage, ink.end(run) - 1, ink.y(run));
            }
        }
        double spread = 1 / (new Quantiles(slopes, count).at(STEEP_QUANTILE) * Math.sqrt(2 * Math.PI));
        return count == 0 ? USUAL : Math.sqrt(Math.max(spread * spread - SAMPLING_VARIANCE, 0));
    }

    /** The gradient's length between a pixel and the next in its row. */
    private static float slope(Plane plane, int x, int y) {
        int i = y * plane.width + x;
        int below = i + plane.width;
        int above = i - plane.width;
        float across = plane.get(i + 1) - plane.get(i);
        float down = (plane.get(below) + plane.get(below + 1) - plane.get(above) - plane.get(above + 1)) / 4;
        return (float) Math.sqrt(across * across + down * down);
    }
}
