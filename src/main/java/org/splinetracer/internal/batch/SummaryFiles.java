package org.splinetracer.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.splinetracer.internal.batch.Outcome.Status;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.text.CsvTable;

/**
 * The files that describe all results of a shard: the summary, the table of measurements and the contact sheet. Where a
 * name is taken by a file that must stay, the first free one of {@code NAME-2}, {@code NAME-3} and so on is used.
 */
final class SummaryFiles {
    private final OutputFolder folder;
    private final OutputRegistry registry;
    private final Consumer<String> warnings;
    private final Table summaryTable;
    private final Table measurements;
    private final Table sheet;

    SummaryFiles(OutputFolder folder, Shard shard, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
        registry = new OutputRegistry(folder);
        summaryTable = new Table(OutputFolder.SUMMARY + shard.suffix(), ".csv");
        measurements = new Table(OutputFolder.MEASUREMENTS + shard.suffix(), ".csv");
        sheet = new Table(OutputFolder.SHEET + shard.suffix(), ".html");
    }

    /** Writes the summary and, on request, the table of measurements and the contact sheet. */
    void write(Summary summary, boolean withMeasurements, boolean withSheet) {
        summaryTable.write(out -> {
            MeasurementParts.writeRow(Outcome.COLUMNS, out);
            for (Outcome outcome : summary.outcomes()) {
                MeasurementParts.writeRow(outcome.cells(), out);
            }
        });
        if (withMeasurements) {
            measurements.write(out -> writeMeasurements(summary, out));
        }
        if (withSheet) {
            sheet.write(out -> out.write(
                    ContactSheet.of(summary.outcomes(), summary.toString()).getBytes(StandardCharsets.UTF_8)));
        }
    }

    /**
     * Writes the files that are there again, with the outcomes that {@code parse} makes of each row of the summary. If a
     * row gives none, the summary is of another command and stays.
     */
    void update(Function<Map<String, String>, List<Outcome>> parse) {
        if (!summaryTable.exists()) {
            warnings.accept(OutputPlanner.keptAsForeign(summaryTable.usualName()) + " It does not show this review.");
            return;
        }
        List<List<String>> rows = CsvTable.read(folder.resolve(summaryTable.name()));
        List<Outcome> outcomes = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < Math.min(row.size(), rows.get(0).size()); i++) {
                cells.put(rows.get(0).get(i), row.get(i));
            }
            List<Outcome> parsed = parse.apply(cells);
            if (parsed.isEmpty()) {
                return;
            }
            outcomes.addAll(parsed);
        }
        write(
                new Summary(outcomes, true),
                registry.exists(measurements.usualName()),
                registry.exists(sheet.usualName()));
    }

    private void writeMeasurements(Summary summary, OutputStream out) throws IOException {
        List<Path> parts = summary.outcomes().stream()
                .filter(outcome -> outcome.status() != Status.FAILED)
                .map(outcome -> folder.resolve(OutputFolder.measuredRows(outcome.id())))
                .filter(Files::exists)
                .collect(Collectors.toList());
        MeasurementParts.join(parts, out);
    }

    /** One of the three files. */
    private final class Table {
        private final String stem;
        private final String extension;

        Table(String stem, String extension) {
            this.stem = stem;
            this.extension = extension;
        }

        String usualName() {
            return stem + extension;
        }

        String name() {
            String name = usualName();
            for (int copy = 2; registry.exists(name) && !registry.originOf(name).isPresent(); copy++) {
                name = stem + "-" + copy + extension;
            }
            return name;
        }

        boolean exists() {
            return registry.exists(name());
        }

        void write(AtomicFile.Content content) {
            String name = name();
            registry.write(name, OutputOrigin.ofWholeBatch(folder), content);
            if (!name.equals(usualName())) {
                warnings.accept(OutputPlanner.keptAsForeign(usualName()) + " The new one is \"" + name + "\".");
            }
        }
    }
}
