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

/** What the summary says of the quality of a result. An unknown number is NaN. */
final class ResultMetrics {
    static final List<String> COLUMNS = Collections.unmodifiableList(
            Arrays.asList("curves", "points", "error", "uncovered_percent", "wrong_percent", "seconds"));

    static final String DOUBTS = "doubts";
    static final String REMOVED = "removed";

    /** A good trace of a real scan leaves a few percent uncovered or wrong. A lost or invented word exceeds this. */
    private static final double DOUBTFUL_PERCENT = 10;

    /** Each of the two percentages is at most 100. */
    private static final double MOST_MISMATCH_PERCENT = 200;

    private final int curves;
    private final int points;
    private final double error;
    private final double uncoveredPercent;
    private final double wrongPercent;
    private final double seconds;

    /** The tracer's own reasons for doubt, as sentences. */
    final String doubts;

    /** What the tracer left out, such as "12 specks dropped; 3 rules erased". */
    final String removed;

    private ResultMetrics(
            int curves,
            int points,
            double error,
            double uncoveredPercent,
            double wrongPercent,
            double seconds,
            String doubts,
            String removed) {
        this.curves = curves;
        this.points = points;
        this.error = error;
        this.uncoveredPercent = uncoveredPercent;
        this.wrongPercent = wrongPercent;
        this.seconds = seconds;
        this.doubts = doubts;
        this.removed = removed;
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
                rounded(seconds, 3),
                String.join(" ", result.drawing.provenance().doubts()),
                String.join("; ", result.drawing.provenance().removed()));
    }

    /** Reads the values of {@link #cells()} back, by the names of their {@link #COLUMNS}, and the two texts. */
    static ResultMetrics parse(Map<String, String> cells) {
        double[] values = COLUMNS.stream()
                .map(column -> cells.getOrDefault(column, ""))
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
        return new ResultMetrics(
                (int) values[0],
                (int) values[1],
                values[2],
                values[3],
                values[4],
                values[5],
                cells.getOrDefault(DOUBTS, ""),
                cells.getOrDefault(REMOVED, ""));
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
        return curves == 0 ? "empty" : severity() > DOUBTFUL_PERCENT ? "doubtful" : "";
    }

    /**
     * Orders a review: empty results come first, then those that the tracer flagged as doubtful, and then the largest
     * mismatch.
     */
    double severity() {
        return curves == 0
                ? Double.POSITIVE_INFINITY
                : mismatchPercent() + (doubts.isEmpty() ? 0 : MOST_MISMATCH_PERCENT);
    }

    private double mismatchPercent() {
        double sum = uncoveredPercent + wrongPercent;
        return Double.isNaN(sum) ? 0 : sum;
    }

    /** A result's message, which is its {@link Result#notes} followed by the reasons for the flag. */
    String explain(String notes) {
        String mismatch = curves > 0 && mismatchPercent() > DOUBTFUL_PERCENT
                ? number(uncoveredPercent) + " % of the ink is uncovered and " + number(wrongPercent)
                        + " % is covered wrongly."
                : "";
        return Outcome.sentences(notes, doubts, mismatch);
    }

    /** As a phrase: "12 curves, 140 points, largest error 0.31 px; 3 specks dropped; doubtful". */
    @Override
    public String toString() {
        return count(curves, "curve") + ", " + count(points, "point")
                + (Double.isNaN(error) ? "" : ", largest error " + number(error) + " px")
                + (removed.isEmpty() ? "" : "; " + removed)
                + (flag().equals("doubtful") ? "; doubtful" : "");
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String number(double value) {
        return Decimals.plain(
                BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
    }
}
