package org.splinetracer.internal.edit;

import org.splinetracer.drawing.Curve;

/** The sets of points by which a curve can be edited. */
public enum Representation {
    /** The control points of the B-spline, which lie off the curve. */
    D_POINTS,
    /** Points on the curve, with tangents: the T-spline. */
    THROUGH_POINTS,
    /** The ends and the handles of the Bézier segments. */
    BEZIER;

    public EditableCurve editable(Curve curve) {
        switch (this) {
            case D_POINTS:
                return new EditableDPoints(curve);
            case THROUGH_POINTS:
                return new EditableThroughPoints(curve);
            default:
                return new EditableBezier(curve);
        }
    }

    /** The curve of the first two clicks. Only d-points have a choice of degree; the others are cubic. */
    public Curve start(Click first, Click second, int degree) {
        switch (this) {
            case D_POINTS:
                return EditableDPoints.start(first, second, degree);
            case THROUGH_POINTS:
                return EditableThroughPoints.start(first, second);
            default:
                return EditableBezier.start(first, second);
        }
    }
}
