package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;

/** The traced results in an output folder, to be looked at and mended one by one. */
public final class Review {
    /** Which results to go through. */
    public enum Scope {
        /** The empty and the doubtful ones that nobody has mended. */
        FLAGGED,
        /** All that nobody has mended. */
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
     * Writes an item's outputs from these curves, protects them from later runs, and brings the tables up to date.
     *
     * @return a sentence for each file that had to be left as it is
     */
    public List<String> save(ReviewItem item, Drawing mended) {
        OutputRecord old = item.record;
        Outcome saved = item.save(mended, new ResultWriter(old.job, old.settings, folder, names));
        List<String> warnings = new ArrayList<>();
        if (!saved.message().isEmpty()) {
            warnings.add(saved.label() + ": " + saved.message());
        }
        Map<String, List<OutputRecord>> byFile =
                records.stream().collect(Collectors.groupingBy(record -> record.id.input.name));
        for (Shard shard : folder.shards()) {
            new SummaryFiles(folder, shard, warnings::add).update(row -> {
                Optional<OutputRecord> record =
                        recordOf(row, byFile.getOrDefault(row.get("file"), Collections.emptyList()));
                return record.filter(old::isSameResult).isPresent()
                        ? Optional.of(saved)
                        : Outcome.parse(row, record, folder);
            });
        }
        OutputRecord renewed = OutputRecord.read(folder.record(old.id.stem(), old.job), folder);
        records.replaceAll(record -> record.isSameResult(old) ? renewed : record);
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
