package org.splinetracer.internal.trace.centering;

import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Puts the ends of a path where the pen stopped: one radius short of the end of the ink. */
public final class LineEnds {
    /** In radii: the length over which the last direction is taken. */
    private static final double BASE = 1;

    /** In radii: how far an end that lies on another stroke may move on to reach that one's middle. */
    private static final double BURIED_REACH = 0.7;

    private LineEnds() {}

    /** Moves both ends in place. The ink reaches {@code cap} radii past an end, which is 1 for a round pen. */
    public static void find(StrokePath path, EdgeProbe probe, double cap) {
        for (int end = 0; end < 2 && !path.closed; end++) {
            findLast(path, probe, cap);
            path.reverse();
        }
    }

    private static void findLast(StrokePath path, EdgeProbe probe, double cap) {
        int last = path.size - 1;
        int base = path.inward(false, BASE * path.radius[last]);
        double length = path.distance(base, last);
        if (length == 0 || path.kind[last] == StrokePath.CORNER) {
            return;
        }
        double radius = path.radius[base];
        double x = path.x[base];
        double y = path.y[base];
        double dx = (path.x[last] - x) / length;
        double dy = (path.y[last] - y) / length;
        double end = probe.edge(x, y, probe.at(x, y), dx, dy, radius + length) - cap * radius;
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
