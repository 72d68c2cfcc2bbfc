package org.splinetracer.internal.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.table.MeasurementTable;

/** The files that the options ask for, for one result. Names are relative to the output folder. */
final class OutputFiles {
    /** Makes the content of one file, and gives {@code notes} what the user should know about it. */
    @FunctionalInterface
    interface Encoder {
        AtomicFile.Content encode(Result result, Progress progress, Consumer<String> notes);
    }

    private OutputFiles() {}

    /** The names of the exports, which are the files of the {@link BatchOptions#FORMAT}s. */
    static List<String> exports(String stem, Settings settings) {
        return BatchOptions.formats(settings).stream()
                .map(format -> OutputFolder.export(stem, format))
                .collect(Collectors.toList());
    }

    /** The exports, and the result's parts of the table of measurements and of the contact sheet, by their names. */
    static Map<String, Encoder> of(ResultId id, Settings settings) {
        Map<String, Encoder> files = new LinkedHashMap<>();
        for (Format format : BatchOptions.formats(settings)) {
            files.put(
                    OutputFolder.export(id.stem(), format),
                    (result, progress, notes) ->
                            DrawingFiles.content(result.drawing, format, settings, progress, notes));
        }
        if (BatchOptions.measures(settings)) {
            files.put(OutputFolder.measuredRows(id), (result, progress, notes) -> {
                List<List<Object>> rows = ResultMeasurements.rows(id, result, settings, progress);
                return out -> MeasurementParts.write(MeasurementTable.columns(settings), rows, out);
            });
        }
        if (settings.get(BatchOptions.SHEET)) {
            files.put(
                    OutputFolder.thumbnail(id),
                    (result, progress, notes) ->
                            FormRegions.isSearch(settings) ? Thumbnail.onItsPage(result) : Thumbnail.jpeg(result));
        }
        return files;
    }
}
