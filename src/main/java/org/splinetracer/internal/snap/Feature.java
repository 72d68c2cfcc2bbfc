package org.splinetracer.internal.snap;

import org.splinetracer.internal.trace.centering.Centering;

/** What a curve settles on: the middle of a stroke, or the edge of a shape. Immutable. */
public final class Feature {
    /** In pixels: about the distance over which a scanned edge fades. */
    static final double EDGE_SIZE = 3;

    /** In pixels: the narrowest stroke that the search resolves, and the broadest. */
    private static final double NARROWEST = 2;

    private static final double BROADEST = 100;

    /** The weight of the latest frame in the running mean of a tracked stroke's width. */
    private static final double RENEWAL = 0.2;

    /** For an edge, 1 if the ink lies along the path's normals and -1 if against them. For a stroke, 0. */
    final int inkSide;

    /** The stroke's width in earlier frames, or NaN if there were none. */
    final double earlierWidth;

    private final double size;

    private Feature(int inkSide, double width, double earlierWidth) {
        this.inkSide = inkSide;
        this.earlierWidth = earlierWidth;
        size = Math.max(inkSide == 0 ? NARROWEST : EDGE_SIZE, Math.min(BROADEST, width));
    }

    static Feature stroke(double width) {
        return new Feature(0, width, Double.NaN);
    }

    static Feature edge(int inkSide, double size) {
        return new Feature(inkSide, size, Double.NaN);
    }

    /** The same edge with the ink on its other side. */
    Feature flipped() {
        return new Feature(-inkSide, size, earlierWidth);
    }

    /** Its extent across the curve in pixels, which sets the scale of the search. */
    public double size() {
        return size;
    }

    /** The distance between the points of a path on it. */
    public double step() {
        return Centering.step(size / 2);
    }

    Feature withWidth(double width) {
        return new Feature(inkSide, width, earlierWidth);
    }

    /** Whether it is a stroke that was found in an earlier frame. */
    boolean isTracked() {
        return inkSide == 0 && !Double.isNaN(earlierWidth);
    }

    /** This feature as it is expected in the next frame. */
    public Feature remembered() {
        return new Feature(inkSide, size, isTracked() ? earlierWidth + RENEWAL * (size - earlierWidth) : size);
    }

    /** This feature in a frame that is so many times as blurred. */
    public Feature blurred(double factor) {
        return new Feature(inkSide, size, factor * earlierWidth);
    }
}
