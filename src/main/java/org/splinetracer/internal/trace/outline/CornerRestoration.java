package org.splinetracer.internal.trace.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.fit.CornerDetector;
import org.splinetracer.internal.trace.outline.Contour.Kind;

/** Replaces the points that blur has rounded at each corner of a contour by the corner's vertex and its two sides. */
final class CornerRestoration {
    /**
     * On a contour of fewer points than this many blurs, the tightest bend looks much like a corner. Such a shape keeps
     * its corners only if they turn by {@link #POLYGON_TURN} together, as a polygon's do and a cell's do not.
     */
    private static final int SMALL = 180;

    private static final double POLYGON_TURN = Math.toRadians(290);

    /** In blurs: the side that a corner of a small shape must have, since any tight bend can be drawn as a polygon. */
    private static final double LONG_SIDE = 8.5;

    /** The detector's arms, in blurs, and on a staircase in pixels. Both were found by trial on rendered type. */
    private static final double ARM = 2.5;

    private static final double STAIRCASE_ARM = 3.5;

    private CornerRestoration() {}

    /** @param measuring whether to demand sides twice as long of every corner, as a false one spoils the curvature */
    static Contour restore(Contour contour, EdgeQuality quality, boolean measuring) {
        double arm = quality.staircase ? STAIRCASE_ARM : Math.max(2, ARM * quality.blur);
        int[] detected = CornerDetector.findBlurred(
                Points.of(2, contour.places()), contour.isClosed(), arm, quality.leastTurn());
        // A side ends at the next corner, whether it was detected or lies on the image's border.
        int[] ends = IntStream.range(0, contour.size())
                .filter(i -> contour.kind(i) == Kind.CORNER || Arrays.binarySearch(detected, i) >= 0)
                .toArray();
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            int from = i > 0 ? ends[i - 1] : ends[ends.length - 1] - contour.size();
            int to = i + 1 < ends.length ? ends[i + 1] : ends[0] + contour.size();
            if (contour.kind(ends[i]) == Kind.EDGE) {
                Corner.near(contour, quality, from, ends[i], to).ifPresent(corners::add);
            }
        }
        boolean small = contour.size() < SMALL * quality.blur;
        double leastSide = (measuring ? 2 : small ? 1 : 0) * LONG_SIDE * quality.blur;
        corners.removeIf(corner -> corner.longerSide() <= leastSide);
        boolean polygon = corners.stream().mapToDouble(corner -> corner.turn).sum() >= POLYGON_TURN;
        return small && contour.isClosed() && !polygon ? contour : rebuilt(contour, corners);
    }

    private static Contour rebuilt(Contour contour, List<Corner> corners) {
        Corner[] rounded = new Corner[contour.size()];
        for (Corner corner : corners) {
            if (IntStream.rangeClosed(corner.last, corner.first)
                    .allMatch(i -> rounded[contour.wrap(i)] == null && contour.kind(i) == Kind.EDGE)) {
                IntStream.range(corner.last + 1, corner.first).forEach(i -> rounded[contour.wrap(i)] = corner);
            }
        }
        Contour.Builder points = new Contour.Builder();
        for (int i = 0; i < rounded.length; i++) {
            Corner corner = rounded[i];
            if (corner == null) {
                points.add(contour.x(i), contour.y(i), contour.kind(i));
            } else if (i == contour.wrap(corner.tip)) {
                addSide(corner.before, contour.x(corner.last), contour.y(corner.last), corner.x, corner.y, points);
                points.add(corner.x, corner.y, Kind.CORNER);
                addSide(corner.after, corner.x, corner.y, contour.x(corner.first), contour.y(corner.first), points);
            }
        }
        return points.build(contour.isClosed());
    }

    /** Adds points of an arc, a pixel apart, between two places near it. */
    private static void addSide(
            CircleFit side, double fromX, double fromY, double toX, double toY, Contour.Builder points) {
        int steps = (int) Math.round(Math.hypot(toX - fromX, toY - fromY));
        for (int step = 1; step < steps; step++) {
            double[] on = side.project(fromX + (toX - fromX) * step / steps, fromY + (toY - fromY) * step / steps);
            points.add(on[0], on[1], Kind.EDGE);
        }
    }
}
