package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;

/**
 * Runs a job over files and folders, on every core. A file that fails does not stop the others. Outputs are the same on
 * any number of threads, and each is written atomically. The only files that are replaced are unchanged outputs of an
 * earlier run.
 */
public final class Batch {
    /** Follows a batch. {@link #isCancelled} is called from any thread, and the rest from the one that started the batch. */
    public interface Listener {
        /** Called for each file, page or box in the order of the summary, with its curves if they were just made. */
        void finished(Outcome outcome, Optional<Drawing> drawing);

        /** Gives a sentence that concerns the whole batch rather than one result. */
        default void warn(String message) {}

        /** Gives the fraction that is done, and a text with the count of files and the time left. */
        default void progress(double fraction, String status) {}

        /** Whether to stop. What is finished stays, and the summary is still written. */
        default boolean isCancelled() {
            return false;
        }
    }

    private Batch() {}

    /**
     * Writes the results to a folder, with a summary unless one named file gave one result.
     *
     * @param settings the job's options, the export options and the {@link BatchOptions}
     * @throws SplineException if no file can be done, or the summary cannot be written
     */
    public static Summary run(Job job, List<Path> given, Path output, Settings settings, Listener listener) {
        if (Files.exists(output) && !Files.isDirectory(output)) {
            throw new SplineException("The output \"" + output + "\" is a file: name a folder.");
        }
        OutputFolder folder = new OutputFolder(output);
        List<InputFile> inputs = find(job, given, Optional.of(folder), settings);
        Job.Reader reader = job.prepare(settings);
        IdleOptions.warnings(settings).forEach(listener::warn);
        ResultWriter writer = new ResultWriter(job, settings, folder, new OutputNames(inputs));
        Summary summary = new BatchRun(settings, reader, Optional.of(writer), listener).over(inputs);
        boolean measurements = BatchOptions.measures(settings);
        boolean sheet = settings.get(BatchOptions.SHEET);
        boolean single = given.size() == 1
                && !Files.isDirectory(given.get(0))
                && summary.outcomes().size() == 1
                && settings.get(BatchOptions.SHARD).isWhole();
        if (!single || measurements || sheet) {
            new SummaryFiles(folder, settings.get(BatchOptions.SHARD), listener::warn)
                    .write(summary, measurements, sheet);
        }
        return summary;
    }

    /** Gives the results to the listener and writes nothing. See {@link #run}. */
    public static Summary read(Job job, List<Path> given, Settings settings, Listener listener) {
        List<InputFile> inputs = find(job, given, Optional.empty(), settings);
        return new BatchRun(settings, job.prepare(settings), Optional.empty(), listener).over(inputs);
    }

    private static List<InputFile> find(Job job, List<Path> given, Optional<OutputFolder> output, Settings settings) {
        ResultMeasurements.check(job, settings);
        List<InputFile> found = InputFinder.find(given, job, settings, output);
        List<InputFile> inputs = output.map(folder -> InputFinder.withoutOutputs(found, given, job, folder))
                .orElse(found);
        if (inputs.isEmpty()) {
            NameFilter filter = settings.get(BatchOptions.FILTER);
            String wanted = filter.takesAll() ? "that " + job.command + " reads" : "named like \"" + filter + "\"";
            String folders = given.stream().map(Path::toString).collect(Collectors.joining("\" or \""));
            String hint = found.isEmpty()
                    ? ""
                    : ", except outputs of an earlier run: name them, or choose another output folder";
            throw new SplineException("There is no file " + wanted + " in \"" + folders + "\"" + hint + ".");
        }
        return UniqueStems.assign(inputs);
    }
}
