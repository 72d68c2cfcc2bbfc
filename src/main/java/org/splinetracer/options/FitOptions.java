package org.splinetracer.options;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;

/** How a spline is fitted to ordered points. Immutable; a value out of range is refused when it is set. */
public final class FitOptions {
    /** What the fit aims at. */
    public enum Method {
        /** Few control points, quickly, within the tolerance. */
        BALANCED,
        /** The fewest control points within the tolerance, slowly. */
        FEWEST,
        /** Nodes on the curve with their tangents, by recursive refinement, within the tolerance. */
        T_SPLINE,
        /** The best estimate of the true curve under noise. It reports its error instead of bounding it. */
        SMOOTH
    }

    /** Whether the curve may have corners. */
    public enum Corners {
        /** Corners are found, and stored as repeated knots. */
        AUTO,
        /** The curve is C² everywhere. */
        NONE
    }

    /** See {@link #withMethod}. */
    public static final Option<Method> METHOD = Option.choice(
            "method",
            Method.BALANCED,
            "balanced: few points, quickly. fewest: the fewest points, slowly. t-spline: nodes on the curve, with"
                    + " tangents. smooth: the best estimate under noise, for measuring.");

    /** See {@link #withTolerance}. */
    public static final Option<Double> TOLERANCE = Option.number(
            "tolerance",
            "PX",
            1e-6,
            Double.POSITIVE_INFINITY,
            "The farthest that the curve may lie from the data. By default it is chosen from the noise.");

    /** See {@link #withMaxPoints}. */
    public static final Option<Integer> MAX_POINTS =
            Option.integer("max-points", 4, Integer.MAX_VALUE, "The largest number of control points in one curve.");

    /** See {@link #withCorners}. */
    public static final Option<Corners> CORNERS =
            Option.choice("corners", Corners.AUTO, "Whether to find corners, or keep the whole curve smooth.");

    /** See {@link #withSmoothing}. */
    public static final Option<Double> SMOOTHING = Option.number(
            "smoothing",
            "PX",
            0.01,
            Double.POSITIVE_INFINITY,
            "The scale below which the smooth method treats detail as noise. By default it is chosen from the data.");

    /** See {@link #withNeighbours}. */
    public static final Option<Integer> NEIGHBOURS = Option.integer(
            "neighbours",
            1,
            Integer.MAX_VALUE,
            "The t-spline method takes a tangent from this many points before a node to as many after it. By default"
                    + " the number is chosen at each node.");

    /** See {@link #withZTolerance}. Only lists of points can have a z, so it is not among {@link #DECLARED}. */
    public static final Option<Double> Z_TOLERANCE = Option.number(
            "z-tolerance",
            "PX",
            1e-6,
            Double.POSITIVE_INFINITY,
            "For 3D points, the tolerance along z. By default it is the same as in x and y.");

    /** The options of every fit, in the order that dialogs and help show them. */
    public static final List<Option<?>> DECLARED =
            Collections.unmodifiableList(Arrays.asList(METHOD, TOLERANCE, MAX_POINTS, CORNERS, SMOOTHING, NEIGHBOURS));

    private final Settings settings;

    private FitOptions(Settings settings) {
        this.settings = settings;
    }

    /** The balanced method, with corners, at a tolerance chosen from the noise. */
    public static FitOptions defaults() {
        return of(Settings.DEFAULTS);
    }

    /** The fitting options among {@code settings}. */
    public static FitOptions of(Settings settings) {
        return new FitOptions(settings);
    }

    /** The defaults, at a tolerance in pixels. */
    public static FitOptions tolerance(double pixels) {
        return defaults().withTolerance(pixels);
    }

    /** The tolerance in pixels, if one is given. */
    public Optional<Double> tolerance() {
        return settings.find(TOLERANCE);
    }

    /** These options with another method. */
    public FitOptions withMethod(Method method) {
        return of(settings.with(METHOD, method));
    }

    /** These options with the farthest that the curve may lie from the data, in pixels. */
    public FitOptions withTolerance(double pixels) {
        return of(settings.with(TOLERANCE, pixels));
    }

    /**
     * These options with another tolerance along z, in the units of z, for 3D points. The reported errors then count z
     * scaled by the ratio of the two tolerances.
     */
    public FitOptions withZTolerance(double tolerance) {
        return of(settings.with(Z_TOLERANCE, tolerance));
    }

    /** These options with a budget of control points for one curve, which takes priority over the tolerance. */
    public FitOptions withMaxPoints(int count) {
        return of(settings.with(MAX_POINTS, count));
    }

    /** These options with corners found or forbidden. */
    public FitOptions withCorners(Corners corners) {
        return of(settings.with(CORNERS, corners));
    }

    /** These options with one fixed scale for {@link Method#SMOOTH}, in pixels, so that fits can be compared. */
    public FitOptions withSmoothing(double pixels) {
        return of(settings.with(SMOOTHING, pixels));
    }

    /** These options with one fixed n for {@link Method#T_SPLINE}, whose tangents join a node's n-th neighbours. */
    public FitOptions withNeighbours(int n) {
        return of(settings.with(NEIGHBOURS, n));
    }

    /** What the fit aims at. */
    public Method method() {
        return settings.get(METHOD);
    }

    /** The tolerance along z, if one is given. */
    public Optional<Double> zTolerance() {
        return settings.find(Z_TOLERANCE);
    }

    /** The budget of control points for one curve, if one is given. */
    public Optional<Integer> maxPoints() {
        return settings.find(MAX_POINTS);
    }

    /** Whether the curve may have corners. */
    public Corners corners() {
        return settings.get(CORNERS);
    }

    /** The scale of {@link Method#SMOOTH} in pixels, if one is given. */
    public Optional<Double> smoothing() {
        return settings.find(SMOOTHING);
    }

    /** The n of {@link Method#T_SPLINE}'s tangents, if one is given. */
    public Optional<Integer> neighbours() {
        return settings.find(NEIGHBOURS);
    }

    /** The values behind these options. */
    public Settings settings() {
        return settings;
    }
}
