package org.splinetracer.base;

import java.util.Locale;

/** The upper limit on each kind of input. A later release may raise a limit. */
public enum Limit {
    /** Pixels in one plane: an A3 page at 1200 dpi has 280 million. */
    PIXELS(400_000_000L, "pixels"),
    /** Points in one list, or control points in one file. */
    POINTS(10_000_000L, "points"),
    /** Curves in one drawing. */
    CURVES(200_000L, "curves"),
    /** Separate shapes and holes in one image. A page of small print has 10,000; more is noise or a photograph. */
    SHAPES(50_000L, "shapes and holes"),
    /** The degree of a curve. */
    DEGREE(100L, "as its degree"),
    /** Bytes in a file of points or curves, after unpacking. */
    FILE_BYTES(512L << 20, "bytes"),
    /** Levels of nesting in JSON and SVG. */
    NESTING(200L, "levels of nesting");

    private final long most;
    private final String things;

    Limit(long most, String things) {
        this.most = most;
        this.things = things;
    }

    /** The largest count that is accepted. */
    public long most() {
        return most;
    }

    /**
     * Refuses a count past the limit. Call it before allocating the memory.
     *
     * @param subject what has that count, as the start of a sentence: "The image"
     * @throws SplineException naming the count and the limit
     */
    public void check(long count, String subject) {
        if (count > most) {
            throw new SplineException(
                    String.format(Locale.ROOT, "%s has %,d %s, past the limit of %,d.", subject, count, things, most));
        }
    }
}
