package org.splinetracer.internal.trace.stroke;

/**
 * The things that tell how likely a move of the pen is. Each has a value, and {@link PenModel} has a fitted cost for
 * some evenly spaced values, between which it interpolates.
 *
 * <p>A direction goes round from east through south, west and north. Other values run from 0, or from -1 if signed, to
 * 1, and a length or a ratio x is squeezed into x / (1 + |x|). Lengths at a junction are counted in pen widths, and
 * those across a word in the height of the writing.
 */
enum Cue {
    // A first pass along a segment.

    /**
     * Each tip of the segment, by its length. Every route pays it once, so it only makes routes comparable on the way.
     */
    DUE_AT_TIP(Range.FRACTION, 5),

    /** The same for an end at a junction, by the roughness of its smoothest way on. */
    DUE_AT_JUNCTION(Range.FRACTION, 5),

    /** Each step, by its direction. */
    HEADING(Range.DIRECTION, 16),

    /** Each turn in either sense, by the direction in which the pen moves. */
    CLOCKWISE(Range.DIRECTION, 8),
    ANTICLOCKWISE(Range.DIRECTION, 8),

    /** The same, weighed by how far below the middle of its piece of ink the turn lies. */
    CLOCKWISE_LOW(Range.DIRECTION, 8),
    ANTICLOCKWISE_LOW(Range.DIRECTION, 8),

    /** How many segments it leaves undrawn at the junction that it comes from. */
    LEFT_OPEN(Range.FRACTION, 5),

    /** Each undrawn segment nearby, and each further off, by the direction to its middle. */
    BEFORE_NEAR(Range.DIRECTION, 8),
    BEFORE_FAR(Range.DIRECTION, 8),

    /** Each undrawn segment, by the direction to its top left corner. */
    BEFORE_START(Range.DIRECTION, 8),

    /** Each undrawn segment of another piece, by the direction to its middle. */
    BEFORE_OTHER(Range.DIRECTION, 8),

    /** Each undrawn segment whose bounds overlap, by how much more level the drawn one is. */
    BEFORE_OVERLAPPING(Range.SIGNED, 7),

    // A later pass.

    /** The length of a segment with a tip, and of one between junctions. */
    RETRACE_TO_TIP(Range.FRACTION, 5),
    RETRACE_BETWEEN(Range.FRACTION, 5),

    /** The length along which the ink is no wider than one pass. */
    RETRACE_UNSEEN(Range.FRACTION, 5),

    /** Each ten pen widths of that length. */
    RETRACE_RATE(Range.FRACTION, 1),

    /** How much wider than one pass the ink is. */
    RETRACE_WIDTH(Range.SIGNED, 7),

    /** The direction, if an earlier pass ran the same way, and if not. */
    RETRACE_ALONG(Range.DIRECTION, 8),
    RETRACE_BACK(Range.DIRECTION, 8),

    /** The surprise of the transition onto the segment, and of that off it. */
    SURPRISE_ONTO_INK(Range.FRACTION, 5),
    SURPRISE_OFF_INK(Range.FRACTION, 5),

    // A transition.

    /** Turning back at a tip, and at a junction, by the direction before. */
    REVERSAL_AT_TIP(Range.DIRECTION, 8),
    REVERSAL_ON_INK(Range.DIRECTION, 8),

    /** Each unit of its bend. */
    BEND(Range.FRACTION, 1),

    /** How far the two ends are out of line. */
    SHIFT(Range.FRACTION, 5),

    /** How far the {@link Course}s on its two sides miss each other, weighed by their reach. */
    OFF_COURSE(Range.FRACTION, 5),

    /** The angle that it turns by, clockwise. */
    TURN(Range.SIGNED, 9),

    /** Each two radians of that, by the direction before, and after. */
    TURN_FROM(Range.DIRECTION, 8),
    TURN_TO(Range.DIRECTION, 8),

    /** Each factor of e between the widths on its two sides, beyond what a second pass explains. */
    WIDTH_RATIO(Range.FRACTION, 1),

    /** Its length, if a smooth curve stays on the ink, and if not. */
    DIRECT(Range.FRACTION, 5),
    INDIRECT(Range.FRACTION, 5),

    /** Passing by an end's smoothest way on, by the roughness of that. */
    BREAKS_LINE(Range.FRACTION, 5),

    /** Each breach of the {@link Crossings}, by how plain the crossing is. */
    BREAKS_CROSSING(Range.FRACTION, 5),

    /** Changing sides with another stroke, by how much wider than a pen their ink stays. */
    CROSSING_WIDTH(Range.FRACTION, 5),

    /**
     * Each unit by which the ends before and after a first pass, and a later one, bend less than its two transitions.
     */
    THROUGH(Range.FRACTION, 1),
    THROUGH_SHARED(Range.FRACTION, 1),

    /** How far those ends point past each other. */
    ASKEW(Range.FRACTION, 5),
    ASKEW_SHARED(Range.FRACTION, 5),

    // A stroke.

    /** Starting or stopping at a tip, or at a junction, by the direction out of the segment. */
    START_AT_TIP(Range.DIRECTION, 8),
    STOP_AT_TIP(Range.DIRECTION, 8),
    START_ON_INK(Range.DIRECTION, 8),
    STOP_ON_INK(Range.DIRECTION, 8),

    /** The direction from the middle of the piece to that end. */
    START_PLACE(Range.DIRECTION, 8),
    STOP_PLACE(Range.DIRECTION, 8),

    /** How many segments are undrawn at the junction where it starts or stops. */
    START_OPEN(Range.FRACTION, 5),
    STOP_OPEN(Range.FRACTION, 5),

    /** Stopping after a later pass. */
    STOP_RETRACING(Range.FRACTION, 1),

    /** The way from its start to its stop. */
    STROKE_X(Range.SIGNED, 7),
    STROKE_Y(Range.SIGNED, 7),

    /**
     * The length of the undrawn ink that lies wholly left of its stop, and how far right of the undrawn rest that is.
     */
    OVERTAKEN(Range.FRACTION, 5),
    STOP_AHEAD(Range.SIGNED, 7),

    /** Its length, and the same once more if it is closed. */
    STROKE_LENGTH(Range.FRACTION, 5),
    CLOSED(Range.FRACTION, 5),

    // A move with the pen up.

    /** How far right in the word the first stroke starts. */
    FIRST_X(Range.FRACTION, 5),

    /** How far right of the undrawn rest of the word the next stroke's piece begins, unless that is a mark. */
    PIECE_AHEAD(Range.SIGNED, 7),

    /** How far right of the undrawn rest of its piece the next stroke starts. */
    START_AHEAD(Range.FRACTION, 5),

    /** The way to a mark such as a dot, to the same piece, and to another piece. */
    JUMP_TO_MARK_X(Range.SIGNED, 7),
    JUMP_TO_MARK_Y(Range.SIGNED, 7),
    JUMP_WITHIN_X(Range.SIGNED, 7),
    JUMP_WITHIN_Y(Range.SIGNED, 7),
    JUMP_X(Range.SIGNED, 7),

    /** The way from the last stroke's start to the next one's. */
    ADVANCE_X(Range.SIGNED, 7),
    ADVANCE_Y(Range.SIGNED, 7),

    /** Leaving a piece unfinished. */
    LEAVES_PIECE(Range.FRACTION, 1),

    // Not costs of a route, but the logarithm of the odds that a junction was connected wrongly.

    /** The junction's margin: see {@link JunctionMargins}. */
    MARGIN(Range.FRACTION, 3),

    /** The number of its ends. */
    JUNCTION_SIZE(Range.FRACTION, 3);

    /** The range of a cue's values. */
    enum Range {
        DIRECTION,
        FRACTION,
        SIGNED
    }

    final Range range;

    /** The number of values that have a cost of their own. */
    final int knots;

    Cue(Range range, int knots) {
        this.range = range;
        this.knots = knots;
    }

    /** Where a value lies among the knots, from 0 to their number less one; or to their number for a direction. */
    double place(double value) {
        if (range == Range.DIRECTION) {
            return value < 1 ? value * knots : 0;
        }
        double share = range == Range.SIGNED ? (value + 1) / 2 : value;
        return share > 0 ? (share < 1 ? share : 1) * (knots - 1) : 0;
    }

    static double squeezed(double value) {
        return Double.isInfinite(value) ? Math.signum(value) : value / (1 + Math.abs(value));
    }

    /** A vector's direction as a share of a full turn. It is exact at each eighth, and needs no trigonometry. */
    static double direction(double dx, double dy) {
        double quarter = dx == 0 ? 0 : dx / (Math.abs(dx) + Math.abs(dy));
        return (dy >= 0 ? 1 - quarter : 3 + quarter) / 4;
    }

    /** Receives the cues of a move. */
    interface Sink {
        /** Counts a cue with this value {@code amount} times. */
        void add(Cue cue, double value, double amount);

        default void add(Cue cue, double value) {
            add(cue, value, 1);
        }
    }
}
