package org.splinetracer.internal.batch;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.internal.io.text.Decimals;

/** The numbers that the summary gives for a result. An unknown one is NaN. */
final class ResultMetrics {
    static final List<String> COLUMNS = Collections.unmodifiableList(
            Arrays.asList("curves", "points", "error", "uncovered_percent", "wrong_percent", "seconds"));

    /** A good trace of a real scan leaves a few percent uncovered or wrong. A lost or invented word exceeds this. */
    private static final double DOUBTFUL_PERCENT = 10;

    private final int curves;
    private final int points;
    private final double error;
    private final double uncoveredPercent;
    private final double wrongPercent;
    private final double seconds;

    private ResultMetrics(
            int curves, int points, double error, double uncoveredPercent, double wrongPercent, double seconds) {
        this.curves = curves;
        this.points = points;
        this.error = error;
        this.uncoveredPercent = uncoveredPercent;
        this.wrongPercent = wrongPercent;
        this.seconds = seconds;
    }

    static ResultMetrics of(Result result, double seconds) {
        int points = 0;
        double error = Double.NaN;
        for (Curve curve : result.drawing.curves()) {
            points += curve.spline().dPoints().size();
            double own = curve.fit().map(FitReport::maxError).orElse(Double.NaN);
            error = Double.isNaN(error) || own > error ? own : error;
        }
        return new ResultMetrics(
                result.drawing.curves().size(),
                points,
                rounded(error, 4),
                rounded(100 * result.uncovered, 1),
                rounded(100 * result.wrong, 1),
                rounded(seconds, 3));
    }

    /** Reads the values of {@link #cells()} back, by the names of their {@link #COLUMNS}. */
    static ResultMetrics parse(Map<String, String> cells) {
        double[] values = COLUMNS.stream()
                .map(column -> cells.getOrDefault(column, ""))
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
        return new ResultMetrics((int) values[0], (int) values[1], values[2], values[3], values[4], values[5]);
    }

    private static double rounded(double value, int places) {
        double unit = Math.pow(10, places);
        return Math.rint(value * unit) / unit;
    }

    List<Object> cells() {
        return Arrays.asList(curves, points, error, uncoveredPercent, wrongPercent, seconds);
    }

    /** "empty", "doubtful", or an empty string if the result looks right. */
    String flag() {
        return curves == 0 ? "empty" : doubt() > DOUBTFUL_PERCENT ? "doubtful" : "";
    }

    /** The sum of the uncovered and the wrong percentage, which orders a review. It is infinite without curves. */
    double doubt() {
        double sum = uncoveredPercent + wrongPercent;
        return curves == 0 ? Double.POSITIVE_INFINITY : Double.isNaN(sum) ? 0 : sum;
    }

    /** As a phrase: "12 curves, 140 points, largest error 0.31 px". */
    @Override
    public String toString() {
        String counts = count(curves, "curve") + ", " + count(points, "point");
        String fitted = Double.isNaN(error) ? counts : counts + ", largest error " + number(error) + " px";
        return flag().equals("doubtful")
                ? fitted + "; doubtful: " + number(uncoveredPercent) + " % of the ink is uncovered and "
                        + number(wrongPercent) + " % is covered wrongly"
                : fitted;
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String number(double value) {
        return Decimals.plain(
                BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
    }
}
