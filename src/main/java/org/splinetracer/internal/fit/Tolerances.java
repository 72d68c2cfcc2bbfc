package org.splinetracer.internal.fit;

/** The tolerances that one fit must keep. */
final class Tolerances {
    final double tolerance;
    final double widthTolerance;

    /** Whether the fit is on a budget of points, and so spends none on keeping straight runs straight. */
    final boolean onBudget;

    private Tolerances(double tolerance, double widthTolerance, boolean onBudget) {
        this.onBudget = onBudget;
        this.tolerance = tolerance;
        this.widthTolerance = widthTolerance;
    }

    /** This tolerance, less a margin for rounding. */
    static Tolerances at(DataPoints data, double tolerance) {
        return new Tolerances(data.withRoundingMargin(tolerance), data.samples.widthTolerance, false);
    }

    /** These tolerances times a factor, for a fit on a budget. That of the widths is never reduced. */
    Tolerances times(double factor) {
        return new Tolerances(factor * tolerance, Math.max(1, factor) * widthTolerance, true);
    }
}
