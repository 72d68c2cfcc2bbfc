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
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.snap.Following;
import org.splinetracer.internal.track.TrackOptions;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.BuildOptions.From;

/** The job of each command. */
public final class Jobs {
    /** Traces scans. */
    public static final Job TRACE =
            new Job("trace", ScanSource.OPTIONS, ScanReader::hasImageExtension, ScanSource::reader);

    /** Follows lines or edges through clicks. */
    public static final Job FOLLOW = Job.guided(
            "follow", FollowSource.CLICKS, Following.OPTIONS, settings -> input -> new FollowSource(input, settings));

    /** Carries curves through stacks. */
    public static final Job TRACK = Job.guided(
            "track",
            TrackSource.START,
            TrackOptions.WITH_THRESHOLD,
            settings -> input -> new TrackSource(input, settings));

    /** Fits a curve to ordered points. */
    public static final Job FIT = wholeFileJob(
            "fit",
            PointCurves.SPATIAL_FIT_OPTIONS,
            PointFiles::hasPointExtension,
            (file, settings, progress) ->
                    PointCurves.fit(PointFiles.read(file), FileNames.name(file), settings, progress));

    /** Builds the curve of control points. */
    public static final Job BUILD = wholeFileJob(
            "build",
            BuildOptions.DECLARED,
            PointFiles::hasPointExtension,
            (file, settings, progress) -> build(file, BuildOptions.of(settings)));

    /** Passes a curve through points, along their tangents. */
    public static final Job INTERPOLATE = wholeFileJob(
            "interpolate",
            Arrays.asList(BuildOptions.CLOSED, BuildOptions.STRICT),
            PointFiles::hasPointExtension,
            (file, settings, progress) -> build(file, BuildOptions.of(settings).withFrom(From.THROUGH_POINTS)));

    /** Reads curves and leaves them unchanged. */
    public static final Job CONVERT = wholeFileJob(
            "convert",
            Collections.emptyList(),
            DrawingFiles::hasCurveExtension,
            (file, settings, progress) -> DrawingFiles.read(file));

    static final List<Job> ALL =
            Collections.unmodifiableList(Arrays.asList(TRACE, FOLLOW, TRACK, FIT, BUILD, INTERPOLATE, CONVERT));

    /** A point takes about 16 bytes as text, and a kilobyte while it is read and fitted. */
    private static final int MEMORY_PER_BYTE = 64;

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
        return ALL.stream()
                .filter(job -> job.command.equals(command))
                .findFirst()
                .orElseThrow(() -> new SplineException("This version has no command \"" + command + "\"."));
    }

    /** Makes the one drawing of a file. */
    @FunctionalInterface
    private interface Maker {
        Drawing make(Path file, Settings settings, Progress progress);
    }

    /** A job in which each file is one unit of work with one result. */
    private static Job wholeFileJob(String command, List<Option<?>> options, Predicate<Path> accepts, Maker maker) {
        return new Job(command, options, accepts, settings -> input -> wholeFile(input.file, settings, maker));
    }

    private static Job.Source wholeFile(Path file, Settings settings, Maker maker) {
        return () -> WorkUnit.whole(MEMORY_PER_BYTE * file.toFile().length(), progress -> {
            Drawing drawing = maker.make(file, settings, progress);
            return Result.of(drawing.withCalibration(PixelSize.override(drawing.calibration(), settings)));
        });
    }
}
