package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

import java.util.Arrays;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Finds the corners of a course. A bend's turn doubles when it is seen between arms twice as long, and a corner's stays
 * the same: so a corner is a place that turns sharply, and by nearly as much over short arms as over long ones.
 */
final class CornerDetector {
    /** The least turn of a corner. */
    static final double LEAST_TURN = Math.toRadians(35);

    /** Among points far apart, a lesser turn than this is a corner only if it is as much as both its neighbours... */
    private static final double PLAIN_TURN = Math.toRadians(80);

    /** ...or if it and a neighbour both reach this, as in a hexagon. */
    private static final double POLYGON_TURN = Math.toRadians(55);

    /** The short arms, in tolerances. Noise of a tolerance then feigns no corner between the long ones. */
    private static final double ARM = 6;

    /** The share of the turn between the long arms that the short ones must see. */
    private static final double CONCENTRATION = 0.75;

    /** This share will do, as for a corner that blur has rounded, between sides that are straight... */
    private static final double BLURRED = 0.6;

    /** ...so that arms twice as long again change the turn by no more than this share. */
    private static final double STRAIGHT_SIDES = 0.2;

    /** An arm that this many steps do not stretch out is lost in a scribble. */
    private static final int MOST_STEPS = 64;

    private final DataPoints data;
    private final double arm;

    /** The points that are looked at: each a tolerance or more from the last, so that a dense cluster costs nothing. */
    private final double[] spaced;

    /** The point of the course at or before each of them. */
    private final int[] origin;

    private int count;
    private final double[] backward = new double[3];
    private final double[] forward = new double[3];

    private CornerDetector(DataPoints data, double tolerance) {
        this.data = data;
        arm = ARM * tolerance;
        boolean staircase = NoiseEstimate.isStaircase(data);
        origin = new int[staircase ? 2 * data.size : data.size];
        spaced = new double[origin.length * AXES];
        for (int i = 0; i < data.size; i++) {
            if (!staircase) {
                System.arraycopy(data.points, i * AXES, spaced, count * AXES, AXES);
                keepIfApart(i, tolerance);
            } else if (i < data.gaps()) {
                // The middles of a staircase's edges lie far nearer to the true outline than its turns do.
                for (double along : new double[] {0.5, data.gap(i) - 0.5}) {
                    data.writeBetween(i, along / data.gap(i), spaced, count * AXES);
                    keepIfApart(i, tolerance);
                }
            }
        }
    }

    private void keepIfApart(int point, double tolerance) {
        if (count == 0 || distance(count - 1, count) >= tolerance) {
            origin[count++] = point;
        }
    }

    /** The indices of the corners, in order, where detail below the tolerance does not count. */
    static int[] find(DataPoints data, double tolerance) {
        return new CornerDetector(data, tolerance).find();
    }

    /** Whether an open course leaves one of its ends by a corner's turn from a heading, which is a unit vector. */
    static boolean turnsOff(DataPoints data, double tolerance, double[] heading, boolean atEnd) {
        CornerDetector corners = new CornerDetector(data, tolerance);
        double[] leaving = new double[3];
        return corners.reach(atEnd ? corners.count - 1 : 0, atEnd ? -1 : 1, 2 * corners.arm, leaving)
                && Vectors.dot(heading, leaving) < Math.cos(LEAST_TURN);
    }

    private int[] find() {
        double[] turns = new double[count];
        Arrays.setAll(turns, k -> turn(k, arm));
        int[] corners = new int[count];
        int found = 0;
        for (int k = 0; k < count; k++) {
            if (turns[k] >= LEAST_TURN && isSharpest(turns, k, -1) && isSharpest(turns, k, 1) && isCorner(turns, k)) {
                corners[found++] = tip(k);
            }
        }
        return Arrays.stream(corners, 0, found)
                .filter(i -> data.closed || i < data.size - 1)
                .sorted()
                .distinct()
                .toArray();
    }

    private boolean isSharpest(double[] turns, int k, int direction) {
        for (int step = 1; step < Math.min(count, MOST_STEPS); step++) {
            int other = neighbour(k, step * direction);
            if (other < 0 || distance(k, other) >= arm) {
                break;
            }
            if (turns[other] > turns[k] || (turns[other] == turns[k] && other < k)) {
                return false;
            }
        }
        return true;
    }

    private boolean isCorner(double[] turns, int k) {
        int before = neighbour(k, -1);
        int after = neighbour(k, 1);
        if (distance(k, before) >= arm && distance(k, after) >= arm) {
            boolean polygon = turns[k] >= POLYGON_TURN && Math.max(turns[before], turns[after]) >= POLYGON_TURN;
            return polygon || turns[k] >= Math.min(PLAIN_TURN, turns[before] + turns[after]);
        }
        double wide = turn(k, 2 * arm);
        if (wide < LEAST_TURN || turns[k] < BLURRED * wide) {
            return false;
        }
        double widest = turn(k, 4 * arm);
        return turns[k] >= CONCENTRATION * wide || Math.abs(widest - wide) <= STRAIGHT_SIDES * widest;
    }

    /** Of the course's points about here, the one that reaches farthest out between the arms. */
    private int tip(int k) {
        turn(k, arm);
        int tip = origin[k];
        double farthest = Double.NEGATIVE_INFINITY;
        int last = origin[neighbour(k, 1)];
        int i = origin[neighbour(k, -1)];
        do {
            i = data.next(i);
            double out = 0;
            for (int axis = 0; axis < 3; axis++) {
                out -= (backward[axis] + forward[axis]) * (data.points[i * AXES + axis] - spaced[k * AXES + axis]);
            }
            if (out > farthest) {
                farthest = out;
                tip = i;
            }
        } while (i != last && i != data.next(i));
        return tip;
    }

    /** The change of direction between arms of this length; zero where one is missing. */
    private double turn(int k, double length) {
        if (!reach(k, -1, length, backward) || !reach(k, 1, length, forward)) {
            return 0;
        }
        double cosine = -(backward[0] * forward[0] + backward[1] * forward[1] + backward[2] * forward[2]);
        // This is the chord of the angle, to first order the angle itself, and saves most points the slow arc cosine.
        double chord = Math.sqrt(Math.max(0, 2 - 2 * cosine));
        return chord < LEAST_TURN / 2 ? chord : StrictMath.acos(Math.max(-1, cosine));
    }

    /** Writes the direction in which the course first gets this far from a point. An end half as far as a short arm will do. */
    private boolean reach(int k, int direction, double length, double[] unit) {
        int inner = k;
        int outer = k;
        double near = 0;
        double far = 0;
        for (int step = 1;
                far < length && step < Math.min(count, MOST_STEPS) && neighbour(outer, direction) >= 0;
                step++) {
            inner = outer;
            near = far;
            outer = neighbour(outer, direction);
            far = distance(k, outer);
        }
        double share = far < length ? 1 : (length - near) / (far - near);
        for (int axis = 0; axis < 3; axis++) {
            unit[axis] = (1 - share) * offset(k, inner, axis) + share * offset(k, outer, axis);
        }
        double norm = Span.length(unit[0], unit[1], unit[2]);
        for (int axis = 0; axis < 3; axis++) {
            unit[axis] /= norm;
        }
        return norm >= arm / 2;
    }

    /** The place this many further among the spaced points, or -1 past an open end. */
    private int neighbour(int k, int steps) {
        int other = k + steps;
        return other >= 0 && other < count ? other : data.closed ? Math.floorMod(other, count) : -1;
    }

    private double distance(int k, int other) {
        return Polyline.distance(spaced, k, other);
    }

    private double offset(int from, int to, int axis) {
        return spaced[to * AXES + axis] - spaced[from * AXES + axis];
    }
}
