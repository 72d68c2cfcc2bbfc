package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.numeric.Lists;

/** What a command makes of each file of a batch. {@link Jobs} has one for each command. */
public final class Job {
    /** Opens the files of a job, with the settings of one run. */
    @FunctionalInterface
    interface Reader {
        /** Reads only as much of the file as it takes to list its units of work. */
        Source open(InputFile input);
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

    /** The second file that each input needs, if any. Its option is among the others. */
    final Optional<CompanionFile> companion;

    private final Predicate<Path> accepts;
    private final Function<Settings, Reader> readers;

    Job(String command, List<Option<?>> options, Predicate<Path> accepts, Function<Settings, Reader> readers) {
        this(command, Optional.empty(), options, accepts, readers);
    }

    private Job(
            String command,
            Optional<CompanionFile> companion,
            List<Option<?>> options,
            Predicate<Path> accepts,
            Function<Settings, Reader> readers) {
        this.command = command;
        this.companion = companion;
        this.options = Lists.concat(options, PixelSize.DECLARED);
        this.accepts = accepts;
        this.readers = readers;
    }

    /** A job on one channel of each image, with the help of a second file. */
    static Job guided(
            String command, CompanionFile companion, List<Option<?>> options, Function<Settings, Reader> readers) {
        List<Option<?>> all = Lists.concat(
                Collections.singletonList(companion.option), options, Collections.singletonList(ChannelReader.CHANNEL));
        return new Job(command, Optional.of(companion), all, ScanReader::hasImageExtension, readers);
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
        companion.ifPresent(file -> file.check(settings));
        return readers.apply(settings);
    }
}
