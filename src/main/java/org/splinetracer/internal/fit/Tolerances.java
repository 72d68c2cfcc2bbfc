package org.splinetracer.internal.fit;

/** The bounds that one fit works to. */
final class Tolerances {
    final double tolerance;
    final double widthTolerance;

    /** Whether points are too scarce to spend on anything but the largest error. */
    final boolean onBudget;

    private Tolerances(double tolerance, double widthTolerance, boolean onBudget) {
        this.onBudget = onBudget;
        this.tolerance = tolerance;
        this.widthTolerance = widthTolerance;
    }

    /** The aim that keeps this tolerance, whatever the rounding. */
    static Tolerances at(DataPoints data, double tolerance) {
        return new Tolerances(data.withRoundingMargin(tolerance), data.samples.widthTolerance, false);
    }

    /** The aim of a fit on a budget, with its tolerance multiplied. That of the widths only ever grows. */
    Tolerances times(double factor) {
        return new Tolerances(factor * tolerance, Math.max(1, factor) * widthTolerance, true);
    }
}
