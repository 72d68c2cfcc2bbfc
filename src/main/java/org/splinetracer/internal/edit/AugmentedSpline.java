package org.splinetracer.internal.edit;

import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Widths;

/**
 * A curve as one spline whose last coordinate is the pen's width, if it has one. Inserting or removing a knot then
 * changes the shape and the widths together.
 */
final class AugmentedSpline {
    private AugmentedSpline() {}

    /** The augmented spline of a curve, clamped if it is open. */
    static Spline of(Curve curve) {
        Spline spline = Widths.stacked(curve);
        double[] knots = spline.knots();
        boolean clamped = knots[0] == spline.start() && knots[knots.length - 1] == spline.end();
        return clamped || spline.isClosed() ? spline : spline.between(spline.start(), spline.end());
    }

    /** The curve of an edited augmented spline. It keeps the old labels, and the joints that are still knots. */
    static Curve toCurve(Curve old, Spline augmented) {
        Curve curve = Widths.withWidthsOf(
                augmented, reshaped(old, Widths.shape(augmented, old.spline().dimension())));
        Map<Double, Curve.Joint> joints = new TreeMap<>(old.joints());
        joints.keySet()
                .removeIf(u -> u < augmented.start()
                        || u > augmented.end()
                        || (augmented.isClosed() && u == augmented.end())
                        || augmented.multiplicity(u) < augmented.degree());
        return curve.withJoints(joints);
    }

    /** The curve with a new shape. Closing makes an outline of a line without widths, and opening makes a stroke. */
    static Curve reshaped(Curve old, Spline shape) {
        Curve curve = old.withSpline(shape);
        if (shape.isClosed() == old.spline().isClosed()) {
            return curve;
        }
        boolean filled = shape.isClosed() && !old.widths().isPresent();
        return curve.withRole(filled ? Curve.Role.OUTLINE : Curve.Role.STROKE).withHoleOf(OptionalInt.empty());
    }

    /** The augmented spline, raised to at least degree three. */
    static Spline cubic(Curve curve) {
        Spline spline = of(curve);
        return spline.elevated(Math.max(0, 3 - spline.degree()));
    }
}
