package org.splinetracer.internal.ink.objects;

import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Resampling;
import org.splinetracer.internal.ink.Ink;

/** Which pixels lie on objects, before those that touch are parted. */
final class ObjectCoverage {
    /** An object's edge lies at this share of its height, a little below the half, where people draw it. */
    private static final double EDGE_LEVEL = 0.45;

    /** By this share an object's own height yields to the typical one. */
    private static final double PRIOR = 0.15;

    /** No edge lies below this share of the typical height. */
    private static final double LOWEST_LEVEL = 0.25;

    /** Nor within this many standard deviations of the smoothed noise. */
    private static final double ABOVE_NOISE = 3;

    /** The image is blurred until its noise is this share of the typical height, within the bounds below. */
    private static final double QUIET = 0.125;

    private static final double LEAST_BLUR_IN_PIXELS = 0.7;
    private static final double LEAST_BLUR = 0.08;
    private static final double MOST_BLUR = 0.3;

    /** The blur under which seams and edges are judged. */
    private static final double DETAIL = 0.12;

    /** It is {@link Ink#EDGE} on the edge of each object, however faint that is. */
    final Plane coverage;

    /** The smoothed image, which is about 0 between objects and 1 on a typical one. */
    final Plane brightness;

    /** The objects' typical radius in pixels. */
    final double radius;

    /** Cuts each object at a share of its own height. */
    ObjectCoverage(Contrast contrast) {
        radius = contrast.radius;
        // A Gaussian of σ divides white noise by 2 √π σ.
        double noise = contrast.noise / (2 * Math.sqrt(Math.PI));
        double blur = Math.max(
                Math.max(LEAST_BLUR_IN_PIXELS, LEAST_BLUR * radius), Math.min(MOST_BLUR * radius, noise / QUIET));
        double floor = Math.max(LOWEST_LEVEL, ABOVE_NOISE * noise / blur);
        coverage = Resampling.blurred(contrast.plane, blur);
        brightness = Resampling.blurred(contrast.plane, Math.max(LEAST_BLUR_IN_PIXELS, DETAIL * radius));
        Plane heights = contrast.heights();
        for (int i = 0; i < coverage.size(); i++) {
            double level = Math.max(floor, EDGE_LEVEL * ((1 - PRIOR) * heights.get(i) + PRIOR));
            coverage.set(i, (float) (Ink.EDGE * coverage.get(i) / level));
        }
    }

    /** Takes the ink of a threshold or of a mask as it is. */
    ObjectCoverage(Ink ink) {
        coverage = ink.coverage();
        radius = new BlobSpectrum(coverage).radius();
        brightness = Resampling.blurred(coverage, Math.max(LEAST_BLUR_IN_PIXELS, DETAIL * radius));
    }

    /** The area of a typical object in square pixels. */
    double area() {
        return Math.PI * radius * radius;
    }
}
