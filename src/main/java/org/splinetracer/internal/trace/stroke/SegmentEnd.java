package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.trace.centering.Ray;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** One end of a {@link Segment}: where the pen enters or leaves it, and how it moves there. */
final class SegmentEnd {
    /** In radii: the length over which the direction is taken, and again as much for the curvature. */
    private static final double BASE = 3;

    /** The share of the measured curvature that is expected to go on. */
    private static final double PERSISTENCE = 0.6;

    final Segment segment;
    final SkeletonNode node;
    final boolean atStart;

    /** Twice the segment's number in its word, and one more at the segment's end. */
    final int index;

    final double x;
    final double y;
    final double radius;

    /** The direction out of the segment, in radians and as a ray. */
    final double heading;

    final Ray ahead;

    /** In radians a pixel, on the way out. */
    final double curvature;

    /** The ways on from here. */
    final List<Transition> transitions = new ArrayList<>(4);

    SegmentEnd(Segment segment, int index) {
        this.segment = segment;
        this.index = index;
        atStart = index % 2 == 0;
        node = atStart ? segment.from : segment.to;
        StrokePath path = segment.path;
        int end = atStart ? 0 : path.size - 1;
        int near = path.inward(atStart, BASE * segment.penRadius);
        int far = path.inward(atStart, 2 * BASE * segment.penRadius);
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

    /** That of the way on with this rank, from 0 for the smoothest; infinite if there are fewer. */
    double roughness(int rank) {
        // The last transition is the way back.
        return rank + 1 < transitions.size() ? transitions.get(rank).roughness() : Double.POSITIVE_INFINITY;
    }

    /**
     * If this end and another are each other's smoothest way on: by how much that is smoother than every other way from
     * either, and than a right angle. Otherwise 0.
     */
    double clearness() {
        if (transitions.size() < 2 || transitions.get(0).to.transitions.get(0).to != this) {
            return 0;
        }
        return Math.max(
                0,
                Math.min(
                                Math.PI / 2,
                                Math.min(roughness(1), transitions.get(0).to.roughness(1)))
                        - 2 * roughness(0));
    }

    /** Whether it is the tip of a line, and not at a junction. */
    boolean isFree() {
        return atStart ? segment.path.freeStart : segment.path.freeEnd;
    }

    /** The signed angle by which another end lies off this one's heading. */
    double bearing(SegmentEnd other) {
        return turn(heading, StrictMath.atan2(other.y - y, other.x - x));
    }

    /** The signed distance of another end from the line straight on from this one. */
    double aside(SegmentEnd other) {
        return (other.y - y) * ahead.dx - (other.x - x) * ahead.dy;
    }

    double distance(SegmentEnd other) {
        return StrokePath.norm(other.x - x, other.y - y);
    }
}
