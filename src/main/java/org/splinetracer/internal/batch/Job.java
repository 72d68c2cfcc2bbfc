package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.numeric.Lists;

/** What a command makes of each file of a batch. {@link Jobs} has one for each command. */
public final class Job {
    /** Opens the files of a job, with the settings of one run. */
    @FunctionalInterface
    interface Reader {
        /** Reads only as much of the file as it takes to list its units of work. */
        Source open(Path file);
    }

    /** An open file. */
    @FunctionalInterface
    interface Source extends AutoCloseable {
        List<WorkUnit> units();

        @Override
        default void close() {}
    }

    /** The name of the command. */
    final String command;

    /** The options that decide the curves. */
    final List<Option<?>> options;

    private final Predicate<Path> accepts;
    private final Function<Settings, Reader> readers;

    Job(String command, List<Option<?>> options, Predicate<Path> accepts, Function<Settings, Reader> readers) {
        this.command = command;
        this.options = Lists.concat(options, PixelSize.DECLARED);
        this.accepts = accepts;
        this.readers = readers;
    }

    /** Whether its inputs are images. */
    boolean readsScans() {
        return accepts.test(Paths.get("scan.png"));
    }

    /** Whether the name of a file in a folder suggests that this job can read it. */
    boolean accepts(Path file) {
        return accepts.test(file);
    }

    /**
     * Reads whatever all files share, such as the boxes of a form.
     *
     * @throws org.splinetracer.base.SplineException if the settings cannot work for any file
     */
    Reader prepare(Settings settings) {
        return readers.apply(settings);
    }
}
