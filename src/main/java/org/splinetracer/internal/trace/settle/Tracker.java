package org.splinetracer.internal.trace.settle;

import java.util.Optional;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.raster.Ink;
import org.splinetracer.options.FitOptions;

/**
 * Carries one curve through the frames of a stack, settling each from the last one in which the object was found. The
 * curve keeps its name, its direction and its starting point, and an open stroke may grow and shrink.
 */
public final class Tracker {
    /** The search radius. */
    public static final Option<Double> REACH = Option.number(
                    "reach",
                    "PX",
                    1,
                    200,
                    "The farthest that any part of the object moves or grows between two frames.")
            .withDefault(8.0);

    /** At least this share of the curve must lie on ink, whether or not other ink hides it there. */
    private static final double LEAST_INKED = 0.8;

    /** A curve that moved, for more than this share, onto ink that was there already has met another object. */
    private static final double MOST_TAKEN = 0.5;

    /** Holds back the drift along a straight curve, which offsets cannot show, as a share of the stations' pull. */
    private static final double DRIFT_DAMPING = 0.02;

    private final double reach;
    private FitOptions options;
    private Curve curve;
    private Ink lastInk;
    private Feature feature;

    /**
     * Starts from a curve on its own frame, which stays as it is.
     *
     * @throws SplineException if the curve does not lie on anything in that frame
     */
    public Tracker(Curve start, Ink ink, double reach, FitOptions options) {
        this.reach = reach;
        this.options = options;
        curve = start;
        lastInk = ink;
        Stations stations = Stations.along(start.spline(), 1);
        Survey survey = Settle.converge(
                ink, stations, Settle.feature(start.role(), stations, ink, reach), reach, Progress.NONE);
        feature = Settle.requireFound(survey, start.role()).feature();
    }

    /** The curve in the next frame, or nothing if the object is lost there. A later frame may find it again. */
    public Optional<Curve> next(Ink ink, Progress progress) {
        Stations before = Stations.along(curve.spline(), Survey.spacing(feature));
        Survey first = new Survey(ink, before, feature, reach);
        if (ink.components().isEmpty() || hasMetAnother(first)) {
            return Optional.empty();
        }
        double[] drift = drift(first);
        Survey survey =
                Settle.converge(ink, before.translated(drift[0], drift[1]), feature, reach, progress.part(0, 0.4));
        if (!before.isClosed() && curve.role() == Curve.Role.STROKE) {
            survey = new Survey(
                    ink,
                    Ends.fitted(ink, survey, reach),
                    survey.feature(),
                    survey.feature().size() / 2);
        }
        // An end moves by at most the reach, and a ring's radius too.
        double mostShrinkage = (before.isClosed() ? 2 * Math.PI : 2) * (reach + feature.size());
        if (survey.share(survey::isTrusted) < Settle.LEAST_TRUSTED
                || survey.share(survey::isInked) < LEAST_INKED
                || survey.stations().length() < Math.min(before.length() / 2, before.length() - mostShrinkage)) {
            return Optional.empty();
        }
        Curve found = Settle.fitted(curve, survey, options, progress.part(0.4, 1));
        if (before.isClosed()) {
            Spline ring = found.spline();
            found = found.startingAt(ring.nearest(before.x(0) + drift[0], before.y(0) + drift[1]));
        }
        // One scale for every frame, so that their curvatures can be compared.
        found.fit().ifPresent(fit -> fit.smoothing().ifPresent(scale -> options = options.withSmoothing(scale)));
        curve = found;
        lastInk = ink;
        feature = survey.feature();
        return Optional.of(found);
    }

    /** Whether most of the curve would move clear of its old place, onto a feature that the last frame had there. */
    private boolean hasMetAnother(Survey survey) {
        double[] offsets = survey.offsets();
        Survey earlier =
                new Survey(lastInk, survey.stations().shifted(offsets).smoothed(2), feature, feature.size() / 2);
        return survey.share(i -> Math.abs(offsets[i]) > feature.size() && earlier.isTrusted(i)) > MOST_TAKEN;
    }

    /**
     * The translation t that best explains the offsets, from n · t = offset at each station. Moving along the normals
     * alone would let the starting point slide to the back of an object that travels.
     */
    private static double[] drift(Survey survey) {
        Stations stations = survey.stations();
        double[] offsets = survey.offsets();
        double damping = stations.isClosed() ? 0 : DRIFT_DAMPING * stations.size();
        double xx = damping;
        double xy = 0;
        double yy = damping;
        double x = 0;
        double y = 0;
        for (int i = 0; i < stations.size(); i++) {
            double[] normal = stations.normal(i);
            xx += normal[0] * normal[0];
            xy += normal[0] * normal[1];
            yy += normal[1] * normal[1];
            x += normal[0] * offsets[i];
            y += normal[1] * offsets[i];
        }
        double determinant = xx * yy - xy * xy;
        return determinant > 0
                ? new double[] {(yy * x - xy * y) / determinant, (xx * y - xy * x) / determinant}
                : new double[2];
    }
}
