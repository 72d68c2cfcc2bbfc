package org.splinetracer.internal.fit;

/** The bounds that one fit works to. */
final class Aim {
    final double tolerance;
    final double widthTolerance;

    /** Whether the points are the corners of pixels along an outline, as those of a wand selection are. */
    final boolean staircase;

    /** Whether points are too scarce to spend on anything but the largest error. */
    final boolean sparesPoints;

    private Aim(double tolerance, double widthTolerance, boolean staircase, boolean sparesPoints) {
        this.sparesPoints = sparesPoints;
        this.tolerance = tolerance;
        this.widthTolerance = widthTolerance;
        this.staircase = staircase;
    }

    /** The aim that keeps this tolerance, whatever the rounding. */
    static Aim at(Course course, double tolerance) {
        return new Aim(course.safely(tolerance), course.samples.widthTolerance, Noise.isStaircase(course), false);
    }

    /** The aim of a fit on a budget, with its tolerance multiplied. That of the widths only ever grows. */
    Aim times(double factor) {
        return new Aim(factor * tolerance, Math.max(1, factor) * widthTolerance, staircase, true);
    }
}
