package org.splinetracer.internal.io.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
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

    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i)(?:.*[ _.-])?id|label|name|group|object|cell|roi|path|line|shape|polygon|series");

    private final char delimiter;
    private final TableRow first;

    /** Empty without a header. */
    private final List<String> headings;

    private final List<String> notes = new ArrayList<>();
    private long firstLine;
    private final int width;
    private final Map<TableColumn, Integer> places = new EnumMap<>(TableColumn.class);

    private TableLayout(char delimiter, TableRow first, List<String> headings, int width) {
        this.delimiter = delimiter;
        this.first = first;
        this.headings = headings;
        firstLine = first.line();
        this.width = width;
    }

    /** @throws SplineException if there is no table of points, or its columns could be read in several ways */
    static TableLayout of(TextFile file) throws IOException {
        Map<Character, List<TableRow>> heads = new LinkedHashMap<>();
        for (char delimiter : DELIMITERS) {
            List<TableRow> head = head(file, delimiter);
            heads.put(delimiter, head);
            Optional<TableHeader> header = TableHeader.find(head, delimiter);
            if (header.isPresent()) {
                return headed(delimiter, header.get());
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

    private static TableLayout headed(char delimiter, TableHeader header) {
        TableLayout layout = new TableLayout(
                delimiter, header.row(), header.headings(), header.headings().size());
        layout.firstLine = header.lastLine() + 1;
        layout.notes.addAll(header.notes());
        for (int i = 0; i < layout.width; i++) {
            Optional<TableColumn> column = TableColumn.headed(layout.headings.get(i));
            if (column.isPresent()) {
                layout.place(column.get(), i);
            }
        }
        // Without times, a table of particles has a row for each, and that column does not separate curves.
        boolean particles =
                layout.heading(TableColumn.TRACK).regionMatches(true, 0, "particle", 0, "particle".length());
        if (layout.has(TableColumn.CURVE) || (particles && !layout.has(TableColumn.TIME))) {
            layout.places.remove(TableColumn.TRACK);
        }
        if (layout.has(TableColumn.TRACK)) {
            layout.places.put(TableColumn.CURVE, layout.indexOf(TableColumn.TRACK));
        } else {
            layout.places.remove(TableColumn.TIME);
        }
        layout.checkTangents();
        return layout;
    }

    /** "Row" and "column" are coordinates only where nothing is plainly called y or x. */
    private void place(TableColumn column, int index) {
        Integer other = places.putIfAbsent(column, index);
        if (other == null || column.mayRepeat() || isMatrixAxis(headings.get(index))) {
            return;
        }
        if (!isMatrixAxis(headings.get(other))) {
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
        TableLayout layout = new TableLayout(delimiter, first, Collections.emptyList(), width);
        if (TableHeader.mayBePandas(first)) {
            layout.notes.add(
                    "Line " + first.line() + " was taken for a point. If it is pandas' header, put x,y in its place.");
        }
        TableColumn[] order = {TableColumn.CURVE, TableColumn.X, TableColumn.Y, TableColumn.TX, TableColumn.TY};
        for (int i = 0; i < width; i++) {
            layout.places.put(order[i + 1 - offset], i);
        }
        return Optional.of(layout);
    }

    /** A row above the first point must be neither a damaged point nor a header that says something else. */
    private static void checkTitle(TableRow row, int width, int offset) {
        if (row.isComment() || row.cells().size() < 2) {
            if (!row.isComment() && row.numberCount() > 0) {
                throw row.fault("has one number where a point needs two");
            }
            return;
        }
        if (NumberParser.isNumber(row, offset) || (row.cells().size() == width && row.numberCount() > 0)) {
            throw row.fault("is neither a point nor a header; correct or remove it");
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
        int numbers = row.numberCount();
        return !row.isComment() && numbers >= 2 && numbers == size - (NumberParser.isNumber(row, 0) ? 0 : 1);
    }

    char delimiter() {
        return delimiter;
    }

    /** Whether a row lies among the points, and is not the header once more. */
    boolean isBody(TableRow row) {
        return row.line() >= firstLine && !(!headings.isEmpty() && row.cells().equals(first.cells()));
    }

    /**
     * Whether blank lines may separate curves, as in gnuplot: no column names them, and any header is only a comment.
     */
    boolean hasBlocks() {
        return !has(TableColumn.CURVE) && (headings.isEmpty() || first.isComment());
    }

    /** The place of a column that is not used but may tell curves apart, such as "id", or -1. */
    int unusedIdentifier() {
        return IntStream.range(0, has(TableColumn.CURVE) ? 0 : headings.size())
                .filter(i -> isExtra(i) && IDENTIFIER.matcher(headings.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }

    String headingAt(int index) {
        return headings.get(index);
    }

    /** Sentences for the user on how something ambiguous has been read. */
    List<String> notes() {
        return notes;
    }

    /** The number of columns. */
    int width() {
        return width;
    }

    boolean has(TableColumn column) {
        return places.containsKey(column);
    }

    private String heading(TableColumn column) {
        return has(column) && !headings.isEmpty() ? headings.get(indexOf(column)) : "";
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
        String unit = TableColumn.unitIn(heading(TableColumn.X));
        String yUnit = TableColumn.unitIn(heading(TableColumn.Y));
        if (!unit.isEmpty() && !yUnit.isEmpty() && !unit.equalsIgnoreCase(yUnit)) {
            throw first.fault("gives x in " + unit + " but y in " + yUnit + "; use one unit");
        }
        return unit.isEmpty() ? Calibration.PIXELS : Calibration.of(1, 1, unit);
    }
}
