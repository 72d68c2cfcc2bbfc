package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** The part of a branch that is clear of its junctions, centred on the ink. The pen ran along it at least once. */
final class Segment {
    final int index;
    final StrokePath path;
    final SegmentEnd start;
    final SegmentEnd end;

    /** The index of its narrowest point. */
    final int waist;

    /** The radius of the pen that drew it, which is less than its own if the pen passed twice. */
    double penRadius;

    /** The cost of a second pass. */
    double retrace;

    Segment(int index, SkeletonBranch branch, StrokePath path, double penRadius) {
        this.index = index;
        this.path = path;
        this.penRadius = penRadius;
        waist = Statistics.indexOfLeast(path.radius, path.size);
        start = new SegmentEnd(this, path, branch.from, true, penRadius);
        end = new SegmentEnd(this, path, branch.to, false, penRadius);
    }
}
