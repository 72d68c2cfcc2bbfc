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

    /** The position of the plane at an index from 0. */
    Position positionOf(int index) {
        return Position.of(index % channels + 1, index / channels % slices + 1, index / channels / slices + 1);
    }
}
