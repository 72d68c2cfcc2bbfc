package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** A line of ink between two junctions or tips, centred. The pen ran along it at least once. A dot has one point. */
final class Segment {
    /** The piece of ink that it lies in. */
    StrokeGraph graph;

    StrokePath path;
    SkeletonNode from;
    SkeletonNode to;

    /** The radius of the pen that drew it, which is less than its own if the pen passed twice. */
    double penRadius;

    Segment(StrokeGraph graph, StrokePath path, SkeletonNode from, SkeletonNode to, double penRadius) {
        this.graph = graph;
        this.path = path;
        this.from = from;
        this.to = to;
        this.penRadius = penRadius;
    }

    void reverse() {
        SkeletonNode first = from;
        from = to;
        to = first;
        path.reverse();
    }

    /** The index of its narrowest point. */
    int waist() {
        return Statistics.indexOfLeast(path.radius, path.size);
    }
}
