package org.splinetracer.internal.io.text;

import java.util.Locale;
import java.util.OptionalDouble;

/** Units of length and time, as images and tables spell them. */
public final class Units {
    public static final double MM_PER_INCH = 25.4;

    /** The size of a pixel that has no other, as in CSS. */
    public static final double PIXELS_PER_INCH = 96;

    /** PostScript's and PDF's unit. */
    public static final double POINTS_PER_INCH = 72;

    private Units() {}

    /** Whether the unit is the pixel itself. */
    public static boolean isPixel(String unit) {
        String word = singular(unit);
        return word.equals("px") || word.equals("pixel");
    }

    /** The length of a unit in millimetres, if it is a known physical one. */
    public static OptionalDouble millimetres(String unit) {
        switch (singular(unit).replace("metre", "meter")) {
            case "å":
            case "angstrom":
                return OptionalDouble.of(1e-7);
            case "nm":
            case "nanometer":
                return OptionalDouble.of(1e-6);
            case "µm": // the micro sign
            case "μm": // the Greek letter
            case "um":
            case "micron":
            case "micrometer":
                return OptionalDouble.of(1e-3);
            case "mm":
            case "millimeter":
                return OptionalDouble.of(1);
            case "cm":
            case "centimeter":
                return OptionalDouble.of(10);
            case "m":
            case "meter":
                return OptionalDouble.of(1e3);
            case "km":
            case "kilometer":
                return OptionalDouble.of(1e6);
            case "pt":
                return OptionalDouble.of(MM_PER_INCH / POINTS_PER_INCH);
            case "in":
            case "inch":
            case "inche":
                return OptionalDouble.of(MM_PER_INCH);
            case "ft":
            case "feet":
                return OptionalDouble.of(12 * MM_PER_INCH);
            default:
                return OptionalDouble.empty();
        }
    }

    /** The factor that takes a length from one unit to another, if they are the same or both are known physical ones. */
    public static OptionalDouble factor(String from, String to) {
        if (singular(from).equals(singular(to))) {
            return OptionalDouble.of(1);
        }
        OptionalDouble a = millimetres(from);
        OptionalDouble b = millimetres(to);
        return a.isPresent() && b.isPresent()
                ? OptionalDouble.of(a.getAsDouble() / b.getAsDouble())
                : OptionalDouble.empty();
    }

    /** The length of a unit of time in seconds, or zero if it is not a known one. */
    public static double seconds(String unit) {
        switch (singular(unit)) {
            case "ns":
            case "nsec":
            case "nanosecond":
                return 1e-9;
            case "µs": // the micro sign
            case "μs": // the Greek letter
            case "us":
            case "µsec":
            case "usec":
            case "microsecond":
                return 1e-6;
            case "ms":
            case "msec":
            case "millisec":
            case "millisecond":
                return 1e-3;
            case "s":
            case "sec":
            case "second":
                return 1;
            case "m":
            case "min":
            case "minute":
                return 60;
            case "h":
            case "hr":
            case "hrs":
            case "hour":
                return 3600;
            case "d":
            case "day":
                return 24 * 3600;
            default:
                return 0;
        }
    }

    private static String singular(String unit) {
        String word = unit.trim().toLowerCase(Locale.ROOT);
        // Short symbols take no plural: "ms" is not metres.
        return word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
    }
}
