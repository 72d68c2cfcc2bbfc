package org.splinetracer.internal.fit;

import java.util.Arrays;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Fit;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.options.FitOptions;

/** Simplifies a curve by flattening it to a polyline, within a small share of the tolerance, and fitting that. */
final class Simplification {
    private static final double FLATNESS = 0.05;

    private Simplification() {}

    static Fit of(Curve curve, FitOptions options, Progress progress) {
        double tolerance = options.tolerance().orElse(NoiseEstimate.CLEAN);
        double flatness = FLATNESS * tolerance;
        boolean budgetAlone =
                options.maxPoints().isPresent() && !options.tolerance().isPresent();
        FitOptions tighter = budgetAlone
                ? options
                : options.withTolerance(Math.max(NoiseEstimate.LEAST_TOLERANCE, tolerance - flatness));
        Fit fit = Fitter.fit(samples(curve, flatness, tolerance - flatness), tighter, progress);
        FitReport found = fit.report();
        double scale = found.smoothing().orElse(budgetAlone ? found.maxError() + flatness : tolerance);
        int before = curve.spline().dPoints().size();
        boolean gains = fit.pointCount() < before && found.isWithinTolerance();
        if (!gains
                && before <= options.maxPoints().orElse(before)
                && !found.smoothing().isPresent()) {
            return Fit.of(curve, FitReport.of(found.method(), scale, 0, 0));
        }
        Curve simple = Widths.unstacked(Widths.stacked(fit.curve()), curve);
        return Fit.of(
                fit.curve().tSpline().map(simple::withTSpline).orElse(simple),
                FitReport.of(found.method(), scale, found.maxError() + flatness, found.rmsError()));
    }

    private static Samples samples(Curve curve, double flatness, double widthTolerance) {
        Spline stacked = Widths.stacked(curve);
        int dimension = curve.spline().dimension();
        Points vertices = stacked.flatten(flatness);
        double[] parameters = stacked.flatteningParameters(flatness);
        int[] corners = Arrays.stream(curve.spline().corners(CornerDetector.LEAST_TURN))
                .mapToInt(u -> Arrays.binarySearch(parameters, u))
                .toArray();
        Samples samples = Samples.of(Widths.shape(vertices, dimension), stacked.isClosed())
                .withCorners(corners)
                .asPolyline();
        return curve.widths().isPresent()
                ? samples.withWidths(Widths.of(vertices, dimension), widthTolerance)
                : samples;
    }
}
