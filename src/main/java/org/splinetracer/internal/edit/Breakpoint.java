package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/** A distinct knot of an {@link AugmentedSpline}, with the d-points that decide the position and tangent there. */
final class Breakpoint {
    /** A new knot keeps this share of its span from the old ones, so that it never doubles one or leaves a sliver. */
    private static final double CLEARANCE = 0.02;

    /** Parameters that differ by less than this share of the whole range are one, rounded differently. */
    static final double ROUNDING = 1e-9;

    /** Smoothing may change a curve by this much, in pixels, before knots are added to confine the change. */
    private static final double MOST_CHANGE = 0.5;

    private static final int MOST_REFINEMENTS = 2;

    private final Spline spline;
    private final double u;
    private final int degree;
    private final double[] knots;

    /** The index of its first copy, and their number. A clamped end has the multiplicity {@code degree}. */
    private final int first;

    private final int copies;

    Breakpoint(Spline spline, double u) {
        this.spline = spline;
        this.u = spline.isClosed() && u == spline.end() ? spline.start() : u;
        degree = spline.degree();
        knots = spline.knots();
        int index = 1;
        while (knots[index] < this.u) {
            index++;
        }
        first = index;
        copies = Math.min(degree, spline.multiplicity(this.u));
    }

    /** The parameter wrapped or clamped to the curve's range, and moved onto a knot that is within rounding of it. */
    static double snapped(Spline spline, double u) {
        double range = spline.end() - spline.start();
        double inside = spline.isClosed() ? u - range * Math.floor((u - spline.start()) / range + ROUNDING) : u;
        return Arrays.stream(spline.breaks())
                .filter(knot -> Math.abs(knot - inside) <= ROUNDING * range)
                .findFirst()
                .orElse(Math.max(spline.start(), Math.min(spline.end(), inside)));
    }

    /** The parameter nearest to u that keeps the {@link #CLEARANCE} from the knots. */
    static double clearOfOthers(Spline spline, double u) {
        double[] breaks = spline.breaks();
        int span = 0;
        while (span + 2 < breaks.length && breaks[span + 1] <= u) {
            span++;
        }
        double margin = CLEARANCE * (breaks[span + 1] - breaks[span]);
        return Math.max(breaks[span] + margin, Math.min(breaks[span + 1] - margin, u));
    }

    /** The number of derivatives that the knots alone keep continuous here. */
    int continuity() {
        return degree - copies;
    }

    boolean isEnd() {
        return !has(Side.BEFORE) || !has(Side.AFTER);
    }

    /** Whether the curve goes on to this side. */
    boolean has(Side side) {
        return spline.isClosed() || u != (side == Side.BEFORE ? spline.start() : spline.end());
    }

    /** The length of the span on one side. */
    double span(Side side) {
        if (side == Side.AFTER) {
            return knots[first + copies] - u;
        }
        double[] breaks = spline.breaks();
        return u > spline.start() ? u - knots[first - 1] : spline.end() - breaks[breaks.length - 2];
    }

    private double[] point() {
        return spline.pointAt(u);
    }

    /** The unit tangent in the plane on one side, which points the way that the curve runs. */
    double[] tangent(Side side) {
        Spline plane = Planar.projection(spline);
        if (side == Side.AFTER || continuity() > 0) {
            return plane.tangentAt(u);
        }
        return u > spline.start()
                ? plane.between(knots[first - 1], u).tangentAt(u)
                : plane.between(spline.end() - span(side) / 2, spline.end()).tangentAt(spline.end());
    }

    /** The d-points that decide the place and the first derivative, by their indices among the stored points. */
    IntStream owners() {
        int needed = Math.min(copies, degree - 1);
        return IntStream.rangeClosed(first + needed - 1 - degree, first + copies - 1 - needed)
                .filter(j -> spline.isClosed() || (j >= 0 && j < spline.points().size()));
    }

    /** The index among the distinct d-points. */
    int distinct(int index) {
        return Math.floorMod(
                index, spline.points().size() - (spline.isPeriodic() ? degree : spline.isClosed() ? 1 : 0));
    }

    /** The d-point that is the Bézier handle on one side. There is one only where the continuity is below two. */
    private int arm(Side side) {
        return distinct(side == Side.BEFORE ? first - 2 : first + copies - degree);
    }

    /** Turns an {@link #arm} among {@code dPoints} to lie along a unit tangent, at a length. */
    void aim(List<double[]> dPoints, Side side, double[] tangent, double length) {
        double[] tip = Planar.shifted(point(), side.sign * length, tangent);
        dPoints.set(arm(side), Planar.at(dPoints.get(arm(side)), tip));
    }

    double armLength(Side side) {
        return Planar.distance(point(), spline.points().get(arm(side)));
    }

    /** The same shape, with the knot repeated until it guarantees only this continuity. */
    Spline withContinuityAtMost(int continuity) {
        double[] added = new double[Math.max(0, continuity() - continuity)];
        Arrays.fill(added, u);
        return spline.withKnots(added);
    }

    /** The spline with both arms of a corner on their mean direction; if {@code even}, at one speed too. */
    Spline aligned(boolean even) {
        double[] sum = Vectors.plus(tangent(Side.BEFORE), 1, tangent(Side.AFTER));
        double[] leaving = tangent(Side.AFTER);
        double[] mean = Vectors.norm(sum) > ROUNDING ? Vectors.unit(sum) : new double[] {-leaving[1], leaving[0]};
        double speed = (armLength(Side.BEFORE) + armLength(Side.AFTER)) / (span(Side.BEFORE) + span(Side.AFTER));
        List<double[]> dPoints = spline.dPoints().toList();
        for (Side side : Side.values()) {
            aim(dPoints, side, mean, even ? speed * span(side) : armLength(side));
        }
        return spline.withDPoints(Points.of(dPoints));
    }

    /** The nearest spline with at least this continuity here. At {@code degree} the knot is gone. */
    Spline withContinuityAtLeast(int continuity) {
        Spline tight = spline.isClosed() && !spline.isPeriodic() && u == spline.start() ? spline.startingAt(u) : spline;
        for (int reached = continuity(); reached < continuity; reached++) {
            tight = tight.withoutKnot(u).curve();
        }
        return tight;
    }

    /** The spline made C² here, with as many knots beside this one as keep the change small. */
    Spline smoothed() {
        Breakpoint knot = this;
        for (int round = 0; round < MOST_REFINEMENTS && !knot.isSmoothedClosely(); round++) {
            double before = u - knot.span(Side.BEFORE) / 3;
            knot = new Breakpoint(knot.spline.withKnots(before, u + knot.span(Side.AFTER) / 3), u);
        }
        return knot.withContinuityAtLeast(2);
    }

    private boolean isSmoothedClosely() {
        if (spline.isClosed() && spline.dPoints().size() <= degree + copies) {
            return false;
        }
        Spline smooth = withContinuityAtLeast(2);
        return IntStream.rangeClosed(-3, 3)
                .mapToDouble(step -> u + step * span(step < 0 ? Side.BEFORE : Side.AFTER) / 4)
                .allMatch(at -> Planar.distance(smooth.pointAt(at), spline.pointAt(at)) <= MOST_CHANGE);
    }
}
