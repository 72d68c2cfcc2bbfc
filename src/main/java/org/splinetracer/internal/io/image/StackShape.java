package org.splinetracer.internal.io.image;

import org.splinetracer.drawing.Position;

/** The axes of a stack, in ImageJ's order: the channel changes fastest, then the slice, then the frame. */
final class StackShape {
    static final StackShape SINGLE = new StackShape(1, 1, 1);

    final int channels;
    final int slices;
    final int frames;

    StackShape(int channels, int slices, int frames) {
        this.channels = channels;
        this.slices = slices;
        this.frames = frames;
    }

    /** These axes if they hold exactly the given number of planes, and otherwise a row of slices. */
    static StackShape of(int channels, int slices, int frames, int planes) {
        return (double) channels * slices * frames == planes
                ? new StackShape(channels, slices, frames)
                : new StackShape(1, planes, 1);
    }

    /** The position of the plane at an index from 0. */
    Position positionOf(int index) {
        return Position.of(index % channels + 1, index / channels % slices + 1, index / channels / slices + 1);
    }
}
