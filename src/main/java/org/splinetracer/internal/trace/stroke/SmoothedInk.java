package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.trace.centering.Centering;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** The ink that strokes are measured on, without its grain, and how far its edges can be relied on. */
final class SmoothedInk {
    /** In pixels: the standard deviation of a rounding to whole pixels. */
    private static final double STAIRCASE = 0.29;

    /** In pixels: the jitter that is left of coarse grain. */
    private static final double COARSE_GRAIN = 0.3;

    /** The width of a blurred edge, in standard deviations of its blur. */
    private static final double EDGE_WIDTH = 2.5;

    final Ink ink;
    final EdgeProbe probe;

    /** The usual width of the pen, in pixels. */
    final double pen;

    /** The standard deviation of the coverage on paper. */
    final double noise;

    /** See {@link #jitter(Ink)}. */
    final double jitter;

    SmoothedInk(Ink scanned) {
        ink = Grain.removed(scanned);
        probe = new EdgeProbe(ink, scanned.blur());
        pen = PenWidth.of(ink);
        noise = scanned.noise();
        jitter = jitter(scanned);
    }

    Centering centering(double penRadius) {
        return new Centering(probe, jitter, penRadius);
    }

    /** The standard deviation, in pixels, of an edge about its true place. */
    static double jitter(Ink ink) {
        double fine = ink.isBilevel() ? STAIRCASE : EDGE_WIDTH * ink.blur() * ink.noise();
        return StrokePath.norm(fine, COARSE_GRAIN * Grain.of(ink));
    }
}
