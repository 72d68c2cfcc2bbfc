package org.splinetracer.internal.trace.outline;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The vertex of a corner that blur has rounded: the point where the arcs of its two sides meet. A Gaussian blur of σ
 * cuts a corner that turns by θ back by about 0.75 σ tan(θ / 2). A place that is cut deeper was drawn round, and has no
 * vertex. The other constants were found by trial on rendered type.
 */
final class Corner {

    /** Sides that turn by more are the two edges of a thin line, which do not meet. */
    private static final double MOST_TURN = Math.toRadians(166);

    /** The deepest cut, in units of σ tan(θ / 2). It allows for a blur that was measured too low. */
    private static final double DEEPEST_CUT = 1.2;

    /** The distance, in blurs, up to which one edge displaces another. */
    private static final double BLUR_REACH = 2;

    /** The sides start where they are this many reaches apart, but at most {@link #LONGEST_GAP} from the tip. */
    private static final double APART = 1.7;

    private static final double LONGEST_GAP = 7;

    /** A side is one arc while its points scatter by at most this multiple of the noise. */
    private static final double SIDE_SCATTER = 1.2;

    /** A side is straight unless its bend exceeds this multiple of the noise. */
    private static final double SIGNIFICANT_BEND = 3;

    /**
     * A place is not a corner if one arc fits this many points on each side within {@link #ONE_ARC} times the noise.
     */
    private static final int NEARBY = 14;

    private static final double ONE_ARC = 1.4;
    /** In a drawn image, a corner that turns by less than this needs sides of this many steps. */
    private static final double BLUNT = Math.toRadians(60);

    private static final int SHORT_SIDE = 4;

    private static final int NEWTON_STEPS = 4;

    final double x;
    final double y;

    /** The index of the contour's nearest point. */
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
        double[] vertex = intersection(before, after, contour.x((last + first) >> 1), contour.y((last + first) >> 1));
        x = vertex[0];
        y = vertex[1];
        double[] n = before.normal(x, y);
        double[] m = after.normal(x, y);
        turn = Math.abs(Math.atan2(n[0] * m[1] - n[1] * m[0], n[0] * m[0] + n[1] * m[1]));
        int nearest = last;
        for (int i = last + 1; i <= first; i++) {
            nearest = contour.distance(i, x, y) < contour.distance(nearest, x, y) ? i : nearest;
        }
        tip = nearest;
    }

    /** The vertex near a detected corner, if it has one. Its sides stop at the indices of the neighbouring corners. */
    static Optional<Corner> near(Contour contour, EdgeQuality quality, int from, int index, int to) {
        return between(contour, quality, from, index, to)
                .flatMap(guess -> between(contour, quality, from, guess.tip, to))
                .filter(corner -> corner.isSharp(contour, quality)
                        && !corner.isOneArc(contour, quality)
                        && !(quality == EdgeQuality.DRAWN && corner.isPartOfFillet()));
    }

    private static Optional<Corner> between(Contour contour, EdgeQuality quality, int from, int tip, int to) {
        double reach = BLUR_REACH * quality.blur;
        int last = beyond(contour, tip, from, reach);
        int first = beyond(contour, tip, to, reach);
        // The sides of a narrow wedge stay within each other's blur for longer.
        for (double gap = reach + 1;
                gap < LONGEST_GAP * reach && contour.distance(last, contour.x(first), contour.y(first)) < APART * reach;
                gap++) {
            last = beyond(contour, tip, from, gap);
            first = beyond(contour, tip, to, gap);
        }
        int back = last - beyond(contour, from, tip, reach);
        int ahead = beyond(contour, to, tip, reach) - first;
        if (back <= 0 || ahead <= 0) {
            return Optional.empty();
        }
        CircleFit before = side(contour, quality, last, back, 0);
        return Optional.of(new Corner(contour, last, before, first, side(contour, quality, first, 0, ahead)));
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

    private static CircleFit side(Contour contour, EdgeQuality quality, int start, int back, int ahead) {
        return CircleFit.longest(
                contour,
                start,
                back,
                ahead,
                SIGNIFICANT_BEND * quality.noise,
                arc -> arc.scatter() <= SIDE_SCATTER * quality.noise);
    }

    /** The number of steps along the longer of the two arcs. */
    int longerSide() {
        return Math.max(last - before.from, after.to - first);
    }

    private static double[] intersection(CircleFit one, CircleFit other, double startX, double startY) {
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

    /** Two chords of a tight curve meet at an angle too, but there a single arc fits as well. */
    private boolean isOneArc(Contour contour, EdgeQuality quality) {
        int reach = Math.min(NEARBY, contour.longestReach());
        return new CircleFit(contour, tip - reach, tip + reach, 0).scatter() <= ONE_ARC * quality.noise;
    }

    /** A small rounded corner passes for two blunt ones, with a short side between them. */
    private boolean isPartOfFillet() {
        return turn < BLUNT && Math.min(last - before.from, after.to - first) < SHORT_SIDE;
    }

    /** Whether the sides do meet at a corner's angle, and the contour passes no farther inside than the blur explains. */
    private boolean isSharp(Contour contour, EdgeQuality quality) {
        // The contour may pass the vertex between two of its points, so the cut is measured from the sides too.
        double cut = IntStream.range(last + 1, first)
                .mapToDouble(i -> Math.min(before.distance(i), after.distance(i)))
                .max()
                .orElse(0);
        double deepest = DEEPEST_CUT * quality.blur * Math.tan(turn / 2);
        return Math.abs(before.offset(x, y)) + Math.abs(after.offset(x, y)) < quality.noise
                && turn > quality.leastTurn()
                && turn < MOST_TURN
                && tip > last
                && tip < first
                && cut <= deepest * Math.cos(turn / 2) + 2 * quality.noise
                && contour.distance(tip, x, y) <= deepest + 2 * quality.noise + 0.5;
    }
}
