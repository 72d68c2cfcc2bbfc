package org.splinetracer.internal.imagej.field;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalInt;

/** The values at the positions of a slider, rounded to as many digits as one step is worth. */
public final class SliderScale {
    /** The last position. The first is 0. */
    static final int STEPS = 100;

    /** Precedes a value that only approximates what the tracer used. */
    public static final String ABOUT = "≈";

    private final double min;
    private final double max;
    private final boolean logarithmic;
    private final boolean whole;

    private SliderScale(double min, double max, boolean logarithmic, boolean whole) {
        this.min = min;
        this.max = max;
        this.logarithmic = logarithmic;
        this.whole = whole;
    }

    /** Each step adds the same amount. An empty range is widened. */
    public static SliderScale linear(double min, double max) {
        return max > min ? new SliderScale(min, max, false, false) : linear(0, Math.max(1, 2 * Math.abs(min)));
    }

    /** Each step multiplies by the same factor. */
    public static SliderScale logarithmic(double min, double max) {
        return new SliderScale(min, max, true, false);
    }

    /** This scale with whole numbers only. */
    public SliderScale whole() {
        return new SliderScale(min, max, logarithmic, true);
    }

    public String text(int position) {
        double share = (double) position / STEPS;
        return format(logarithmic ? min * Math.pow(max / min, share) : min + share * (max - min));
    }

    /** Two significant digits on a logarithmic scale, and otherwise the digits that a step changes. */
    public String format(double value) {
        double step = logarithmic ? value / 10 : (max - min) / STEPS;
        int decimals = -(int) Math.floor(Math.log10(step));
        return BigDecimal.valueOf(value)
                .setScale(whole ? Math.min(0, decimals) : decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The position nearest to a value, unless the text is not a number. */
    public OptionalInt position(String text) {
        double value;
        try {
            value = Math.max(min, Math.min(max, Double.parseDouble(text.replace(ABOUT, ""))));
        } catch (NumberFormatException e) {
            return OptionalInt.empty();
        }
        double share = logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
        return OptionalInt.of((int) Math.round(share * STEPS));
    }
}
