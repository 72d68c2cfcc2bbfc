package org.splinetracer.internal.io.image;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.splinetracer.drawing.Scan;

/** An open file of one format. Opening reads headers only, and pixels are decoded a page at a time. */
interface Decoder extends Closeable {
    /** The number of pages or planes, missing ones included. Where their number is lost, one stands for them all. */
    default int count() {
        return 1;
    }

    /** The axes of the planes, if the file is a stack rather than a document. */
    default Optional<StackShape> stack() {
        return Optional.empty();
    }

    /** Sentences for the user on what of the file is not used. */
    default List<String> notes() {
        return Collections.emptyList();
    }

    /** Whether the file ends before it should. Its pages may all be whole even so. */
    default boolean isCutShort() {
        return false;
    }

    /** Whether the end of the file took with it the number of its pages, so that there may be more than {@link #count}. */
    default boolean isCountLost() {
        return false;
    }

    /** Whether a page lies wholly or partly in what was cut off. */
    default boolean isMissing(int index) {
        return false;
    }

    /** The number of pixels that a page claims. */
    long pixels(int index) throws IOException;

    /** A page as it is meant to be seen, with its calibration. */
    Scan read(int index) throws IOException;

    @Override
    default void close() throws IOException {}
}
