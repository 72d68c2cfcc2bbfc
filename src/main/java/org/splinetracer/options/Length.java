package org.splinetracer.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;

/** A length in an output, such as {@code 50mm} or {@code 3px}. Immutable. */
public final class Length {
    private static final String PIXELS = "px";
    private static final List<String> UNITS = Arrays.asList("mm", "cm", "in", "pt");
    private static final double[] MILLIMETRES = {1, 10, 25.4, 25.4 / 72};
    private static final double LEAST = 1e-3;
    private static final double MOST = 1e6;
    private static final String ALLOWED =
            "a number from 0.001 to 1000000 with the unit mm, cm, in, pt or px, such as 50mm or 0.5pt";
    private static final Pattern SYNTAX = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*([a-z]+)");

    private final double value;
    private final String unit;

    private Length(double value, String unit) {
        this.value = value;
        this.unit = unit;
    }

    /**
     * A length in the given unit.
     *
     * @param unit mm, cm, in, pt or px
     * @throws SplineException if the unit is another, or the value is not from 0.001 to a million
     */
    public static Length of(double value, String unit) {
        if (!isAllowed(value, unit)) {
            throw new SplineException("A length must be " + ALLOWED + ", not " + value + " " + unit + ".");
        }
        return new Length(value, unit);
    }

    static Length parse(String text) {
        Matcher parts = SYNTAX.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches() || !isAllowed(Double.parseDouble(parts.group(1)), parts.group(2))) {
            throw new IllegalArgumentException(ALLOWED);
        }
        return new Length(Double.parseDouble(parts.group(1)), parts.group(2));
    }

    private static boolean isAllowed(double value, String unit) {
        return value >= LEAST && value <= MOST && (unit.equals(PIXELS) || UNITS.contains(unit));
    }

    /** Whether it counts pixels, and so has no physical size of its own. */
    public boolean isInPixels() {
        return unit.equals(PIXELS);
    }

    /** This length in millimetres, given the size of a pixel in millimetres. */
    public double millimetres(double pixelSize) {
        return value * (isInPixels() ? pixelSize : MILLIMETRES[UNITS.indexOf(unit)]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Length && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The number and its unit, as an option takes them. */
    @Override
    public String toString() {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + unit;
    }
}
