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
    REDRAW,
    /** Moves, scales and rotates whole curves. */
    TRANSFORM,
    /** Steps through the ways to connect a crossing. */
    CROSSINGS,
    /** Numbers the curves as they are clicked. */
    ORDER;

    /** Whether the points of selected curves are shown, and can be dragged. */
    public boolean showsPoints() {
        return this != TRANSFORM && this != CROSSINGS && this != ORDER;
    }
}
