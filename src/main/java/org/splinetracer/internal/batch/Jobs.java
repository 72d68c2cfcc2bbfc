package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.fit.PointCurves;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.PointFiles;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.BuildOptions.From;

/** The job of each command. */
public final class Jobs {
    /** Scans to curves. */
    public static final Job TRACE = new TraceJob();

    /** Ordered points to a curve near them. */
    public static final Job FIT = new WholeFileJob(
            "fit",
            PointCurves.SPATIAL_FIT_OPTIONS,
            PointFiles::hasPointExtension,
            (file, settings, progress) ->
                    PointCurves.fit(PointFiles.read(file), FileNames.name(file), settings, progress));

    /** Control points to their curve. */
    public static final Job BUILD = new WholeFileJob(
            "build",
            BuildOptions.DECLARED,
            PointFiles::hasPointExtension,
            (file, settings, progress) -> build(file, BuildOptions.of(settings)));

    /** Points and tangents to a curve through them. */
    public static final Job INTERPOLATE = new WholeFileJob(
            "interpolate",
            Arrays.asList(BuildOptions.CLOSED, BuildOptions.STRICT),
            PointFiles::hasPointExtension,
            (file, settings, progress) -> build(file, BuildOptions.of(settings).withFrom(From.THROUGH_POINTS)));

    /** Curves as they are. */
    public static final Job CONVERT = new WholeFileJob(
            "convert",
            Collections.emptyList(),
            DrawingFiles::hasCurveExtension,
            (file, settings, progress) -> DrawingFiles.read(file));

    private Jobs() {}

    private static Drawing build(Path file, BuildOptions options) {
        List<PointList> lists = PointFiles.read(file);
        return PointCurves.build(lists, FileNames.name(file), options);
    }

    /**
     * The job of a command, by its name.
     *
     * @throws SplineException if there is none
     */
    static Job named(String command) {
        return Arrays.asList(TRACE, FIT, BUILD, INTERPOLATE, CONVERT).stream()
                .filter(job -> job.command().equals(command))
                .findFirst()
                .orElseThrow(() -> new SplineException("This version has no command \"" + command + "\"."));
    }

    /** Makes the one drawing of a file. */
    @FunctionalInterface
    private interface Maker {
        Drawing make(Path file, Settings settings, Progress progress);
    }

    /** A job whose files are each one piece with one result. */
    private static final class WholeFileJob implements Job {
        /** A point takes about 16 bytes as text, and a kilobyte while it is read and fitted. */
        private static final int MEMORY_PER_BYTE = 64;

        private final String command;
        private final List<Option<?>> options;
        private final Predicate<Path> suits;
        private final Maker maker;

        WholeFileJob(String command, List<Option<?>> options, Predicate<Path> suits, Maker maker) {
            this.command = command;
            this.options = Lists.concat(options, PixelSize.DECLARED);
            this.suits = suits;
            this.maker = maker;
        }

        @Override
        public String command() {
            return command;
        }

        @Override
        public List<Option<?>> options() {
            return options;
        }

        @Override
        public boolean accepts(Path file) {
            return suits.test(file);
        }

        @Override
        public Reader prepare(Settings settings) {
            return file -> () -> WorkUnit.whole(
                    MEMORY_PER_BYTE * file.toFile().length(), progress -> result(file, settings, progress));
        }

        private Result result(Path file, Settings settings, Progress progress) {
            Drawing drawing = maker.make(file, settings, progress);
            return Result.of(drawing.withCalibration(PixelSize.override(drawing.calibration(), settings)));
        }
    }
}
