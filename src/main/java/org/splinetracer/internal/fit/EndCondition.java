package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

/** The condition at one end of an open curve: a point, or a point with a first and a second derivative. */
final class EndCondition {
    private final double[] point;
    private final double[] velocity;
    private final double[] acceleration;
    private final int held;
    private final boolean atEnd;

    private EndCondition(double[] point, double[] velocity, double[] acceleration, int held, boolean atEnd) {
        this.point = point;
        this.velocity = velocity;
        this.acceleration = acceleration;
        this.held = held;
        this.atEnd = atEnd;
    }

    /** An end at this point, which has {@link LocalSpline#AXES} values. */
    static EndCondition at(double[] point) {
        return new EndCondition(point, new double[AXES], new double[AXES], 1, false);
    }

    /** An end that is C² with another curve. The velocity points from the end into the fitted curve. */
    static EndCondition continuing(double[] point, double[] velocity, double[] acceleration, boolean atEnd) {
        return new EndCondition(point, velocity, acceleration, 3, atEnd);
    }

    /** The number of control points that the condition determines. */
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
