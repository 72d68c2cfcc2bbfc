package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.trace.centering.Ray;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** One end of a {@link Segment}: where the pen left it, and how it was moving. */
final class SegmentEnd {
    /** In radii: the length over which the direction is taken, and again as much for the curvature. */
    private static final double BASE = 3;

    /** The share of the measured curvature that is expected to go on. */
    private static final double PERSISTENCE = 0.6;

    final Segment segment;
    final SkeletonNode node;
    final boolean atStart;
    final double x;
    final double y;
    final double radius;

    /** The direction out of the segment, in radians. */
    final double heading;

    /** The same from the port's place. */
    final Ray ahead;

    /** In radians a pixel, on the way out. */
    final double curvature;

    /** The ways on from here. */
    final List<Transition> hops = new ArrayList<>(4);

    SegmentEnd(Segment segment, StrokePath path, SkeletonNode node, boolean atStart, double penRadius) {
        this.segment = segment;
        this.node = node;
        this.atStart = atStart;
        int end = atStart ? 0 : path.size - 1;
        int near = path.inward(atStart, BASE * penRadius);
        int far = path.inward(atStart, 2 * BASE * penRadius);
        x = path.x[end];
        y = path.y[end];
        radius = path.medianRadius(end, far);
        double chord = StrictMath.atan2(y - path.y[near], x - path.x[near]);
        double length = path.distance(end, near);
        if (path.distance(near, far) > length / 2) {
            double earlier = StrictMath.atan2(path.y[near] - path.y[far], path.x[near] - path.x[far]);
            curvature = PERSISTENCE * turn(earlier, chord) * 2 / (length + path.distance(near, far));
        } else {
            curvature = 0;
        }
        heading = chord + curvature * length / 2;
        ahead = new Ray(x, y, StrictMath.cos(heading), StrictMath.sin(heading));
    }

    /** The signed angle from one direction to another, from -π to π. */
    static double turn(double from, double to) {
        double turn = to - from;
        return turn - 2 * Math.PI * Math.rint(turn / (2 * Math.PI));
    }

    /** Its number among all the ports of the graph. */
    int index() {
        return 2 * segment.index + (atStart ? 0 : 1);
    }

    SegmentEnd opposite() {
        return atStart ? segment.end : segment.start;
    }

    /** The signed angle by which another port lies off this one's heading. */
    double bearing(SegmentEnd other) {
        return turn(heading, StrictMath.atan2(other.y - y, other.x - x));
    }

    double distance(SegmentEnd other) {
        return StrokePath.norm(other.x - x, other.y - y);
    }
}
