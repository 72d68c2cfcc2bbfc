package org.splinetracer.internal.trace.outline;

import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.Extractor;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/**
 * Traces each object as one closed curve without holes. It is C², except for corners where the image's border cuts it.
 */
public final class ObjectOutlines {
    /** In radii of the object, and at least in pixels: the standard deviation of the smoothing along its edge. */
    private static final double SMOOTHING = 0.12;

    private static final double LEAST_SMOOTHING = 2;

    /** In pixels: the radius of the tightest bend that is taken for the object's own. */
    private static final double TIGHTEST_BEND = 1.25;

    /** In pixels. */
    private static final double TOLERANCE = 0.2;

    /** In pixels: a fit with few points may hide a bend of this radius within its tolerance. */
    private static final double KINK = 0.7;

    /** Kinks are looked for at this many places of each span. */
    private static final int SAMPLES = 24;

    /** Such a fit is repeated up to this many times, each with this share of the tolerance. */
    private static final int RETRIES = 4;

    private static final double TIGHTER = 0.7;

    private ObjectOutlines() {}

    /** The outlines of the objects in the order of their labels. */
    public static List<Curve> extract(Labels objects, TraceOptions options, TraceLog log, Progress progress) {
        EdgeLocator edges = EdgeLocator.of(objects);
        FitOptions fit = Extractor.fitOptions(options, TOLERANCE, log);
        return Parallel.map(objects.components(), (object, step) -> outline(object, edges, fit, step), progress);
    }

    private static Curve outline(Component object, EdgeLocator edges, FitOptions options, Progress progress) {
        double sigma = Math.max(LEAST_SMOOTHING, SMOOTHING * Math.sqrt(object.area() / Math.PI));
        Contour edge = new Fairing(sigma, TIGHTEST_BEND)
                .apply(edges.along(edges.boundaries(object).get(0)));
        // No noise is left from which the fit could choose a scale.
        boolean needsScale = options.method() == FitOptions.Method.SMOOTH
                && !options.smoothing().isPresent();
        FitOptions fit = needsScale ? options.withSmoothing(Math.rint(10 * sigma) / 10) : options;
        Curve curve = Fitter.fit(edge.samples(), fit, progress).curve();
        for (int retry = 0; retry < RETRIES && fit.tolerance().isPresent() && hasKink(curve.spline()); retry++) {
            fit = fit.withTolerance(TIGHTER * fit.tolerance().get());
            curve = Fitter.fit(edge.samples(), fit, progress.part(1, 1)).curve();
        }
        return curve.withRole(Curve.Role.OUTLINE);
    }

    private static boolean hasKink(Spline spline) {
        double[] breaks = spline.breaks();
        for (int span = 1; span < breaks.length; span++) {
            for (int i = 0; i < SAMPLES; i++) {
                double u = breaks[span - 1] + (breaks[span] - breaks[span - 1]) * i / SAMPLES;
                if (Math.abs(spline.curvatureAt(u)) * KINK > 1) {
                    return true;
                }
            }
        }
        return false;
    }
}
