package org.splinetracer.internal.track;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.snap.Feature;
import org.splinetracer.internal.snap.FeatureMatch;
import org.splinetracer.internal.snap.Settle;
import org.splinetracer.internal.snap.Stations;
import org.splinetracer.options.FitOptions;

/**
 * Carries one curve through the frames of a stack, settling each from the last one in which the object was found. The
 * curve keeps its name, its direction and its starting point, and an open stroke may grow and shrink.
 */
final class Tracker {
    /** At least this share of the curve must lie on ink, whether or not other ink hides it there. */
    private static final double LEAST_INKED = 0.8;

    /** Holds back the drift along a straight curve, which offsets cannot show, as a share of the stations' pull. */
    private static final double DRIFT_DAMPING = 0.2;

    /** A rough start grows at each end at most this often, by some thirty pixels each time. */
    private static final int MOST_EXTENSIONS = 50;

    private final double reach;
    private final Motion motion = new Motion();
    private FitOptions options;
    private Curve curve;
    private Feature feature;
    private FeatureMatch lastFound;
    private Ink lastInk;
    private int framesLost;
    private int framesHidden;

    /** Starts from a curve on its own frame. It is trusted, even where the ink does not bear it out. */
    Tracker(Curve start, Ink ink, double reach, FitOptions options) {
        this.reach = reach;
        this.options = options;
        curve = start;
        lastInk = ink;
        Stations stations = Stations.along(start.spline(), 1);
        lastFound = Settle.converge(
                ink, stations, Settle.feature(start.role(), stations, ink, reach), reach, Progress.NONE);
        feature = lastFound.feature().remembered();
    }

    /**
     * Settles a roughly drawn start on its own frame, out to the stroke's ends. Nothing, if no object is there.
     *
     * @throws SplineException if the stroke has no ends
     */
    Optional<Curve> settleStart(Progress progress) {
        Stations rough = Stations.along(curve.spline(), FeatureMatch.spacing(feature));
        FeatureMatch survey =
                Settle.converge(lastInk, rough, feature, Settle.CLICK_SLACK + feature.size(), progress.part(0, 0.4));
        for (int i = 0; i < MOST_EXTENSIONS && Settle.isFound(survey); i++) {
            double length = survey.stations().length();
            survey = withEnds(lastInk, survey, null);
            if (survey.stations().lapsItself(feature.size())) {
                throw new SplineException("This open curve lies on a ring: draw a closed one round it.");
            }
            if (survey.stations().length() < length + feature.size()) {
                break;
            }
        }
        return Settle.isFound(survey)
                ? Optional.of(accept(survey, rough.point(0), progress.part(0.4, 1)))
                : Optional.empty();
    }

    /** The curve in the next frame, or nothing if the object is lost there. A later frame may find it again. */
    Optional<Curve> next(Ink ink, Progress progress) {
        if (ink.blur() > 0 && lastInk.blur() > 0) {
            // Focus drifts, and a noisier frame is smoothed more.
            feature = feature.blurred(ink.blur() / lastInk.blur());
        }
        Stations before = Stations.along(curve.spline(), FeatureMatch.spacing(feature));
        Stations expected = motion.predicted(before, 1 + framesHidden);
        double[] drift = drift(new FeatureMatch(ink, expected, feature, reach));
        Stations moved = expected.moved(i -> drift);
        FeatureMatch survey =
                withEnds(ink, Settle.converge(ink, moved, feature, reach, progress.part(0, 0.4)), lastFound);
        // An end moves by at most the reach, and a ring's radius too.
        double mostShrinkage = (before.isClosed() ? 2 * Math.PI : 2) * (reach + feature.size());
        boolean lost = ink.components().isEmpty()
                || !isWhole(survey)
                || survey.stations().length() < Math.min(before.length() / 2, before.length() - mostShrinkage)
                || isAnother(survey.stations(), before, ink);
        lastInk = ink;
        if (lost) {
            framesLost++;
            // Behind another object it goes on moving. On bare paper it is awaited where it was.
            framesHidden += !Settle.isFound(survey) && survey.share(survey::isInked) >= LEAST_INKED ? 1 : 0;
            return Optional.empty();
        }
        motion.learn(before, survey.stations(), framesLost + 1);
        framesLost = 0;
        framesHidden = 0;
        return Optional.of(accept(survey, moved.point(0), progress.part(0.4, 1)));
    }

    private static boolean isWhole(FeatureMatch survey) {
        return Settle.isFound(survey) && survey.share(survey::isInked) >= LEAST_INKED;
    }

    private FeatureMatch withEnds(Ink ink, FeatureMatch survey, @Nullable FeatureMatch earlier) {
        if (survey.stations().isClosed() || curve.role() != Curve.Role.STROKE) {
            return survey;
        }
        return new FeatureMatch(
                ink,
                StrokeEnds.fitted(ink, survey, earlier, reach),
                survey.feature(),
                survey.feature().size() / 2);
    }

    private Curve accept(FeatureMatch survey, double[] start, Progress progress) {
        Curve found = Settle.fitted(curve, survey, options, progress);
        curve = found.spline().isClosed() ? found.startingAt(found.spline().nearest(start)) : found;
        lastFound = survey;
        feature = survey.feature().remembered();
        // One scale for every frame, so that their curvatures can be compared.
        found.fit().ifPresent(fit -> fit.smoothing().ifPresent(scale -> options = options.withSmoothing(scale)));
        return curve;
    }

    /**
     * Whether what was found is a neighbour: the nearest thing to it in the last frame was not the tracked object, and
     * has nothing nearer than it to have become.
     */
    private boolean isAnother(Stations found, Stations before, Ink ink) {
        boolean lost = framesLost > 0;
        if (!lost && found.liesAlong(before, feature.size())) {
            return false;
        }
        FeatureMatch back = Settle.converge(lastInk, found, feature, reach, Progress.NONE);
        // What was too faint to be tracked in the last frame may well have been the object itself.
        if (lost ? !isWhole(back) : !Settle.isFound(back) || back.stations().liesAlong(before, feature.size())) {
            return false;
        }
        return Settle.converge(ink, back.stations(), feature, reach, Progress.NONE)
                .stations()
                .liesAlong(found, feature.size());
    }

    /**
     * The translation t that best explains the offsets, from n · t = offset at each station. Moving along the normals
     * alone would let the starting point slide to the back of an object that travels.
     */
    private static double[] drift(FeatureMatch survey) {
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
