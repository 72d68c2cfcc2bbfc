package org.splinetracer.internal.batch;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in a sentence. */
final class Words {
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final int MINUTE = 60;

    private Words() {}

    static String count(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(THREE_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String duration(double seconds) {
        long minutes = Math.round(seconds / MINUTE);
        if (minutes < 2) {
            return Math.round(seconds) + " s";
        }
        return minutes < MINUTE ? minutes + " min" : minutes / MINUTE + " h " + minutes % MINUTE + " min";
    }
}
