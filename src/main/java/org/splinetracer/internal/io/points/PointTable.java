package org.splinetracer.internal.io.points;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.text.CsvTable;
import org.splinetracer.internal.io.text.TextFile;
import org.splinetracer.internal.numeric.DoubleList;

/** Reads points from CSV and its kin. A row among the points is either read or refused by its line, never dropped. */
public final class PointTable {
    /** A spreadsheet's widest row is far shorter; a longer line is some other kind of file. */
    private static final int LONGEST_LINE = 1 << 20;

    private static final TableColumn[] COORDINATES = {TableColumn.X, TableColumn.Y, TableColumn.Z};
    private static final TableColumn[] TANGENTS = {TableColumn.TX, TableColumn.TY, TableColumn.TZ};

    private static final Pattern MISSING = Pattern.compile("(?i)|-+|–|—|nan|#?n/?a|null|none|\\\\N");
    private static final Pattern YES = Pattern.compile("(?i)1|true|t|yes|y|closed");
    private static final Pattern NO = Pattern.compile("(?i)|0|false|f|no|n|open");

    /** How ImageJ's Summarize and spreadsheets label the rows that they add below the data. */
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(?:mean|average|sd|min|max|sum|(?:grand |sub)?totals?):?");

    private final TableLayout layout;
    private final NumberParser numerals;
    private final int dimension;
    private final Map<String, CurveRows> curves = new LinkedHashMap<>();
    private String name = "";

    /** The error for a row that holds only text. It is thrown if a point follows; otherwise the row was a footnote. */
    private @Nullable SplineException footnote;

    private PointTable(TableLayout layout, char groupingMark) {
        this.layout = layout;
        numerals = new NumberParser(groupingMark);
        dimension = layout.has(TableColumn.Z) ? 3 : 2;
    }

    /**
     * The curves of the table, in the order in which they first appear.
     *
     * @throws SplineException with the line and the cause
     */
    public static List<PointList> read(TextFile file) throws IOException {
        Limit.POINTS.check(file.lines() - 1, "It");
        if (file.longestLine() > LONGEST_LINE) {
            throw new SplineException("It has a line of " + file.longestLine()
                    + " characters, but a table of points has one point a line.");
        }
        TableLayout layout = TableLayout.of(file);
        PointTable table = new PointTable(layout, NumberParser.NONE);
        TableRow.each(file, layout.delimiter(), table::add);
        char groupingMark = table.numerals.groupingMark(layout.delimiter());
        if (groupingMark != NumberParser.NONE) {
            table = new PointTable(layout, groupingMark);
            TableRow.each(file, layout.delimiter(), table::add);
        }
        return table.lists();
    }

    private boolean add(TableRow row) {
        if (!layout.isBody(row)) {
            return true;
        }
        boolean numeric = hasCoordinate(row);
        if ((row.isComment() && (!numeric || layout.indexOf(TableColumn.X) == 0)) || isSummary(row)) {
            return true;
        }
        if (!numeric
                && row.cells().size() == 1
                && Character.isLetter(row.cell(0).charAt(0))) {
            footnote = footnote == null ? row.fault("has \"" + row.cell(0) + "\" where a point should be") : footnote;
            return true;
        }
        if (footnote != null) {
            throw footnote;
        }
        if (row.cells().size() > layout.width()) {
            throw row.fault("has " + row.cells().size() + " cells in a table of " + layout.width() + " columns"
                    + (layout.delimiter() == ',' ? "; with decimal commas, put semicolons between the columns" : ""));
        }
        CurveRows curve = curveOf(row);
        for (int axis = 0; axis < dimension; axis++) {
            curve.coordinates.add(number(row, COORDINATES[axis]));
        }
        if (layout.has(TableColumn.TX)) {
            addTangent(row, curve);
        }
        curve.closed |= layout.has(TableColumn.CLOSED) && isClosed(row);
        return true;
    }

    private boolean hasCoordinate(TableRow row) {
        return NumberParser.isNumber(row, layout.indexOf(TableColumn.X))
                || NumberParser.isNumber(row, layout.indexOf(TableColumn.Y));
    }

    private boolean isSummary(TableRow row) {
        for (int i = 0; i < row.cells().size(); i++) {
            if (layout.isExtra(i) && SUMMARY.matcher(row.cell(i)).matches()) {
                return true;
            }
        }
        return false;
    }

    /** An empty name continues the curve above, as under a spreadsheet's merged cells. */
    private CurveRows curveOf(TableRow row) {
        String given = row.cell(layout.indexOf(TableColumn.CURVE));
        if (!given.isEmpty() && !given.equals(name)) {
            name = Normalizer.normalize(given, Normalizer.Form.NFC);
        }
        CurveRows curve = curves.get(name);
        if (curve == null) {
            Limit.CURVES.check(curves.size() + 1L, "It");
            curve = new CurveRows(row);
            curves.put(name, curve);
        }
        curve.lastLine = row.line();
        return curve;
    }

    private void addTangent(TableRow row, CurveRows curve) {
        boolean none = true;
        for (int axis = 0; axis < dimension; axis++) {
            none &= MISSING.matcher(row.cell(layout.indexOf(TANGENTS[axis]))).matches();
        }
        for (int axis = 0; axis < dimension; axis++) {
            curve.tangents.add(none ? 0 : number(row, TANGENTS[axis]));
        }
    }

    private boolean isClosed(TableRow row) {
        String cell = row.cell(layout.indexOf(TableColumn.CLOSED));
        if (!YES.matcher(cell).matches() && !NO.matcher(cell).matches()) {
            throw row.fault("has \"" + cell + "\" for closed, which must be true or false");
        }
        return YES.matcher(cell).matches();
    }

    private double number(TableRow row, TableColumn column) {
        double value = numerals.parse(row, layout.indexOf(column));
        if (Double.isNaN(value)) {
            String cell = row.cell(layout.indexOf(column));
            throw row.fault(
                    cell.isEmpty()
                            ? "has no " + column
                            : "has \"" + cell + "\" for " + column + ", which is no finite number");
        }
        return value;
    }

    private List<PointList> lists() {
        if (curves.isEmpty()) {
            throw footnote == null ? new SplineException("It has a header but no points.") : footnote;
        }
        checkNames();
        Calibration calibration = layout.calibration(curves.values().iterator().next().first);
        List<PointList> lists = new ArrayList<>();
        curves.forEach((curveName, curve) -> {
            if (curve.coordinates.size() == dimension
                    && SUMMARY.matcher(curveName).matches()) {
                throw curve.first.fault("looks like a summary, not a point; remove it");
            }
            PointList list = PointList.of(
                            CsvTable.unescaped(curveName),
                            Points.of(dimension, curve.coordinates.toArray()),
                            curve.closed)
                    .withCalibration(calibration);
            lists.add(
                    layout.has(TableColumn.TX)
                            ? list.withTangents(Points.of(dimension, curve.tangents.toArray()))
                            : list);
        });
        return lists;
    }

    /** Refuses names like "Left" and "left" if one has a single row or their rows are mixed, since that is a typing error. */
    private void checkNames() {
        Map<String, CurveRows> seen = new HashMap<>();
        curves.forEach((curveName, curve) -> {
            String folded =
                    Normalizer.normalize(curveName, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            CurveRows twin = seen.put(folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded, curve);
            if (twin != null
                    && (twin.lastLine > curve.first.line()
                            || Math.min(twin.coordinates.size(), curve.coordinates.size()) == dimension)) {
                throw curve.first.fault("has the curve \"" + curveName + "\", nearly as on line " + twin.first.line()
                        + "; spell them alike, or plainly apart");
            }
        });
    }

    /** The rows of one curve so far. */
    private static final class CurveRows {
        private final TableRow first;
        private final DoubleList coordinates = new DoubleList();
        private final DoubleList tangents = new DoubleList();
        private long lastLine;
        private boolean closed;

        CurveRows(TableRow first) {
            this.first = first;
        }
    }
}
