package org.splinetracer.internal.image;

/** Says where two pixels of a set that touch only at a corner are connected. */
@FunctionalInterface
public interface Diagonals {
    /** They always are, which is 8-connectivity. */
    Diagonals ALL = (x, y) -> true;

    /** Whether they are at the top left corner of a pixel. */
    boolean connect(int x, int y);
}
