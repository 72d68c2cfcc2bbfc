package org.splinetracer.internal.fit;

import java.util.OptionalInt;
import org.splinetracer.internal.numeric.Vectors;

/** The tangent at a point of a course: the vector from the n-th point before it to the n-th after it. */
final class Tangents {
    /** Past this many neighbours the noise is gone from the direction. */
    private static final int MOST_NEIGHBOURS = 64;

    /** The share of the tolerance at which the bend shows. Of 0.25 to 3, a half needs about the fewest nodes. */
    private static final double BEND = 0.5;

    private final Course course;
    private final double tolerance;
    private final OptionalInt neighbours;

    /** For each point, how many may be taken on both sides without passing a corner or an end. */
    private final int[] room;

    Tangents(Course course, int[] corners, double tolerance, OptionalInt neighbours) {
        this.course = course;
        this.tolerance = tolerance;
        this.neighbours = neighbours;
        room = new int[course.size];
        for (Stretch stretch : Stretch.between(course, corners)) {
            for (int i = 0; i < stretch.gaps; i++) {
                room[stretch.point(i)] = stretch.closed ? (course.size - 1) / 2 : Math.min(i, stretch.gaps - i);
            }
        }
    }

    /** The tangent, which is zero, and so left to the curve, at an end or a corner. */
    double[] at(int point) {
        int n = Math.min(room[point], neighbours.orElseGet(() -> reach(point)));
        return Vectors.minus(course.position(course.index(point + n)), course.position(course.index(point - n)));
    }

    /**
     * More neighbours average more noise away, but see more of the bend. So n grows until the bend shows: until their
     * chord passes the point at more than a share of the tolerance.
     */
    private int reach(int point) {
        int n = 1;
        while (n < Math.min(MOST_NEIGHBOURS, room[point])
                && course.distanceToChord(point, course.index(point - n - 1), course.index(point + n + 1))
                        <= BEND * tolerance) {
            n++;
        }
        return n;
    }
}
