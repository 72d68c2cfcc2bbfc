package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    /**
     * Reads what batches have left in a folder.
     *
     * @throws SplineException if no scan was traced into it
     */
    public Review(Path output) {
        folder = new OutputFolder(output);
        for (Path file : folder.records(Jobs.TRACE)) {
            try {
                records.add(OutputRecord.read(file, folder.path));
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
                .filter(record -> scope == Scope.ALL || !Files.exists(folder.mended(record.id)))
                .filter(record ->
                        scope != Scope.FLAGGED || !record.metrics.flag().isEmpty())
                .sorted(Comparator.comparingDouble(record -> -record.metrics.doubt()))
                .map(record -> new ReviewItem(record, folder, scans))
                .collect(Collectors.toList());
    }

    /** Writes an item's outputs from these curves, shields them from later runs, and brings the tables up to date. */
    public void save(ReviewItem item, Drawing mended) {
        OutputRecord renewed = item.save(mended);
        records.replaceAll(record -> record.id.stem().equals(renewed.id.stem()) ? renewed : record);
        for (Shard shard : folder.shards()) {
            Summary.read(folder, shard, records).ifPresent(summary -> summary.rewrite(folder, shard));
        }
    }
}
