package org.splinetracer.internal.fit;

/** What one end of an open curve is held to: a point, or a point with its first and second derivative. */
final class Anchor {
    private final double[] point;
    private final double[] velocity;
    private final double[] acceleration;
    private final int held;
    private final boolean atEnd;

    private Anchor(double[] point, double[] velocity, double[] acceleration, int held, boolean atEnd) {
        this.point = point;
        this.velocity = velocity;
        this.acceleration = acceleration;
        this.held = held;
        this.atEnd = atEnd;
    }

    /** An end at this point, which has {@link Patch#AXES} values. */
    static Anchor at(double[] point) {
        return new Anchor(point, new double[Patch.AXES], new double[Patch.AXES], 1, false);
    }

    /** An end that is C² with another curve. The velocity points from the end into the fitted curve. */
    static Anchor continuing(double[] point, double[] velocity, double[] acceleration, boolean atEnd) {
        return new Anchor(point, velocity, acceleration, 3, atEnd);
    }

    /** How many control points it decides. */
    int held() {
        return held;
    }

    /** One coordinate of the control point with these three knots, of which the outermost is the end: the blossom. */
    double blossom(int axis, double before, double middle, double after) {
        double alpha = atEnd ? after - middle : middle - before;
        double beta = after - before;
        return point[axis] + velocity[axis] * (alpha + beta) / 3 + acceleration[axis] * alpha * beta / 6;
    }
}
