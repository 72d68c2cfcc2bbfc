package org.splinetracer.internal.fit;

/**
 * How much work a {@link KnotReduction} spends on each knot. The values were found by trial on pen strokes and
 * contours.
 */
enum RemovalSettings {
    QUICK(1, 4, 3, 4, 1.3, 1),
    THOROUGH(3, 8, 20, 100, 3, 4);

    /** How many points on each side of a removal may move. */
    final int reach;

    /** How many targets of a span the solver uses in a trial. The result is checked against all of them. */
    final int targetsPerSpan;

    /** The most Gauss–Newton steps in a trial. */
    final int steps;

    /** A trial whose first error is above this many tolerances is abandoned. */
    final double abandonAbove;

    /** A knot is tried again, when its surroundings have changed, if it missed by less than this many tolerances. */
    final double retryBelow;

    /** A trial replaces 1, 2, 4 and so on up to this many neighbouring knots by one fewer. */
    final int widestSpread;

    RemovalSettings(
            int reach, int targetsPerSpan, int steps, double abandonAbove, double retryBelow, int widestSpread) {
        this.reach = reach;
        this.targetsPerSpan = targetsPerSpan;
        this.steps = steps;
        this.abandonAbove = abandonAbove;
        this.retryBelow = retryBelow;
        this.widestSpread = widestSpread;
    }
}
