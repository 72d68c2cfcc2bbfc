package org.splinetracer.internal.trace.outline;

import org.jspecify.annotations.Nullable;

/**
 * A sharp corner behind a rounded place of a contour: the point where the arcs of its two sides meet. A Gaussian blur
 * of σ cuts a corner that turns by θ back by about 0.75 σ tan(θ / 2). A place that is rounder than that was drawn round.
 */
final class Corner {
    private static final double LEAST_TURN = Math.toRadians(27);

    /** Sides that are nearer to parallel than this are those of a thin line, and meet nowhere. */
    private static final double MOST_TURN = Math.toRadians(166);

    /** In standard deviations: how sure the turn must be. */
    private static final double SURE = 3.5;

    /** The cut, in units of σ tan(θ / 2), with room for a blur that was measured too low. */
    private static final double DEEPEST_CUT = 1.2;

    /** In units of the blur: how far from an edge its pull on another is felt. */
    private static final double BLUR_REACH = 2;

    /** In units of that reach: how far apart the sides must be, and how far from the tip that is looked for. */
    private static final double APART = 1.7;

    private static final double LONGEST_GAP = 7;

    /** In units of the noise: the scatter up to which a side is one arc, and the bend that is more than chance. */
    private static final double FITS = 1.2;

    private static final double BENT = 3;

    /** In units of the blur: the least length of the longer side. */
    private static final double LONG_SIDE = 7;

    /** A corner must spoil the one arc through this many points to either side by this many times the noise. */
    private static final int NEARBY = 14;

    private static final double ONE_ARC = 1.4;

    /** The numbers of points that are tried for a side. */
    private static final int[] SIDES = {3, 4, 6, 8, 11, 15, 20, 27, 36};

    private static final int NEWTON_STEPS = 4;

    final double x;
    final double y;

    /** The index of the nearest point of the contour. */
    final int tip;

    /** The last point before the rounded part, the first after it, and the arcs that they lie on. */
    final int last;

    final int first;
    final CircleFit before;
    final CircleFit after;

    /** The angle between the sides' directions, in radians. */
    final double turn;

    private Corner(Contour contour, int last, CircleFit before, int first, CircleFit after) {
        this.last = last;
        this.before = before;
        this.first = first;
        this.after = after;
        double[] apex = meet(before, after, contour.x((last + first) >> 1), contour.y((last + first) >> 1));
        x = apex[0];
        y = apex[1];
        double[] n = before.normal(x, y);
        double[] m = after.normal(x, y);
        turn = Math.abs(Math.atan2(n[0] * m[1] - n[1] * m[0], n[0] * m[0] + n[1] * m[1]));
        int nearest = last;
        for (int i = last + 1; i <= first; i++) {
            nearest = contour.distance(i, x, y) < contour.distance(nearest, x, y) ? i : nearest;
        }
        tip = nearest;
    }

    /**
     * The corner near a point, if there is one.
     *
     * @param from the index of the corner or bend before it, where its side must stop
     * @param to the same after it
     */
    static @Nullable Corner near(Contour contour, EdgeQuality quality, int from, int index, int to) {
        Corner guess = between(contour, quality, from, index, to);
        if (guess == null || !(guess.turn > LEAST_TURN / 2)) {
            return null;
        }
        Corner corner = guess.tip == index ? guess : between(contour, quality, from, guess.tip, to);
        return corner != null && corner.isSharp(contour, quality) ? corner : null;
    }

    private static @Nullable Corner between(Contour contour, EdgeQuality quality, int from, int tip, int to) {
        double reach = BLUR_REACH * quality.blur;
        int last = beyond(contour, tip, from, reach);
        int first = beyond(contour, tip, to, reach);
        // The sides of a narrow wedge stay within each other's blur for longer.
        for (double gap = reach + 1; gap < LONGEST_GAP * reach && isNarrow(contour, last, first, reach); gap++) {
            last = beyond(contour, tip, from, gap);
            first = beyond(contour, tip, to, gap);
        }
        int start = beyond(contour, from, tip, reach);
        int end = beyond(contour, to, tip, reach);
        if (last <= start || first >= end) {
            return null;
        }
        return new Corner(
                contour, last, side(contour, quality, last, start), first, side(contour, quality, first, end));
    }

    private static boolean isNarrow(Contour contour, int last, int first, double reach) {
        return contour.distance(last, contour.x(first), contour.y(first)) < APART * reach;
    }

    /** The first point toward {@code limit} that is {@code gap} away, but short of the middle, so that a side remains. */
    private static int beyond(Contour contour, int index, int limit, double gap) {
        int step = Integer.signum(limit - index);
        int most = Math.max(1, (Math.abs(limit - index) - 2) / 2);
        int steps = 1;
        while (steps < most && contour.distance(index + step * steps, contour.x(index), contour.y(index)) < gap) {
            steps++;
        }
        return index + step * steps;
    }

    /** The longest arc from one point toward another that the contour follows within its noise. */
    private static CircleFit side(Contour contour, EdgeQuality quality, int near, int limit) {
        int room = Math.abs(limit - near) + 1;
        CircleFit best = stretch(contour, quality, near, limit, Math.min(room, SIDES[0]));
        int misfits = 0;
        for (int i = 1; i < SIDES.length && SIDES[i - 1] < room && misfits < 2; i++) {
            CircleFit arc = stretch(contour, quality, near, limit, Math.min(room, SIDES[i]));
            boolean fits = arc.scatter() <= FITS * quality.noise;
            best = fits ? arc : best;
            misfits = fits ? 0 : misfits + 1;
        }
        return best;
    }

    private static CircleFit stretch(Contour contour, EdgeQuality quality, int near, int limit, int count) {
        int from = limit > near ? near : near - count + 1;
        return CircleFit.fit(contour, from, from + count - 1, BENT * quality.noise);
    }

    private static double[] meet(CircleFit one, CircleFit other, double startX, double startY) {
        double x = startX;
        double y = startY;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] n = one.normal(x, y);
            double[] m = other.normal(x, y);
            double f = one.offset(x, y);
            double g = other.offset(x, y);
            double determinant = n[0] * m[1] - n[1] * m[0];
            x -= (f * m[1] - g * n[1]) / determinant;
            y -= (g * n[0] - f * m[0]) / determinant;
        }
        return new double[] {x, y};
    }

    private boolean isSharp(Contour contour, EdgeQuality quality) {
        double doubt = quality.noise * Math.sqrt(before.directionVariance(x, y) + after.directionVariance(x, y));
        boolean met = Math.abs(before.offset(x, y)) + Math.abs(after.offset(x, y)) < quality.noise;
        if (!(met && turn > Math.max(LEAST_TURN, SURE * doubt) && turn < MOST_TURN && tip > last && tip < first)) {
            return false;
        }
        return isLong(contour, quality) && !isOneArc(contour, quality) && isCutByBlur(contour, quality);
    }

    /** Any small bend can be drawn as a polygon, so one side at least must show that it is one arc. */
    private boolean isLong(Contour contour, EdgeQuality quality) {
        double one = contour.distance(last - before.count() + 1, contour.x(last), contour.y(last));
        double other = contour.distance(first + after.count() - 1, contour.x(first), contour.y(first));
        return Math.max(one, other) >= LONG_SIDE * quality.blur * quality.caution;
    }

    /** Two chords of a tight curve meet at an angle too, but there a single arc does as well. */
    private boolean isOneArc(Contour contour, EdgeQuality quality) {
        int reach = Math.min(NEARBY, contour.size() / 4);
        return CircleFit.fit(contour, tip - reach, tip + reach, 0).scatter() <= ONE_ARC * quality.noise;
    }

    private boolean isCutByBlur(Contour contour, EdgeQuality quality) {
        // The contour may pass the apex between two of its points, so the cut is measured from the sides.
        double cut = 0;
        for (int i = last + 1; i < first; i++) {
            double one = Math.abs(before.offset(contour.x(i), contour.y(i)));
            double other = Math.abs(after.offset(contour.x(i), contour.y(i)));
            cut = Math.max(cut, Math.min(one, other));
        }
        double deepest = DEEPEST_CUT * quality.blur * Math.tan(turn / 2);
        return cut <= deepest * Math.cos(turn / 2) + 2 * quality.noise
                && contour.distance(tip, x, y) <= deepest + 2 * quality.noise + 0.5;
    }
}
