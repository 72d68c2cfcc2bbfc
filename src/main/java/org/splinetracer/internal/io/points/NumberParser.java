package org.splinetracer.internal.io.points;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;

/**
 * Reads the numbers of one table. Only the whole table shows whether a point or a comma marks the decimals. So a
 * single mark in a number is first taken for the decimal mark, and {@link #groupingMark} says at the end whether that was right.
 */
final class NumberParser {
    /** No mark is known to group thousands. */
    static final char NONE = 0;

    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(?:([.,'’\\h])\\d{3})(?:\\1\\d{3}){0,5}(?!\\1)(?:[.,]\\d*)?");
    private static final Pattern SPACING = Pattern.compile("['’\\h]");
    private static final Pattern TEXT_GUARD = Pattern.compile("^'|^=\"|\"$");
    private static final char MINUS_SIGN = '−';
    private static final int GROUP = 3;

    private final char grouping;
    private final Mark point = new Mark('.');
    private final Mark comma = new Mark(',');
    private boolean hasSmallWhole;
    private boolean hasLargeWhole;

    /** Numbers in which {@code grouping} stands between thousands. */
    NumberParser(char grouping) {
        this.grouping = grouping;
    }

    static boolean isNumber(TableRow row, int column) {
        return !Double.isNaN(new NumberParser(NONE).parse(row, column));
    }

    /** The number in a cell, or NaN if it holds none. */
    double parse(TableRow row, int column) {
        String cell = row.cell(column);
        String text =
                isPlain(cell) ? cell : TEXT_GUARD.matcher(cell).replaceAll("").replace(MINUS_SIGN, '-');
        int at = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        Mark last = at >= 0 && text.charAt(at) == ',' ? comma : point;
        if (!isPlain(text) && GROUPED.matcher(text).matches()) {
            text = withoutGroups(text, last, row, cell);
        } else if (at >= 0 && last.symbol == grouping) {
            text = text.replace(String.valueOf(grouping), "");
        } else if (at >= 0) {
            last.saw(row, cell, couldGroup(text, at));
        } else if (!text.isEmpty()) {
            boolean small = text.length() - (text.charAt(0) == '-' ? 1 : 0) <= GROUP;
            hasSmallWhole |= small;
            hasLargeWhole |= !small;
        }
        return plain(text.replace(',', '.'));
    }

    /** A finite number as a program writes it, or else NaN. */
    static double plain(String text) {
        boolean number =
                (isPlain(text) && text.indexOf(',') < 0) || PLAIN.matcher(text).matches();
        double value = number ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Whether the text is digits with at most a minus and one mark. Nearly every cell is, and this is faster than a pattern. */
    private static boolean isPlain(String text) {
        int digits = 0;
        int marks = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if ((c != '.' && c != ',') || ++marks > 1) {
                return false;
            }
        }
        return digits > 0;
    }

    private static boolean couldGroup(String text, int at) {
        int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return text.length() - at - 1 == GROUP && at > first && at - first <= GROUP && text.charAt(first) != '0';
    }

    /** A number such as 1,234.5 or 1.234.567 leaves no doubt about either mark. */
    private String withoutGroups(String text, Mark last, TableRow row, String cell) {
        String digits = SPACING.matcher(text).replaceAll("");
        if (digits.indexOf(last.symbol) < 0) {
            return digits;
        }
        Mark other = last == point ? comma : point;
        boolean lastGroups = digits.indexOf(last.symbol) != digits.lastIndexOf(last.symbol);
        (lastGroups ? other : last).saw(row, cell, false);
        return digits.replace(String.valueOf((lastGroups ? last : other).symbol), "");
    }

    /**
     * The mark that turned out to group thousands, so that the table must be read again, or {@link #NONE}.
     *
     * @throws SplineException if the numbers contradict each other, or could be read either way
     */
    char groupingMark(char delimiter) {
        if (point.decimal != null && comma.decimal != null) {
            throw new SplineException("Both a decimal point (" + point.decimal + ") and a decimal comma ("
                    + comma.decimal + ") are used; write all numbers one way.");
        } else if (point.decimal != null || comma.decimal != null) {
            Mark other = point.decimal == null ? point : comma;
            return other.doubtful == null ? NONE : other.symbol;
        }
        // Beside 987, 1,234 may be either. The delimiter tells which mark the table's locale has for decimals.
        boolean mayBeWhole = (hasSmallWhole && !hasLargeWhole) || (point.doubtful != null && comma.doubtful != null);
        if (mayBeWhole) {
            point.refuseDoubt(delimiter == ',');
            comma.refuseDoubt(delimiter == ';');
        }
        return NONE;
    }

    /** The first cell in which a mark was surely decimal, and the first in which it may have separated thousands. */
    private static final class Mark {
        private final char symbol;
        private @Nullable String decimal;
        private @Nullable String doubtful;

        Mark(char symbol) {
            this.symbol = symbol;
        }

        void saw(TableRow row, String cell, boolean couldGroup) {
            if (couldGroup && doubtful == null) {
                doubtful = cell + " on line " + row.line();
            } else if (!couldGroup && decimal == null) {
                decimal = cell + " on line " + row.line();
            }
        }

        void refuseDoubt(boolean isUsualForDecimals) {
            if (doubtful != null && !isUsualForDecimals) {
                throw new SplineException("The number " + doubtful + " may have decimals or a thousands separator; "
                        + "save the table without such separators, or with another count of decimals.");
            }
        }
    }
}
