package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a course without corners, which is fitted on its own: from corner to corner or end, or a whole ring. */
final class Stretch {
    final Course course;
    final int from;
    final int gaps;
    final boolean closed;
    final @Nullable Anchor first;
    final @Nullable Anchor last;

    private Stretch(Course course, int from, int gaps, boolean closed, @Nullable Anchor first, @Nullable Anchor last) {
        this.course = course;
        this.from = from;
        this.gaps = gaps;
        this.closed = closed;
        this.first = first;
        this.last = last;
    }

    /** The stretches between these corners, each held to its own ends. */
    static List<Stretch> between(Course course, int[] corners) {
        List<Stretch> stretches = new ArrayList<>();
        if (course.closed && corners.length == 0) {
            stretches.add(new Stretch(course, 0, course.size, true, null, null));
            return stretches;
        }
        int from = course.closed ? corners[0] : 0;
        int end = from + course.gaps();
        for (int i = course.closed ? 1 : 0; i <= corners.length; i++) {
            int to = i < corners.length ? corners[i] : end;
            Anchor last = Anchor.at(course.row(course.index(to)));
            stretches.add(new Stretch(course, from, to - from, false, Anchor.at(course.row(from)), last));
            from = to;
        }
        return stretches;
    }

    /** The fewest control points that a curve with this many corners can have. */
    static int fewestPoints(Course course, int corners) {
        return course.closed
                ? Math.max(Subdivision.FEWEST_IN_RING - Math.min(1, corners), 3 * corners)
                : 3 * corners + 4;
    }

    /** The same points with other ends, of which a null one is free. */
    Stretch heldTo(@Nullable Anchor start, @Nullable Anchor end) {
        return new Stretch(course, from, gaps, closed, start, end);
    }

    /** The index in the course of this stretch's i-th point. */
    int point(int i) {
        return course.index(from + i);
    }
}
