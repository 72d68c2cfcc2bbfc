package org.splinetracer.options;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Knots;

/** How a spline is built on given points. Immutable; a value out of range is refused when it is set. */
public final class BuildOptions {
    /** What the points are. */
    public enum From {
        /** The control points of a B-spline. */
        D_POINTS,
        /** Points on the curve, which is then a T-spline: always cubic, with knots of its own. */
        THROUGH_POINTS,
        /** The control points of a chain of free Bézier segments. */
        BEZIER
    }

    /** See {@link #withFrom}. */
    public static final Option<From> FROM = Option.choice(
            "from",
            From.D_POINTS,
            "Whether the points are a B-spline's control points, points on the curve, or a chain of Bézier segments.");

    /** See {@link #withDegree}. */
    public static final Option<Integer> DEGREE = Option.integer(
                    "degree", 1, (int) Limit.DEGREE.most(), "The degree: 3 is cubic and 2 quadratic.")
            .withDefault(3);

    /** See {@link #withKnots}. */
    public static final Option<Knots> KNOTS = Option.text(
                    "knots",
                    "uniform|chord|centripetal|LIST",
                    Knots::parse,
                    "The spacing of the knots, or a list such as 0,1,3,4 with one more knot than there are spans.")
            .withDefault(Knots.UNIFORM);

    /** See {@link #withClosed}. */
    public static final Option<Boolean> CLOSED = Option.flag("closed", "Closes the curve.");

    /** See {@link #withStrict}. */
    public static final Option<Boolean> STRICT = Option.flag(
            "strict",
            "For through-points: uses exactly one span between two points, as in the published method, and fails if no such curve exists.");

    /** Every building option, in the order that dialogs and help show them. */
    public static final List<Option<?>> DECLARED =
            Collections.unmodifiableList(Arrays.asList(FROM, DEGREE, KNOTS, CLOSED, STRICT));

    private final Settings settings;

    private BuildOptions(Settings settings) {
        this.settings = settings;
    }

    /** An open cubic from d-points, on uniform knots. */
    public static BuildOptions defaults() {
        return of(Settings.DEFAULTS);
    }

    /** The building options among {@code settings}. */
    public static BuildOptions of(Settings settings) {
        return new BuildOptions(settings);
    }

    /** These options for another kind of points. */
    public BuildOptions withFrom(From from) {
        return of(settings.with(FROM, from));
    }

    /**
     * These options at another degree.
     *
     * @throws SplineException if it is below 1 or past {@link Limit#DEGREE}
     */
    public BuildOptions withDegree(int degree) {
        return of(settings.with(DEGREE, degree));
    }

    /** These options with other knots. */
    public BuildOptions withKnots(Knots knots) {
        return of(settings.with(KNOTS, knots));
    }

    /** These options for a closed or an open curve. */
    public BuildOptions withClosed(boolean closed) {
        return of(settings.with(CLOSED, closed));
    }

    /** These options with the strict T-spline, or the one that always exists. */
    public BuildOptions withStrict(boolean strict) {
        return of(settings.with(STRICT, strict));
    }

    /** What the points are. */
    public From from() {
        return settings.get(FROM);
    }

    /** The degree. */
    public int degree() {
        return settings.get(DEGREE);
    }

    /** The knots. */
    public Knots knots() {
        return settings.get(KNOTS);
    }

    /** Whether the curve is closed. */
    public boolean isClosed() {
        return settings.get(CLOSED);
    }

    /** Whether a T-spline must have one span between each two nodes. */
    public boolean isStrict() {
        return settings.get(STRICT);
    }

    /** The values behind these options. */
    public Settings settings() {
        return settings;
    }
}
