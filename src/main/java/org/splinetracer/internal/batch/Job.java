package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;

/** What a batch makes of each file. {@link Jobs} has one for each command. */
public interface Job {
    /** The name of the command. */
    String command();

    /** The options that decide its curves. */
    List<Option<?>> options();

    /** Whether a file found in a folder is worth trying. */
    boolean accepts(Path file);

    /**
     * Reads whatever all files share.
     *
     * @throws org.splinetracer.base.SplineException if the settings cannot work for any file
     */
    Reader prepare(Settings settings);

    /** A job with its settings. */
    @FunctionalInterface
    interface Reader {
        /** Reads no more than it takes to tell the file's pieces. */
        Source open(Path file);
    }

    /** An open file. */
    @FunctionalInterface
    interface Source extends AutoCloseable {
        List<WorkUnit> pieces();

        @Override
        default void close() {}
    }
}
