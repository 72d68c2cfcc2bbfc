package org.splinetracer.internal.trace.centering;

import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Puts the ends of a path where the pen stopped: one radius short of the end of the ink. */
final class LineEnds {
    /** In radii: the length over which the last direction is taken. */
    private static final double BASE = 1;

    /** In radii: a buried end goes on no further than this to reach the middle of the stroke that it meets. */
    private static final double BURIED_REACH = 0.7;

    private LineEnds() {}

    static void find(StrokePath path, EdgeProbe probe) {
        for (int end = 0; end < 2 && !path.closed; end++) {
            findLast(path, probe);
            path.reverse();
        }
    }

    private static void findLast(StrokePath path, EdgeProbe probe) {
        int last = path.size - 1;
        int base = path.inward(false, BASE * path.radius[last]);
        double length = path.distance(base, last);
        if (length == 0) {
            return;
        }
        double radius = path.radius[base];
        double x = path.x[base];
        double y = path.y[base];
        double dx = (path.x[last] - x) / length;
        double dy = (path.y[last] - y) / length;
        double end = probe.edge(x, y, probe.at(x, y), dx, dy, radius + length) - radius;
        if (Double.isNaN(end)) {
            // A stroke that leaves the page ends on its border.
            end = probe.toBorder(x, y, dx, dy);
        }
        if (end > (path.freeEnd ? EdgeProbe.reach(radius + length) : length + BURIED_REACH * radius)) {
            return;
        }
        while (path.size > base + 1 && path.distance(base, path.size - 1) > end - radius / 4) {
            path.size--;
        }
        if (end > 0 || path.size == 1) {
            end = Math.max(end, 0);
            path.add(x + end * dx, y + end * dy, radius, path.kind[last]);
        }
    }
}
