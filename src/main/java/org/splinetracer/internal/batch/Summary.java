package org.splinetracer.internal.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.splinetracer.base.Settings;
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

    /** Writes the summary, and the table of measurements and the sheet if {@code settings} ask for them. */
    void write(OutputFolder folder, Settings settings) {
        Shard shard = settings.get(BatchOptions.SHARD);
        AtomicFile.write(folder.summary(shard), out -> {
            out.write(line(Outcome.COLUMNS));
            for (Outcome outcome : outcomes) {
                out.write(line(outcome.cells()));
            }
        });
        if (settings.get(BatchOptions.MEASUREMENTS)) {
            AtomicFile.write(folder.measurements(shard), out -> {
                out.write(line(MeasurementTable.COLUMNS));
                for (Outcome outcome : outcomes) {
                    if (outcome.status() != Status.FAILED) {
                        Files.copy(folder.measuredRows(outcome.target()), out);
                    }
                }
            });
        }
        if (settings.get(BatchOptions.SHEET)) {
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
