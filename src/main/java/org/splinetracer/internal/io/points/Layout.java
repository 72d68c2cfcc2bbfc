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
final class Layout {
    /** A comma comes after the others that may stand between decimal commas, and spaces last. */
    private static final char[] DELIMITERS = {'\t', ';', '|', ',', Row.SPACES};

    /** How far down a header may stand, below an instrument's notes. */
    private static final int HEAD_ROWS = 200;

    private static final Pattern WHOLES_AND_DIGITS = Pattern.compile("(?:-?\\d+,\\d+,?){2}");

    private final char delimiter;
    private final Row first;
    private final boolean hasHeader;
    private final int width;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);

    private Layout(char delimiter, Row first, boolean hasHeader, int width) {
        this.delimiter = delimiter;
        this.first = first;
        this.hasHeader = hasHeader;
        this.width = width;
    }

    /** @throws SplineException if there is no table of points, or its columns could be read in several ways */
    static Layout of(TextFile file) throws IOException {
        Map<Character, List<Row>> heads = new LinkedHashMap<>();
        for (char delimiter : DELIMITERS) {
            List<Row> head = head(file, delimiter);
            heads.put(delimiter, head);
            Optional<Layout> headed = headed(delimiter, head);
            if (headed.isPresent()) {
                return headed.get();
            }
        }
        for (char delimiter : DELIMITERS) {
            Optional<Layout> bare = bare(delimiter, heads.getOrDefault(delimiter, new ArrayList<>()));
            if (bare.isPresent()) {
                return bare.get();
            }
        }
        throw new SplineException("It holds no table of points; it needs columns headed x and y.");
    }

    private static List<Row> head(TextFile file, char delimiter) throws IOException {
        List<Row> head = new ArrayList<>();
        try {
            Row.each(file, delimiter, row -> head.add(row) && head.size() < HEAD_ROWS);
        } catch (SplineException unbalancedQuotes) {
            // They may balance under another delimiter. If this is the right one, reading the points reports them.
            return head;
        }
        return head;
    }

    /** The header is the last row that names x and y above the numbers, since a title may name them too. */
    private static Optional<Layout> headed(char delimiter, List<Row> head) {
        Row header = null;
        for (Row row : head) {
            if (names(row, Column.X) && names(row, Column.Y)) {
                header = row;
            } else if (header != null && numbersIn(row) >= 2) {
                break;
            }
        }
        if (header == null) {
            return Optional.empty();
        }
        // NumPy writes "# x y", where the mark is no column.
        int shift = delimiter == Row.SPACES && header.cell(0).equals("#") ? 1 : 0;
        Layout layout = new Layout(delimiter, header, true, header.cells().size() - shift);
        for (int i = shift; i < header.cells().size(); i++) {
            Optional<Column> column = Column.headed(header.cell(i));
            if (column.isPresent()) {
                layout.place(column.get(), i - shift);
            }
        }
        layout.checkTangents();
        return Optional.of(layout);
    }

    /** "Row" and "column" are coordinates only where nothing is plainly called y or x. */
    private void place(Column column, int index) {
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
        boolean any = has(Column.TX) || has(Column.TY) || has(Column.TZ);
        if (any && !(has(Column.TX) && has(Column.TY) && has(Column.TZ) == has(Column.Z))) {
            throw first.fault("must name a tangent's column for each coordinate (tx, ty, and tz with z) or for none");
        }
    }

    /** Without a header, only x,y and x,y,tx,ty are beyond doubt, each perhaps after a column of names. */
    private static Optional<Layout> bare(char delimiter, List<Row> head) {
        int start = 0;
        while (start < head.size() && !isBarePoint(head.get(start))) {
            start++;
        }
        if (start == head.size()) {
            return Optional.empty();
        }
        Row first = head.get(start);
        List<Row> body = head.subList(start, head.size());
        int width = body.stream()
                .filter(Layout::isBarePoint)
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        int offset = Numerals.isNumber(first, 0) ? 0 : 1;
        boolean maySplitDecimals = delimiter == ','
                && body.stream().allMatch(row -> WHOLES_AND_DIGITS
                        .matcher(String.join(",", row.cells()))
                        .matches());
        if ((width - offset != 2 && width - offset != 4) || maySplitDecimals || (width == 4 && countsRows(body))) {
            throw first.fault(
                    "starts " + width
                            + " columns that could mean several things; put a header above them, such as x,y,z or curve,x,y or x,y,tx,ty");
        }
        for (Row above : head.subList(0, start)) {
            checkTitle(above, width, offset);
        }
        Layout layout = new Layout(delimiter, first, false, width);
        Column[] order = {Column.CURVE, Column.X, Column.Y, Column.TX, Column.TY};
        for (int i = 0; i < width; i++) {
            layout.places.put(order[i + 1 - offset], i);
        }
        return Optional.of(layout);
    }

    /** A row above the first point must be neither a damaged point nor a header that says something else. */
    private static void checkTitle(Row row, int width, int offset) {
        if (row.isComment() || row.cells().size() < 2) {
            if (!row.isComment() && numbersIn(row) > 0) {
                throw row.fault("has one number where a point needs two");
            }
            return;
        }
        if (Numerals.isNumber(row, offset) || (row.cells().size() == width && numbersIn(row) > 0)) {
            throw row.fault("is neither a point nor a header; mend or remove it");
        }
        boolean isHeader = row.cells().size() == width;
        if (isHeader
                && (width > 2
                        || row.cells().stream()
                                .anyMatch(cell -> Column.headed(cell).isPresent()))) {
            throw row.fault("must head one column x and another y");
        }
    }

    private static boolean countsRows(List<Row> body) {
        return IntStream.range(0, body.size()).allMatch(i -> body.get(i).cell(0).equals(Integer.toString(i + 1)));
    }

    private static boolean isBarePoint(Row row) {
        int size = row.cells().size();
        int numbers = numbersIn(row);
        return !row.isComment() && numbers >= 2 && numbers == size - (Numerals.isNumber(row, 0) ? 0 : 1);
    }

    private static int numbersIn(Row row) {
        return (int) IntStream.range(0, row.cells().size())
                .filter(i -> Numerals.isNumber(row, i))
                .count();
    }

    private static boolean names(Row row, Column column) {
        // Most rows are numbers, and need no matching against names.
        return row.cells().stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .anyMatch(cell -> Column.headed(cell).equals(Optional.of(column)));
    }

    char delimiter() {
        return delimiter;
    }

    /** Whether a row lies among the points, and is not the header once more. */
    boolean isBody(Row row) {
        return row.line() >= first.line() && !(hasHeader && row.cells().equals(first.cells()));
    }

    /** The number of columns. */
    int width() {
        return width;
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    /** The place of a column from 0, or -1 if there is none. */
    int indexOf(Column column) {
        return places.getOrDefault(column, -1);
    }

    /** Whether the column at a place holds something other than the points. */
    boolean isExtra(int index) {
        return !places.containsValue(index);
    }

    /** One unit a pixel, if the header names a unit or, as in our own tables, the first point does. */
    Calibration calibration(Row point) {
        if (Units.millimetres(point.cell(indexOf(Column.UNIT))).isPresent()) {
            return Calibration.of(1, 1, point.cell(indexOf(Column.UNIT)));
        }
        String unit = hasHeader ? Column.unitIn(first.cell(indexOf(Column.X))) : "";
        String yUnit = hasHeader ? Column.unitIn(first.cell(indexOf(Column.Y))) : "";
        if (!unit.isEmpty() && !yUnit.isEmpty() && !unit.equalsIgnoreCase(yUnit)) {
            throw first.fault("gives x in " + unit + " but y in " + yUnit + "; use one unit");
        }
        return unit.isEmpty() ? Calibration.PIXELS : Calibration.of(1, 1, unit);
    }
}
