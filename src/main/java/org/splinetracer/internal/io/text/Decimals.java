package org.splinetracer.internal.io.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Decimals {
    /** A double holds no more decimal digits than this, and a long holds them all. */
    private static final int MOST_PLACES = 15;

    private static final double LARGEST_WHOLE = 1e15;

    private Decimals() {}

    /**
     * Appends a finite number rounded to at most {@code places} decimals, without an exponent or trailing zeros. It
     * works in whole numbers, many times faster than a formatter.
     */
    public static StringBuilder append(StringBuilder text, double value, int places) {
        long unit = 1;
        for (int i = 0; i < Math.min(places, MOST_PLACES); i++) {
            unit *= 10;
        }
        double scaled = Math.abs(value) * unit;
        if (scaled >= LARGEST_WHOLE || places > MOST_PLACES) {
            return text.append(plain(value));
        }
        long digits = Math.round(scaled);
        if (value < 0 && digits != 0) {
            text.append('-');
        }
        text.append(digits / unit);
        long rest = digits % unit;
        if (rest != 0) {
            text.append('.');
        }
        while (rest != 0) {
            unit /= 10;
            text.append((char) ('0' + rest / unit));
            rest %= unit;
        }
        return text;
    }

    /** Appends a finite number with at least {@code digits} significant ones, however small it is. */
    public static StringBuilder appendDigits(StringBuilder text, double value, int digits) {
        return append(text, value, value == 0 ? 0 : digits + (int) Math.max(0, -Math.log10(Math.abs(value))));
    }

    /** A finite number to three significant digits, for people to read. */
    public static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Text that parses back to the very same double. A whole number has no decimals; others may have an exponent. */
    public static String exact(double value) {
        long whole = (long) value;
        boolean isWhole = Double.compare((double) whole, value) == 0 && Math.abs(value) < LARGEST_WHOLE;
        return isWhole ? Long.toString(whole) : Double.toString(value);
    }

    /** A finite number with all its digits and no exponent. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The finite number in a text of metadata, or a default if it holds none. */
    public static double parse(String text, double otherwise) {
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    /** A colour given as 0xRRGGBB, in the form {@code #rrggbb}. */
    public static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
