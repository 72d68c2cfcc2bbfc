package org.splinetracer.internal.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.batch.Outcome.Status;
import org.splinetracer.internal.batch.OutputPlanner.Plan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.text.FileAccess;

/** Writes results and their records to an output folder, and decides which earlier results stay. Any thread may call it. */
final class ResultWriter {
    /** Stands for the digest of an input that is not known to be the present one, and matches none. */
    private static final String UNKNOWN_DIGEST = "unknown";

    private final Job job;
    private final Settings settings;
    private final OutputFolder folder;
    private final OutputRegistry registry;
    private final OutputNames names;
    private final OutputPlanner planner;
    private final Map<String, String> optionDigests;

    ResultWriter(Job job, Settings settings, OutputFolder folder, OutputNames names) {
        this.job = job;
        this.settings = settings;
        this.folder = folder;
        this.names = names;
        registry = new OutputRegistry(folder);
        planner = new OutputPlanner(folder, registry, names, settings);
        optionDigests = OutputRecord.digestsOfOptionFiles(job, settings);
    }

    /** The outcome of a result that needs no work, because it is to stay and all its files are there. */
    Optional<Outcome> existing(ResultId id) {
        Earlier earlier = new Earlier(id);
        if (!earlier.stays || !earlier.record.isPresent()) {
            return Optional.empty();
        }
        Plan plan = earlier.plan();
        if (isWithoutFiles(earlier.record.get().metrics.flag().equals("empty"))) {
            plan.pending.keySet().removeAll(OutputFiles.exports(plan.id.stem(), settings));
        }
        return plan.pending.isEmpty() ? Optional.of(earlier.outcome(earlier.record.get(), plan)) : Optional.empty();
    }

    /** Where signatures are looked for, a page without any gets no exports, and neither does a rejected one. */
    private boolean isWithoutFiles(boolean empty) {
        return empty && FormRegions.isSearch(settings);
    }

    /** The record that an earlier run has left of a result. */
    Optional<OutputRecord> recordOf(ResultId id) {
        return new Earlier(id).record;
    }

    /** Whether a result has mended curves that this run must keep. */
    boolean keepsMended(ResultId id) {
        return new Earlier(id).mended;
    }

    /** Removes a result with its record, except for the outputs that the user has changed. */
    void remove(OutputRecord record) {
        ResultId named = record.id.withStem(record.outputStem);
        OutputOrigin origin = outdated(record);
        removeExports(named, origin);
        removeOwn(OutputFolder.thumbnail(named), origin);
        removeOwn(OutputFolder.measuredRows(named), origin);
        delete(folder.mended(record.id.stem()));
        delete(folder.record(record.id.stem(), job));
    }

    private void removeExports(ResultId named, OutputOrigin origin) {
        for (Format format : Format.values()) {
            removeOwn(OutputFolder.export(named.stem(), format), origin);
        }
    }

    private void removeOwn(String name, OutputOrigin origin) {
        if (registry.exists(name)
                && registry.originOf(name).filter(origin::isSameResult).isPresent()) {
            delete(folder.resolve(name));
            delete(folder.checksums(name));
        }
    }

    /**
     * Writes the outputs of a result that took the given number of seconds. Mended curves are written in place of the
     * new ones.
     */
    Outcome write(ResultId id, Result result, double seconds, Progress progress) {
        Earlier earlier = new Earlier(id);
        Path mendedFile = folder.mended(earlier.recordId.stem());
        Result standing = earlier.mended ? result.with(DrawingFiles.read(mendedFile)) : result;
        Plan plan = earlier.plan();
        Optional<OutputRecord> record = earlier.record;
        if (earlier.stays
                && record.isPresent()
                && (earlier.mended || !changedOptions(record.get(), id.input).isEmpty())) {
            writeOutputs(plan, earlier.origin, standing, progress);
            return earlier.outcome(record.get(), plan);
        }
        record.ifPresent(old -> registry.adopt(old, earlier.stays ? earlier.origin : outdated(old)));
        if (!earlier.stays) {
            // If the run is killed now, no record claims that the result is complete.
            delete(folder.record(earlier.recordId.stem(), job));
        }
        String finishing = writeOutputs(plan, earlier.origin, standing, progress);
        if (!earlier.mended && job.equals(Jobs.TRACE)) {
            delete(mendedFile);
        }
        String notes = Outcome.sentences(standing.notes(), finishing);
        ResultMetrics metrics = ResultMetrics.of(standing, seconds);
        writeRecord(earlier.recordId, plan, id.input.digest(), metrics, notes, result.box);
        return new Outcome(
                plan.id,
                earlier.mended ? Status.MENDED : Status.DONE,
                Optional.of(metrics),
                Outcome.sentences(metrics.explain(notes), plan.notice));
    }

    /**
     * Stores the curves of a review, and writes the record's outputs from them. The curves come first, so that they are
     * safe whatever fails afterwards.
     */
    Outcome writeMended(OutputRecord record, Result mended, String scanDigest) {
        Path file = folder.mended(record.id.stem());
        DrawingFiles.write(mended.drawing, file, Format.JSON, Settings.DEFAULTS);
        registry.adopt(record, outdated(record));
        OutputOrigin origin = OutputOrigin.of(job, record.id, Sha256.of(file));
        Stream<String> stems = Stream.concat(Stream.of(record.outputStem), names.stems(record.id.input));
        Plan plan = planner.plan(record.id, stems, origin, name -> false);
        writeOutputs(plan, origin, mended, Progress.NONE);
        ResultMetrics metrics = ResultMetrics.of(mended, Double.NaN);
        writeRecord(record.id, plan, scanDigest, metrics, "", mended.box);
        return new Outcome(plan.id, Status.MENDED, Optional.of(metrics), plan.notice);
    }

    /** Returns what the user should know about the files, such as by how much they were rotated. */
    private String writeOutputs(Plan plan, OutputOrigin origin, Result result, Progress progress) {
        if (isWithoutFiles(result.drawing.curves().isEmpty())) {
            plan.pending.keySet().removeAll(OutputFiles.exports(plan.id.stem(), settings));
            removeExports(plan.id, origin);
        }
        Set<String> notes = new LinkedHashSet<>();
        plan.pending.forEach(
                (name, encoder) -> registry.write(name, origin, encoder.encode(result, progress, notes::add)));
        return String.join(" ", notes);
    }

    private void writeRecord(
            ResultId id, Plan plan, String inputDigest, ResultMetrics metrics, String message, Optional<Region> box) {
        Map<String, String> digests = digestsOf(id.input);
        digests.put(OutputRecord.SOURCE, inputDigest);
        OutputRecord record = new OutputRecord(
                id,
                plan.id.input.stem,
                job,
                settings,
                digests,
                metrics,
                message,
                box.filter(region -> FormRegions.isSearch(settings)));
        registry.writeState(folder.record(id.stem(), job), record.text(folder));
    }

    private OutputOrigin outdated(OutputRecord record) {
        return OutputOrigin.of(job, record.id, UNKNOWN_DIGEST);
    }

    private List<String> changedOptions(OutputRecord record, InputFile input) {
        return record.differencesFrom(settings, digestsOf(input));
    }

    /** The digests of the files that the options name for an input, by the options' names. */
    private Map<String, String> digestsOf(InputFile input) {
        Map<String, String> digests = new TreeMap<>(optionDigests);
        job.companion.ifPresent(
                companion -> digests.put(companion.option.name(), Sha256.of(companion.of(input, settings))));
        return digests;
    }

    private static void delete(Path file) {
        try {
            if (Files.exists(file)) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw FileAccess.failure("delete", file, e);
        }
    }

    /** What earlier runs have left of one result. */
    private final class Earlier {
        private final ResultId id;

        /** The result under the stem of its record. */
        private final ResultId recordId;

        private final Optional<OutputRecord> record;

        /** Whether it has mended curves that this run must keep. */
        private final boolean mended;

        /** Whether this run only adds the files that are missing. */
        private final boolean stays;

        /** The origin of the outputs that this run writes. */
        private final OutputOrigin origin;

        Earlier(ResultId id) {
            this.id = id;
            String digest = id.input.digest();
            ResultId longer = id.withStem(names.longStem(id.input));
            recordId = claimOf(longer) > claimOf(id) ? longer : id;
            record = OutputRecord.find(folder, recordId.stem(), job);
            mended = isMended(recordId) && !settings.get(BatchOptions.OVERWRITE_MENDED);
            stays = isMended(recordId)
                    ? mended
                    : settings.get(BatchOptions.SKIP_EXISTING)
                            && record.filter(old -> old.isOf(digest)).isPresent();
            origin = OutputOrigin.of(job, recordId, mended ? Sha256.of(folder.mended(recordId.stem())) : digest);
        }

        /**
         * A record is under the longer stem if its input once ran together with another of the same name, or had a
         * longer name in the first release. This ranks the record under a stem: 2 if it is this input's and mended, 1
         * if it is this input's, and otherwise 0.
         */
        private int claimOf(ResultId candidate) {
            boolean own = OutputRecord.find(folder, candidate.stem(), job)
                    .filter(old -> old.id.input.isAt(candidate.input.file))
                    .isPresent();
            return !own ? 0 : isMended(candidate) ? 2 : 1;
        }

        private boolean isMended(ResultId candidate) {
            return job.equals(Jobs.TRACE) && Files.exists(folder.mended(candidate.stem()));
        }

        Plan plan() {
            return planner.plan(id, names.stems(id.input), origin, name -> stays && isCurrent(name));
        }

        /** An output that the user has changed still counts, as long as the record lists it. */
        private boolean isCurrent(String name) {
            return registry.originOf(name)
                    .map(found -> found.matches(origin))
                    .orElseGet(() -> record.filter(old -> old.lists(name)).isPresent());
        }

        Outcome outcome(OutputRecord kept, Plan plan) {
            String message = mended
                    ? mendedWarning(kept)
                    : Outcome.sentences(optionsWarning(kept), kept.metrics.explain(kept.message));
            return new Outcome(
                    plan.id,
                    mended ? Status.MENDED : Status.SKIPPED,
                    Optional.of(kept.metrics),
                    Outcome.sentences(message, plan.notice));
        }

        private String mendedWarning(OutputRecord kept) {
            return kept.isOf(id.input.digest())
                    ? ""
                    : "This scan was not traced: a mended result has its name, but was made from another scan or an"
                            + " earlier version of this one. Run with overwrite-mended to replace that result.";
        }

        private String optionsWarning(OutputRecord kept) {
            List<String> changed = changedOptions(kept, id.input);
            return changed.isEmpty()
                    ? ""
                    : "The options have changed: it was made with " + String.join(", ", changed)
                            + ". Run without skip-existing to make it again.";
        }
    }
}
