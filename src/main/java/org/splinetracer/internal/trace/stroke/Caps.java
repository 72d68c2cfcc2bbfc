package org.splinetracer.internal.trace.stroke;

/** Puts the ends of a track where the pen stopped: one radius short of the end of the ink. */
final class Caps {
    /** In radii: the length over which the last direction is taken. */
    private static final double BASE = 1;

    /** In radii: a buried end goes on no further than this to reach the middle of the stroke that it meets. */
    private static final double BURIED_REACH = 0.7;

    private Caps() {}

    static void find(Track track, Probe probe) {
        for (int end = 0; end < 2 && !track.closed; end++) {
            findLast(track, probe);
            track.reverse();
        }
    }

    private static void findLast(Track track, Probe probe) {
        int last = track.size - 1;
        int base = track.inward(false, BASE * track.radius[last]);
        double length = track.distance(base, last);
        if (length == 0) {
            return;
        }
        double radius = track.radius[base];
        double x = track.x[base];
        double y = track.y[base];
        double dx = (track.x[last] - x) / length;
        double dy = (track.y[last] - y) / length;
        double end = probe.edge(x, y, probe.at(x, y), dx, dy, radius + length) - radius;
        if (Double.isNaN(end)) {
            // A stroke that leaves the page ends on its border.
            end = probe.toBorder(x, y, dx, dy);
        }
        if (end > (track.freeEnd ? Probe.reach(radius + length) : length + BURIED_REACH * radius)) {
            return;
        }
        while (track.size > base + 1 && track.distance(base, track.size - 1) > end - radius / 4) {
            track.size--;
        }
        if (end > 0 || track.size == 1) {
            end = Math.max(end, 0);
            track.add(x + end * dx, y + end * dy, radius, track.kind[last]);
        }
    }
}
