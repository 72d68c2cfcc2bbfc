package org.splinetracer.internal.snap;

import java.util.OptionalInt;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.options.FitOptions;

/** Snaps a roughly placed curve onto the stroke or the edge beneath it. */
public final class Settle {
    /** How far a hasty click misses, in pixels, beyond the feature's own size. */
    public static final double CLICK_SLACK = 10;

    /** A curve is on the ink if at least this share of it can be placed there. */
    private static final double LEAST_TRUSTED = 0.5;

    /** The smoothing after each look, in steps: the first looks are from a poor curve, and their detail is false. */
    private static final double[] SCALES = {3, 2, 1.5};

    /** The smoothing of the result, and of its widths, in steps. */
    private static final double FINAL_SCALE = 1.2;

    private static final double WIDTH_SCALE = 4;

    /** The tolerances where none is given, in steps: what the ink can tell, and no more points than that needs. */
    private static final double TOLERANCE = 0.25;

    private static final double WIDTH_TOLERANCE = 0.5;

    private Settle() {}

    /**
     * The curve on the middle of the nearest stroke, with its widths, or on the nearest edge if it is an outline. Its
     * ends move only sideways. It keeps its name, colour, role and position.
     *
     * @throws SplineException if most of the curve has no such ink near it
     */
    public static Curve onInk(Curve curve, Ink ink, FitOptions options, Progress progress) {
        Stations stations = Stations.along(curve.spline(), 1);
        Feature feature = feature(curve.role(), stations, ink, CLICK_SLACK);
        FeatureMatch survey = converge(ink, stations, feature, CLICK_SLACK + feature.size(), progress.part(0, 0.5));
        if (!isFound(survey)) {
            throw notFound(curve);
        }
        return fitted(curve, survey, options, progress.part(0.5, 1));
    }

    public static boolean isFound(FeatureMatch survey) {
        return survey.share(survey::isTrusted) >= LEAST_TRUSTED;
    }

    public static SplineException notFound(Curve curve) {
        double[] start = curve.spline().pointAt(curve.spline().start());
        return new SplineException("There is no " + (curve.role() == Curve.Role.STROKE ? "stroke" : "edge")
                + " along most of the curve that starts at (" + Math.round(start[0]) + ", " + Math.round(start[1])
                + "): move it nearer to one.");
    }

    /** What a curve in this role settles on. Which side of an outline is the inside is seen from the ink. */
    public static Feature feature(Curve.Role role, Stations stations, Ink ink, double reach) {
        if (role == Curve.Role.STROKE) {
            return new Feature.Ridge(ink.penWidth());
        }
        FeatureMatch left = new FeatureMatch(ink, stations, new Feature.Edge(-1), reach);
        FeatureMatch right = new FeatureMatch(ink, stations, new Feature.Edge(1), reach);
        return (left.score() > right.score() ? left : right).feature();
    }

    /** Looks, moves and looks again, each time half as far. The last survey is from stations on the feature. */
    public static FeatureMatch converge(Ink ink, Stations rough, Feature expected, double reach, Progress progress) {
        FeatureMatch survey = new FeatureMatch(ink, rough.evened(FeatureMatch.spacing(expected)), expected, reach);
        double radius = reach;
        for (int round = 0; round < SCALES.length; round++) {
            progress.checkpoint((double) round / SCALES.length);
            Feature feature = expected.measured(survey.width());
            radius = Math.max(feature.size() / 2, radius / 2);
            survey = new FeatureMatch(
                    ink, survey.settled(SCALES[round]).evened(FeatureMatch.spacing(feature)), feature, radius);
        }
        return survey;
    }

    /** The spline through what a survey found, labelled as {@code like}. */
    public static Curve fitted(Curve like, FeatureMatch survey, FitOptions options, Progress progress) {
        double step = FeatureMatch.spacing(survey.feature());
        boolean smooth = options.method() == FitOptions.Method.SMOOTH;
        // The smooth method weighs the noise itself, and would take smoothed noise for shape.
        Stations stations = smooth ? survey.stations().shifted(survey.offsets()) : survey.settled(FINAL_SCALE);
        Samples samples = Samples.of(stations.points(), stations.isClosed());
        if (like.role() == Curve.Role.STROKE) {
            samples = samples.withWidths(survey.widths(WIDTH_SCALE), WIDTH_TOLERANCE * step);
        }
        boolean chosen =
                smooth || options.tolerance().isPresent() || options.maxPoints().isPresent();
        Curve curve = Fitter.fit(samples, chosen ? options : options.withTolerance(TOLERANCE * step), progress)
                .curve()
                .withName(like.name())
                .withRole(like.role())
                .withHoleOf(like.holeOf())
                .withPosition(like.position());
        OptionalInt colour = like.colour();
        return colour.isPresent() ? curve.withColour(colour.getAsInt()) : curve;
    }
}
