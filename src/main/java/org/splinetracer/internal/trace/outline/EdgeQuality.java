package org.splinetracer.internal.trace.outline;

import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Statistics;

/** The blur and the noise of a contour's points, in pixels. */
final class EdgeQuality {
    /** The middles of cracks have a uniform error of up to half a pixel. The blur is that of a usual scanner. */
    static final EdgeQuality STAIRCASE = new EdgeQuality(0.8, 0.27, true);

    /** A drawn edge is blurred only by the width of a pixel, and its points are all but exact. */
    static final EdgeQuality DRAWN = new EdgeQuality(0.3, 0.02, false);

    /** The noise that interpolation and rounding leave on the cleanest edge. */
    private static final double LEAST_NOISE = 0.03;

    /** A pixel's own width blurs a little less than this. */
    private static final double LEAST_BLUR = 0.5;

    /** A softer edge than this belongs to the object, as a cell's does, and is not the blur of a sharp shape. */
    private static final double MOST_BLUR = 1.5;

    /** The roughness is measured on stretches of this many points. */
    private static final int STRETCH = 10;

    /** Neighbouring points share their noise, so a short arc absorbs part of it. The true noise is this many times more. */
    private static final double CORRELATED = 1.7;

    private static final int FEWEST_STRETCHES = 6;
    private static final int MOST_PIECES = 40;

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

    /** The quality of clean edges under a blur. */
    static EdgeQuality blurred(double blur) {
        return new EdgeQuality(Math.max(LEAST_BLUR, Math.min(MOST_BLUR, blur)), LEAST_NOISE, false);
    }

    /** This quality, or worse if the contour itself is rougher, as that of a leaf or of ink on fibres is. */
    EdgeQuality on(Contour contour) {
        DoubleList scatters = new DoubleList();
        addScatters(contour, scatters);
        // Up to two thirds of a small shape's stretches hold a corner.
        return scatters.size() < FEWEST_STRETCHES
                ? this
                : new EdgeQuality(
                        blur,
                        Math.max(
                                noise, (staircase ? 1 : CORRELATED) * Statistics.quantile(scatters.toArray(), 1 / 3.0)),
                        staircase);
    }

    /** The least turn of a corner, in radians: 28° on a clean edge and 40° on a staircase, by trial on rendered type. */
    double leastTurn() {
        return Math.toRadians(Math.min(45, 26.5 + 50 * noise));
    }

    /** The median scatter of the ink's edges about short arcs, from some of its pieces. */
    static double roughness(Ink ink) {
        EdgeLocator edges = EdgeLocator.of(ink);
        DoubleList scatters = new DoubleList();
        List<Component> pieces = ink.components();
        for (int i = 0; i < pieces.size(); i += pieces.size() / MOST_PIECES + 1) {
            addScatters(edges.along(Boundary.outer(pieces.get(i))), scatters);
        }
        return scatters.size() < FEWEST_STRETCHES ? 0 : Statistics.median(scatters.toArray());
    }

    private static void addScatters(Contour contour, DoubleList scatters) {
        for (int from = 0; from + STRETCH <= contour.size(); from += STRETCH) {
            if (contour.room(from, 1, STRETCH) == STRETCH) {
                scatters.add(new CircleFit(contour, from, from + STRETCH - 1, 0).scatter());
            }
        }
    }
}
