package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * The arc on which a segment comes to one of its ends, taken over a long stretch that stops short of the junction.
 * Lines that merge at a shallow angle bend each other's last few pixels, but not their courses.
 */
final class Course {
    /** In pen radii from the end: where the stretch stops and where it begins, if the segment is long enough. */
    private static final double NEAR = 3;

    private static final double FAR = 24;

    /** From 0 to 1: how much of the stretch the segment has. */
    final double reach;

    private final double x;
    private final double y;
    private final double heading;
    private final double curvature;

    Course(SegmentEnd end, double length) {
        StrokePath path = end.segment.path;
        reach = Math.min(1, length / (FAR * end.segment.penRadius));
        double unit = reach * end.segment.penRadius;
        int near = path.inward(end.atStart, NEAR * unit);
        int middle = path.inward(end.atStart, (NEAR + FAR) / 2 * unit);
        int far = path.inward(end.atStart, FAR * unit);
        x = path.x[near];
        y = path.y[near];
        double chord = StrictMath.atan2(y - path.y[middle], x - path.x[middle]);
        double earlier = StrictMath.atan2(path.y[middle] - path.y[far], path.x[middle] - path.x[far]);
        curvature = 2 * SegmentEnd.turn(earlier, chord) / ((FAR - NEAR) * unit);
        heading = chord + curvature * path.distance(near, middle) / 2;
    }

    /** In radians: the sum of the angles by which this course and another miss each other. */
    double miss(Course other) {
        double half = StrokePath.norm(other.x - x, other.y - y) / 2;
        double chord = StrictMath.atan2(other.y - y, other.x - x);
        return Math.abs(SegmentEnd.turn(heading + curvature * half, chord))
                + Math.abs(SegmentEnd.turn(other.heading + other.curvature * half, chord + Math.PI));
    }
}
