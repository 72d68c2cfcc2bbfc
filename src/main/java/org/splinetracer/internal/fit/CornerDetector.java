package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

import java.util.Arrays;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Finds the corners of ordered points, for fits, outlines and strokes alike. The turn at a point is the angle between
 * two chords of equal length, its arms. A bend's turn doubles when the arms are doubled, and a corner's stays the same.
 * So a corner is a local maximum of the turn that is nearly as large between short arms as between long ones.
 */
public final class CornerDetector {
    /** The least turn of a corner, unless a caller knows its noise better. */
    public static final double LEAST_TURN = Math.toRadians(35);

    /** Among points far apart, a turn of this size is always a corner. */
    private static final double SPARSE_TURN = Math.toRadians(80);

    /** Among points far apart, two neighbours that both turn this much are corners, as in a hexagon. */
    private static final double POLYGON_TURN = Math.toRadians(55);

    /** The length of an arm, in tolerances. Noise within the tolerance then cannot look like a corner. */
    private static final double ARM = 6;

    /** The turn between the short arms must be this share of that between arms twice as long. */
    private static final double SHARP = 0.75;

    /** This smaller share is enough in a blurred image, and between straight sides. A circle's is one half. */
    private static final double BLURRED = 0.6;

    /** Sides are straight if a second doubling of the arms changes the turn by at most this share. */
    private static final double STRAIGHT_SIDES = 0.2;

    /** An arm ends after this many points, which bounds the work on a scribble. */
    private static final int MOST_STEPS = 64;

    private final Polyline data;
    private final double arm;

    /** The points that are examined. Each is a tolerance or more from the last, so a dense cluster costs no time. */
    private final double[] spaced;

    /** For each of them, the index of the data's point at or before it. */
    private final int[] origin;

    private int count;
    private final double[] turns;
    private final double[] backward = new double[3];
    private final double[] forward = new double[3];

    /** The indices of the corners of a line in an image, which blur has rounded over less than an arm's length. */
    public static int[] findBlurred(Points points, boolean closed, double arm, double leastTurn) {
        Polyline line = new Polyline(points.dimension(), closed, Polyline.padded(points));
        return new CornerDetector(line, arm).corners(leastTurn, true);
    }

    /** The indices of the corners of data to be fitted, where detail below the tolerance does not count. */
    static int[] find(Polyline data, double tolerance) {
        return new CornerDetector(data, ARM * tolerance).corners(LEAST_TURN, false);
    }

    /** Whether open data leave one of their ends at a corner's angle to a heading, which is a unit vector. */
    static boolean turnsOff(Polyline data, double tolerance, double[] heading, boolean atEnd) {
        CornerDetector at = new CornerDetector(data, ARM * tolerance);
        return at.direction(atEnd ? at.count - 1 : 0, atEnd ? -1 : 1, 2 * at.arm, at.forward)
                && Vectors.dot(heading, at.forward) < Math.cos(LEAST_TURN);
    }

    private CornerDetector(Polyline data, double arm) {
        this.data = data;
        this.arm = arm;
        boolean staircase = NoiseEstimate.isStaircase(data);
        origin = new int[staircase ? 2 * data.size : data.size];
        spaced = new double[origin.length * AXES];
        for (int i = 0; i < data.size; i++) {
            if (!staircase) {
                keepIfApart(i, 0);
            } else if (i < data.gaps()) {
                // The middles of a staircase's edges lie far nearer to the true outline than its vertices do.
                keepIfApart(i, 0.5 / data.gap(i));
                keepIfApart(i, 1 - 0.5 / data.gap(i));
            }
        }
        turns = new double[count];
        for (int k = 0; k < count; k++) {
            turns[k] = turn(k, arm);
        }
    }

    private void keepIfApart(int gap, double share) {
        data.writeBetween(gap, share, spaced, count * AXES);
        if (count == 0 || distance(count - 1, count) >= arm / ARM) {
            origin[count++] = gap;
        }
    }

    private int[] corners(double leastTurn, boolean blurred) {
        return Arrays.stream(peaks((blurred ? BLURRED : 1) * leastTurn))
                .filter(k -> isCorner(k, leastTurn, blurred))
                .map(this::tip)
                .filter(i -> data.closed || i < data.size - 1)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The spaced points at which the turn has a local maximum of some size. */
    private int[] peaks(double least) {
        IntList peaks = new IntList();
        for (int k = 0; k < count; k++) {
            if (turns[k] >= least && isSharpest(k, -1) && isSharpest(k, 1)) {
                peaks.add(k);
            }
        }
        return peaks.toArray();
    }

    /** Whether no point within an arm on one side turns more. */
    private boolean isSharpest(int k, int side) {
        for (int step = 1; step < Math.min(count, MOST_STEPS); step++) {
            int other = neighbour(k, step * side);
            if (other < 0 || distance(k, other) >= arm) {
                break;
            }
            if (turns[other] > turns[k] || (turns[other] == turns[k] && other < k)) {
                return false;
            }
        }
        return true;
    }

    private boolean isCorner(int k, double leastTurn, boolean blurred) {
        int before = neighbour(k, -1);
        int after = neighbour(k, 1);
        if (distance(k, before) >= arm && distance(k, after) >= arm) {
            boolean polygon = turns[k] >= POLYGON_TURN && Math.max(turns[before], turns[after]) >= POLYGON_TURN;
            return polygon || turns[k] >= Math.min(SPARSE_TURN, turns[before] + turns[after]);
        }
        double wide = turn(k, 2 * arm);
        if (wide < leastTurn || turns[k] < BLURRED * wide) {
            return false;
        }
        double widest = turn(k, 4 * arm);
        return blurred || turns[k] >= SHARP * wide || Math.abs(widest - wide) <= STRAIGHT_SIDES * widest;
    }

    /** Of the data's points between the neighbours of a spaced point, the one that lies farthest out between its arms. */
    private int tip(int k) {
        turn(k, arm);
        double[] inward = Vectors.plus(backward, 1, forward);
        int last = origin[neighbour(k, 1)];
        int tip = data.next(origin[neighbour(k, -1)]);
        for (int i = tip; i != last && i != data.next(i); ) {
            i = data.next(i);
            tip = Vectors.dot(inward, Vectors.minus(data.row(i), data.row(tip))) < 0 ? i : tip;
        }
        return tip;
    }

    /** The turn between arms of this length, or zero where one is missing. It leaves their directions in the fields. */
    private double turn(int k, double length) {
        if (!direction(k, -1, length, backward) || !direction(k, 1, length, forward)) {
            return 0;
        }
        return Vectors.arcCosine(-Vectors.dot(backward, forward));
    }

    /**
     * Writes the unit vector from a point to the first place on one side that is this far away.
     *
     * @return false if the data end before half of a short arm
     */
    private boolean direction(int k, int side, double length, double[] unit) {
        int inner = k;
        int outer = k;
        double near = 0;
        double far = 0;
        for (int step = 1; far < length && step < Math.min(count, MOST_STEPS) && neighbour(outer, side) >= 0; step++) {
            inner = outer;
            near = far;
            outer = neighbour(outer, side);
            far = distance(k, outer);
        }
        double share = far < length ? 1 : (length - near) / (far - near);
        for (int axis = 0; axis < 3; axis++) {
            double at = spaced[k * AXES + axis];
            unit[axis] = (1 - share) * (spaced[inner * AXES + axis] - at) + share * (spaced[outer * AXES + axis] - at);
        }
        double norm = Vectors.norm(unit);
        for (int axis = 0; axis < 3; axis++) {
            unit[axis] /= norm;
        }
        return norm >= arm / 2;
    }

    /** The spaced point this many steps on, or -1 past an open end. */
    private int neighbour(int k, int steps) {
        int other = k + steps;
        return other >= 0 && other < count ? other : data.closed ? Math.floorMod(other, count) : -1;
    }

    private double distance(int k, int other) {
        return Polyline.distance(spaced, k, other);
    }
}
