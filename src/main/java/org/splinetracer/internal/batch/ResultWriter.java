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
final class ResultWriter implements ResultSink {
    private final Job job;
    private final Settings settings;
    private final OutputFolder folder;
    private final Set<Path> inputs;
    private final PartFileCleaner leftovers = new PartFileCleaner();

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
    @Override
    public Optional<Outcome> existing(ResultId target) {
        if (!isKept(target) || !new OutputFiles(target, folder, settings).allExist()) {
            return Optional.empty();
        }
        return receipt(target).map(receipt -> kept(target, receipt));
    }

    /** Writes the outputs, and last the receipt, so that a run killed in between does the target again. */
    @Override
    public Outcome deliver(ResultId target, Result result, double seconds) {
        OutputFiles outputs = new OutputFiles(target, folder, settings);
        for (Path file : outputs.files()) {
            if (isInput(file)) {
                throw new SplineException("Its output would overwrite the input \"" + FileAccess.name(file)
                        + "\": choose another output folder.");
            }
            leftovers.clearFor(file);
        }
        Result standing = isMended(target) ? result.with(DrawingFiles.read(folder.mended(target))) : result;
        Optional<OutputRecord> earlier = isKept(target) ? receipt(target) : Optional.empty();
        if (isKept(target)) {
            outputs.writeMissing(standing);
        } else {
            outputs.writeAll(standing);
            folder.mended(target).toFile().delete();
        }
        if (earlier.isPresent()
                && (isMended(target) || !earlier.get().differencesFrom(settings).isEmpty())) {
            return kept(target, earlier.get());
        }
        String notes = String.join(" ", standing.drawing.notes());
        OutputRecord receipt = new OutputRecord(target, job, settings, ResultMetrics.of(standing, seconds), notes);
        leftovers.clearFor(folder.receipt(target, job));
        receipt.write(folder.receipt(target, job), folder.path);
        return new Outcome(target, isMended(target) ? Status.MENDED : Status.DONE, Optional.of(receipt.figures), notes);
    }

    /** Writes the batch's own tables. */
    void deliver(Summary summary) {
        Shard shard = settings.get(BatchOptions.SHARD);
        leftovers.clearFor(folder.summary(shard));
        leftovers.clearFor(folder.measurements(shard));
        leftovers.clearFor(folder.sheet(shard));
        summary.write(folder, shard, settings.get(BatchOptions.MEASUREMENTS), settings.get(BatchOptions.SHEET));
    }

    private boolean isMended(ResultId target) {
        return !settings.get(BatchOptions.OVERWRITE_MENDED) && Files.exists(folder.mended(target));
    }

    private boolean isKept(ResultId target) {
        return Files.exists(folder.mended(target)) ? isMended(target) : settings.get(BatchOptions.SKIP_EXISTING);
    }

    /** A receipt that is missing or damaged only means that the work is done again. */
    private Optional<OutputRecord> receipt(ResultId target) {
        Path file = folder.receipt(target, job);
        try {
            return Files.exists(file) ? Optional.of(OutputRecord.read(file, folder.path)) : Optional.empty();
        } catch (SplineException e) {
            return Optional.empty();
        }
    }

    private Outcome kept(ResultId target, OutputRecord receipt) {
        Optional<ResultMetrics> figures = Optional.of(receipt.figures);
        if (isMended(target)) {
            return new Outcome(target, Status.MENDED, figures, "");
        }
        List<String> changed = receipt.differencesFrom(settings);
        String warning = "The options have changed: it was made with " + String.join(", ", changed)
                + ". Run without skip-existing to make it anew.";
        return new Outcome(target, Status.SKIPPED, figures, changed.isEmpty() ? receipt.message : warning);
    }
}
