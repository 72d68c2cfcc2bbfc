package org.splinetracer.drawing;

import org.splinetracer.curve.Spline;

/** The result of fitting a spline to points. */
public final class Fit {
    private final Curve curve;
    private final FitReport report;

    private Fit(Curve curve, FitReport report) {
        this.curve = curve;
        this.report = report;
    }

    /** A fitted curve, which takes the report as its own. */
    public static Fit of(Curve curve, FitReport report) {
        return new Fit(curve.withFit(report), report);
    }

    /** The spline. */
    public Spline spline() {
        return curve.spline();
    }

    /** The spline with its widths, nodes and report, ready for a {@link Drawing}. */
    public Curve curve() {
        return curve;
    }

    /** The method, the tolerance or smoothing, and the errors. */
    public FitReport report() {
        return report;
    }

    /** The largest distance from a data point to the curve, in pixels. */
    public double maxError() {
        return report.maxError();
    }

    /** The root mean square of those distances. */
    public double rmsError() {
        return report.rmsError();
    }

    /** The number of control points, without a closed curve's repeats. */
    public int pointCount() {
        return spline().dPoints().size();
    }
}
