package org.splinetracer.internal.io.svg;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.DoubleList;

/** The numbers and letters of an attribute. SVG needs no space between them: {@code l.5.5-1e2} has three numbers. */
final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+");

    /** How much of the text a message shows. */
    private static final int SHOWN = 12;

    private final String text;
    private final Matcher number;
    private int at;

    Tokens(String text) {
        this.text = text;
        number = NUMBER.matcher(text);
    }

    boolean hasNext() {
        while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ',')) {
            at++;
        }
        return at < text.length();
    }

    boolean hasNumber() {
        return hasNext() && number.region(at, text.length()).lookingAt();
    }

    double number() {
        double value = hasNumber() ? Double.parseDouble(number.group()) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw fault("a number");
        }
        at = number.end();
        return value;
    }

    /** All the numbers up to the first token that is not a number. */
    double[] numbers() {
        DoubleList numbers = new DoubleList();
        while (hasNumber()) {
            numbers.add(number());
        }
        return numbers.toArray();
    }

    /** The next character, which must be among {@code allowed}. */
    char oneOf(String allowed, String meaning) {
        if (!hasNext() || allowed.indexOf(text.charAt(at)) < 0) {
            throw fault(meaning);
        }
        return text.charAt(at++);
    }

    /** The letters and per cent signs that come next, if any. */
    String word() {
        hasNext();
        int from = at;
        while (at < text.length() && (Character.isLetter(text.charAt(at)) || text.charAt(at) == '%')) {
            at++;
        }
        return text.substring(from, at);
    }

    private SplineException fault(String expected) {
        String found = hasNext() ? "\"" + text.substring(at, Math.min(text.length(), at + SHOWN)) + "\"" : "nothing";
        return new SplineException("It has " + found + " where " + expected + " should be.");
    }
}
