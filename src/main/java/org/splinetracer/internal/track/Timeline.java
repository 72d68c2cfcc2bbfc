package org.splinetracer.internal.track;

import org.splinetracer.base.Option;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.ink.TraceLog;

/** The planes that a track runs through: the frames of one channel and slice, or the slices if there is one frame. */
public final class Timeline {
    /** The provenance entry that marks a drawing whose frames are the slices of a plain stack. */
    private static final Option<Boolean> IN_SLICES =
            Option.flag("frames-are-slices", "The stack has no frames, so its slices are used as frames.");

    private final Position shown;
    private final boolean inSlices;
    private final int length;

    /** @throws SplineException if there is one plane only */
    public Timeline(Position shown, int slices, int frames) {
        this.shown = shown;
        inSlices = frames < 2;
        length = inSlices ? slices : frames;
        if (length < 2) {
            throw new SplineException("The image has a single frame, and tracking needs a stack of them.");
        }
    }

    /** The number of the last frame. The first is 1. */
    public int length() {
        return length;
    }

    /** The frame that is shown. */
    public int now() {
        return inSlices ? shown.slice() : shown.frame();
    }

    public Position at(int frame) {
        return Position.of(shown.channel(), inSlices ? frame : shown.slice(), inSlices ? shown.frame() : frame);
    }

    void recordAxis(TraceLog log) {
        if (inSlices) {
            log.chose(IN_SLICES, true);
        }
    }

    /** The frame of a drawing's plane, or 0 for every frame. It is the slice if the drawing was tracked through slices. */
    public static int frameIn(Drawing drawing, Position position) {
        boolean sliced = position.frame() <= 1 && drawing.provenance().chosen().containsKey(IN_SLICES.name());
        return sliced ? position.slice() : position.frame();
    }

    /** The frame of a position, or 0 if it is on none of these planes or on them all. */
    int frameOf(Position position) {
        int frame = inSlices ? position.slice() : position.frame();
        return frame <= length && position.overlaps(at(frame)) ? frame : 0;
    }
}
