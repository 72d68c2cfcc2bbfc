package org.splinetracer.internal.track;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** The options of {@link Tracking}. */
public final class TrackOptions {
    /** What a new track follows. */
    public enum Mode {
        AUTO,
        CENTERLINE,
        OUTLINE
    }

    public static final Option<Integer> UNTIL = Option.integer(
            "until",
            1,
            Integer.MAX_VALUE,
            "The frame at which to stop: by default the last. A frame before the starting one tracks backward.");

    public static final Option<Double> REACH = Option.number(
                    "reach",
                    "PX",
                    1,
                    200,
                    "The farthest that any part of the object moves or grows between two frames.")
            .withDefault(8.0);

    public static final Option<Mode> MODE = Option.choice(
            "mode",
            Mode.AUTO,
            "Whether a new track follows the middle of a filament or a membrane, or the edge of a solid shape.");

    public static final Option<String> NAME = Option.text(
            "name",
            "TEXT",
            text -> text,
            "The track that a single curve starts or continues. By default it is the curve's own track, a track that was lost nearby, or a new one.");

    /** A track is for measuring, so its curves are smoothed unless another method is asked for. */
    public static final Option<FitOptions.Method> METHOD = FitOptions.METHOD.withDefault(FitOptions.Method.SMOOTH);

    public static final List<Option<?>> DECLARED = Collections.unmodifiableList(Arrays.asList(
            UNTIL,
            REACH,
            MODE,
            TraceOptions.INK,
            TraceOptions.LINE_WIDTH,
            METHOD,
            FitOptions.SMOOTHING,
            FitOptions.TOLERANCE,
            NAME));

    /** The same where there is no image in a window, whose threshold would count. */
    public static final List<Option<?>> WITH_THRESHOLD =
            Lists.concat(DECLARED, Arrays.asList(TraceOptions.THRESHOLD, TraceOptions.THRESHOLD_MAX));

    private TrackOptions() {}

    /**
     * The settings that some options of tracing stand for.
     *
     * @throws SplineException if their mode cannot be used for tracking
     */
    public static Settings of(TraceOptions options) {
        return options.settings().without(TraceOptions.MODE).withText(MODE, TraceOptions.MODE.format(options.mode()));
    }

    /** Noise must never pass for a corner, where curvature has no value. */
    static FitOptions fit(Settings settings) {
        return FitOptions.of(settings).withMethod(settings.get(METHOD)).withCorners(FitOptions.Corners.NONE);
    }
}
