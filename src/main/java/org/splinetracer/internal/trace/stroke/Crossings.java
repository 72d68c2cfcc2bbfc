package org.splinetracer.internal.trace.stroke;

import org.jspecify.annotations.Nullable;

/**
 * The junctions of a word in which every line plainly runs straight on. No habit of writing outweighs that, so a route
 * pays for each end at which it does otherwise. Lines that touch, or cross at a shallow angle, share a segment between
 * two forks.
 */
final class Crossings {
    /** In radians: a junction is plain if each of its ends has this {@link SegmentEnd#clearness}. */
    private static final double CLEAR = 0.6;

    /**
     * A line that others only end on is half as plain if it has the second clearness, and not at all below the first.
     */
    private static final double OBLIQUE = 0.9;

    private static final double SQUARE = 1.3;

    /**
     * A shallow crossing is plain if both lines {@link Transition#bend} less than the first, and none from the second.
     */
    private static final double STRAIGHT = 1;

    private static final double BENT = 2.5;

    /** In pen widths: the widest that the ink of two lines is where they cross. Bends that touch leave more. */
    private static final double WAIST = 1.5;

    /** By the index of an end: from 0 to 1, how plainly it belongs to a crossing. */
    private final double[] plainness;

    /** The end that its line goes into; and at a shallow crossing, the one beyond the shared segment. */
    private final @Nullable SegmentEnd[] next;

    private final @Nullable SegmentEnd[] beyond;

    Crossings(Word word) {
        plainness = new double[word.ends.size()];
        next = new SegmentEnd[plainness.length];
        beyond = new SegmentEnd[plainness.length];
        for (SegmentEnd end : word.ends) {
            SegmentEnd other = word.opposite(end);
            if (end.atStart && isFork(end) && isFork(other)) {
                addShallow(end, other, word);
            }
            if (plainness[end.index] == 0 && end.clearness() > 0 && !(end.transitions.get(0).neck > WAIST)) {
                addSteep(end);
            }
        }
    }

    private static boolean isFork(SegmentEnd end) {
        // The last transition is the way back.
        return end.transitions.size() == 3 && arm(end, 0).segment != end.segment && arm(end, 1).segment != end.segment;
    }

    private static SegmentEnd arm(SegmentEnd end, int rank) {
        return end.transitions.get(rank).to;
    }

    private void addSteep(SegmentEnd end) {
        double least = CLEAR;
        for (Transition way : end.transitions) {
            least = Math.min(least, way.to.clearness());
        }
        double square = Math.min(1, (end.clearness() - OBLIQUE) / (SQUARE - OBLIQUE));
        plainness[end.index] = Math.max(least / CLEAR, square / 2);
        next[end.index] = arm(end, 0);
    }

    private void addShallow(SegmentEnd start, SegmentEnd end, Word word) {
        // Seen from the two ends of the shared segment, a line that changes sides has both arms on the same hand.
        boolean isAlike = (start.aside(arm(start, 0)) > start.aside(arm(start, 1)))
                == (end.aside(arm(end, 0)) > end.aside(arm(end, 1)));
        boolean crosses = word.waist(start) < WAIST;
        SegmentEnd[] near = {arm(start, 0), arm(start, 1)};
        SegmentEnd[] far = {arm(end, isAlike == crosses ? 0 : 1), arm(end, isAlike == crosses ? 1 : 0)};
        double bend = Math.max(Transition.bend(near[0], far[0]), Transition.bend(near[1], far[1]));
        if (bend < BENT) {
            double plain = Math.min(1, (BENT - bend) / (BENT - STRAIGHT));
            plainness[start.index] = plain;
            plainness[end.index] = plain;
            next[start.index] = null;
            next[end.index] = null;
            for (int line = 0; line < 2; line++) {
                addArm(near[line], start, far[line], plain);
                addArm(far[line], end, near[line], plain);
            }
        }
    }

    private void addArm(SegmentEnd arm, SegmentEnd shared, SegmentEnd opposite, double plain) {
        plainness[arm.index] = plain;
        next[arm.index] = shared;
        beyond[arm.index] = opposite;
    }

    /**
     * How plainly a line is broken if the pen goes between an end and another, or starts or stops there if that is
     * null.
     */
    double breach(SegmentEnd end, @Nullable SegmentEnd other) {
        SegmentEnd expected = next[end.index];
        return other != null && other != end && (expected == null || expected == other) ? 0 : plainness[end.index];
    }

    /** The same if it goes along one segment between two transitions. */
    double breach(Transition in, Transition out) {
        SegmentEnd expected = beyond[in.from.index];
        return expected != null && in.to == next[in.from.index] && out.to != expected ? plainness[in.from.index] : 0;
    }
}
