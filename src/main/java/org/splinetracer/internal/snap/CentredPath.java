package org.splinetracer.internal.snap;

import java.util.function.IntToDoubleFunction;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * A path that is right to a pixel or two, centred on its feature to a fraction of one. Where the feature is too faint
 * or too cluttered to be measured, the path stays as it was. The constants were found by trial on signatures, retinas,
 * nerve tissue and photographs.
 */
final class CentredPath {
    /** In sizes of the feature, and in pixels: a point that would move farther has found something else. */
    private static final double FARTHEST = 0.7;

    private static final double MORE = 0.5;

    /** The first part of that is halved at this {@link LocalInk#clutter}. */
    private static final double CLUTTERED = 0.17;

    /** The power by which it falls. Paper has a clutter of under 0.15, and tissue of over 0.2. */
    private static final double STEEPNESS = 6;

    /** In sizes to each side: the length over which the path changes from staying to moving. */
    private static final double EASING = 1;

    /** The same for the mean of a width. A pen's pressure changes no faster. */
    private static final double WIDTH_SMOOTHING = 4;

    /** The weight of a width where the line is not visible. It counts only if the line is visible nowhere near. */
    private static final double UNSEEN = 0.001;

    /** In steps: the tolerance of a fit on clean ink. */
    private static final double TOLERANCE = 0.2;

    final FeatureMatch match;
    final StrokePath path;

    CentredPath(LocalInk local, StrokePath guide) {
        Feature expected = local.feature;
        double width = new FeatureMatch(local.ink, Settle.evened(guide, expected.step()), expected, expected.size() / 2)
                .width();
        Feature feature = expected.withWidth(width);
        StrokePath even = Settle.evened(guide, feature.step());
        FeatureMatch first = new FeatureMatch(local.ink, even, feature, feature.size() / 2);
        match = new FeatureMatch(local.ink, first.path(), feature, feature.size() / 4);
        StrokePath centred = match.path();

        double cleanness = 1 / (1 + Math.pow(local.clutter / CLUTTERED, STEEPNESS));
        double farthest = FARTHEST * feature.size() * cleanness + MORE;
        // In clutter the guide is as good an estimate as the edges are, so the two are averaged.
        double most = (1 + cleanness) / 2;
        double[] trust = new double[even.size];
        for (int i = 0; i < even.size; i++) {
            double far = Vectors.distance(even.point(i), centred.point(i)) / farthest;
            trust[i] = match.isInked(i) ? most * Math.max(0, Math.min(1, 3 - 2 * far)) : 0;
        }
        path = even.moved(i -> Vectors.times(
                mean(even, i, match.steps(EASING), k -> trust[k], k -> 1),
                Vectors.minus(centred.point(i), even.point(i))));
        System.arraycopy(smoothRadii(match), 0, path.radius, 0, path.size);
    }

    /** The radii of a match, smoothed, and carried over the places where the line is hidden. */
    static double[] smoothRadii(FeatureMatch match) {
        StrokePath path = match.path();
        double[] radii = new double[path.size];
        for (int i = 0; i < path.size; i++) {
            radii[i] = mean(
                    path, i, match.steps(WIDTH_SMOOTHING), k -> path.radius[k], k -> match.isVisible(k) ? 1 : UNSEEN);
        }
        return radii;
    }

    /** The weighted mean of some values about a point, in a triangular window of so many points to each side. */
    private static double mean(
            StrokePath path, int point, int half, IntToDoubleFunction values, IntToDoubleFunction weights) {
        double sum = 0;
        double total = 0;
        for (int k = point - half; k <= point + half; k++) {
            if (path.closed || path.index(k) == k) {
                double weight = (half + 1 - Math.abs(k - point)) * weights.applyAsDouble(path.index(k));
                sum += weight * values.applyAsDouble(path.index(k));
                total += weight;
            }
        }
        return sum / total;
    }

    /** In pixels: how near to a match a spline should keep. Any nearer, and it would follow the noise. */
    static double tolerance(FeatureMatch match) {
        return StrokePath.norm(TOLERANCE * match.feature().step(), match.jitter);
    }
}
