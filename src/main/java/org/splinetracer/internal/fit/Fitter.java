package org.splinetracer.internal.fit;

import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Fit;
import org.splinetracer.options.FitOptions;

/**
 * Fits cubic splines to ordered points.
 *
 * <p>Every method but {@code smooth} keeps its tolerance ε both ways, unless a budget of points forbids it: each point
 * lies within ε of the curve, in order, and between two neighbours the curve stays within ε, or a quarter of their
 * distance if that is more, of their chord. The curve is C² except at its corners.
 */
public final class Fitter {
    private Fitter() {}

    /**
     * The curve that the options ask for. Points that all coincide give a dot.
     *
     * @throws org.splinetracer.base.SplineException if the coordinates are too large for the tolerance
     */
    public static Fit fit(Samples samples, FitOptions options, Progress progress) {
        boolean bounded = options.method() != FitOptions.Method.SMOOTH;
        if (bounded && samples.points.dimension() == 3 && options.zTolerance().isPresent()) {
            return fitWithScaledZ(samples, options, options.zTolerance().get(), progress);
        }
        return new FitProblem(DataPoints.of(samples), options).run(progress);
    }

    /** Scaled by the ratio of the tolerances, z has the same one as x and y. */
    private static Fit fitWithScaledZ(Samples samples, FitOptions options, double zTolerance, Progress progress) {
        double tolerance =
                options.tolerance().orElseGet(() -> NoiseEstimate.tolerance(DataPoints.of(samples.withZScaled(0))));
        FitOptions settled = options.maxPoints().isPresent() ? options : options.withTolerance(tolerance);
        Fit fit = new FitProblem(DataPoints.of(samples.withZScaled(tolerance / zTolerance)), settled).run(progress);
        return Fit.of(fit.curve().transformed(Affine.scaling(1, 1, zTolerance / tolerance)), fit.report());
    }

    /**
     * The curve with the part between two parameters replaced by a fit to {@code points}, which run the same way. The
     * rest keeps its shape exactly, and the new part continues it with C², unless the points turn off at a corner. If
     * they start or end a little beside the curve, they are blended into it. The old part's widths are spread over the
     * new one.
     *
     * @param to on a closed curve it may pass the end, by up to one turn from {@code from}
     * @param options their tolerance and corners count, and the method if it is {@code fewest}
     * @throws org.splinetracer.base.SplineException if there is no such part, or the points have another dimension
     */
    public static Curve refit(
            Curve curve, double from, double to, Points points, FitOptions options, Progress progress) {
        return new Refit(curve, from, to).to(points, options, progress);
    }

    /**
     * A curve with fewer points within the tolerance of this one, under the same name, colour, role and position; or this
     * one, if none is found. Its widths keep the same tolerance.
     */
    public static Fit simplify(Curve curve, FitOptions options, Progress progress) {
        return Simplification.of(curve, options, progress);
    }
}
