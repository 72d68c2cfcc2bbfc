package org.splinetracer.internal.track;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.snap.Appearance;
import org.splinetracer.internal.snap.Feature;
import org.splinetracer.internal.snap.FeatureMatch;
import org.splinetracer.internal.snap.LocalInk;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.internal.snap.Settle;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.internal.trace.stroke.PathCoverage;
import org.splinetracer.options.FitOptions;

/**
 * Tracks one curve through the frames of a stack, starting each from the last one in which the object was found. The
 * curve keeps its name, its direction and its starting point, and an open stroke may grow and shrink.
 */
final class Tracker {
    /** At least this share of the curve must lie on ink, whether or not other ink hides it there. */
    private static final double LEAST_INKED = 0.8;

    /** Damps the drift along a straight curve, which sideways offsets cannot show. It is a weight for each point. */
    private static final double DRIFT_DAMPING = 0.2;

    /** A rough start grows at each end at most this often, by some thirty pixels each time. */
    private static final int MOST_EXTENSIONS = 50;

    /** The cosine of 25°: directions that differ by less run along each other, and not across. */
    private static final double SAME_WAY = 0.9;

    private final double reach;
    private final Motion motion = new Motion();
    private FitOptions options;
    private Curve curve;
    private Feature feature;

    /** Where a closed curve should start. It travels with the object. */
    private double[] origin;

    private FeatureMatch lastFound;
    private SearchImage lastImage;
    private LocalInk lastInk;
    private @Nullable CoiledStroke coiled;
    private boolean touching;
    private int framesLost;
    private int framesHidden;

    /** Starts from a curve on its own frame. The curve is accepted even where it has no ink. */
    Tracker(Curve start, SearchImage image, double reach, FitOptions options) {
        this.reach = reach;
        this.options = options;
        curve = start;
        lastImage = image;
        StrokePath path = Settle.pathAlong(start.spline(), 1);
        origin = path.point(0);
        lastInk = new LocalInk(image, Appearance.near(image, path, start.role(), reach), reach);
        lastFound = Settle.converge(lastInk.ink, lastInk.path(), lastInk.feature, 0, Progress.NONE);
        feature = lastFound.feature().remembered();
    }

    /**
     * Snaps a roughly drawn start to the object in its own frame, out to the stroke's ends. Nothing, if no object is
     * there.
     *
     * @throws SplineException if the stroke has no ends
     */
    Optional<Curve> settleStart(Progress progress) {
        SearchImage image = lastImage;
        StrokePath rough = Settle.pathAlong(curve.spline(), feature.step());
        lastInk = new LocalInk(image, Appearance.near(image, rough, curve.role(), Settle.CLICK_SLACK), reach);
        FeatureMatch match = Settle.converge(lastInk.ink, lastInk.path(), lastInk.feature, 0, progress.part(0, 0.4));
        feature = match.feature().remembered();
        // The ends of a stroke that was drawn in a coil stay, since the ink would lead them on around it.
        boolean grows = isOpenStroke() && !new SelfContact(match.path()).isWithin(CoiledStroke.MERGED);
        for (int i = 0; i < MOST_EXTENSIONS && grows && Settle.isFound(match); i++) {
            double length = match.path().length();
            match = withEnds(lastInk.ink, match, null);
            lastInk = lastInk.again(image, match.path(), feature, reach);
            if (lapsItself(match.path())) {
                throw new SplineException("This open curve lies on a ring: draw a closed one around it.");
            }
            if (match.path().length() < length + feature.size()) {
                break;
            }
        }
        remember(match);
        return Settle.isFound(match) ? Optional.of(accept(match.path(), progress.part(0.4, 1))) : Optional.empty();
    }

    /** The curve in the next frame, or nothing if the object is lost there. A later frame may find it again. */
    Optional<Curve> next(SearchImage image, Progress progress) {
        StrokePath before = Settle.pathAlong(curve.spline(), feature.step());
        StrokePath expected = motion.predicted(before, 1 + framesHidden);
        LocalInk local = lastInk.again(image, expected, feature, reach);
        Optional<CoiledStroke> coil = coil(expected);
        Optional<StrokePath> found = coil.isPresent()
                ? coil.map(stroke -> stroke.fitted(local.ink, expected)).filter(path -> liesOn(local.ink, path))
                : match(local.ink, before, expected, progress.part(0, 0.4));
        lastImage = image;
        lastInk = local;
        if (!found.isPresent()) {
            framesLost++;
            return Optional.empty();
        }
        StrokePath path = found.get();
        coil.ifPresent(stroke -> stroke.accept(path));
        motion.learn(before, path, framesLost + 1);
        framesLost = 0;
        framesHidden = 0;
        return Optional.of(accept(path, progress.part(0.4, 1)));
    }

    /** The object's path in some ink, where it does not touch itself. */
    private Optional<StrokePath> match(Ink ink, StrokePath before, StrokePath expected, Progress progress) {
        if (ink.blur() > 0 && lastInk.ink.blur() > 0) {
            // Focus drifts, and a noisier frame is smoothed more.
            feature = feature.blurred(ink.blur() / lastInk.ink.blur());
        }
        double[] drift = drift(new FeatureMatch(ink, expected, feature, reach));
        StrokePath moved = expected.moved(i -> drift);
        FeatureMatch match = withEnds(ink, Settle.converge(ink, moved, feature, reach, progress), lastFound);
        // An end moves by at most the reach, and a ring's radius too.
        double mostShrinkage = (before.closed ? 2 * Math.PI : 2) * (reach + feature.size());
        boolean lost = ink.components().isEmpty()
                || !isWhole(match)
                || match.path().length() < Math.min(before.length() / 2, before.length() - mostShrinkage)
                || isAnother(match.path(), before, ink);
        if (lost) {
            // Behind another object it goes on moving. On bare paper it is expected to come back where it was.
            framesHidden += !Settle.isFound(match) && match.share(match::isInked) >= LEAST_INKED ? 1 : 0;
            return Optional.empty();
        }
        remember(match);
        origin = moved.point(0);
        return Optional.of(match.path());
    }

    /** Whether the object touched itself in the last frame in which it was found. */
    boolean isTouching() {
        return touching;
    }

    /** The stroke as it was before it came near itself, if it is now expected within the reach of itself. */
    private Optional<CoiledStroke> coil(StrokePath expected) {
        if (!isOpenStroke()) {
            return Optional.empty();
        }
        CoiledStroke stroke = coiled != null ? coiled : new CoiledStroke(lastFound.path(), lastInk.ink, reach);
        double margin = CoiledStroke.MERGED + reach;
        coiled = new SelfContact(stroke.along(expected)).isWithin(margin) ? stroke : null;
        return Optional.ofNullable(coiled);
    }

    private boolean isOpenStroke() {
        return !curve.spline().isClosed() && curve.role() == Curve.Role.STROKE;
    }

    private static boolean liesOn(Ink ink, StrokePath path) {
        StrokePath local = FeatureMatch.inInk(path, ink);
        return IntStream.range(0, path.size)
                        .filter(i -> ink.at(local.x[i], local.y[i]) >= Ink.EDGE)
                        .count()
                >= LEAST_INKED * path.size;
    }

    private static boolean isWhole(FeatureMatch match) {
        return Settle.isFound(match) && match.share(match::isInked) >= LEAST_INKED;
    }

    private FeatureMatch withEnds(Ink ink, FeatureMatch match, @Nullable FeatureMatch earlier) {
        if (!isOpenStroke()) {
            return match;
        }
        return new FeatureMatch(
                ink,
                StrokeEnds.find(ink, match, earlier, reach),
                match.feature(),
                match.feature().size() / 2);
    }

    private void remember(FeatureMatch match) {
        lastFound = match;
        feature = match.feature().remembered();
    }

    private Curve accept(StrokePath path, Progress progress) {
        touching = isOpenStroke() && new SelfContact(path).isWithin(CoiledStroke.MERGED);
        Curve found = Settle.fitted(curve, path, lastFound, options, progress);
        curve = found.spline().isClosed() ? found.startingAt(found.spline().nearest(origin)) : found;
        // One scale for every frame, so that their curvatures can be compared.
        found.fit().ifPresent(fit -> fit.smoothing().ifPresent(scale -> options = options.withSmoothing(scale)));
        return curve;
    }

    /**
     * Whether what was found is a neighbour of the tracked object. It is if it matches another object in the last frame,
     * and that object in turn matches it in this one.
     */
    private boolean isAnother(StrokePath found, StrokePath before, Ink ink) {
        boolean lost = framesLost > 0;
        if (!lost && liesAlong(found, before)) {
            return false;
        }
        Ink earlier = lastInk.again(lastImage, found, feature, reach).ink;
        FeatureMatch back = Settle.converge(earlier, found, feature, reach, Progress.NONE);
        // What was too faint to be tracked in the last frame may well have been the object itself.
        if (lost ? !isWhole(back) : !Settle.isFound(back) || liesAlong(back.path(), before)) {
            return false;
        }
        return liesAlong(
                Settle.converge(ink, back.path(), feature, reach, Progress.NONE).path(), found);
    }

    /** Whether most of a path is within the feature's size of another. */
    private boolean liesAlong(StrokePath path, StrokePath other) {
        PathCoverage near = new PathCoverage(Collections.singletonList(other), feature.size());
        return 2
                        * IntStream.range(0, path.size)
                                .filter(i -> near.covers(path, i))
                                .count()
                > path.size;
    }

    /** Whether an open path's start lies on its own second half and runs the same way, as after a turn round a ring. */
    private boolean lapsItself(StrokePath path) {
        return !path.closed
                && IntStream.range(path.size / 2, path.size)
                        .anyMatch(i -> path.distance(0, i) <= feature.size() / 2
                                && Vectors.dot(path.normal(0), path.normal(i)) > SAME_WAY);
    }

    /**
     * The translation t that best explains the offsets, from n · t = offset at each point. Moving along the normals
     * alone would let the starting point slide to the back of an object that travels.
     */
    private static double[] drift(FeatureMatch match) {
        StrokePath path = match.path();
        double damping = path.closed ? 0 : DRIFT_DAMPING * path.size;
        double xx = damping;
        double xy = 0;
        double yy = damping;
        double x = 0;
        double y = 0;
        for (int i = 0; i < path.size; i++) {
            double[] normal = path.normal(i);
            xx += normal[0] * normal[0];
            xy += normal[0] * normal[1];
            yy += normal[1] * normal[1];
            x += normal[0] * match.offset(i);
            y += normal[1] * match.offset(i);
        }
        double determinant = xx * yy - xy * xy;
        return determinant > 0
                ? new double[] {(yy * x - xy * y) / determinant, (xx * y - xy * x) / determinant}
                : new double[2];
    }
}
