package org.splinetracer.internal.io.image;

import java.util.Optional;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.layout.BlankForm;
import org.splinetracer.options.TraceOptions;

/** Reads the scan of an empty form. */
public final class BlankFile {
    private BlankFile() {}

    /**
     * The first page of the file that the options name, if they name one.
     *
     * @throws org.splinetracer.base.SplineException if it cannot be read, or shows no print
     */
    public static Optional<BlankForm> read(TraceOptions options) {
        return options.blank().map(file -> InkDetector.blankOf(ScanReader.readFirst(file)));
    }
}
