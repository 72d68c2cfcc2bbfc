package org.splinetracer.internal.edit;

/** What a right click is on. */
public enum Target {
    /** A point of a curve, or one of its handles. */
    POINT,
    /** A curve, between its points. */
    CURVE,
    /** The image, away from any curve. */
    BACKGROUND
}
