package org.splinetracer.internal.imagej.editor;

/** What can be shown besides the curves. The first three are shown for selected curves, and the rest for all. */
enum View {
    D_POLYGON,
    BEZIER_POLYGON,
    COMB,
    SEGMENTS,
    DIRECTION,
    WIDTH,
    MISFIT,
    /** The curves in their colour and width, over a faded image. */
    INK
}
