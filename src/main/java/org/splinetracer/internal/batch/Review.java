package org.splinetracer.internal.batch;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.numeric.Lists;

/** The traced results in an output folder, to be checked and corrected ("mended") one by one. */
public final class Review {
    /** Which results to go through. */
    public enum Scope {
        /** The empty and the doubtful ones that have not been corrected. */
        FLAGGED,
        /** All that have not been corrected. */
        UNMENDED,
        /** The mended ones too. */
        ALL
    }

    private final OutputFolder folder;
    private final List<OutputRecord> records = new ArrayList<>();
    private final List<String> unreadable = new ArrayList<>();
    private final OutputNames names;

    /**
     * Reads what batches have left in a folder.
     *
     * @throws SplineException if no scan was traced into it
     */
    public Review(Path output) {
        folder = new OutputFolder(output);
        for (Path file : folder.records(Jobs.TRACE)) {
            try {
                records.add(OutputRecord.read(file, folder));
            } catch (SplineException e) {
                unreadable.add(String.valueOf(e.getMessage()));
            }
        }
        if (records.isEmpty()) {
            throw new SplineException(
                    unreadable.isEmpty()
                            ? "\"" + output + "\" holds no traced batch: choose the output folder of one."
                            : unreadable.get(0));
        }
        names = new OutputNames(records.stream().map(record -> record.id.input).collect(Collectors.toList()));
    }

    /** A sentence for each result that is left out because its record cannot be read. */
    public List<String> unreadable() {
        return unreadable;
    }

    /**
     * The results, worst first.
     *
     * @param scans the folder to which the scans have moved, if they have
     */
    public List<ReviewItem> items(Scope scope, Optional<Path> scans) {
        return records.stream()
                .filter(record -> scope == Scope.ALL || !Files.exists(folder.mended(record.id.stem())))
                .filter(record ->
                        scope != Scope.FLAGGED || !record.metrics.flag().isEmpty())
                .sorted(Comparator.comparingDouble(record -> -record.metrics.severity()))
                .map(record -> new ReviewItem(record, folder, scans))
                .collect(Collectors.toList());
    }

    /**
     * Writes an item's outputs from these curves, protects them from later runs, and brings the tables up to date. A
     * signature that is saved without curves is rejected, and its exports are deleted.
     *
     * @return a sentence for each file that had to be left as it is
     */
    public List<String> save(ReviewItem item, Drawing mended) {
        OutputRecord old = item.record;
        Outcome saved = item.save(mended, writerOf(old));
        List<String> warnings = updateTables(old, own -> singletonList(saved));
        if (!saved.message().isEmpty()) {
            warnings.add(0, saved.label() + ": " + saved.message());
        }
        OutputRecord renewed = OutputRecord.read(folder.record(old.id.stem(), old.job), folder);
        records.replaceAll(record -> record.isSameResult(old) ? renewed : record);
        return warnings;
    }

    /**
     * Traces a signature that was missed on the page of a loaded item, and writes it as a result of its own, which later
     * runs keep. It takes the place of an item that only stands for an unsigned page.
     *
     * @param warnings receives a sentence for each file that had to be left as it is
     * @throws SplineException if the batch did not look for signatures, or the box holds no handwriting
     */
    public ReviewItem add(ReviewItem item, Region box, Consumer<String> warnings, Progress progress) {
        OutputRecord beside = item.record;
        if (!item.isOfSearch()) {
            throw new SplineException(
                    "Signatures can be added only to a batch that was run with the region signatures.");
        }
        ResultWriter writer = writerOf(beside);
        ResultId name = new SignatureResults(SignatureResults.pageOf(beside.id), Optional.of(writer)).nextAdded();
        Outcome added = item.add(box, name, writer, progress);
        updateTables(
                        beside,
                        own -> item.isUnsignedPage() ? singletonList(added) : Lists.concat(own, singletonList(added)))
                .forEach(warnings);
        if (item.isUnsignedPage()) {
            writer.remove(beside);
            records.removeIf(beside::isSameResult);
        }
        OutputRecord record = OutputRecord.read(folder.record(name.stem(), beside.job), folder);
        records.add(record);
        return item.sibling(record);
    }

    private ResultWriter writerOf(OutputRecord record) {
        return new ResultWriter(record.job, record.settings, folder, names);
    }

    /** Writes the tables again with other rows in place of one result's, and returns the warnings. */
    private List<String> updateTables(OutputRecord changed, UnaryOperator<List<Outcome>> replacement) {
        List<String> warnings = new ArrayList<>();
        Map<String, List<OutputRecord>> byFile =
                records.stream().collect(Collectors.groupingBy(record -> record.id.input.name));
        for (Shard shard : folder.shards()) {
            new SummaryFiles(folder, shard, warnings::add).update(row -> {
                Optional<OutputRecord> record = recordOf(row, byFile.getOrDefault(row.get("file"), emptyList()));
                List<Outcome> own = Outcome.parse(row, record, folder)
                        .map(Collections::singletonList)
                        .orElse(emptyList());
                return record.filter(changed::isSameResult).isPresent() ? replacement.apply(own) : own;
            });
        }
        return warnings;
    }

    /**
     * The record that belongs to a row of the summary, among those of the row's file. A run that only added files to a
     * result may have used another stem than the record has, and then the page and the box decide.
     */
    private static Optional<OutputRecord> recordOf(Map<String, String> row, List<OutputRecord> ofFile) {
        String output = row.getOrDefault("output", "");
        return ofFile.stream()
                .filter(record -> !output.isEmpty() && output.endsWith(record.id.suffix))
                .max(Comparator.<OutputRecord, Boolean>comparing(
                                record -> output.equals(record.outputStem + record.id.suffix))
                        .thenComparingInt(record -> record.id.suffix.length()));
    }
}
