package org.splinetracer.internal.io.figure;

import java.util.List;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.io.figure.CubicPath.Step;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * The edge of the ink that a round pen of varying width leaves along a spline, to be filled by the non-zero rule.
 *
 * <p>Each smooth run of the spline gets one loop: up its left side, round a cap, back down its right side and round
 * another. Where a bend is tighter than the pen the inner side crosses itself, but the winding number about a point is
 * still the number of times that the pen passed over it, so nothing needs trimming. The sides are Hermite cubics,
 * halved until they fit.
 */
final class PenOutline {
    /** What does not fit after this many halvings is a cusp, where one run ends and the next begins. */
    private static final int MOST_HALVINGS = 7;

    /** The handle of a cubic that follows a quarter of the unit circle. */
    private static final double QUARTER_HANDLE = 4 * (Math.sqrt(2) - 1) / 3;

    /** The numbers of one cubic in {@link #left} and {@link #right}. */
    private static final int CUBIC = 8;

    private final CubicPath path = new CubicPath();
    private final double tolerance;
    private final DoubleList left = new DoubleList();
    private final DoubleList right = new DoubleList();

    /** The power form of the current span's x, y and radius. */
    private final double[][] power = new double[3][4];

    private Station runStart = new Station();
    private Station runEnd = runStart;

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

    private void cover(Station from, Station middle, Station to, int halvings) {
        Station early = at((from.t + middle.t) / 2);
        Station late = at((middle.t + to.t) / 2);
        if (fits(from, middle, to) && fits(from, early, to) && fits(from, late, to)) {
            extendRun(from, to);
        } else if (halvings > 0) {
            cover(from, early, middle, halvings - 1);
            cover(middle, late, to, halvings - 1);
        }
    }

    /** Whether both sides' Hermite cubics pass close to the true sides at a station between their ends. */
    private boolean fits(Station from, Station inner, Station to) {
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
            // Written so that NaN, from a station where the pen stands still, does not fit.
            if (!(Math.abs(hermite - inner.sides[i]) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    private void extendRun(Station from, Station to) {
        if (Math.abs(from.sides[0] - runEnd.sides[0]) + Math.abs(from.sides[1] - runEnd.sides[1]) > tolerance) {
            endRun();
        }
        if (left.size() == 0) {
            runStart = from;
        }
        double third = (to.t - from.t) / 3;
        addSide(left, from, to, 0, third);
        addSide(right, from, to, 2, third);
        runEnd = to;
    }

    private static void addSide(DoubleList side, Station from, Station to, int x, double third) {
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
        cap(runEnd.sides[0], runEnd.sides[1], runEnd.sides[2], runEnd.sides[3]);
        for (int i = r.length - CUBIC; i >= 0; i -= CUBIC) {
            path.add(Step.CURVE, r[i + 4], r[i + 5], r[i + 2], r[i + 3], r[i], r[i + 1]);
        }
        cap(runStart.sides[2], runStart.sides[3], runStart.sides[0], runStart.sides[1]);
        path.add(Step.CLOSE);
        left.clear();
        right.clear();
    }

    /** A half circle between the ends of a diameter, which turns the way that the loop does. */
    private void cap(double fromX, double fromY, double toX, double toY) {
        double acrossX = (fromX - toX) / 2;
        double acrossY = (fromY - toY) / 2;
        double tipX = toX + acrossX - acrossY;
        double tipY = toY + acrossY + acrossX;
        double handleX = QUARTER_HANDLE * acrossX;
        double handleY = QUARTER_HANDLE * acrossY;
        path.add(Step.CURVE, fromX - handleY, fromY + handleX, tipX + handleX, tipY + handleY, tipX, tipY);
        path.add(Step.CURVE, tipX - handleX, tipY - handleY, toX - handleY, toY + handleX, toX, toY);
    }

    private Station at(double t) {
        double dx = slope(power[0], t);
        double dy = slope(power[1], t);
        double speed = Math.sqrt(dx * dx + dy * dy);
        double normalX = dy / speed;
        double normalY = -dx / speed;
        double turning = (dx * bend(power[1], t) - dy * bend(power[0], t)) / (speed * speed);
        double radius = Math.max(0, value(power[2], t));
        double growth = radius > 0 ? slope(power[2], t) : 0;
        Station station = new Station();
        station.t = t;
        station.set(0, value(power[0], t), radius * normalX, dx, growth * normalX - radius * turning * normalY);
        station.set(1, value(power[1], t), radius * normalY, dy, growth * normalY + radius * turning * normalX);
        return station;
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

    /** The two sides of the pen at one parameter of a span: left x and y, then right x and y. */
    private static final class Station {
        private double t;
        private final double[] sides = new double[4];
        private final double[] velocities = new double[4];

        void set(int axis, double centre, double offset, double velocity, double offsetVelocity) {
            sides[axis] = centre + offset;
            sides[axis + 2] = centre - offset;
            velocities[axis] = velocity + offsetVelocity;
            velocities[axis + 2] = velocity - offsetVelocity;
        }
    }
}
