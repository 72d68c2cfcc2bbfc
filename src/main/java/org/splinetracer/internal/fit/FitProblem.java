package org.splinetracer.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Fit;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

/** One fit. It chooses the tolerance, corners and scale that the options leave open, and calls their method. */
final class FitProblem {
    private static final int[] NO_CORNERS = {};

    /** With a budget and no tolerance, points are added until the error is this share of the automatic tolerance. */
    private static final double FINEST_SHARE = 1e-3;

    private final DataPoints data;
    private final FitOptions options;
    private final double tolerance;
    private final Tolerances tolerances;
    private final int budget;

    FitProblem(DataPoints data, FitOptions options) {
        this.data = data;
        this.options = options;
        Optional<Double> given = options.method() == Method.SMOOTH ? Optional.empty() : options.tolerance();
        tolerance = given.orElseGet(() -> options.method() == Method.T_SPLINE
                ? NoiseEstimate.toleranceThroughPoints(data)
                : NoiseEstimate.tolerance(data));
        tolerances = Tolerances.at(data, tolerance);
        budget = options.maxPoints().orElse(Integer.MAX_VALUE);
    }

    Fit run(Progress progress) {
        if (data.size == 1) {
            boolean smooth = options.method() == Method.SMOOTH;
            double scale = smooth ? options.smoothing().orElse(SmoothFit.LEAST_SCALE) : tolerance;
            return result(FittedSpline.dot(data), options.method(), scale);
        }
        switch (options.method()) {
            case SMOOTH:
                return smooth(progress);
            case T_SPLINE:
                return throughNodes(progress);
            default:
                return approximate(options.method(), progress);
        }
    }

    /** The corners, or none if the budget is too small for all of them. */
    int[] corners() {
        if (options.corners() == FitOptions.Corners.NONE) {
            return NO_CORNERS;
        }
        int[] corners = data.corners == null ? CornerDetector.find(data, detail()) : data.corners;
        if (data.samples.chordsAreData) {
            // These are the corners of a curve to be simplified. One that is too small for the tolerance is dropped.
            int[] found = CornerDetector.find(data, tolerance);
            corners = Arrays.stream(corners)
                    .filter(corner -> Arrays.binarySearch(found, corner) >= 0)
                    .toArray();
        }
        return DataSection.fewestPoints(data, corners.length) <= budget ? corners : NO_CORNERS;
    }

    /** Whether the data leave one of their ends at a corner with a curve that heads into it this way. */
    boolean isCorner(double[] heading, boolean atEnd) {
        return options.corners() == FitOptions.Corners.AUTO && CornerDetector.turnsOff(data, detail(), heading, atEnd);
    }

    /** The size of the smallest detail that counts. Below the noise, every point would be a corner. */
    private double detail() {
        return Math.max(options.tolerance().isPresent() ? tolerance : 0, NoiseEstimate.detail(data));
    }

    private Fit smooth(Progress progress) {
        SmoothFit smoothing = new SmoothFit(data, corners(), tolerances, budget);
        double scale = options.smoothing().orElseGet(() -> smoothing.chooseScale(progress.part(0, 0.7)));
        return result(smoothing.fit(scale, progress.part(0.7, 1)), Method.SMOOTH, scale);
    }

    private Fit throughNodes(Progress progress) {
        Optional<Integer> neighbours = options.neighbours();
        Tolerances nodeTolerances = tolerances.times(finestShare());
        int[] corners = corners();
        Optional<NodeCurve> found =
                new NodeRefinement(data, corners, nodeTolerances, tolerance, neighbours).fit(budget, progress);
        if (!found.isPresent() && corners.length > 0) {
            found = new NodeRefinement(data, NO_CORNERS, nodeTolerances, tolerance, neighbours).fit(budget, progress);
        }
        if (!found.isPresent()) {
            return approximate(Method.BALANCED, progress);
        }
        FittedSpline fitted = FittedSpline.of(found.get().feet);
        Curve curve = Curve.of(found.get().tSpline);
        return Fit.of(
                Widths.withWidthsOf(fitted.stacked, curve),
                fitted.report(data, Method.T_SPLINE, reportedTolerance(fitted)));
    }

    private Fit approximate(Method method, Progress progress) {
        int[] corners = corners();
        List<DataSection> sections = DataSection.between(data, corners);
        boolean mayDropCorners = options.maxPoints().isPresent() && corners.length > 0 && data.corners == null;
        FittedSpline fitted = approximate(sections, progress.part(0, mayDropCorners ? 0.5 : 1));
        if (mayDropCorners && fitted.maxError > tolerance) {
            // Corners cost three points each, which a tight budget may spend better.
            FittedSpline rounded = approximate(DataSection.between(data, NO_CORNERS), progress.part(0.5, 1));
            fitted = rounded.maxError < fitted.maxError ? rounded : fitted;
        }
        return result(fitted, method, reportedTolerance(fitted));
    }

    /** The curve of these sections within the tolerance, or the best within the budget. */
    private FittedSpline approximate(List<DataSection> sections, Progress progress) {
        if (!options.maxPoints().isPresent()) {
            return withinTolerance(sections, progress);
        }
        return new BudgetSearch((tried, part) -> AdaptiveFit.fit(sections, tried, settings(), part), budget, progress)
                .best(tolerances, finestShare());
    }

    /** The curve of these sections within the tolerance, whatever the budget. */
    FittedSpline withinTolerance(List<DataSection> sections, Progress progress) {
        return AdaptiveFit.fit(sections, tolerances, settings(), progress);
    }

    private RemovalSettings settings() {
        return options.method() == Method.FEWEST ? RemovalSettings.THOROUGH : RemovalSettings.QUICK;
    }

    private boolean spendsBudget() {
        return options.maxPoints().isPresent() && !options.tolerance().isPresent();
    }

    /** The smallest share of the tolerance that a search tries to reach. */
    private double finestShare() {
        return spendsBudget() ? Math.min(1, Math.max(FINEST_SHARE, data.finestTolerance() / tolerances.tolerance)) : 1;
    }

    /** A budget alone sets no tolerance that could be missed, so it reports the one that it reached. */
    private double reportedTolerance(FittedSpline fitted) {
        return spendsBudget() ? Math.max(NoiseEstimate.LEAST_TOLERANCE, fitted.maxError) : tolerance;
    }

    private Fit result(FittedSpline fitted, Method method, double scale) {
        return Fit.of(
                Widths.withWidthsOf(fitted.stacked, Curve.of(Widths.shape(fitted.stacked, data.dimension))),
                fitted.report(data, method, scale));
    }
}
