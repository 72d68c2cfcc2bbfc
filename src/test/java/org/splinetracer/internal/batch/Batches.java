package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.util.List;
import org.splinetracer.Splines;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.io.text.CsvTable;

/** Runs batches with options such as {@code "shard=1/3 skip-existing"}, writing JSON unless they say otherwise. */
final class Batches {
    private Batches() {}

    static Summary trace(String options, Path output, Path... inputs) {
        return run(Jobs.TRACE, options, output, inputs);
    }

    static Summary run(Job job, String options, Path output, Path... inputs) {
        return Batch.run(job, List.of(inputs), output, settings(job, options), (outcome, drawing) -> {});
    }

    static Settings settings(Job job, String options) {
        List<Option<?>> known = BatchOptions.ofRun(job);
        Settings settings = Settings.DEFAULTS;
        for (String pair : ("format=json " + options).split(" ")) {
            String[] parts = (pair + "=true").split("=");
            Option<?> option = known.stream()
                    .filter(each -> each.name().equals(parts[0]))
                    .findFirst()
                    .orElseThrow();
            settings = settings.withText(option, parts[1]);
        }
        return settings;
    }

    static int curves(Path json) {
        return Splines.read(json).curves().size();
    }

    /** The cells of a CSV table under a heading. */
    static List<String> column(Path table, String heading) {
        List<List<String>> rows = CsvTable.read(table);
        int index = rows.get(0).indexOf(heading);
        return rows.stream().skip(1).map(row -> row.get(index)).toList();
    }
}
