package org.splinetracer.internal.io.image;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.splinetracer.drawing.Scan;

/** An open file of one format. Opening reads headers only, and pixels are decoded a page at a time. */
interface Decoder extends Closeable {
    /** The number of pages or planes. */
    default int count() {
        return 1;
    }

    /** The axes of the planes, if the file is a stack rather than a document. */
    default Optional<StackShape> stack() {
        return Optional.empty();
    }

    /** The number of pixels that a page claims. */
    long pixels(int index) throws IOException;

    /** A page as it is meant to be seen, with its calibration. */
    Scan read(int index) throws IOException;

    @Override
    default void close() throws IOException {}
}
