package org.splinetracer.internal.trace.outline;

import java.util.Optional;
import java.util.stream.IntStream;
import org.splinetracer.internal.trace.outline.Contour.Kind;

/**
 * Recognises a hard edge that was drawn along the pixels, as those of a code's modules and of pixel art are. The
 * staircase of a slanted or curved edge is not one: at nearly every step, one of its two sides is a single pixel long.
 */
final class PixelPolygon {
    /** A mask that was enlarged twofold has steps of two pixels, and more than this share of its sides are steps. */
    private static final double MOST_STEPS = 0.7;

    /** A piece of an outline with fewer turns than this may have sides of two pixels by chance. */
    private static final int FEWEST_TURNS = 8;

    private PixelPolygon() {}

    /** A staircase with a corner wherever it turns, if it is such a polygon. */
    static Optional<Contour> of(Contour contour) {
        int[] turns = IntStream.range(0, contour.size())
                .filter(i -> turnsAfter(contour, i))
                .toArray();
        int shortest = Integer.MAX_VALUE;
        int steps = 0;
        for (int i = contour.isClosed() ? 0 : 1; i < turns.length; i++) {
            int before = i > 0 ? turns[i - 1] : turns[turns.length - 1] - contour.size();
            shortest = Math.min(shortest, turns[i] - before);
            steps += turnsRight(contour, before) == turnsRight(contour, turns[i]) ? 0 : 1;
        }
        boolean telling = contour.isClosed() || turns.length >= FEWEST_TURNS;
        boolean polygon =
                shortest > 2 || steps == 0 || (shortest == 2 && telling && steps <= MOST_STEPS * turns.length);
        return polygon && turns.length > 1 ? Optional.of(withCorners(contour)) : Optional.empty();
    }

    private static boolean turnsAfter(Contour contour, int index) {
        return contour.kind(index) == Kind.EDGE
                && contour.kind(index + 1) == Kind.EDGE
                && isUpright(contour, index) != isUpright(contour, index + 1);
    }

    /** Whether a point is on a crack between two pixels of a row. */
    private static boolean isUpright(Contour contour, int index) {
        return offGrid(contour.x(index)) < offGrid(contour.y(index));
    }

    private static double offGrid(double coordinate) {
        return Math.abs(coordinate - Math.rint(coordinate));
    }

    private static boolean turnsRight(Contour contour, int index) {
        double dx = contour.x(index + 1) - contour.x(index);
        double dy = contour.y(index + 1) - contour.y(index);
        return (dx * dy < 0) == isUpright(contour, index);
    }

    private static Contour withCorners(Contour contour) {
        Contour.Builder points = new Contour.Builder();
        for (int i = 0; i < contour.size(); i++) {
            points.add(contour.x(i), contour.y(i), contour.kind(i));
            if (turnsAfter(contour, i)) {
                int upright = isUpright(contour, i) ? i : i + 1;
                points.add(contour.x(upright), contour.y(2 * i + 1 - upright), Kind.CORNER);
            }
        }
        return points.build(contour.isClosed());
    }
}
