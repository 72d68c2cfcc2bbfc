package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.text.CsvTable;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.TraceOptions;

/**
 * How one result was made and how it came out, kept for later runs and reviews as rows of a key and a value. Each
 * result has a file of its own, so shards never write to the same one. Paths are relative to the output folder, so that
 * scans and results can be moved together. A legacy record, which the first release wrote, has no digests and no output stem.
 */
final class OutputRecord {
    /** The key of the input among the digests. The others are the names of options that name a file. */
    static final String SOURCE = "source";

    private static final String VERSION = "1";
    private static final String BOX = "box";
    private static final String OPTION = "option:";
    private static final String DIGEST = "sha256:";

    /** The result under the stem that names this record and its mended curves. */
    final ResultId id;

    /** What the outputs took in place of the input's stem. It differs where that name was occupied. */
    final String outputStem;

    final Job job;
    final Settings settings;
    final ResultMetrics metrics;
    final String message;

    /** The box of a signature that was found or added. */
    final Optional<Region> box;

    private final Map<String, String> digests;

    OutputRecord(
            ResultId id,
            String outputStem,
            Job job,
            Settings settings,
            Map<String, String> digests,
            ResultMetrics metrics,
            String message,
            Optional<Region> box) {
        this.box = box;
        this.id = id;
        this.outputStem = outputStem;
        this.digests = digests;
        this.job = job;
        this.settings = settings;
        this.metrics = metrics;
        this.message = message;
    }

    /** The record that another result of the same input and run starts from. */
    OutputRecord renamed(ResultId other) {
        return new OutputRecord(other, outputStem, job, settings, digests, metrics, "", Optional.empty());
    }

    boolean isSameResult(OutputRecord other) {
        return job.equals(other.job) && id.stem().equals(other.id.stem());
    }

    boolean isLegacy() {
        return !digests.containsKey(SOURCE);
    }

    /** Whether the result was made from an input with this digest. A legacy record is assumed to be. */
    boolean isOf(String inputDigest) {
        return isLegacy() || inputDigest.equals(digests.get(SOURCE));
    }

    /** Whether the run that made this record wrote a file of this name. */
    boolean lists(String name) {
        return OutputFiles.of(id.withStem(outputStem), settings).containsKey(name);
    }

    /** The digest of each file that an option names, by the option's name, except for the companions of the inputs. */
    static Map<String, String> digestsOfOptionFiles(Job job, Settings settings) {
        return job.options.stream()
                .filter(option -> isPath(option, settings.text(option)) && !isCompanion(option))
                .collect(Collectors.toMap(Option::name, option -> Sha256.of(FileNames.typed(settings.text(option)))));
    }

    /** The options that decide the bytes of an output. */
    private static List<Option<?>> deciding(Job job) {
        return Lists.concat(job.options, ExportOptions.DECLARED, ResultMeasurements.OPTIONS);
    }

    private static List<Option<?>> stored(Job job) {
        return Lists.concat(
                deciding(job), Arrays.asList(BatchOptions.FORMAT, BatchOptions.MEASUREMENTS, BatchOptions.SHEET));
    }

    /** Each option that {@code wanted} would change, as "tolerance=0.5". Files are compared by their digests. */
    List<String> differencesFrom(Settings wanted, Map<String, String> wantedDigests) {
        List<String> differences = new ArrayList<>();
        for (Option<?> option : deciding(job)) {
            String was = settings.text(option);
            String now = wanted.text(option);
            boolean files = isPath(option, was) && isPath(option, now);
            boolean sameText = files ? real(was).equals(real(now)) : was.equals(now);
            String digest = digests.get(option.name());
            if (digest == null ? !sameText : !digest.equals(wantedDigests.get(option.name()))) {
                differences.add(option.name() + "=" + was + (sameText ? " before that file was changed" : ""));
            }
        }
        return differences;
    }

    private static Path real(String file) {
        return InputFinder.real(FileNames.typed(file));
    }

    /** The content of the record's file. */
    String text(OutputFolder folder) {
        StringBuilder text = new StringBuilder(row("version", VERSION))
                .append(row("command", job.command))
                .append(row(SOURCE, folder.relativize(id.input.file)))
                .append(row("file", id.input.name))
                .append(row("stem", id.input.stem))
                .append(row("output_stem", outputStem))
                .append(row("page", id.page))
                .append(row("suffix", id.suffix))
                .append(row("message", message))
                .append(row(ResultMetrics.DOUBTS, metrics.doubts))
                .append(row(ResultMetrics.REMOVED, metrics.removed));
        box.ifPresent(region -> text.append(row(BOX, region.toString())));
        digests.forEach((key, digest) -> text.append(row(DIGEST + key, digest)));
        List<Object> cells = metrics.cells();
        for (int i = 0; i < cells.size(); i++) {
            text.append(row(ResultMetrics.COLUMNS.get(i), cells.get(i)));
        }
        for (Option<?> option : stored(job)) {
            if (settings.isGiven(option)) {
                String value = settings.text(option);
                text.append(
                        row(OPTION + option.name(), isPath(option, value) ? folder.relativize(real(value)) : value));
            }
        }
        return text.toString();
    }

    private static String row(String key, Object value) {
        return CsvTable.row(Arrays.asList(key, value));
    }

    private static boolean isCompanion(Option<?> option) {
        return option.equals(FollowSource.CLICKS.option) || option.equals(TrackSource.START.option);
    }

    private static boolean isPath(Option<?> option, String value) {
        if (option.equals(ResultMeasurements.IMAGE) || option.equals(TraceOptions.BLANK) || isCompanion(option)) {
            return !value.isEmpty() && !value.equals(Settings.AUTO);
        }
        return option.equals(FormRegions.REGION) && FormRegions.isFile(value);
    }

    /** The record of a result. A damaged one counts as missing, which only means that the work is done again. */
    static Optional<OutputRecord> find(OutputFolder folder, String stem, Job job) {
        Path file = folder.record(stem, job);
        try {
            return Files.exists(file) ? Optional.of(read(file, folder)) : Optional.empty();
        } catch (SplineException e) {
            return Optional.empty();
        }
    }

    /**
     * Reads a record's file.
     *
     * @throws SplineException naming the file, if it is damaged or newer than this version
     */
    static OutputRecord read(Path file, OutputFolder folder) {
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

    private static OutputRecord parse(Map<String, String> values, OutputFolder folder) {
        if (!value(values, "version").equals(VERSION)) {
            throw new SplineException("A newer version of Spline Tracer wrote it.");
        }
        Job job = Jobs.named(value(values, "command"));
        Settings settings = Settings.DEFAULTS;
        for (Option<?> option : stored(job)) {
            String text = values.getOrDefault(OPTION + option.name(), "");
            settings = settings.withText(
                    option, isPath(option, text) ? folder.resolve(text).toString() : text);
        }
        Path source = folder.resolve(value(values, SOURCE)).normalize();
        InputFile input = new InputFile(source, value(values, "file"), value(values, "stem"));
        ResultId id = new ResultId(input, Integer.parseInt(value(values, "page")), value(values, "suffix"));
        String outputStem = values.getOrDefault("output_stem", input.stem);
        for (String stem : Arrays.asList(input.stem, outputStem)) {
            if (!folder.resolve(stem + id.suffix + ".json").normalize().startsWith(folder.path)) {
                throw new SplineException("It names a result outside its folder.");
            }
        }
        Map<String, String> digests = values.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(DIGEST))
                .collect(Collectors.toMap(entry -> entry.getKey().substring(DIGEST.length()), Map.Entry::getValue));
        return new OutputRecord(
                id,
                outputStem,
                job,
                settings,
                digests,
                ResultMetrics.parse(values),
                value(values, "message"),
                Optional.ofNullable(values.get(BOX)).map(text -> Region.parse("", text)));
    }

    private static String value(Map<String, String> values, String key) {
        String value = values.get(key);
        if (value == null) {
            throw new SplineException("It is damaged: \"" + key + "\" is missing.");
        }
        return value;
    }
}
