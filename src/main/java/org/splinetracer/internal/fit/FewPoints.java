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

    /** A polish shifts the slack about, so that a further thorough pass finds more to remove. */
    private static final int PASSES = 2;

    private FewPoints() {}

    /** The curve of a whole course. */
    static Fitted fit(List<Stretch> stretches, Aim aim, Effort effort, Progress progress) {
        Course course = stretches.get(0).course;
        List<Fitted> parts = new ArrayList<>();
        double done = 0;
        for (Stretch stretch : stretches) {
            Progress part = progress.part(done / course.gaps(), (done + stretch.gaps) / course.gaps());
            Track track = Track.of(stretch, aim, Track.Guides.FEW).keepingSeamsFair();
            parts.add(Fitted.of(fit(aim.sparesPoints ? track : track.keepingRunsStraight(), effort, part)));
            done += stretch.gaps;
        }
        return Fitted.joined(course, parts);
    }

    private static Feet fit(Track track, Effort effort, Progress progress) {
        Feet first = Subdivision.fit(track, progress.part(0, 0.1));
        Chain chain = new Chain(first);
        Reduction reduction = new Reduction(track, chain, Effort.QUICK);
        double quickly = effort == Effort.QUICK ? 0.9 : 0.2;
        reduction.removeKnots(progress.part(0.1, quickly));
        reduction.polish(progress.part(quickly, quickly + 0.1));
        if (effort == Effort.THOROUGH) {
            reduction = new Reduction(track, chain, effort);
            Progress rest = progress.part(quickly + 0.1, 1);
            for (double pass = 0; pass < PASSES; pass++) {
                reduction.removeKnots(rest.part(pass / PASSES, (pass + 0.9) / PASSES));
                reduction.polish(rest.part((pass + 0.9) / PASSES, (pass + 1) / PASSES));
            }
        }
        Feet reduced = chain.whole();
        Feet feet = isProven(reduced) ? reduced : first;
        if (track.hasWidths && !track.boundsWidths()) {
            new LeastSquares(feet.patch).fitWidths(feet);
        }
        return feet.patch.spanCount() == 1 && track.heldPoints() == 2 ? straightened(feet) : feet;
    }

    /** Whether a whole curve keeps the tolerance, on the very knots that will be stored. */
    private static boolean isProven(Feet feet) {
        feet.measure();
        Corridor corridor = new Corridor(feet);
        return corridor.holds(feet.track.before(feet.station[0])) && corridor.widthsHold();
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
        return isProven(line) ? line : cubic;
    }
}
