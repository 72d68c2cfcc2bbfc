package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.batch.Outcome.Status;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.text.FileAccess;

/** Puts results into an output folder, and decides what stays of those that are there. */
final class ResultWriter {
    private final Job job;
    private final Settings settings;
    private final OutputFolder folder;
    private final Set<Path> inputs;
    private final PartFileCleaner partFiles = new PartFileCleaner();

    /** @param inputs the {@link InputFinder#real} paths of the files that must never be overwritten */
    ResultWriter(Job job, Settings settings, OutputFolder folder, Set<Path> inputs) {
        this.job = job;
        this.settings = settings;
        this.folder = folder;
        this.inputs = inputs;
    }

    /** Whether an output under this stem would take the place of an input or of the batch's own tables. */
    boolean isForbidden(String stem) {
        return OutputFolder.isOwn(stem)
                || BatchOptions.formats(settings).stream().anyMatch(format -> isInput(folder.output(stem, format)));
    }

    private boolean isInput(Path file) {
        return Files.exists(file) && inputs.contains(InputFinder.real(file));
    }

    /** A target needs no work if all its files are there and are to stay. */
    Optional<Outcome> existing(ResultId id) {
        if (!isKept(id) || !new OutputFiles(id, folder, settings).allExist()) {
            return Optional.empty();
        }
        return record(id).map(record -> kept(id, record));
    }

    /** Writes the outputs, and last the receipt, so that a run killed in between does the target again. */
    Outcome write(ResultId id, Result result, double seconds) {
        OutputFiles outputs = new OutputFiles(id, folder, settings);
        for (Path file : outputs.files()) {
            if (isInput(file)) {
                throw new SplineException("Its output would overwrite the input \"" + FileAccess.name(file)
                        + "\": choose another output folder.");
            }
            partFiles.clearFor(file);
        }
        Result standing = isMended(id) ? result.with(DrawingFiles.read(folder.mended(id))) : result;
        Optional<OutputRecord> earlier = isKept(id) ? record(id) : Optional.empty();
        if (isKept(id)) {
            outputs.writeMissing(standing);
        } else {
            outputs.writeAll(standing);
            folder.mended(id).toFile().delete();
        }
        if (earlier.isPresent()
                && (isMended(id) || !earlier.get().differencesFrom(settings).isEmpty())) {
            return kept(id, earlier.get());
        }
        String notes = String.join(" ", standing.drawing.notes());
        OutputRecord record = new OutputRecord(id, job, settings, ResultMetrics.of(standing, seconds), notes);
        partFiles.clearFor(folder.record(id, job));
        record.write(folder.record(id, job), folder.path);
        return new Outcome(id, isMended(id) ? Status.MENDED : Status.DONE, Optional.of(record.metrics), notes);
    }

    /** Writes the batch's own tables. */
    void write(Summary summary) {
        Shard shard = settings.get(BatchOptions.SHARD);
        partFiles.clearFor(folder.summary(shard));
        partFiles.clearFor(folder.measurements(shard));
        partFiles.clearFor(folder.sheet(shard));
        summary.write(folder, shard, settings.get(BatchOptions.MEASUREMENTS), settings.get(BatchOptions.SHEET));
    }

    private boolean isMended(ResultId id) {
        return !settings.get(BatchOptions.OVERWRITE_MENDED) && Files.exists(folder.mended(id));
    }

    private boolean isKept(ResultId id) {
        return Files.exists(folder.mended(id)) ? isMended(id) : settings.get(BatchOptions.SKIP_EXISTING);
    }

    /** A receipt that is missing or damaged only means that the work is done again. */
    private Optional<OutputRecord> record(ResultId id) {
        Path file = folder.record(id, job);
        try {
            return Files.exists(file) ? Optional.of(OutputRecord.read(file, folder.path)) : Optional.empty();
        } catch (SplineException e) {
            return Optional.empty();
        }
    }

    private Outcome kept(ResultId id, OutputRecord record) {
        Optional<ResultMetrics> metrics = Optional.of(record.metrics);
        if (isMended(id)) {
            return new Outcome(id, Status.MENDED, metrics, "");
        }
        List<String> changed = record.differencesFrom(settings);
        String warning = "The options have changed: it was made with " + String.join(", ", changed)
                + ". Run without skip-existing to make it anew.";
        return new Outcome(id, Status.SKIPPED, metrics, changed.isEmpty() ? record.message : warning);
    }
}
