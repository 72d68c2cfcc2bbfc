package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.splinetracer.base.SplineException;

/** What became of one file, page or box: a row of the summary. */
public final class Outcome {
    /** The summary's header. Scripts depend on these names. */
    public static final List<String> COLUMNS = columns();

    /** How it ended. */
    public enum Status {
        /** The outputs were written. */
        DONE,
        /** They were there already. */
        SKIPPED,
        /** They were mended in a review, and stay as they are. */
        MENDED,
        /** The message says why. */
        FAILED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final ResultId id;
    private final Status status;
    private final Optional<ResultMetrics> metrics;
    private final String message;

    Outcome(ResultId id, Status status, Optional<ResultMetrics> metrics, String message) {
        this.id = id;
        this.status = status;
        this.metrics = metrics;
        this.message = message;
    }

    /** The outcome of a result that has just been made, in this many seconds. */
    static Outcome done(ResultId id, Result result, double seconds) {
        ResultMetrics metrics = ResultMetrics.of(result, seconds);
        return new Outcome(id, Status.DONE, Optional.of(metrics), metrics.explain(result.notes()));
    }

    /** Joins the parts of a message, any of which may be empty. */
    static String sentences(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Even an unexpected exception becomes a message, so that it fails only this result and not the batch. */
    static Outcome failure(ResultId id, Throwable cause) {
        String reason = cause instanceof SplineException
                ? String.valueOf(cause.getMessage())
                : cause instanceof OutOfMemoryError
                        ? "There is not enough memory for it: give Java more, as with -Xmx8g."
                        : "Spline Tracer had an internal error: " + cause + ".";
        return new Outcome(id, Status.FAILED, Optional.empty(), reason);
    }

    /**
     * Reads a row of the summary back.
     *
     * @param cells the row's cells by their columns
     * @param record the record of the row's result, which all but a failure need
     */
    static Optional<Outcome> parse(Map<String, String> cells, Optional<OutputRecord> record, OutputFolder folder) {
        UnaryOperator<String> cell = column -> cells.getOrDefault(column, "");
        if (cell.apply("status").equals(Status.FAILED.toString())
                && cell.apply("page").matches("\\d{0,9}")) {
            InputFile input = InputFile.of(folder.path, cell.apply("file"));
            ResultId id = new ResultId(input, Integer.parseInt("0" + cell.apply("page")), "");
            return Optional.of(new Outcome(id, Status.FAILED, Optional.empty(), cell.apply("message")));
        }
        return record.map(found -> {
            String output = cell.apply("output");
            ResultId id = found.id.withStem(output.substring(0, output.length() - found.id.suffix.length()));
            Status was = cell.apply("status").equals(Status.SKIPPED.toString()) ? Status.SKIPPED : Status.DONE;
            Status status = Files.exists(folder.mended(found.id.stem())) ? Status.MENDED : was;
            return new Outcome(id, status, Optional.of(found.metrics), cell.apply("message"));
        });
    }

    private static List<String> columns() {
        List<String> columns = new ArrayList<>(Arrays.asList("file", "page", "output", "status", "flag"));
        columns.addAll(ResultMetrics.COLUMNS);
        Collections.addAll(columns, "message", ResultMetrics.REMOVED);
        return Collections.unmodifiableList(columns);
    }

    ResultId id() {
        return id;
    }

    public Status status() {
        return status;
    }

    /** "empty" or "doubtful" if someone should look at the result, and otherwise an empty string. */
    public String flag() {
        return status == Status.MENDED ? "" : metrics.map(ResultMetrics::flag).orElse("");
    }

    /** Why it failed, or what the user should know about the result. It may be empty. */
    public String message() {
        return message;
    }

    /** The name of the input, followed by the page and the box if there are any. */
    public String label() {
        return id.label();
    }

    /** A cell for each of the {@link #COLUMNS}: text, an Integer, or a Double that is NaN where nothing is known. */
    public List<Object> cells() {
        List<Object> cells = new ArrayList<>();
        cells.add(id.input.name);
        cells.add(id.page == 0 ? "" : (Object) id.page);
        cells.addAll(Arrays.asList(status == Status.FAILED ? "" : id.stem(), status.toString(), flag()));
        cells.addAll(metrics.map(ResultMetrics::cells)
                .orElse(Collections.nCopies(ResultMetrics.COLUMNS.size(), Double.NaN)));
        cells.add(message);
        cells.add(metrics.map(known -> known.removed).orElse(""));
        return cells;
    }

    /** The status and the figures, as a phrase. */
    public String describe() {
        return metrics.map(known -> status == Status.DONE ? known.toString() : status + ", " + known)
                .orElse(status.toString());
    }
}
