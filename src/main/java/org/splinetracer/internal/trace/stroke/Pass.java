package org.splinetracer.internal.trace.stroke;

import org.jspecify.annotations.Nullable;

/** One run of the pen along a segment. */
final class Pass {
    /** The port by which it comes in. */
    final SegmentEnd entry;

    /** The hop that leads to it, unless the stroke starts here. */
    @Nullable
    Transition in;

    /** The hop that follows it, unless the stroke ends here. */
    @Nullable
    Transition out;

    Pass(SegmentEnd entry) {
        this.entry = entry;
    }

    /** The port that it comes from or goes to at one end of its segment; that end itself if it stops or turns back. */
    SegmentEnd beyond(SegmentEnd end) {
        if (end == entry) {
            return in == null ? end : in.from;
        }
        return out == null ? end : out.to;
    }
}
