package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Progress;

/** The methods {@code balanced} and {@code fewest}: a curve within the tolerance, from which knots are then taken. */
final class FewPoints {
    /** A line is preferred to a cubic unless it is this many times as far from the data... */
    private static final double LINE_HANDICAP = 2;

    /** ...and also farther, in the root mean square, than this share of the tolerance. */
    private static final double NEARLY_STRAIGHT = 0.2;

    private static final int PASSES = 2;

    private FewPoints() {}

    /** The curve of a whole course. */
    static Fitted fit(List<Stretch> stretches, Aim aim, Effort effort, Progress progress) {
        Course course = stretches.get(0).course;
        List<Fitted> parts = new ArrayList<>();
        double done = 0;
        for (Stretch stretch : stretches) {
            Progress part = progress.part(done / course.gaps(), (done + stretch.gaps) / course.gaps());
            parts.add(Fitted.of(fit(Track.of(stretch, aim, Track.Guides.FEW), effort, part)));
            done += stretch.gaps;
        }
        return Fitted.joined(course, parts);
    }

    private static Feet fit(Track track, Effort effort, Progress progress) {
        Chain chain = new Chain(Subdivision.fit(track, progress.part(0, 0.1)));
        Reduction quick = new Reduction(track, chain, Effort.QUICK);
        quick.removeKnots(progress.part(0.1, 0.2));
        quick.polish(progress.part(0.2, 0.3));
        if (effort == Effort.THOROUGH) {
            Reduction thorough = new Reduction(track, chain, effort);
            for (int i = 0; i < PASSES; i++) {
                thorough.removeKnots(progress.part(0.3, 0.9));
                thorough.polish(progress.part(0.9, 1));
            }
        }
        Feet feet = chain.whole();
        if (track.hasWidths && !track.boundsWidths()) {
            new LeastSquares(feet.patch).fitWidths(feet);
        }
        return feet.patch.spanCount() == 1 && track.heldPoints() == 2 ? straightened(feet) : feet;
    }

    /** A single cubic, or its chord if that serves about as well. */
    private static Feet straightened(Feet cubic) {
        Track track = cubic.track;
        Patch patch = Patch.along(track, new double[] {0, track.length()});
        for (int axis = 0; axis < track.dimension; axis++) {
            double start = patch.points[Patch.AXES + axis];
            double end = patch.points[4 * Patch.AXES + axis];
            patch.points[2 * Patch.AXES + axis] = start + (end - start) / 3;
            patch.points[3 * Patch.AXES + axis] = end + (start - end) / 3;
        }
        patch.prepare();
        Feet line = Feet.at(track, patch, track.along);
        line.project(Feet.NEAR_ENOUGH);
        double slight = NEARLY_STRAIGHT * track.tolerance;
        if (line.cost() > Math.max(LINE_HANDICAP * LINE_HANDICAP * cubic.cost(), slight * slight * line.count)) {
            return cubic;
        }
        if (track.hasWidths) {
            new LeastSquares(patch).fitWidths(line);
        }
        Corridor corridor = new Corridor(line);
        return corridor.holds(track.beforeFirst()) && corridor.widthsHold() ? line : cubic;
    }
}
