package org.splinetracer.internal.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.splinetracer.drawing.Curve;

/**
 * A curve in one {@link Representation}: its points and handles in the plane, and the curve that each edit of them
 * gives. Making one does not change the curve, so switching the representation keeps the shape exactly. An impossible
 * edit throws a {@link org.splinetracer.base.SplineException}. Immutable.
 */
public interface EditableCurve {
    /** The points that can be selected, in order. A closed curve does not repeat its first. */
    List<double[]> points();

    /** The parameter on the curve that a point stands for. */
    double parameter(int point);

    /** Whether a point is a corner. For an end, whether it becomes one when the curve is extended. */
    boolean isCorner(int point);

    /** Whether a point's handles are shown while it is not selected. */
    default boolean showsHandles(int point) {
        return false;
    }

    /** The tip of a point's handle on one side, if it has one. */
    default Optional<double[]> handle(int point, Side side) {
        return Optional.empty();
    }

    /** The curve with some points moved by an offset. It changes continuously with the offset. */
    Curve moved(Set<Integer> points, double[] offset);

    /** The curve with a {@link #handle} pulled to a place. It changes continuously with the place. */
    Curve pulled(int point, Side side, double[] tip);

    /** The curve with the direction of a {@link #handle} left to the neighbouring points. */
    Curve released(int point, Side side);

    /** The same shape with one more point, near the parameter u. */
    Curve inserted(double u);

    /** The curve without some points, or nothing if too few are left. */
    Optional<Curve> deleted(Set<Integer> points);

    /** The curve with a kind of joint at some points. Only Bézier joints tell the three smooth kinds apart. */
    Curve withJoint(Set<Integer> points, Curve.Joint joint);

    /** The open curve with one more point after its last. */
    Curve extended(Click click);

    /** The open curve with its last point connected to its first. */
    Curve closed();

    /** The closed curve without the connection from its last point to its first. */
    Curve opened();
}
