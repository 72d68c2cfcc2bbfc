package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.drawing.Junction;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** The path of the pen from where it came down to where it went up. */
final class Stroke {
    /** The part of the route that it draws. */
    final List<Pass> passes;

    /** The junctions on its way, each as often as the pen came to it. */
    final List<Junction> junctions = new ArrayList<>();

    StrokePath path;

    Stroke(List<Pass> passes, StrokePath path) {
        this.passes = passes;
        this.path = path;
    }

    StrokeGraph piece() {
        return passes.get(0).entry.segment.graph;
    }
}
