package org.splinetracer.internal.snap;

import java.util.OptionalInt;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.trace.centering.StrokeFitting;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.options.FitOptions;

/** Snaps a roughly placed curve onto the line or the edge beneath it. */
public final class Settle {
    /** How far a hasty click misses, in pixels, beyond the feature's own size. */
    public static final double CLICK_SLACK = 10;

    /** A curve is on the ink if the feature is visible along this share of it. */
    private static final double LEAST_VISIBLE = 0.5;

    /** The searches after the first. Each reaches half as far as the one before. */
    private static final int ROUNDS = 2;

    /** Even the shortest path gets this many steps, so that it has a shape to settle. */
    private static final int FEWEST_STEPS = 8;

    /** In pixels: a polyline this close to a spline is far inside what the ink can tell. */
    private static final double FLATNESS = 0.02;

    /** A snapped curve may stray this many tolerances from the feature before it gets more points. */
    private static final double LOOSE = 2;

    /** It may always have this many. */
    private static final int FEWEST_POINTS = 10;

    private Settle() {}

    /**
     * The curve on the middle of the nearest line, with its widths, or on the nearest edge if it is an outline. Its ends
     * move only sideways. It keeps its name, colour, role and position, and gains points only where it needs them to
     * stay near the feature.
     *
     * @throws SplineException if most of the curve has no such feature near it
     */
    public static Curve snapped(Curve curve, SearchImage image, Progress progress) {
        Appearance appearance = Appearance.near(image, pathAlong(curve.spline(), 1), curve.role(), CLICK_SLACK);
        LocalInk local = new LocalInk(image, appearance, 0);
        progress.checkpoint(0.2);
        CentredPath centred = new CentredPath(local, local.path());
        FeatureMatch match = centred.match;
        if (match.share(match::isInked) < LEAST_VISIBLE) {
            throw notFound(curve);
        }
        StrokePath path = centred.path;
        double tolerance = CentredPath.tolerance(match);
        int budget = Math.max(FEWEST_POINTS, curve.spline().dPoints().size());
        FitOptions within = FitOptions.tolerance(tolerance).withMaxPoints(budget);
        Curve fitted = StrokeFitting.curve(path, within, progress.part(0.4, 0.7));
        if (fitted.fit().get().maxError() > LOOSE * tolerance) {
            fitted = StrokeFitting.curve(path, FitOptions.tolerance(LOOSE * tolerance), progress.part(0.7, 1));
        }
        return labelled(fitted, curve);
    }

    /** Points about {@code step} apart on a spline, the first at its start. */
    public static StrokePath pathAlong(Spline spline, double step) {
        return evened(StrokePath.through(spline.flatten(FLATNESS), spline.isClosed()), step);
    }

    /** The same line with points about {@code step} apart. */
    public static StrokePath evened(StrokePath path, double step) {
        return path.resampled(Math.min(step, path.length() / FEWEST_STEPS));
    }

    public static boolean isFound(FeatureMatch match) {
        return match.share(match::isVisible) >= LEAST_VISIBLE;
    }

    public static SplineException notFound(Curve curve) {
        double[] start = curve.spline().pointAt(curve.spline().start());
        return new SplineException("There is no " + Follow.noun(curve.role())
                + " along most of the curve that starts at (" + Math.round(start[0]) + ", " + Math.round(start[1])
                + "): move it nearer to one.");
    }

    /** Matches a rough path to a feature several times, each time from the last result and with half the reach. */
    public static FeatureMatch converge(Ink ink, StrokePath rough, Feature expected, double reach, Progress progress) {
        FeatureMatch match =
                new FeatureMatch(ink, evened(rough, expected.step()), expected, Math.max(expected.size() / 2, reach));
        for (int round = 1; round <= ROUNDS; round++) {
            progress.checkpoint(round / (ROUNDS + 1.0));
            Feature feature = expected.withWidth(match.width());
            double radius = Math.max(feature.size() / 2, reach / (1 << round));
            match = new FeatureMatch(ink, evened(match.path(), feature.step()), feature, radius);
        }
        return match;
    }

    /** The spline through a path that is as noisy as a match, with the name, colour, role and position of {@code like}. */
    public static Curve fitted(Curve like, StrokePath path, FeatureMatch match, FitOptions options, Progress progress) {
        return labelled(fitted(path, options, CentredPath.tolerance(match), progress), like);
    }

    /** The spline through a path, within the tolerance unless the options say otherwise. */
    static Curve fitted(StrokePath path, FitOptions options, double tolerance, Progress progress) {
        boolean given = options.method() == FitOptions.Method.SMOOTH
                || options.tolerance().isPresent()
                || options.maxPoints().isPresent();
        return StrokeFitting.curve(path, given ? options : options.withTolerance(tolerance), progress);
    }

    private static Curve labelled(Curve fitted, Curve like) {
        Curve curve = fitted.withName(like.name())
                .withRole(like.role())
                .withHoleOf(like.holeOf())
                .withPosition(like.position());
        OptionalInt colour = like.colour();
        return colour.isPresent() ? curve.withColour(colour.getAsInt()) : curve;
    }
}
