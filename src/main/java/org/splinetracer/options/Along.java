package org.splinetracer.options;

/** What a curve is followed along. */
public enum Along {
    /** The middle of a line that is darker or lighter than its background. The curve is a stroke, with widths. */
    LINE,
    /** The edge between two greys or colours. The curve is an outline. */
    EDGE
}
