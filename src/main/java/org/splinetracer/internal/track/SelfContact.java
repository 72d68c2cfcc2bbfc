package org.splinetracer.internal.track;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinetracer.internal.snap.FeatureMatch;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Where an open stroke, as a band with a radius at each of its evenly spaced points, comes near another part of itself. */
final class SelfContact {
    /** In greatest radii along the stroke: nearer points are the same part, even in the tightest bend. */
    private static final double SAME_PART = 5;

    private final StrokePath path;
    private final double step;
    private final double greatestRadius;

    SelfContact(StrokePath path) {
        this.path = path;
        step = path.length() / (path.size - 1);
        greatestRadius = Arrays.stream(path.radius, 0, path.size).max().orElse(0);
    }

    /** Whether a place near one of the stroke's points is within a margin of another part's band. */
    boolean covers(double[] place, int point, double margin) {
        double apart = (SAME_PART * greatestRadius + 2 * margin) / step;
        for (int other = 0; other < path.size; ) {
            double distance = StrokePath.norm(path.x[other] - place[0], path.y[other] - place[1]) - margin;
            if (distance < path.radius[other] && Math.abs(other - point) > apart) {
                return true;
            }
            // The points before that one cannot be near enough.
            other += Math.max(1, (int) ((distance - greatestRadius) / (2 * step)));
        }
        return false;
    }

    /**
     * Whether the stroke is within a margin of itself near an end, or along more than a crossing takes. A mere crossing
     * hides nothing that tracking needs.
     */
    boolean isWithin(double margin) {
        double width = 2 * greatestRadius + margin;
        double endZone = FeatureMatch.STEEP_CROSSING * width / step;
        int[] near = IntStream.range(0, path.size)
                .filter(i -> covers(path.point(i), i, path.radius[i] + margin))
                .toArray();
        return near.length > 0
                && (Math.min(near[0], path.size - 1 - near[near.length - 1]) < endZone
                        || near.length * step > 2 * FeatureMatch.SHALLOW_CROSSING * width);
    }
}
