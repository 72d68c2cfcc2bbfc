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

/** Snaps a roughly placed curve onto the stroke or the edge beneath it. */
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

    /** In steps: the tolerance of the fit where none is given. */
    private static final double TOLERANCE = 0.2;

    private Settle() {}

    /**
     * The curve on the middle of the nearest stroke, with its widths, or on the nearest edge if it is an outline. Its
     * ends move only sideways. It keeps its name, colour, role and position.
     *
     * @throws SplineException if most of the curve has no such ink near it
     */
    public static Curve onInk(Curve curve, Ink ink, FitOptions options, Progress progress) {
        StrokePath rough = pathAlong(curve.spline(), 1);
        Feature feature = feature(curve.role(), rough, ink, CLICK_SLACK);
        FeatureMatch match = converge(ink, rough, feature, CLICK_SLACK + feature.size(), progress.part(0, 0.5));
        if (!isFound(match)) {
            throw notFound(curve);
        }
        return fitted(curve, match, options, progress.part(0.5, 1));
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
        return new SplineException("There is no " + (curve.role() == Curve.Role.STROKE ? "stroke" : "edge")
                + " along most of the curve that starts at (" + Math.round(start[0]) + ", " + Math.round(start[1])
                + "): move it nearer to one.");
    }

    /** What a curve in this role settles on. The ink shows which side of an outline is the inside. */
    public static Feature feature(Curve.Role role, StrokePath path, Ink ink, double reach) {
        if (role == Curve.Role.STROKE) {
            return Feature.stroke(ink.penWidth());
        }
        double left = new NormalSearch(ink, path, Feature.edge(1), reach).quality;
        return Feature.edge(left > new NormalSearch(ink, path, Feature.edge(-1), reach).quality ? 1 : -1);
    }

    /** Matches a rough path to a feature several times, each time from the last result and with half the reach. */
    public static FeatureMatch converge(Ink ink, StrokePath rough, Feature expected, double reach, Progress progress) {
        FeatureMatch match = new FeatureMatch(ink, evened(rough, expected.step()), expected, reach);
        for (int round = 1; round <= ROUNDS; round++) {
            progress.checkpoint(round / (ROUNDS + 1.0));
            Feature feature = expected.withWidth(match.width());
            double radius = Math.max(feature.size() / 2, reach / (1 << round));
            match = new FeatureMatch(ink, evened(match.path(), feature.step()), feature, radius);
        }
        return match;
    }

    /** The spline through a match, with the name, colour, role and position of {@code like}. */
    public static Curve fitted(Curve like, FeatureMatch match, FitOptions options, Progress progress) {
        boolean given = options.method() == FitOptions.Method.SMOOTH
                || options.tolerance().isPresent()
                || options.maxPoints().isPresent();
        FitOptions fit = given
                ? options
                : options.withTolerance(TOLERANCE * match.feature().step());
        Curve curve = StrokeFitting.curve(match.path(), fit, progress)
                .withName(like.name())
                .withRole(like.role())
                .withHoleOf(like.holeOf())
                .withPosition(like.position());
        OptionalInt colour = like.colour();
        return colour.isPresent() ? curve.withColour(colour.getAsInt()) : curve;
    }
}
