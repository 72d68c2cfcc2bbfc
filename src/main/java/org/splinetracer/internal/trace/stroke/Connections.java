package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a route connects the ends of segments, whatever the order and the direction of its strokes. */
final class Connections {
    /** Marks the number of two ends that have a segment between them. */
    private static final long ALONG_A_SEGMENT = 1L << 62;

    private final Set<Long> pairs = new HashSet<>();

    Connections(List<Pass> route) {
        for (Pass pass : route) {
            Pass before = pass.previous;
            pairs.add(into(pass));
            if (before != null && pass.in == null) {
                pairs.add(pair(before.exit, null));
            } else if (before != null && before.in != null) {
                pairs.add(pair(before.in.from, pass.entry) | ALONG_A_SEGMENT);
            }
        }
        pairs.add(pair(route.get(route.size() - 1).exit, null));
    }

    /** The ends at which another route differs from this one as it comes to a pass. */
    List<SegmentEnd> differences(Pass pass) {
        List<SegmentEnd> ends = new ArrayList<>(0);
        Pass before = pass.previous;
        if (!pairs.contains(into(pass))) {
            ends.add(pass.entry);
        }
        if (before != null && pass.in == null && !pairs.contains(pair(before.exit, null))) {
            ends.add(before.exit);
        }
        // Two passes along one segment may cross on it or not, and yet take the same ways at both its ends.
        if (ends.isEmpty()
                && before != null
                && pass.in != null
                && before.in != null
                && pairs.contains(into(before))
                && !pairs.contains(pair(before.in.from, pass.entry) | ALONG_A_SEGMENT)) {
            ends.add(before.entry);
            ends.add(before.exit);
        }
        return ends;
    }

    private static long into(Pass pass) {
        return pair(pass.entry, pass.in == null ? null : pass.in.from);
    }

    /** A number for the pen's going between two ends, or for its starting or stopping at one. */
    private static long pair(SegmentEnd end, @Nullable SegmentEnd other) {
        int second = other == null ? 0 : other.index + 1;
        return (long) Math.min(end.index + 1, second) << Integer.SIZE | Math.max(end.index + 1, second);
    }
}
