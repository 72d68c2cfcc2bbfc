package org.splinetracer.internal.io.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.io.figure.CubicPath.Step;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * The edge of the ink that a round pen of varying width leaves along a spline, to be filled by the non-zero rule.
 *
 * <p>Each smooth run of the spline gets one loop: up its left side, around a cap, back down its right side and round
 * another. The sides are the envelope of the pen's discs. Where a bend is tighter than the pen the inner one crosses
 * itself, but the winding number about a point is still the number of times that the pen passed over it, so nothing
 * needs trimming. They are Hermite cubics, halved until they fit.
 */
final class PenOutline {
    /** What does not fit after this many halvings is a cusp, or a pen that widens faster than it moves. */
    private static final int MOST_HALVINGS = 7;

    /** The numbers of one cubic in {@link #left} and {@link #right}. */
    private static final int CUBIC = 8;

    /** Where each side's x stands among a disc's numbers. */
    private static final int LEFT = 0;

    private static final int RIGHT = 2;

    /** A cubic follows this much of a circle to 1 in 1,000 of its radius, so most caps take two. */
    private static final double LONGEST_TURN = Math.toRadians(110);

    private final CubicPath path = new CubicPath();
    private final double tolerance;
    private final DoubleList left = new DoubleList();
    private final DoubleList right = new DoubleList();

    /** The power form of the current span's x, y and radius. */
    private final double[][] power = new double[3][4];

    private Disc runStart = new Disc();
    private Disc runEnd = runStart;

    /** The widest disc that no run has covered since the last one. */
    private @Nullable Disc uncovered;

    private PenOutline(double tolerance) {
        this.tolerance = tolerance;
    }

    static CubicPath of(Spline spline, Spline widths, double tolerance) {
        Points centres = spline.dPoints();
        Spline tube = spline.withDPoints(Points.fromAxes(
                centres.axis(0), centres.axis(1), widths.dPoints().axis(0)));
        PenOutline outline = new PenOutline(tolerance);
        for (Bezier span : tube.beziers()) {
            List<Bezier> cubics = CubicPath.cubics(span, tolerance);
            cubics.forEach(outline::follow);
        }
        outline.endRun();
        outline.addBlot();
        return outline.path;
    }

    private void follow(Bezier cubic) {
        Points b = cubic.points();
        for (int axis = 0; axis < 3; axis++) {
            double scale = axis == 2 ? 0.5 : 1;
            power[axis][0] = scale * b.get(0, axis);
            power[axis][1] = scale * 3 * (b.get(1, axis) - b.get(0, axis));
            power[axis][2] = scale * 3 * (b.get(2, axis) - 2 * b.get(1, axis) + b.get(0, axis));
            power[axis][3] = scale * (b.get(3, axis) - 3 * (b.get(2, axis) - b.get(1, axis)) - b.get(0, axis));
        }
        if (b.distance(0, 1) + b.distance(1, 2) + b.distance(2, 3) > 0) {
            cover(at(0), at(0.5), at(1), MOST_HALVINGS);
        }
    }

    private void cover(Disc from, Disc middle, Disc to, int halvings) {
        Disc early = at((from.t + middle.t) / 2);
        Disc late = at((middle.t + to.t) / 2);
        if (fits(from, middle, to) && fits(from, early, to) && fits(from, late, to)) {
            extendRun(from, to);
        } else if (halvings > 0) {
            cover(from, early, middle, halvings - 1);
            cover(middle, late, to, halvings - 1);
        } else {
            Disc wider = from.radius > to.radius ? from : to;
            uncovered = uncovered == null || wider.radius > uncovered.radius ? wider : uncovered;
        }
    }

    /** Whether both sides' Hermite cubics pass close to the true sides at a disc between their ends. */
    private boolean fits(Disc from, Disc inner, Disc to) {
        double span = to.t - from.t;
        double s = (inner.t - from.t) / span;
        double toWeight = s * s * (3 - 2 * s);
        double fromSlope = span * s * (1 - s) * (1 - s);
        double toSlope = span * s * s * (s - 1);
        for (int i = 0; i < from.sides.length; i++) {
            double hermite = from.sides[i]
                    + toWeight * (to.sides[i] - from.sides[i])
                    + fromSlope * from.velocities[i]
                    + toSlope * to.velocities[i];
            // Written so that NaN, from a disc where the pen stands still, does not fit.
            if (!(Math.abs(hermite - inner.sides[i]) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    private void extendRun(Disc from, Disc to) {
        if (Math.abs(from.sides[0] - runEnd.sides[0]) + Math.abs(from.sides[1] - runEnd.sides[1]) > tolerance) {
            endRun();
        }
        addBlot();
        if (left.size() == 0) {
            runStart = from;
        }
        double third = (to.t - from.t) / 3;
        addSide(left, from, to, LEFT, third);
        addSide(right, from, to, RIGHT, third);
        runEnd = to;
    }

    private static void addSide(DoubleList side, Disc from, Disc to, int x, double third) {
        int y = x + 1;
        side.addAll(
                from.sides[x],
                from.sides[y],
                from.sides[x] + third * from.velocities[x],
                from.sides[y] + third * from.velocities[y],
                to.sides[x] - third * to.velocities[x],
                to.sides[y] - third * to.velocities[y],
                to.sides[x],
                to.sides[y]);
    }

    private void endRun() {
        if (left.size() == 0) {
            return;
        }
        double[] l = left.toArray();
        double[] r = right.toArray();
        path.add(Step.MOVE, l[0], l[1]);
        for (int i = 0; i < l.length; i += CUBIC) {
            path.add(Step.CURVE, l[i + 2], l[i + 3], l[i + 4], l[i + 5], l[i + 6], l[i + 7]);
        }
        arc(runEnd, runEnd.angleOf(LEFT), 2 * runEnd.spread());
        for (int i = r.length - CUBIC; i >= 0; i -= CUBIC) {
            path.add(Step.CURVE, r[i + 4], r[i + 5], r[i + 2], r[i + 3], r[i], r[i + 1]);
        }
        arc(runStart, runStart.angleOf(RIGHT), 2 * (Math.PI - runStart.spread()));
        path.add(Step.CLOSE);
        left.clear();
        right.clear();
    }

    private void addBlot() {
        if (uncovered != null) {
            path.add(Step.MOVE, uncovered.x + uncovered.radius, uncovered.y);
            arc(uncovered, 0, 2 * Math.PI);
            path.add(Step.CLOSE);
            uncovered = null;
        }
    }

    /** A part of the edge of a disc, which turns the way that the loops do. */
    private void arc(Disc disc, double from, double turn) {
        int count = (int) Math.ceil(turn / LONGEST_TURN);
        double handle = 4 * StrictMath.tan(turn / count / 4) / 3;
        double fromX = disc.radius * StrictMath.cos(from);
        double fromY = disc.radius * StrictMath.sin(from);
        for (int i = 1; i <= count; i++) {
            double toX = disc.radius * StrictMath.cos(from + turn * i / count);
            double toY = disc.radius * StrictMath.sin(from + turn * i / count);
            path.add(
                    Step.CURVE,
                    disc.x + fromX - handle * fromY,
                    disc.y + fromY + handle * fromX,
                    disc.x + toX + handle * toY,
                    disc.y + toY - handle * toX,
                    disc.x + toX,
                    disc.y + toY);
            fromX = toX;
            fromY = toY;
        }
    }

    /** The envelope touches a disc at the angle acos(-dr/ds) to each side of the way ahead; NaN where there is none. */
    private Disc at(double t) {
        Disc disc = new Disc();
        disc.t = t;
        disc.x = value(power[0], t);
        disc.y = value(power[1], t);
        disc.radius = Math.max(0, value(power[2], t));
        double dx = slope(power[0], t);
        double dy = slope(power[1], t);
        double squared = dx * dx + dy * dy;
        double speed = Math.sqrt(squared);
        double growth = disc.radius > 0 ? slope(power[2], t) : 0;
        double cos = -growth / speed;
        double sin = Math.sqrt(1 - cos * cos);
        double turning = (dx * bend(power[1], t) - dy * bend(power[0], t)) / squared;
        double hastening = (dx * bend(power[0], t) + dy * bend(power[1], t)) / squared;
        double spreading = disc.radius > 0 ? (bend(power[2], t) - growth * hastening) / (speed * sin) : 0;
        disc.cos = cos;
        for (int side = LEFT; side <= RIGHT; side += RIGHT) {
            double sign = side == LEFT ? -1 : 1;
            double outX = (cos * dx - sign * sin * dy) / speed;
            double outY = (cos * dy + sign * sin * dx) / speed;
            double swing = disc.radius * (turning + sign * spreading);
            disc.sides[side] = disc.x + disc.radius * outX;
            disc.sides[side + 1] = disc.y + disc.radius * outY;
            disc.velocities[side] = dx + growth * outX - swing * outY;
            disc.velocities[side + 1] = dy + growth * outY + swing * outX;
        }
        return disc;
    }

    private static double value(double[] c, double t) {
        return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
    }

    private static double slope(double[] c, double t) {
        return c[1] + t * (2 * c[2] + 3 * t * c[3]);
    }

    private static double bend(double[] c, double t) {
        return 2 * c[2] + 6 * t * c[3];
    }

    /** The pen's disc at one parameter of a span, and where the two sides touch it. */
    private static final class Disc {
        private double t;
        private double x;
        private double y;
        private double radius;
        private double cos;
        private final double[] sides = new double[4];
        private final double[] velocities = new double[4];

        /** The angle between the way ahead and either side. */
        double spread() {
            return StrictMath.acos(cos);
        }

        double angleOf(int side) {
            return StrictMath.atan2(sides[side + 1] - y, sides[side] - x);
        }
    }
}
