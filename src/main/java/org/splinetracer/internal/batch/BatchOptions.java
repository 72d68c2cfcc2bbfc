package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.snap.Following;
import org.splinetracer.internal.track.TrackOptions;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** The options of a run over many files. None changes a curve. */
public final class BatchOptions {
    /** More threads than this would only wait for the disk. */
    private static final int MOST_THREADS = 1024;

    public static final Option<String> FORMAT = Option.text(
                    "format",
                    "LIST",
                    text -> Format.parseList(text).stream()
                            .map(Format::toString)
                            .collect(Collectors.joining(",")),
                    "The formats to write, separated by commas: json, svg, pdf, dxf, png, csv, roi, geojson, tps, inkml, labels.")
            .withDefault("svg");

    public static final Option<NameFilter> FILTER = Option.text(
                    "filter",
                    "PATTERN",
                    NameFilter::new,
                    "Takes only those files of a folder whose names match, such as *.tif or scan-??.png.")
            .withDefault(new NameFilter("*"));

    public static final Option<Boolean> NO_SUBFOLDERS = Option.flag("no-subfolders", "Skips subfolders.");

    public static final Option<Integer> THREADS =
            Option.integer("threads", 1, MOST_THREADS, "The number of threads. By default every core is used.");

    public static final Option<Shard> SHARD = Option.text(
                    "shard", "K/N", Shard::parse, "Takes only the K-th of N equal parts of the files, counting from 1.")
            .withDefault(Shard.WHOLE);

    public static final Option<Boolean> SKIP_EXISTING =
            Option.flag("skip-existing", "Writes only what is missing, which finishes a run that was stopped.");

    public static final Option<Boolean> OVERWRITE_MENDED =
            Option.flag("overwrite-mended", "Replaces results even if they were corrected (mended) in a review.");

    public static final Option<Boolean> MEASUREMENTS =
            Option.flag("measurements", "Also writes one table with the measurements of every curve.");

    public static final Option<Boolean> SHEET =
            Option.flag("sheet", "Also writes a contact sheet in HTML, with each result over its scan.");

    /** The options that choose the files and the number of threads. */
    private static final List<Option<?>> READING =
            Collections.unmodifiableList(Arrays.asList(FILTER, NO_SUBFOLDERS, THREADS, SHARD));

    /** The options that choose what is written. */
    private static final List<Option<?>> WRITING =
            Collections.unmodifiableList(Arrays.asList(FORMAT, SKIP_EXISTING, OVERWRITE_MENDED, MEASUREMENTS, SHEET));

    private BatchOptions() {}

    /** Every option of {@link Batch#run}, in the order that dialogs and help show them. */
    public static List<Option<?>> ofRun(Job job) {
        return Lists.concat(job.options, WRITING, ResultMeasurements.OPTIONS, ExportOptions.DECLARED, READING);
    }

    /** The options without which a job cannot run. */
    public static List<Option<?>> required(Job job) {
        return job.companion
                .map(companion -> Collections.<Option<?>>singletonList(companion.option))
                .orElse(Collections.emptyList());
    }

    /** The options of {@link Batch#run} that most runs leave alone, under a heading for each subject. */
    public static Map<String, List<Option<?>>> groups(Job job) {
        List<Option<?>> fitting =
                Lists.concat(FitOptions.DECLARED, Arrays.asList(FitOptions.Z_TOLERANCE, TrackOptions.METHOD));
        List<Option<?>> usual = Arrays.asList(
                TraceOptions.MODE, TrackOptions.MODE, Following.ALONG, FormRegions.REGION, BuildOptions.CLOSED);
        List<Option<?>> finding = new ArrayList<>(job.options);
        finding.removeAll(Lists.concat(fitting, usual, required(job)));
        Map<String, List<Option<?>>> groups = new LinkedHashMap<>();
        groups.put(job.readsScans() ? "Tracing" : "Calibration", finding);
        groups.put("Fitting", fitting);
        groups.put("Finishing and export", ExportOptions.DECLARED);
        groups.put("Measuring", ResultMeasurements.OPTIONS);
        groups.put("Files and threads", Lists.concat(Arrays.asList(SKIP_EXISTING, OVERWRITE_MENDED), READING));
        return groups;
    }

    /** Every option of {@link Batch#read}. */
    public static List<Option<?>> ofRead(Job job) {
        return Lists.concat(ResultMeasurements.OPTIONS, job.options, READING);
    }

    /** Whether to write the table of measurements. Any option about that table asks for it too. */
    static boolean measures(Settings settings) {
        return settings.get(MEASUREMENTS)
                || !settings.texts(ResultMeasurements.OPTIONS)
                        .equals(Settings.DEFAULTS.texts(ResultMeasurements.OPTIONS));
    }

    static List<Format> formats(Settings settings) {
        return Format.parseList(settings.get(FORMAT));
    }
}
