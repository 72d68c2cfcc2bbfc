package org.splinetracer.internal.edit;

/** One side of a point on a curve, or one end of a curve. */
public enum Side {
    /** Toward the start. */
    BEFORE(-1),
    /** Toward the end. */
    AFTER(1);

    /** The sign of a step of the parameter to this side. */
    final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    Side opposite() {
        return this == BEFORE ? AFTER : BEFORE;
    }
}
