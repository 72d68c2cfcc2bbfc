package org.splinetracer.internal.edit;

/** What the pointer does. */
public enum PointerMode {
    /** Adds points on empty space, and edits the curves under the pointer. */
    DRAW,
    /** Edits curves, and never adds one. */
    SELECT,
    /** Adds the curve along a stroke between two clicks. */
    FOLLOW,
    /** Adds the curve along an edge between two clicks. */
    FOLLOW_EDGE,
    /** Cuts outlines in two along a freehand path. */
    CUT,
    /** Replaces a part of a curve by a freehand path. */
    REDRAW
}
