package org.splinetracer.internal.batch;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** A pattern for file names, in any letter case: {@code *} is any text and {@code ?} any one character. */
public final class NameFilter {
    private final String text;
    private final Pattern pattern;

    NameFilter(String text) {
        this.text = text;
        StringBuilder regex = new StringBuilder();
        composed(text)
                .codePoints()
                .mapToObj(point -> new String(Character.toChars(point)))
                .forEach(sign -> regex.append(sign.equals("*") ? ".*" : sign.equals("?") ? "." : Pattern.quote(sign)));
        pattern = Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
    }

    boolean matches(String name) {
        return pattern.matcher(composed(name)).matches();
    }

    /** macOS may store an accent as a character of its own, though it is typed as part of its letter. */
    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Whether it is the default, which leaves the choice to the extensions that the job knows. */
    boolean takesAll() {
        return text.equals("*");
    }

    @Override
    public String toString() {
        return text;
    }
}
