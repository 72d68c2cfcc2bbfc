package org.splinetracer.internal.io.text;

import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;

/** The tables that the product writes: RFC 4180 with plain line ends, where no text can run as a formula. */
public final class CsvTable {
    /** Text that a spreadsheet would run. With apostrophes before it, it is escaped too, so that the escape undoes. */
    private static final Pattern FORMULA = Pattern.compile("'*(?:[\t\r]|\\s*[-=+@])");

    /** A semicolon or a tab is quoted too, since a spreadsheet in another locale splits there. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

    private CsvTable() {}

    /** One line, with its end. Numbers keep every digit; null and NaN are empty cells. */
    public static String row(List<?> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            line.add(text(cell));
        }
        return line.toString();
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Double) {
            return ((Double) cell).isNaN() ? "" : Decimals.exact((Double) cell + 0.0);
        } else if (cell == null || cell instanceof Number) {
            return cell == null ? "" : cell.toString();
        }
        String text = cell.toString();
        String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    /**
     * The rows of a table that {@link #row} wrote, with their text as it was given.
     *
     * @throws SplineException naming the file, if it cannot be read
     */
    public static List<List<String>> read(Path file) {
        return FileAccess.read(file, () -> {
            List<List<String>> rows = new ArrayList<>();
            try (Reader text = TextFile.of(file).open()) {
                for (CSVRecord record : CSVFormat.DEFAULT.parse(text)) {
                    List<String> cells = new ArrayList<>(record.toList());
                    cells.replaceAll(CsvTable::unescaped);
                    rows.add(cells);
                }
            }
            return rows;
        });
    }

    /** A cell without the apostrophe that kept it from being a formula. */
    public static String unescaped(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
