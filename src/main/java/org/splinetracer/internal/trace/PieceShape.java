package org.splinetracer.internal.trace;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.outline.Boundary;
import org.splinetracer.internal.trace.outline.EdgeLocator;

/**
 * Measures how well a round pen explains one piece of ink. At each of some points of the outline it finds the largest
 * disc that touches there from inside. A pen's ink has discs of one size along its sides and around its ends. They
 * shrink at corners, serifs and hairlines, and grow in solid areas.
 */
final class PieceShape {
    /** The number of bins for the directions within a right angle. */
    static final int DIRECTIONS = 60;

    private static final int SAMPLES = 128;

    /** In radians: the turn between two chords of a pen's width below which the outline is straight. */
    private static final double STRAIGHT = 0.1;

    /** The turn between two chords of half the pen's radius that makes a corner. A round end turns by 29°. */
    private static final double CORNER = Math.toRadians(55);

    /** The sides of a corner are straight, so chords three times as long turn alike, to within this. */
    private static final double STRAIGHT_SIDES = Math.toRadians(12);

    /** A letter has no more corners than this. More are those of a ragged edge. */
    private static final int MOST_CORNERS = 16;

    /** The points of all its boundaries, and for each the index of its boundary's first point and their number. */
    private final double[] x;

    private final double[] y;
    private final int[] first;
    private final int[] count;
    private final double[] radii;

    /** The median radius of the discs, which is the pen's. */
    final double radius;

    /** The share of the outline that runs straight in each direction, where those at right angles count as one. */
    final double[] directions = new double[DIRECTIONS];

    PieceShape(Component piece, EdgeLocator edges) {
        List<Boundary> boundaries = edges.boundaries(piece);
        int size = boundaries.stream().mapToInt(Boundary::size).sum();
        x = new double[size];
        y = new double[size];
        first = new int[size];
        count = new int[size];
        int start = 0;
        for (Boundary boundary : boundaries) {
            Arrays.fill(first, start, start + boundary.size(), start);
            Arrays.fill(count, start, start + boundary.size(), boundary.size());
            for (int crack = 0; crack < boundary.size(); crack++) {
                addSmoothed(start + crack, edges.point(boundary, crack));
            }
            start += boundary.size();
        }
        radii = new double[Math.min(SAMPLES, size)];
        int chord = (int) Math.max(3, Math.round(piece.width()));
        for (int sample = 0; sample < radii.length; sample++) {
            int i = (int) ((sample + 0.5) * size / radii.length);
            radii[sample] = discRadius(i, piece.width());
            if (Math.abs(turn(i, chord)) < STRAIGHT) {
                double angle =
                        Math.atan2(y[along(i, chord)] - y[along(i, -chord)], x[along(i, chord)] - x[along(i, -chord)]);
                directions[Math.floorMod((int) Math.round(angle / (Math.PI / 2) * DIRECTIONS), DIRECTIONS)] +=
                        1.0 / radii.length;
            }
        }
        radius = Statistics.median(radii);
    }

    /** Spreads a point over its neighbours by [1 2 1] / 4, which smooths a staircase. */
    private void addSmoothed(int index, double[] point) {
        for (int step = -1; step <= 1; step++) {
            x[along(index, step)] += point[0] / (step == 0 ? 2 : 4);
            y[along(index, step)] += point[1] / (step == 0 ? 2 : 4);
        }
    }

    /** The index of the point some steps on along the same boundary. */
    private int along(int index, int steps) {
        return first[index] + Math.floorMod(index - first[index] + steps, count[index]);
    }

    /** The angle between the chords to and from a point, which is positive where the outline is convex. */
    private double turn(int index, int chord) {
        double inX = x[index] - x[along(index, -chord)];
        double inY = y[index] - y[along(index, -chord)];
        double outX = x[along(index, chord)] - x[index];
        double outY = y[along(index, chord)] - y[index];
        return Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    }

    /** The least radius at which the disc meets another point. The nearest points, which would show noise, do not count. */
    private double discRadius(int index, double width) {
        int chord = 1 + (int) Math.max(1, Math.round(width / 4));
        double alongX = x[along(index, chord)] - x[along(index, -chord)];
        double alongY = y[along(index, chord)] - y[along(index, -chord)];
        double near = Math.pow(Math.max(1, width / 2), 2);
        double most = 0;
        for (int i = 0; i < x.length; i++) {
            double dx = x[i] - x[index];
            double dy = y[i] - y[index];
            double squared = dx * dx + dy * dy;
            if (squared >= near && dy * alongX - dx * alongY > most * squared) {
                most = (dy * alongX - dx * alongY) / squared;
            }
        }
        return most > 0 ? Math.min(x.length, Math.hypot(alongX, alongY) / (2 * most)) : width / 2;
    }

    /** The share of the outline whose disc passes a test of its size, in units of the pen's. */
    double share(DoublePredicate test) {
        return (double) Arrays.stream(radii)
                        .map(own -> own / radius)
                        .filter(test)
                        .count()
                / radii.length;
    }

    /** The mean size of the discs over the ink rather than over the outline, in units of the pen's. */
    double bulk() {
        return Arrays.stream(radii).map(own -> own * own).sum()
                / Arrays.stream(radii).sum()
                / radius;
    }

    /** The area of the circle whose outline is spread as widely about its centre. */
    double circleArea() {
        return Math.PI * (variance(x) + variance(y));
    }

    private static double variance(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        return Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / values.length;
    }

    /** The number of convex corners that are sharper than the pen, or 0 if the edge is ragged. */
    int corners() {
        int chord = (int) Math.max(2, Math.round(radius / 2));
        int corners = 0;
        boolean inCorner = false;
        for (int i = 0; i < x.length && corners <= MOST_CORNERS; i++) {
            boolean sharp = turn(i, chord) > CORNER && Math.abs(turn(i, 3 * chord) - turn(i, chord)) < STRAIGHT_SIDES;
            corners += sharp && !inCorner ? 1 : 0;
            inCorner = sharp;
        }
        return corners > MOST_CORNERS ? 0 : corners;
    }

    /** The lowest point of the outline on the screen. */
    double bottom() {
        return Arrays.stream(y).max().orElse(0);
    }
}
