package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.io.text.CsvTable;

/** The files that one result is to have. */
final class OutputFiles {
    private final Map<Path, BiConsumer<Result, Path>> writers = new LinkedHashMap<>();

    OutputFiles(ResultId id, OutputFolder folder, Settings settings) {
        for (Format format : BatchOptions.formats(settings)) {
            writers.put(
                    folder.output(id.stem(), format),
                    (result, file) -> DrawingFiles.write(result.drawing, file, format, settings));
        }
        if (settings.get(BatchOptions.MEASUREMENTS)) {
            writers.put(folder.measuredRows(id), (result, file) -> {
                StringBuilder rows = new StringBuilder();
                MeasurementTable.rows(id.label(), result.drawing, Progress.NONE)
                        .forEach(row -> rows.append(CsvTable.row(row)));
                AtomicFile.writeText(file, rows);
            });
        }
        if (settings.get(BatchOptions.SHEET)) {
            writers.put(folder.picture(id), Thumbnail::write);
        }
    }

    Iterable<Path> files() {
        return writers.keySet();
    }

    boolean allExist() {
        return writers.keySet().stream().allMatch(Files::isRegularFile);
    }

    void writeAll(Result result) {
        writers.forEach((file, writer) -> writer.accept(result, file));
    }

    void writeMissing(Result result) {
        writers.forEach((file, writer) -> {
            if (!Files.isRegularFile(file)) {
                writer.accept(result, file);
            }
        });
    }
}
