package org.splinetracer.internal.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.io.table.CurveRows;
import org.splinetracer.internal.io.text.CsvTable;
import org.splinetracer.internal.io.text.Decimals;

/**
 * Each result keeps its part of the table of measurements in a file with a header. The parts that stay from earlier runs
 * may have other columns, so the table has those of them all, and a part's cells are empty in those that it lacks.
 */
final class MeasurementParts {
    /** A part from the first release has no header, and has only this many of the columns. */
    private static final int LEGACY_COLUMNS = 27;

    private static final List<String> TEXT_COLUMNS = Arrays.asList("file", "name", "unit", "fit_method");

    private MeasurementParts() {}

    static void write(List<String> columns, List<List<Object>> rows, OutputStream out) throws IOException {
        writeRow(columns, out);
        for (List<Object> row : rows) {
            writeRow(row, out);
        }
    }

    /** Writes the whole table. Without any part, it has the usual columns. */
    static void join(List<Path> parts, OutputStream out) throws IOException {
        Set<String> all =
                new LinkedHashSet<>(parts.isEmpty() ? CurveRows.columns(Settings.DEFAULTS) : new ArrayList<>());
        for (Path part : parts) {
            all.addAll(columns(part));
        }
        writeRow(new ArrayList<>(all), out);
        for (Path part : parts) {
            List<String> own = columns(part);
            List<List<String>> rows = CsvTable.read(part);
            rows.remove(own);
            for (List<String> row : rows) {
                List<Object> cells = new ArrayList<>();
                for (String column : all) {
                    int at = own.indexOf(column);
                    String text = at < 0 || at >= row.size() ? "" : row.get(at);
                    cells.add(TEXT_COLUMNS.contains(column) ? text : (Object) Decimals.parse(text, Double.NaN));
                }
                writeRow(cells, out);
            }
        }
    }

    private static List<String> columns(Path part) throws IOException {
        try (BufferedReader text = Files.newBufferedReader(part, StandardCharsets.UTF_8)) {
            String first = text.readLine();
            return first != null && first.matches("file,(curve|channel),[a-z_0-9,]+")
                    ? Arrays.asList(first.split(",", -1))
                    : CurveRows.columns(Settings.DEFAULTS).subList(0, LEGACY_COLUMNS);
        }
    }

    static void writeRow(List<?> cells, OutputStream out) throws IOException {
        out.write(CsvTable.row(cells).getBytes(StandardCharsets.UTF_8));
    }
}
