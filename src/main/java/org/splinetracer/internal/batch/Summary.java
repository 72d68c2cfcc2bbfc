package org.splinetracer.internal.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.splinetracer.internal.batch.Outcome.Status;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.io.text.CsvTable;

/** How a batch went. */
public final class Summary {
    private final List<Outcome> outcomes;
    private final boolean complete;

    Summary(List<Outcome> outcomes, boolean complete) {
        this.outcomes = Collections.unmodifiableList(new ArrayList<>(outcomes));
        this.complete = complete;
    }

    /** One for each file, page or box, in the order of their names. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** False if the run was stopped before the last file. */
    public boolean isComplete() {
        return complete;
    }

    public long count(Status status) {
        return outcomes.stream().filter(outcome -> outcome.status() == status).count();
    }

    /** A shard's summary with what has been mended since, unless its table is no longer as a batch wrote it. */
    static Optional<Summary> read(OutputFolder folder, Shard shard, List<OutputRecord> records) {
        Map<String, OutputRecord> byStem = new HashMap<>();
        records.forEach(record -> byStem.put(record.id.stem(), record));
        List<List<String>> rows = CsvTable.read(folder.summary(shard));
        if (rows.isEmpty() || !rows.get(0).equals(Outcome.COLUMNS)) {
            return Optional.empty();
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            Outcome.parse(row, byStem, folder).ifPresent(outcomes::add);
        }
        return outcomes.size() == rows.size() - 1 ? Optional.of(new Summary(outcomes, true)) : Optional.empty();
    }

    /** Writes those of the tables and the sheet that are there already. */
    void rewrite(OutputFolder folder, Shard shard) {
        write(folder, shard, Files.exists(folder.measurements(shard)), Files.exists(folder.sheet(shard)));
    }

    /** Writes the summary and, on request, the table of measurements and the contact sheet. */
    void write(OutputFolder folder, Shard shard, boolean measurements, boolean sheet) {
        AtomicFile.write(folder.summary(shard), out -> {
            out.write(line(Outcome.COLUMNS));
            for (Outcome outcome : outcomes) {
                out.write(line(outcome.cells()));
            }
        });
        if (measurements) {
            AtomicFile.write(folder.measurements(shard), out -> {
                out.write(line(MeasurementTable.COLUMNS));
                for (Outcome outcome : outcomes) {
                    if (outcome.status() != Status.FAILED && Files.exists(folder.measuredRows(outcome.id()))) {
                        Files.copy(folder.measuredRows(outcome.id()), out);
                    }
                }
            });
        }
        if (sheet) {
            AtomicFile.writeText(folder.sheet(shard), ContactSheet.of(outcomes, toString()));
        }
    }

    private static byte[] line(List<?> cells) {
        return CsvTable.row(cells).getBytes(StandardCharsets.UTF_8);
    }

    /** As a sentence: "298 done, 2 failed; 3 are flagged as empty or doubtful." */
    @Override
    public String toString() {
        StringJoiner counts = new StringJoiner(", ", complete ? "" : "Stopped with ", "");
        counts.add(count(Status.DONE) + " done");
        for (Status status : new Status[] {Status.SKIPPED, Status.MENDED, Status.FAILED}) {
            if (count(status) > 0) {
                counts.add(count(status) + " " + status);
            }
        }
        long flagged =
                outcomes.stream().filter(outcome -> !outcome.flag().isEmpty()).count();
        return counts + (flagged == 0 ? "." : "; " + flagged + " flagged as empty or doubtful.");
    }
}
