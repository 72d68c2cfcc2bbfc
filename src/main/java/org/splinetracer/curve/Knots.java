package org.splinetracer.curve;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;

/** How the spans of a new spline are spaced. */
public final class Knots {
    /** Every span has length one. */
    public static final Knots UNIFORM = new Knots("uniform", 0, new double[0]);

    /** A span is as long as the edge of the polygon that it runs along. */
    public static final Knots CHORD = new Knots("chord", 1, new double[0]);

    /** A span is as long as the square root of that edge, which rounds tight turns less. */
    public static final Knots CENTRIPETAL = new Knots("centripetal", 0.5, new double[0]);

    /** No edge counts for less than this share of the mean, so that repeated points leave every knot single. */
    private static final double SHORTEST_EDGE = 1e-3;

    private final String text;
    private final double exponent;
    private final double[] given;

    private Knots(String text, double exponent, double[] given) {
        this.text = text;
        this.exponent = exponent;
        this.given = given;
    }

    /**
     * These knots, one more than there are spans, without the repeats at the ends. A repeated inner knot makes the
     * curve less smooth there.
     *
     * @throws SplineException naming the index of a knot that is not finite or decreases
     */
    public static Knots of(double... values) {
        Require.atLeast(2, values.length, "number of knots");
        Require.knotsInOrder(values);
        String text = Arrays.stream(values)
                .mapToObj(value -> Double.toString(value).replaceFirst("\\.0$", ""))
                .collect(Collectors.joining(","));
        return new Knots(text, Double.NaN, values.clone());
    }

    /**
     * Reads {@code uniform}, {@code chord}, {@code centripetal} or a list such as {@code 0,1,3,4}.
     *
     * @throws SplineException if the text is none of these
     */
    public static Knots parse(String text) {
        for (Knots rule : Arrays.asList(UNIFORM, CHORD, CENTRIPETAL)) {
            if (rule.text.equals(text.trim().toLowerCase(Locale.ROOT))) {
                return rule;
            }
        }
        try {
            return of(Arrays.stream(text.trim().split("\\s*,\\s*|\\s+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray());
        } catch (NumberFormatException e) {
            throw new SplineException(
                    "\"" + text
                            + "\" is not a valid value for knots: it must be uniform, chord, centripetal or a list such as 0,1,3,4.",
                    e);
        }
    }

    /** The knots for spans that run along edges of these lengths. */
    double[] along(double[] edges) {
        if (given.length > 0) {
            if (given.length != edges.length + 1) {
                throw new SplineException("These points make " + edges.length + (edges.length == 1 ? " span" : " spans")
                        + ", so " + (edges.length + 1) + " knots are needed, not " + given.length + ".");
            }
            return given.clone();
        }
        double mean = Arrays.stream(edges).sum() / edges.length;
        double shortest = mean > 0 ? SHORTEST_EDGE * mean : 1;
        double[] knots = new double[edges.length + 1];
        for (int i = 0; i < edges.length; i++) {
            knots[i + 1] = knots[i] + StrictMath.pow(Math.max(edges[i], shortest), exponent);
        }
        return knots;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Knots && text.equals(((Knots) other).text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return text;
    }
}
