package org.splinetracer.internal.io.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.io.text.TextFile;
import org.splinetracer.internal.io.text.Units;

/** Where the points stand in a table: its delimiter, the line on which they start, and the place of each column. */
final class TableLayout {
    /** The delimiters in the order in which they are tried. The comma comes late, since it may be a decimal mark. */
    private static final char[] DELIMITERS = {'\t', ';', '|', ',', TableRow.SPACES};

    /** How far down a header may stand, below an instrument's notes. */
    private static final int HEAD_ROWS = 200;

    private static final Pattern WHOLES_AND_DIGITS = Pattern.compile("(?:-?\\d+,\\d+,?){2}");

    private final char delimiter;
    private final TableRow first;
    private final boolean hasHeader;
    private final int width;
    private final Map<TableColumn, Integer> places = new EnumMap<>(TableColumn.class);

    private TableLayout(char delimiter, TableRow first, boolean hasHeader, int width) {
        this.delimiter = delimiter;
        this.first = first;
        this.hasHeader = hasHeader;
        this.width = width;
    }

    /** @throws SplineException if there is no table of points, or its columns could be read in several ways */
    static TableLayout of(TextFile file) throws IOException {
        Map<Character, List<TableRow>> heads = new LinkedHashMap<>();
        for (char delimiter : DELIMITERS) {
            List<TableRow> head = head(file, delimiter);
            heads.put(delimiter, head);
            Optional<TableLayout> headed = headed(delimiter, head);
            if (headed.isPresent()) {
                return headed.get();
            }
        }
        for (char delimiter : DELIMITERS) {
            Optional<TableLayout> bare = bare(delimiter, heads.getOrDefault(delimiter, new ArrayList<>()));
            if (bare.isPresent()) {
                return bare.get();
            }
        }
        throw new SplineException("It holds no table of points; it needs columns headed x and y.");
    }

    private static List<TableRow> head(TextFile file, char delimiter) throws IOException {
        List<TableRow> head = new ArrayList<>();
        try {
            TableRow.each(file, delimiter, row -> head.add(row) && head.size() < HEAD_ROWS);
        } catch (SplineException unbalancedQuotes) {
            // They may balance under another delimiter. If this is the right one, reading the points reports them.
            return head;
        }
        return head;
    }

    /** The header is the last row that names x and y above the numbers, since a title may name them too. */
    private static Optional<TableLayout> headed(char delimiter, List<TableRow> head) {
        TableRow header = null;
        for (TableRow row : head) {
            if (names(row, TableColumn.X) && names(row, TableColumn.Y)) {
                header = row;
            } else if (header != null && numbersIn(row) >= 2) {
                break;
            }
        }
        if (header == null) {
            return Optional.empty();
        }
        // NumPy writes "# x y", where the mark is no column.
        int shift = delimiter == TableRow.SPACES && header.cell(0).equals("#") ? 1 : 0;
        TableLayout layout =
                new TableLayout(delimiter, header, true, header.cells().size() - shift);
        for (int i = shift; i < header.cells().size(); i++) {
            Optional<TableColumn> column = TableColumn.headed(header.cell(i));
            if (column.isPresent()) {
                layout.place(column.get(), i - shift);
            }
        }
        layout.checkTangents();
        return Optional.of(layout);
    }

    /** "Row" and "column" are coordinates only where nothing is plainly called y or x. */
    private void place(TableColumn column, int index) {
        Integer other = places.putIfAbsent(column, index);
        if (other == null || isMatrixAxis(first.cell(index))) {
            return;
        }
        if (!isMatrixAxis(first.cell(other))) {
            throw first.fault("has two columns for " + column + "; remove or rename one");
        }
        places.put(column, index);
    }

    private static boolean isMatrixAxis(String heading) {
        return heading.regionMatches(true, 0, "row", 0, 3) || heading.regionMatches(true, 0, "col", 0, 3);
    }

    private void checkTangents() {
        boolean any = has(TableColumn.TX) || has(TableColumn.TY) || has(TableColumn.TZ);
        if (any && !(has(TableColumn.TX) && has(TableColumn.TY) && has(TableColumn.TZ) == has(TableColumn.Z))) {
            throw first.fault("must name a tangent's column for each coordinate (tx, ty, and tz with z) or for none");
        }
    }

    /** Without a header, only the columns x,y and x,y,tx,ty are unambiguous. A column of names may come before them. */
    private static Optional<TableLayout> bare(char delimiter, List<TableRow> head) {
        int start = 0;
        while (start < head.size() && !isBarePoint(head.get(start))) {
            start++;
        }
        if (start == head.size()) {
            return Optional.empty();
        }
        TableRow first = head.get(start);
        List<TableRow> body = head.subList(start, head.size());
        int width = body.stream()
                .filter(TableLayout::isBarePoint)
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        int offset = NumberParser.isNumber(first, 0) ? 0 : 1;
        boolean maySplitDecimals = delimiter == ','
                && body.stream().allMatch(row -> WHOLES_AND_DIGITS
                        .matcher(String.join(",", row.cells()))
                        .matches());
        if ((width - offset != 2 && width - offset != 4) || maySplitDecimals || (width == 4 && countsRows(body))) {
            throw first.fault(
                    "starts " + width
                            + " columns that could mean several things; put a header above them, such as x,y,z or curve,x,y or x,y,tx,ty");
        }
        for (TableRow above : head.subList(0, start)) {
            checkTitle(above, width, offset);
        }
        TableLayout layout = new TableLayout(delimiter, first, false, width);
        TableColumn[] order = {TableColumn.CURVE, TableColumn.X, TableColumn.Y, TableColumn.TX, TableColumn.TY};
        for (int i = 0; i < width; i++) {
            layout.places.put(order[i + 1 - offset], i);
        }
        return Optional.of(layout);
    }

    /** A row above the first point must be neither a damaged point nor a header that says something else. */
    private static void checkTitle(TableRow row, int width, int offset) {
        if (row.isComment() || row.cells().size() < 2) {
            if (!row.isComment() && numbersIn(row) > 0) {
                throw row.fault("has one number where a point needs two");
            }
            return;
        }
        if (NumberParser.isNumber(row, offset) || (row.cells().size() == width && numbersIn(row) > 0)) {
            throw row.fault("is neither a point nor a header; mend or remove it");
        }
        boolean isHeader = row.cells().size() == width;
        if (isHeader
                && (width > 2
                        || row.cells().stream()
                                .anyMatch(cell -> TableColumn.headed(cell).isPresent()))) {
            throw row.fault("must head one column x and another y");
        }
    }

    private static boolean countsRows(List<TableRow> body) {
        return IntStream.range(0, body.size()).allMatch(i -> body.get(i).cell(0).equals(Integer.toString(i + 1)));
    }

    private static boolean isBarePoint(TableRow row) {
        int size = row.cells().size();
        int numbers = numbersIn(row);
        return !row.isComment() && numbers >= 2 && numbers == size - (NumberParser.isNumber(row, 0) ? 0 : 1);
    }

    private static int numbersIn(TableRow row) {
        return (int) IntStream.range(0, row.cells().size())
                .filter(i -> NumberParser.isNumber(row, i))
                .count();
    }

    private static boolean names(TableRow row, TableColumn column) {
        // Most rows are numbers, and need no matching against names.
        return row.cells().stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .anyMatch(cell -> TableColumn.headed(cell).equals(Optional.of(column)));
    }

    char delimiter() {
        return delimiter;
    }

    /** Whether a row lies among the points, and is not the header once more. */
    boolean isBody(TableRow row) {
        return row.line() >= first.line() && !(hasHeader && row.cells().equals(first.cells()));
    }

    /** The number of columns. */
    int width() {
        return width;
    }

    boolean has(TableColumn column) {
        return places.containsKey(column);
    }

    /** The place of a column from 0, or -1 if there is none. */
    int indexOf(TableColumn column) {
        return places.getOrDefault(column, -1);
    }

    /** Whether the column at a place holds something other than the points. */
    boolean isExtra(int index) {
        return !places.containsValue(index);
    }

    /** One unit a pixel, if the header names a unit or, as in our own tables, the first point does. */
    Calibration calibration(TableRow point) {
        if (Units.millimetres(point.cell(indexOf(TableColumn.UNIT))).isPresent()) {
            return Calibration.of(1, 1, point.cell(indexOf(TableColumn.UNIT)));
        }
        String unit = hasHeader ? TableColumn.unitIn(first.cell(indexOf(TableColumn.X))) : "";
        String yUnit = hasHeader ? TableColumn.unitIn(first.cell(indexOf(TableColumn.Y))) : "";
        if (!unit.isEmpty() && !yUnit.isEmpty() && !unit.equalsIgnoreCase(yUnit)) {
            throw first.fault("gives x in " + unit + " but y in " + yUnit + "; use one unit");
        }
        return unit.isEmpty() ? Calibration.PIXELS : Calibration.of(1, 1, unit);
    }
}
