package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.text.CsvTable;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.ExportOptions;

/**
 * How one result was made and how it came out, kept for later runs and reviews as rows of a key and a value. Each
 * result has a file of its own, so shards never write to the same one. Paths count from the output folder, so that
 * scans and results can be moved together.
 */
final class OutputRecord {
    private static final String VERSION = "1";
    private static final String OPTION = "option:";

    final ResultId id;
    final Job job;
    final Settings settings;
    final ResultMetrics metrics;
    final String message;

    OutputRecord(ResultId id, Job job, Settings settings, ResultMetrics metrics, String message) {
        this.id = id;
        this.job = job;
        this.settings = settings;
        this.metrics = metrics;
        this.message = message;
    }

    /** The options that decide the bytes of an output. */
    private static List<Option<?>> deciding(Job job) {
        return Lists.concat(job.options, ExportOptions.DECLARED);
    }

    private static List<Option<?>> stored(Job job) {
        return Lists.concat(
                deciding(job), Arrays.asList(BatchOptions.FORMAT, BatchOptions.MEASUREMENTS, BatchOptions.SHEET));
    }

    /** Each option that {@code wanted} would change, as "tolerance=0.5". */
    List<String> differencesFrom(Settings wanted) {
        List<String> differences = new ArrayList<>();
        for (Option<?> option : deciding(job)) {
            String was = settings.text(option);
            String now = wanted.text(option);
            boolean files = option.equals(FormRegions.REGION) && FormRegions.isFile(was) && FormRegions.isFile(now);
            if (files ? !real(was).equals(real(now)) : !was.equals(now)) {
                differences.add(option.name() + "=" + was);
            }
        }
        return differences;
    }

    private static Path real(String file) {
        return InputFinder.real(FileNames.typed(file));
    }

    void write(Path file, Path folder) {
        StringBuilder text = new StringBuilder(row("version", VERSION))
                .append(row("command", job.command))
                .append(row("source", relative(id.input.file, folder)))
                .append(row("file", id.input.name))
                .append(row("stem", id.input.stem))
                .append(row("page", id.page))
                .append(row("suffix", id.suffix))
                .append(row("message", message));
        List<Object> cells = metrics.cells();
        for (int i = 0; i < cells.size(); i++) {
            text.append(row(ResultMetrics.COLUMNS.get(i), cells.get(i)));
        }
        for (Option<?> option : stored(job)) {
            if (settings.isGiven(option)) {
                String value = settings.text(option);
                text.append(row(OPTION + option.name(), isPath(option, value) ? relative(real(value), folder) : value));
            }
        }
        AtomicFile.writeText(file, text);
    }

    private static String row(String key, Object value) {
        return CsvTable.row(Arrays.asList(key, value));
    }

    private static boolean isPath(Option<?> option, String value) {
        return option.equals(FormRegions.REGION) && FormRegions.isFile(value);
    }

    /** On Windows no relative path leads to another drive. */
    private static String relative(Path file, Path folder) {
        Path real = InputFinder.real(file);
        return folder.getRoot().equals(real.getRoot()) ? FileNames.portable(folder.relativize(real)) : real.toString();
    }

    /**
     * The receipt that {@link #write} left.
     *
     * @throws SplineException naming the file, if it is damaged or newer than this version
     */
    static OutputRecord read(Path file, Path folder) {
        Map<String, String> values = new HashMap<>();
        CsvTable.read(file).forEach(row -> values.put(row.get(0), row.get(row.size() - 1)));
        return FileAccess.read(file, () -> {
            try {
                return parse(values, folder);
            } catch (NumberFormatException e) {
                throw new SplineException("It is damaged.", e);
            }
        });
    }

    private static OutputRecord parse(Map<String, String> values, Path folder) {
        if (!value(values, "version").equals(VERSION)) {
            throw new SplineException("A newer version of Spline Tracer wrote it.");
        }
        Job job = Jobs.named(value(values, "command"));
        Settings settings = Settings.DEFAULTS;
        for (Option<?> option : stored(job)) {
            String text = values.getOrDefault(OPTION + option.name(), "");
            settings = settings.withText(
                    option,
                    isPath(option, text) ? FileNames.resolve(folder, text).toString() : text);
        }
        Path source = FileNames.resolve(folder, value(values, "source")).normalize();
        InputFile input = new InputFile(source, value(values, "file"), value(values, "stem"));
        ResultId id = new ResultId(input, Integer.parseInt(value(values, "page")), value(values, "suffix"));
        if (!FileNames.resolve(folder, id.stem() + ".json").normalize().startsWith(folder)) {
            throw new SplineException("It names a result outside its folder.");
        }
        return new OutputRecord(id, job, settings, ResultMetrics.parse(values), value(values, "message"));
    }

    private static String value(Map<String, String> values, String key) {
        String value = values.get(key);
        if (value == null) {
            throw new SplineException("It is damaged: \"" + key + "\" is missing.");
        }
        return value;
    }
}
