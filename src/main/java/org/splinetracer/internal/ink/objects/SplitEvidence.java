package org.splinetracer.internal.ink.objects;

import org.splinetracer.internal.image.Moments;

/** Judges whether two sets of pixels that touch are two objects or one. */
final class SplitEvidence {
    /** Evidence this near to 0 might as well have gone the other way. */
    static final double CLOSE = 0.02;

    /** The weights of the evidence for two objects, where that of their shapes has 1, and the sum that parts them. */
    private static final double WAIST = 0.1;

    private static final double SEAM = 0.2;
    private static final double SIZE = 0.03;
    private static final double ENOUGH = 0.04;

    /** In typical areas: a smaller part is no object. */
    private static final double SMALLEST_PART = 0.08;

    /** A seam is compared with the pixels at this distance on its two sides, or at the second in pixels if that is more. */
    private static final double SEAM_REACH = 0.3;

    private static final double LEAST_SEAM_REACH = 1.5;

    /** In pixels. */
    final double seamReach;

    /** In square pixels. */
    final double typicalArea;

    private final double smallestPart;

    /**
     * Judges objects of about one size.
     *
     * @param radius their typical radius in pixels
     * @param minSize in square pixels: no smaller part is cut off
     */
    SplitEvidence(double radius, double minSize) {
        seamReach = Math.max(LEAST_SEAM_REACH, SEAM_REACH * radius);
        typicalArea = Math.PI * radius * radius;
        smallestPart = Math.max(minSize, SMALLEST_PART * typicalArea);
    }

    boolean isTooSmall(Moments part) {
        return part.area() < smallestPart;
    }

    /**
     * Above 0 if they look like two objects.
     *
     * @param waist by what share the neck is narrower than the narrower of the two
     * @param seam by how much the neck is dimmer than the pixels on its two sides
     * @param brightness the mean of both
     */
    double of(Moments one, Moments other, double waist, double seam, double brightness) {
        Moments both = one.plus(other);
        double shape = (both.ellipseMisfit() - one.ellipseMisfit() - other.ellipseMisfit()) / both.area();
        double dimness = seam / Math.max(ObjectCoverage.LOWEST_LEVEL, brightness);
        double size = Math.max(-1, Math.min(1, StrictMath.log(both.area() / typicalArea)));
        return shape + WAIST * waist + SEAM * dimness + SIZE * size - ENOUGH;
    }
}
