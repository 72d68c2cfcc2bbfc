package org.splinetracer.internal.ink.objects;

import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Resampling;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;

/** Which pixels lie on objects, before those that touch are parted. */
final class ObjectCoverage {
    /** No edge lies below this share of the typical height. */
    static final double LOWEST_LEVEL = 0.15;

    /** Nor within this many standard deviations of the smoothed noise. */
    private static final double ABOVE_NOISE = 3;

    /** The image is blurred until its noise is this share of the typical height, within the bounds below. */
    private static final double QUIET = 0.125;

    private static final double LEAST_BLUR_IN_PIXELS = 0.7;
    private static final double LEAST_BLUR = 0.05;
    private static final double MOST_BLUR = 0.3;

    /** The standard deviation of the Gaussian under which an object's mean height is taken. */
    private static final double NEIGHBOURHOOD = 0.5;

    /** Far from every object the peaks stand in for that mean, with this weight. */
    private static final float STAND_IN = 1e-3f;

    /** It is {@link Ink#EDGE} on the edge of each object, however faint that is. */
    final Plane coverage;

    /** The image, which is about 0 between objects and 1 on a typical one. */
    final Plane brightness;

    /** The objects' typical radius in pixels. */
    final double radius;

    /** The standard deviation of the brightness's noise. */
    final double noise;

    private ObjectCoverage(Plane coverage, Plane brightness, double radius, double noise) {
        this.coverage = coverage;
        this.brightness = brightness;
        this.radius = radius;
        this.noise = noise;
    }

    /**
     * Cuts each object at half of its own mean height, which is where people draw it. Half of its peak would be too high
     * if it is mottled or blurred, and only serves to find the pixels of that mean.
     */
    static ObjectCoverage of(Contrast contrast) {
        double radius = contrast.radius;
        // A Gaussian of σ divides white noise by 2 √π σ.
        double grain = contrast.noise / (2 * Math.sqrt(Math.PI));
        double blur = Math.max(
                Math.max(LEAST_BLUR_IN_PIXELS, LEAST_BLUR * radius), Math.min(MOST_BLUR * radius, grain / QUIET));
        float lowest = (float) (Math.max(LOWEST_LEVEL, ABOVE_NOISE * grain / blur) / Ink.EDGE);
        Plane coverage = Resampling.blurred(contrast.plane, blur);
        Plane sums = contrast.peaks();
        Plane weights = new Plane(sums.width, sums.height);
        for (int i = 0; i < sums.size(); i++) {
            boolean inside = coverage.get(i) >= Ink.EDGE * Math.max(lowest, sums.get(i));
            weights.set(i, inside ? 1 : STAND_IN);
            sums.set(i, inside ? coverage.get(i) : STAND_IN * sums.get(i));
        }
        sums = Resampling.blurred(sums, NEIGHBOURHOOD * radius);
        weights = Resampling.blurred(weights, NEIGHBOURHOOD * radius);
        for (int i = 0; i < coverage.size(); i++) {
            coverage.set(i, coverage.get(i) / Math.max(lowest, sums.get(i) / weights.get(i)));
        }
        return new ObjectCoverage(coverage, contrast.plane, radius, contrast.noise);
    }

    /** Takes the ink of a threshold as it is, with all of it equally bright. */
    static ObjectCoverage of(Ink ink) {
        Plane flat = new Plane(ink.width(), ink.height());
        ink.components().forEach(piece -> piece.paint(flat, 1));
        return new ObjectCoverage(ink.coverage(), flat, BlobSpectrum.radius(flat), 0);
    }

    /** The part in a window. The mask holds those of its pixels that count, or is null for all. */
    ObjectCoverage inside(Window window, @Nullable Mask region) {
        Plane part = window.cut(coverage);
        if (region != null) {
            part.fillOutside(region, 0);
        }
        return new ObjectCoverage(part, window.cut(brightness), radius, noise);
    }

    /** The area of a typical object in square pixels. */
    double area() {
        return Math.PI * radius * radius;
    }
}
