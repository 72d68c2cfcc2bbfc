package org.splinetracer.drawing;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;

/** A plane of a stack. Each index counts from 1, and 0 means every plane along that axis. */
public final class Position {
    /** No plane in particular. */
    public static final Position NONE = new Position(0, 0, 0);

    private final int channel;
    private final int slice;
    private final int frame;

    private Position(int channel, int slice, int frame) {
        this.channel = channel;
        this.slice = slice;
        this.frame = frame;
    }

    /**
     * The plane at these indices.
     *
     * @throws SplineException if one is negative
     */
    public static Position of(int channel, int slice, int frame) {
        Position position = new Position(channel, slice, frame);
        if (channel < 0 || slice < 0 || frame < 0) {
            throw new SplineException("A position counts from 1, so " + position + " is not valid.");
        }
        return position;
    }

    /** The channel, c. */
    public int channel() {
        return channel;
    }

    /** The slice, z. */
    public int slice() {
        return slice;
    }

    /** The frame, t. */
    public int frame() {
        return frame;
    }

    /** Whether the two have a plane in common. */
    public boolean overlaps(Position other) {
        return overlap(channel, other.channel) && overlap(slice, other.slice) && overlap(frame, other.frame);
    }

    private static boolean overlap(int index, int other) {
        return index == 0 || other == 0 || index == other;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Position)) {
            return false;
        }
        Position that = (Position) other;
        return channel == that.channel && slice == that.slice && frame == that.frame;
    }

    @Override
    public int hashCode() {
        return Objects.hash(channel, slice, frame);
    }

    @Override
    public String toString() {
        return "c=" + channel + " z=" + slice + " t=" + frame;
    }
}
