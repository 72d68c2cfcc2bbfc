package org.splinetracer.internal.edit;

import org.splinetracer.drawing.Curve;

/** The ways to hold a curve. */
public enum Hold {
    /** By the control points of the B-spline, which lie off the curve. */
    D_POINTS,
    /** By points on the curve, with tangents: the T-spline. */
    THROUGH_POINTS,
    /** By the ends and the handles of its Bézier segments. */
    BEZIER;

    public Grip grip(Curve curve) {
        switch (this) {
            case D_POINTS:
                return new DPointGrip(curve);
            case THROUGH_POINTS:
                return new ThroughGrip(curve);
            default:
                return new BezierGrip(curve);
        }
    }

    /** The curve of the first two clicks. Only d-points have a choice of degree; the others are cubic. */
    public Curve start(Click first, Click second, int degree) {
        switch (this) {
            case D_POINTS:
                return DPointGrip.start(first, second, degree);
            case THROUGH_POINTS:
                return ThroughGrip.start(first, second);
            default:
                return BezierGrip.start(first, second);
        }
    }
}
