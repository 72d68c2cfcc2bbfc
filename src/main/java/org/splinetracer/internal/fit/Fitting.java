package org.splinetracer.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Fit;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

/** One fit of a course: it settles what the options leave open, and hands the work to their method. */
final class Fitting {
    private static final int[] NO_CORNERS = {};

    /** A budget without a tolerance is spent until the error is this share of the noise's tolerance. */
    private static final double FINEST_SHARE = 1e-3;

    private final Course course;
    private final FitOptions options;
    private final double tolerance;
    private final Aim aim;
    private final int budget;

    Fitting(Course course, FitOptions options) {
        this.course = course;
        this.options = options;
        Optional<Double> given = options.method() == Method.SMOOTH ? Optional.empty() : options.tolerance();
        tolerance = given.orElseGet(() ->
                options.method() == Method.T_SPLINE ? Noise.toleranceThroughPoints(course) : Noise.tolerance(course));
        aim = Aim.at(course, tolerance);
        budget = options.maxPoints().orElse(Integer.MAX_VALUE);
    }

    Fit run(Progress progress) {
        if (course.size == 1) {
            boolean smooth = options.method() == Method.SMOOTH;
            double scale = smooth ? options.smoothing().orElse(Smoothing.LEAST_SCALE) : tolerance;
            return result(Fitted.dot(course), options.method(), scale);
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

    /** The corners, or none if the budget cannot pay for them all. */
    int[] corners() {
        if (options.corners() == FitOptions.Corners.NONE) {
            return NO_CORNERS;
        }
        int[] corners = course.corners == null ? Corners.find(course, detail()) : course.corners;
        if (course.samples.chordsAreData) {
            // These are the kinks of a curve to be simplified, and one that is too small to be found may go.
            int[] found = Corners.find(course, tolerance);
            corners = Arrays.stream(corners)
                    .filter(corner -> Arrays.binarySearch(found, corner) >= 0)
                    .toArray();
        }
        return Stretch.fewestPoints(course, corners.length) <= budget ? corners : NO_CORNERS;
    }

    /** Whether the course leaves one of its ends at a corner with a curve that heads into it this way. */
    boolean isCorner(double[] heading, boolean atEnd) {
        return options.corners() == FitOptions.Corners.AUTO && Corners.turnsOff(course, detail(), heading, atEnd);
    }

    /** The size of the smallest detail that counts. Below the noise, every point would be a corner. */
    private double detail() {
        return Math.max(options.tolerance().isPresent() ? tolerance : 0, Noise.detail(course));
    }

    private Fit smooth(Progress progress) {
        Smoothing smoothing = new Smoothing(course, corners(), aim, budget);
        double scale = options.smoothing().orElseGet(() -> smoothing.chooseScale(progress.part(0, 0.7)));
        return result(smoothing.fit(scale, progress.part(0.7, 1)), Method.SMOOTH, scale);
    }

    private Fit throughNodes(Progress progress) {
        OptionalInt neighbours = options.neighbours().map(OptionalInt::of).orElse(OptionalInt.empty());
        Aim nodesAim = aim.times(finestShare());
        int[] corners = corners();
        Optional<NodeCurve> found =
                new NodeRefinement(course, corners, nodesAim, tolerance, neighbours).fit(budget, progress);
        if (!found.isPresent() && corners.length > 0) {
            found = new NodeRefinement(course, NO_CORNERS, nodesAim, tolerance, neighbours).fit(budget, progress);
        }
        if (!found.isPresent()) {
            return approximate(Method.BALANCED, progress);
        }
        Fitted fitted = Fitted.of(found.get().feet);
        Curve curve = Curve.of(found.get().tSpline);
        return Fit.of(
                Widths.withWidthsOf(fitted.stacked, curve),
                fitted.report(course, Method.T_SPLINE, reportedTolerance(fitted)));
    }

    private Fit approximate(Method method, Progress progress) {
        int[] corners = corners();
        List<Stretch> stretches = Stretch.between(course, corners);
        boolean mayDropCorners = options.maxPoints().isPresent() && corners.length > 0 && course.corners == null;
        Fitted fitted = approximate(stretches, progress.part(0, mayDropCorners ? 0.5 : 1));
        if (mayDropCorners && fitted.maxError > tolerance) {
            // Corners cost three points each, which a tight budget may spend better.
            Fitted rounded = approximate(Stretch.between(course, NO_CORNERS), progress.part(0.5, 1));
            fitted = rounded.maxError < fitted.maxError ? rounded : fitted;
        }
        return result(fitted, method, reportedTolerance(fitted));
    }

    /** The curve of these stretches within the tolerance, or the best within the budget. */
    private Fitted approximate(List<Stretch> stretches, Progress progress) {
        if (!options.maxPoints().isPresent()) {
            return withinTolerance(stretches, progress);
        }
        return new Budget((tried, part) -> FewPoints.fit(stretches, tried, effort(), part), budget, progress)
                .best(aim, finestShare());
    }

    /** The curve of these stretches within the tolerance, whatever the budget. */
    Fitted withinTolerance(List<Stretch> stretches, Progress progress) {
        return FewPoints.fit(stretches, aim, effort(), progress);
    }

    private Effort effort() {
        return options.method() == Method.FEWEST ? Effort.THOROUGH : Effort.QUICK;
    }

    private boolean spendsBudget() {
        return options.maxPoints().isPresent() && !options.tolerance().isPresent();
    }

    /** The share of the tolerance below which nothing more is sought. */
    private double finestShare() {
        return spendsBudget() ? Math.min(1, Math.max(FINEST_SHARE, course.finestTolerance() / aim.tolerance)) : 1;
    }

    /** A budget alone sets no tolerance that could be missed, so it reports the one that it reached. */
    private double reportedTolerance(Fitted fitted) {
        return spendsBudget() ? Math.max(Noise.LEAST_TOLERANCE, fitted.maxError) : tolerance;
    }

    private Fit result(Fitted fitted, Method method, double scale) {
        return Fit.of(
                Widths.withWidthsOf(fitted.stacked, Curve.of(Widths.shape(fitted.stacked, course.dimension))),
                fitted.report(course, method, scale));
    }
}
