package org.splinetracer.internal.io.points;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.text.TextFile;

/** A row of a table that is not blank, with its cells trimmed and without the empty ones at its end. */
final class TableRow {
    /** The delimiter of columns that stand apart by any run of spaces and tabs. */
    static final char SPACES = ' ';

    private static final Pattern TABS = Pattern.compile("\t+");

    /** What a spreadsheet shows for a failed formula or too narrow a column, in any language: #DIV/0!, #N/A, ####. */
    private static final Pattern CELL_ERROR = Pattern.compile("#(?:\\S+[!?]|N/?[A-Z]|#{2,})");

    /** A number with a comment after it in the same cell. */
    private static final Pattern COMMENTED_NUMBER =
            Pattern.compile("([-+−]?[\\d.,]++(?:[eE][-+]?\\d++)?)\\s*+(?:#|//|%\\s*+\\S).*");

    /** A cell that starts a comment. Without the space it might be a colour, an error or a name such as #3. */
    private static final Pattern COMMENT = Pattern.compile("(?:#|//|%(?=.))(?:\\s.*)?");

    /** Between spaces, where the words of a comment are cells, a word may follow the mark at once. */
    private static final Pattern SPACED_COMMENT = Pattern.compile("%.*|//.*|#(?!\\p{XDigit}{6}$|\\d+$).*");

    private final long line;
    private final long blankLinesAbove;
    private final List<String> cells;

    private TableRow(long line, long blankLinesAbove, List<String> cells) {
        this.blankLinesAbove = blankLinesAbove;
        this.line = line;
        this.cells = cells;
    }

    /** Gives the rows to {@code reader} in turn, for as long as it returns true. */
    static void each(TextFile file, char delimiter, Predicate<TableRow> reader) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != SPACES)
                .setTrailingData(true)
                .get();
        long line = 0;
        long lastFilled = 0;
        try (Reader text = file.open();
                CSVParser parser = format.parse(text)) {
            for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
                List<String> cells = cells(records.next(), delimiter);
                line = parser.getCurrentLineNumber();
                if (!cells.isEmpty()) {
                    if (!reader.test(new TableRow(line, line - lastFilled - 1, cells))) {
                        return;
                    }
                    lastFilled = line;
                }
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new SplineException("A quotation mark after line " + line + " is never closed.", e);
            }
            throw e;
        }
    }

    private static List<String> cells(CSVRecord record, char delimiter) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
            if (delimiter == SPACES) {
                cells.addAll(Arrays.asList(TABS.split(cell, -1)));
            } else {
                cells.add(cell);
            }
        }
        cells.replaceAll(TableRow::trimmed);
        if (delimiter == SPACES) {
            cells.removeIf(String::isEmpty);
        }
        dropComment(cells, delimiter == SPACES ? SPACED_COMMENT : COMMENT);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** Removes a comment that follows a number. */
    private static void dropComment(List<String> cells, Pattern start) {
        for (int i = 1; i < cells.size(); i++) {
            String cell = cells.get(i);
            if (cell.indexOf('#') < 0 && cell.indexOf('%') < 0 && cell.indexOf('/') < 0) {
                continue;
            }
            Matcher number = COMMENTED_NUMBER.matcher(cell);
            if (number.matches()) {
                cells.set(i, number.group(1));
                cells.subList(i + 1, cells.size()).clear();
            } else if (i > 1
                    && start.matcher(cell).matches()
                    && !CELL_ERROR.matcher(cell).matches()
                    && NumberParser.isNumber(new TableRow(0, 0, cells), i - 1)) {
                cells.subList(i, cells.size()).clear();
            }
        }
    }

    private static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isInvisible(cell.charAt(from))) {
            from++;
        }
        while (from < to && isInvisible(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** Text pasted from the web brings no-break spaces and zero-width marks. */
    private static boolean isInvisible(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** The line in the file, from 1. */
    long line() {
        return line;
    }

    long blankLinesAbove() {
        return blankLinesAbove;
    }

    List<String> cells() {
        return cells;
    }

    /** A cell, which is empty past either end of the row. */
    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** How many of its cells hold a number. */
    int numberCount() {
        return (int) IntStream.range(0, cells.size())
                .filter(i -> NumberParser.isNumber(this, i))
                .count();
    }

    boolean isComment() {
        boolean error = cells.size() > 1
                && cell(0).startsWith("#")
                && CELL_ERROR.matcher(cell(0)).matches();
        return (cell(0).startsWith("#") && !error) || cell(0).startsWith("//") || cell(0).startsWith("%");
    }

    /** A failure of this row. The predicate completes a sentence about its line: "has no y". */
    SplineException fault(String predicate) {
        return new SplineException("Line " + line + " " + predicate + ".");
    }
}
