package org.splinetracer.internal.imagej;

import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.numeric.Statistics;

/** Puts the product's rows into ImageJ's tables. */
public final class ResultsTables {
    /** ImageJ saves a table as it shows it, and its usual three decimals leave little of a curvature. */
    private static final int SIGNIFICANT_DIGITS = 5;

    private static final int MOST_DECIMALS = 9;

    private ResultsTables() {}

    /** Adds rows of Strings, Integers and Doubles, under the {@link MeasurementTable#heading} of each column. */
    public static void append(ResultsTable table, List<String> columns, List<List<Object>> rows) {
        for (List<Object> row : rows) {
            table.incrementCounter();
            for (int i = 0; i < columns.size(); i++) {
                String heading = MeasurementTable.heading(columns.get(i));
                Object cell = row.get(i);
                if (cell instanceof Number) {
                    table.addValue(heading, ((Number) cell).doubleValue());
                } else {
                    table.addValue(heading, cell.toString().replaceAll("[\t\r\n]", " "));
                }
            }
        }
        for (int i = 0; !rows.isEmpty() && i < columns.size(); i++) {
            int column = table.getColumnIndex(MeasurementTable.heading(columns.get(i)));
            boolean whole = !(rows.get(0).get(i) instanceof Double);
            table.setDecimalPlaces(column, whole ? 0 : decimals(table.getColumnAsDoubles(column)));
        }
    }

    /** Enough decimals for the column's median, and at least as many as the user has set. */
    private static int decimals(double[] column) {
        double[] sizes =
                Arrays.stream(column).map(Math::abs).filter(size -> size > 0).toArray();

        int needed =
                sizes.length == 0 ? 0 : SIGNIFICANT_DIGITS - 1 - (int) Math.floor(Math.log10(Statistics.median(sizes)));
        return Math.max(Analyzer.getPrecision(), Math.min(needed, MOST_DECIMALS));
    }
}
