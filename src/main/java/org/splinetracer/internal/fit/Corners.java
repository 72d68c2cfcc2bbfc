package org.splinetracer.internal.fit;

import java.util.Arrays;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Finds the corners of a course. A bend's turn doubles when it is seen between arms twice as long, and a corner's stays
 * the same: so a corner is a place that turns sharply, and by nearly as much over short arms as over long ones.
 */
final class Corners {
    /** The least turn of a corner. */
    static final double LEAST_TURN = Math.toRadians(35);

    /** Among points far apart, a lesser turn than this is a corner only if it is twice that of its neighbours. */
    private static final double PLAIN_TURN = Math.toRadians(55);

    /** The short arms, in tolerances. Noise of a tolerance then feigns no corner between the long ones. */
    private static final double ARM = 6;

    /** The share of the turn between the long arms that the short ones must see. */
    private static final double CONCENTRATION = 0.75;

    /** An arm that this many steps do not stretch out is lost in a scribble. */
    private static final int MOST_STEPS = 64;

    private final Course course;
    private final double arm;

    /** The points that are looked at: each a tolerance or more from the last, so that a dense cluster costs nothing. */
    private final int[] spaced;

    private final int count;
    private final double[] backward = new double[3];
    private final double[] forward = new double[3];

    private Corners(Course course, double tolerance) {
        this.course = course;
        arm = ARM * tolerance;
        spaced = new int[course.size];
        int kept = 1;
        for (int i = 1; i < course.size; i++) {
            if (Polyline.distance(course.points, spaced[kept - 1], i) >= tolerance) {
                spaced[kept++] = i;
            }
        }
        count = kept;
    }

    /** The indices of the corners, in order, where detail below the tolerance does not count. */
    static int[] find(Course course, double tolerance) {
        return new Corners(course, tolerance).find();
    }

    /** Whether an open course leaves one of its ends by a corner's turn from a heading, which is a unit vector. */
    static boolean turnsOff(Course course, double tolerance, double[] heading, boolean atEnd) {
        Corners corners = new Corners(course, tolerance);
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
        return Arrays.stream(corners, 0, found).sorted().distinct().toArray();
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
            return turns[k] >= PLAIN_TURN || turns[k] >= turns[before] + turns[after];
        }
        double wide = turn(k, 2 * arm);
        return wide >= LEAST_TURN && turns[k] >= CONCENTRATION * wide;
    }

    /** Among the points that the spacing passed over, the one that reaches farthest out between the arms. */
    private int tip(int k) {
        turn(k, arm);
        int tip = spaced[k];
        double farthest = 0;
        for (int i = course.next(spaced[neighbour(k, -1)]); i != spaced[neighbour(k, 1)]; i = course.next(i)) {
            double out = 0;
            for (int axis = 0; axis < 3; axis++) {
                out -= (backward[axis] + forward[axis]) * offset(spaced[k], i, axis);
            }
            if (out > farthest) {
                farthest = out;
                tip = i;
            }
        }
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
            unit[axis] = (1 - share) * offset(spaced[k], spaced[inner], axis)
                    + share * offset(spaced[k], spaced[outer], axis);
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
        return other >= 0 && other < count ? other : course.closed ? Math.floorMod(other, count) : -1;
    }

    private double distance(int k, int other) {
        return Polyline.distance(course.points, spaced[k], spaced[other]);
    }

    private double offset(int from, int to, int axis) {
        return course.points[to * Patch.AXES + axis] - course.points[from * Patch.AXES + axis];
    }
}
