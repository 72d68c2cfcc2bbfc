package org.splinetracer.internal.trace.outline;

import java.util.Arrays;
import org.splinetracer.internal.raster.Ink;

/** How far the points of a contour can be trusted. All figures are in pixels. */
final class EdgeQuality {
    /** The middles of cracks lie evenly within half a pixel of the edge. Behind them is a usual scanner's blur. */
    static final EdgeQuality STAIRCASE = new EdgeQuality(0.8, 0.27, true);

    /** What interpolation and rounding leave on the cleanest edge. */
    private static final double LEAST_NOISE = 0.03;

    /** A pixel's own width blurs a little less than this. */
    private static final double LEAST_BLUR = 0.5;

    /** The roughness is measured on stretches of this many points. */
    private static final int STRETCH = 10;

    /** The standard deviation of the Gaussian that rounds the corners. */
    final double blur;

    /** The standard deviation of a point across the edge. */
    final double noise;

    final boolean staircase;

    private EdgeQuality(double blur, double noise, boolean staircase) {
        this.blur = blur;
        this.noise = noise;
        this.staircase = staircase;
    }

    static EdgeQuality of(Ink ink) {
        return ink.isBilevel()
                ? STAIRCASE
                : new EdgeQuality(Math.max(LEAST_BLUR, ink.blur()), Math.max(LEAST_NOISE, ink.edgeNoise()), false);
    }

    /** This quality, or worse if the contour itself is rougher, as that of a leaf or of ink on fibres is. */
    EdgeQuality on(Contour contour) {
        double[] scatters = new double[contour.size() / STRETCH];
        Arrays.setAll(scatters, i -> Arc.fit(contour, i * STRETCH, (i + 1) * STRETCH - 1, 0)
                .scatter());
        Arrays.sort(scatters);
        // Up to two thirds of a small shape's stretches hold a corner.
        return scatters.length < 6
                ? this
                : new EdgeQuality(blur, Math.max(noise, scatters[scatters.length / 3]), staircase);
    }
}
