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
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.text.CsvTable;
import org.splinetracer.internal.io.text.TextFile;

/**
 * Reads points from CSV and similar text tables. A row among the points is either read or refused by its line, never
 * dropped.
 */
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
    private final Map<String, PointRows> curves = new LinkedHashMap<>();
    private final CurveBreaks breaks;
    private final boolean partsBlocks;
    private String name = "";
    private long untracked;

    /** The error for a row that holds only text. It is thrown if a point follows; otherwise the row was a footnote. */
    private @Nullable SplineException footnote;

    private PointTable(TableLayout layout, char groupingMark, boolean partsBlocks) {
        this.layout = layout;
        this.partsBlocks = partsBlocks;
        breaks = new CurveBreaks(layout);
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
                    + " characters, but a table of points has one point on each line.");
        }
        TableLayout layout = TableLayout.of(file);
        PointTable table = new PointTable(layout, NumberParser.NONE, layout.hasBlocks());
        TableRow.each(file, layout.delimiter(), table::add);
        char groupingMark = table.numerals.groupingMark(layout.delimiter());
        if (groupingMark != NumberParser.NONE || table.breaks.isDoubleSpaced()) {
            table = new PointTable(layout, groupingMark, table.partsBlocks && !table.breaks.isDoubleSpaced());
            TableRow.each(file, layout.delimiter(), table::add);
        }
        return table.lists();
    }

    private boolean add(TableRow row) {
        if (!layout.isBody(row)) {
            return true;
        }
        breaks.pass(row);
        boolean numeric = hasCoordinate(row);
        if ((row.isComment() && !(numeric && startsWithName(row))) || isSummary(row)) {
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
        addPoint(row);
        return true;
    }

    private void addPoint(TableRow row) {
        if (layout.has(TableColumn.TIME)
                && MISSING.matcher(row.cell(layout.indexOf(TableColumn.CURVE))).matches()) {
            untracked++;
            return;
        }
        PointRows curve = curveOf(row);
        for (int axis = 0; axis < dimension; axis++) {
            curve.coordinates.add(number(row, COORDINATES[axis]));
        }
        if (layout.has(TableColumn.TX)) {
            addTangent(row, curve);
        }
        if (layout.has(TableColumn.TIME)) {
            curve.times.add(time(row, curve));
        }
        curve.closed |= layout.has(TableColumn.CLOSED) && isClosed(row);
        curve.shape = row.cell(layout.indexOf(TableColumn.SHAPE)).toLowerCase(Locale.ROOT);
    }

    /** Times that are not numbers, such as dates, leave the rows in their order. */
    private double time(TableRow row, PointRows curve) {
        double time =
                NumberParser.plain(row.cell(layout.indexOf(TableColumn.TIME)).replace(',', '.'));
        return Double.isNaN(time) ? curve.size() : time;
    }

    /** Whether the first cell may be a name such as #3, and so starts no comment. */
    private boolean startsWithName(TableRow row) {
        return layout.indexOf(TableColumn.X) > 0
                && layout.indexOf(TableColumn.Y) > 0
                && (layout.delimiter() != TableRow.SPACES || row.cell(0).length() > 1);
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
    private PointRows curveOf(TableRow row) {
        int block = breaks.blockOf(row);
        String given = partsBlocks ? Integer.toString(block) : row.cell(layout.indexOf(TableColumn.CURVE));
        if (given.endsWith(".0") && (layout.has(TableColumn.TRACK) || layout.has(TableColumn.SHAPE))) {
            // pandas writes a column of whole numbers with decimals if one of its cells is empty.
            given = given.substring(0, given.length() - 2);
        }
        if (!given.isEmpty() && !given.equals(name)) {
            name = Normalizer.normalize(given, Normalizer.Form.NFC);
        }
        PointRows curve = curves.get(name);
        if (curve == null) {
            Limit.CURVES.check(curves.size() + 1L, "It");
            curve = new PointRows(row, dimension);
            curves.put(name, curve);
        }
        curve.lastLine = row.line();
        return curve;
    }

    private void addTangent(TableRow row, PointRows curve) {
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
                            : "has \"" + cell + "\" for " + column + ", which is not a finite number");
        }
        return value;
    }

    private List<PointList> lists() {
        if (curves.isEmpty()) {
            throw footnote == null
                    ? new SplineException(
                            untracked > 0 ? "None of its points is in a track." : "It has a header but no points.")
                    : footnote;
        }
        checkNames();
        Calibration calibration = layout.calibration(curves.values().iterator().next().first);
        List<String> notes = notes();
        // TrackMate gives a z of 0 in a 2D time series, and napari gives a flat shape's slice as its z.
        boolean flatTracks = layout.has(TableColumn.TIME)
                && curves.values().stream().allMatch(curve -> curve.sharedZ().orElse(1) == 0);
        boolean onSlices = layout.has(TableColumn.SHAPE)
                && curves.values().stream()
                        .mapToDouble(curve -> curve.sharedZ().orElse(-1))
                        .allMatch(z -> z >= 0 && z == (short) z);
        List<PointList> lists = new ArrayList<>();
        curves.forEach((curveName, curve) -> {
            if (curve.size() == 1 && SUMMARY.matcher(curveName).matches()) {
                throw curve.first.fault("looks like a summary, not a point; remove it");
            }
            Position position = onSlices ? Position.of(0, (int) curve.sharedZ().orElse(0) + 1, 0) : Position.NONE;
            lists.add(curve.toList(
                            partsBlocks && curves.size() == 1 ? "" : CsvTable.unescaped(curveName),
                            flatTracks || onSlices ? 2 : dimension)
                    .withCalibration(calibration)
                    .withNotes(notes)
                    .withLabels(made -> made.withPosition(position)));
        });
        return lists;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(layout.notes());
        notes.addAll(breaks.notes());
        if (untracked > 0) {
            notes.add("Points in no track were left out: " + untracked + ".");
        }
        curves.entrySet().stream()
                .filter(track -> track.getValue().repeatsATime())
                .findFirst()
                .ifPresent(track -> notes.add("The track \"" + track.getKey()
                        + "\" has several points at one time, as where it splits; they were joined in one curve."));
        return notes;
    }

    /** Refuses names like "Left" and "left" if one has a single row or their rows are mixed, since that is a typing error. */
    private void checkNames() {
        Map<String, PointRows> seen = new HashMap<>();
        curves.forEach((curveName, curve) -> {
            String folded =
                    Normalizer.normalize(curveName, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            PointRows twin = seen.put(folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded, curve);
            if (twin != null && (twin.lastLine > curve.first.line() || Math.min(twin.size(), curve.size()) == 1)) {
                throw curve.first.fault("has the curve \"" + curveName + "\", nearly as on line " + twin.first.line()
                        + "; make the names identical or clearly different");
            }
        });
    }
}
