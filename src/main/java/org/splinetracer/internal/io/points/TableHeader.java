package org.splinetracer.internal.io.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.internal.io.text.Units;

/** The headings of a table's columns, one for each, with the habits of the programs that write tables undone. */
final class TableHeader {
    private static final Pattern COMMENT_MARK = Pattern.compile("[#%]+|//");
    private static final Pattern NAPARI_AXIS = Pattern.compile("axis\\d");
    private static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?\\d+");

    /** The headings that pandas and R give to two columns without names. */
    private static final List<String> NUMBERED = Arrays.asList("0", "1");

    private static final List<String> R_DEFAULT = Arrays.asList("V1", "V2");

    private final TableRow row;
    private final List<String> headings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private long lastLine;

    private TableHeader(TableRow row, char delimiter) {
        this.row = row;
        lastLine = row.line();
        for (String cell : row.cells()) {
            if (delimiter == TableRow.SPACES && !headings.isEmpty() && (cell.startsWith("(") || cell.startsWith("["))) {
                headings.set(headings.size() - 1, headings.get(headings.size() - 1) + " " + cell);
            } else if (delimiter != TableRow.SPACES
                    || !COMMENT_MARK.matcher(cell).matches()) {
                int comment = cell.indexOf(" # ");
                headings.add(comment < 0 ? cell : cell.substring(0, comment));
            } else if (headings.size() > 1) {
                break;
            }
        }
    }

    /** The header among the first rows of a table. It is the last row above the numbers that names x and y, since a title may too. */
    static Optional<TableHeader> find(List<TableRow> head, char delimiter) {
        TableHeader found = null;
        int next = 0;
        boolean aboveNumbers = true;
        for (int i = 0; i < head.size(); i++) {
            TableHeader header = new TableHeader(head.get(i), delimiter);
            header.nameNapariAxes();
            if (aboveNumbers && found == null) {
                header.nameUnnamedColumns(head, i + 1);
            }
            if (header.names(TableColumn.X) && header.names(TableColumn.Y)) {
                found = header;
                next = i + 1;
            } else if (found != null && head.get(i).numberCount() >= 2) {
                break;
            }
            aboveNumbers &= head.get(i).isComment() || head.get(i).numberCount() < 2;
        }
        if (found != null) {
            found.addRowNames(pointsFrom(head, next), delimiter);
            head.stream().skip(next).limit(1).forEach(found::addUnits);
        }
        return Optional.ofNullable(found);
    }

    private static List<TableRow> pointsFrom(List<TableRow> head, int first) {
        return head.stream()
                .skip(first)
                .filter(row -> !row.isComment() && row.numberCount() >= 2)
                .collect(Collectors.toList());
    }

    private boolean names(TableColumn column) {
        // Most rows are numbers, and need no matching against names.
        return headings.stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .anyMatch(cell -> TableColumn.headed(cell).equals(Optional.of(column)));
    }

    /** napari's last axis is x. Its index numbers the shapes, or in a table of points the rows. */
    private void nameNapariAxes() {
        List<String> names = headings.stream().map(TableColumn::bare).collect(Collectors.toList());
        int axes = (int) names.stream()
                .filter(name -> NAPARI_AXIS.matcher(name).matches())
                .count();
        if (axes > 3) {
            throw row.fault("has " + axes + " of napari's axes; keep the last two or three, which are z, y and x");
        }
        for (int i = 0; axes > 1 && i < names.size(); i++) {
            int axis = NAPARI_AXIS.matcher(names.get(i)).matches()
                    ? axes - 1 - Integer.parseInt(names.get(i).substring("axis".length()))
                    : -1;
            if (axis >= 0) {
                headings.set(i, String.valueOf("xyz".charAt(axis)));
            } else if (names.get(i).equals("index") && names.contains("vertexindex")) {
                headings.set(i, "curve");
            }
        }
    }

    /**
     * The row "0,1" may also be a point. It is pandas' header if an empty cell for the index stands before it, or if every
     * number below it has decimals, as pandas writes even whole ones.
     */
    private void nameUnnamedColumns(List<TableRow> head, int next) {
        boolean indexed = headings.size() == 3 && headings.get(0).isEmpty();
        List<String> names = headings.subList(indexed ? 1 : 0, headings.size());
        boolean numbered = indexed
                ? NumberParser.plain(names.get(0)) == 0 && NumberParser.plain(names.get(1)) == 1
                : names.equals(NUMBERED);
        if (numbered) {
            List<TableRow> points = pointsFrom(head, next);
            boolean isHeader = !points.isEmpty()
                    && (indexed
                            ? !points.get(0).cell(0).isEmpty()
                            : points.stream()
                                    .flatMap(point -> point.cells().stream())
                                    .noneMatch(
                                            cell -> WHOLE_NUMBER.matcher(cell).matches()));
            if (!isHeader) {
                return;
            } else if (!indexed) {
                notes.add("Line " + row.line()
                        + " was taken for pandas' header. If it is the point (0, 1), put the header x,y above it.");
            }
        } else if (!names.equals(R_DEFAULT)) {
            return;
        }
        names.set(0, "x");
        names.set(1, "y");
    }

    /** Whether a row that is read as a point could also be pandas' header. */
    static boolean mayBePandas(TableRow first) {
        return first.cells().equals(NUMBERED) || first.cells().equals(Arrays.asList("0", "1", "2", "3"));
    }

    /** R's write.table gives no heading to the names of the rows, which are distinct words or rising numbers. */
    private void addRowNames(List<TableRow> points, char delimiter) {
        if (points.isEmpty() || points.stream().anyMatch(point -> point.cells().size() != headings.size() + 1)) {
            return;
        }
        int[] numbers = points.stream()
                .map(point -> point.cell(0))
                .filter(name -> ROW_NUMBER.matcher(name).matches())
                .mapToInt(Integer::parseInt)
                .toArray();
        boolean rising = numbers.length == points.size()
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
        boolean counting = rising && numbers[0] == 1 && numbers[numbers.length - 1] == numbers.length;
        boolean words = points.stream().noneMatch(point -> NumberParser.isNumber(point, 0))
                && points.stream().map(point -> point.cell(0)).distinct().count() == points.size();
        // Between commas, whole numbers with one cell too many may be a column with decimal commas.
        boolean maySplitDecimals = delimiter == ','
                && points.stream()
                        .flatMap(point -> point.cells().stream())
                        .allMatch(cell -> WHOLE_NUMBER.matcher(cell).matches());
        if (words || (rising && !maySplitDecimals)) {
            headings.add(0, "");
            if (rising && !counting) {
                notes.add("The rows have one cell more than line " + row.line()
                        + " has headings, so the first was taken for R's row name.");
            }
        }
    }

    /** TrackMate and instruments give the units in a row below the names. */
    private void addUnits(TableRow below) {
        boolean units = IntStream.range(0, headings.size())
                .filter(i -> isCoordinate(headings.get(i)))
                .mapToObj(i -> unit(below.cell(i)))
                .allMatch(unit -> Units.isPixel(unit) || Units.millimetres(unit).isPresent());
        if (units) {
            for (int i = 0; i < headings.size(); i++) {
                headings.set(
                        i,
                        isCoordinate(headings.get(i))
                                        && TableColumn.unitIn(headings.get(i)).isEmpty()
                                ? headings.get(i) + " (" + unit(below.cell(i)) + ")"
                                : headings.get(i));
            }
            lastLine = below.line();
        }
    }

    private static boolean isCoordinate(String heading) {
        return TableColumn.headed(heading)
                .filter(column -> column == TableColumn.X || column == TableColumn.Y)
                .isPresent();
    }

    private static String unit(String cell) {
        return cell.replaceAll("[()\\[\\]]", "");
    }

    TableRow row() {
        return row;
    }

    /** The last line of the header, which may have a row of units. */
    long lastLine() {
        return lastLine;
    }

    List<String> headings() {
        return headings;
    }

    /** Sentences for the user on how a header that was ambiguous has been read. */
    List<String> notes() {
        return notes;
    }
}
