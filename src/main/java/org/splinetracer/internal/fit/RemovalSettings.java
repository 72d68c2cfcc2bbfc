package org.splinetracer.internal.fit;

/** How hard a {@link KnotReduction} tries. */
final class RemovalSettings {
    static final RemovalSettings QUICK = new RemovalSettings(1, 4, 3, 4, 1.3, false, 1);
    static final RemovalSettings THOROUGH = new RemovalSettings(3, 8, 20, 100, 3, true, 1, 2, 4);

    /** How many points on each side of a removal may move. */
    final int reach;

    /** How many stations in a span steer a trial. All of them judge it. */
    final int targetsPerSpan;

    /** The most Gauss–Newton steps in a trial. */
    final int steps;

    /** A trial that starts this many tolerances off is not pursued. */
    final double abandonAbove;

    /** A knot is tried again, when its surroundings have changed, if it missed by less than this many tolerances. */
    final double retryBelow;

    final boolean movesKnots;

    /** For each trial at a knot, how many knots from there are replaced by one fewer, in rising order. */
    final int[] spreads;

    private RemovalSettings(
            int reach,
            int targetsPerSpan,
            int steps,
            double abandonAbove,
            double retryBelow,
            boolean movesKnots,
            int... spreads) {
        this.reach = reach;
        this.targetsPerSpan = targetsPerSpan;
        this.steps = steps;
        this.abandonAbove = abandonAbove;
        this.retryBelow = retryBelow;
        this.movesKnots = movesKnots;
        this.spreads = spreads;
    }

    int widestSpread() {
        return spreads[spreads.length - 1];
    }
}
