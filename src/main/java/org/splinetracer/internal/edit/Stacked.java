package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Widths;

/**
 * A curve as one spline whose last coordinate is the pen's width, if it has one, so that every change of knots carries
 * the widths along. Edits move x and y only, and leave the further coordinates as they are.
 */
public final class Stacked {
    private Stacked() {}

    /** The stacked spline, clamped if it is open. */
    static Spline of(Curve curve) {
        Spline spline = Widths.stacked(curve);
        double[] knots = spline.knots();
        boolean clamped = knots[0] == spline.start() && knots[knots.length - 1] == spline.end();
        return clamped || spline.isClosed() ? spline : spline.between(spline.start(), spline.end());
    }

    /** The curve of an edited stack, with the labels of the old one and those of its joints that are still knots. */
    static Curve toCurve(Curve old, Spline stacked) {
        Curve curve = Widths.withWidthsOf(
                stacked, reshaped(old, Widths.shape(stacked, old.spline().dimension())));
        Map<Double, Curve.Joint> joints = new TreeMap<>(old.joints());
        joints.keySet()
                .removeIf(u -> u < stacked.start()
                        || u > stacked.end()
                        || (stacked.isClosed() && u == stacked.end())
                        || stacked.multiplicity(u) < stacked.degree());
        return curve.withJoints(joints);
    }

    /** A line without a pen becomes an outline when it is closed, and an outline becomes a line when it is opened. */
    static Curve reshaped(Curve old, Spline shape) {
        Curve curve = old.withSpline(shape);
        if (shape.isClosed() == old.spline().isClosed()) {
            return curve;
        }
        boolean filled = shape.isClosed() && !old.widths().isPresent();
        return curve.withRole(filled ? Curve.Role.OUTLINE : Curve.Role.STROKE).withHoleOf(OptionalInt.empty());
    }

    /** The stack of a curve, at degree three or more. */
    static Spline cubic(Curve curve) {
        Spline spline = of(curve);
        return spline.elevated(Math.max(0, 3 - spline.degree()));
    }

    /** A spline as the image shows it: seen along z. */
    public static Spline plane(Spline spline) {
        return Widths.shape(spline, 2);
    }

    static double[] xy(double[] point) {
        return Arrays.copyOf(point, 2);
    }

    /** The point with the x and y of {@code place}, and its own further coordinates. */
    static double[] at(double[] point, double[] place) {
        double[] moved = point.clone();
        moved[0] = place[0];
        moved[1] = place[1];
        return moved;
    }

    /** The point moved by a share of an offset in the plane. */
    static double[] shifted(double[] point, double share, double[] offset) {
        return at(point, new double[] {point[0] + share * offset[0], point[1] + share * offset[1]});
    }

    /** The vector in the plane from one point to another. */
    static double[] offset(double[] from, double[] to) {
        return new double[] {to[0] - from[0], to[1] - from[1]};
    }

    static double distance(double[] from, double[] to) {
        return Math.hypot(to[0] - from[0], to[1] - from[1]);
    }
}
