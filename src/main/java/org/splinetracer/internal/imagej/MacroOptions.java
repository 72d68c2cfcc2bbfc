package org.splinetracer.internal.imagej;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;

/**
 * A macro's option string, both ways: {@code closed tolerance=0.5 save=[a b.svg] open='c].json' knots=&variable}.
 * ImageJ's own reader overlooks unknown keys, and finds {@code points} inside {@code max_points}.
 */
public final class MacroOptions {
    private final String text;
    private int at;

    private MacroOptions(String text) {
        this.text = text;
    }

    /**
     * The values that {@code text} gives.
     *
     * @throws SplineException naming a key that is unknown or repeated, or a value that is wrong
     */
    public static Settings parse(String text, List<Option<?>> options) {
        return new MacroOptions(text).read(options);
    }

    /** The text that {@link #parse} reads back as the same values. Defaults are written out, to be seen and edited. */
    public static String format(Settings settings, List<Option<?>> options) {
        StringJoiner words = new StringJoiner(" ");
        for (Option<?> option : options) {
            Optional<?> value = settings.find(option);
            if (option.kind() == Option.Kind.FLAG && value.equals(Optional.of(true))) {
                words.add(option.macroKey());
            } else if (option.kind() == Option.Kind.FLAG ? !value.equals(option.defaultValue()) : value.isPresent()) {
                words.add(option.macroKey() + "=" + quoted(settings.text(option), FileOptions.isPath(option)));
            }
        }
        return words.toString();
    }

    private static String quoted(String value, boolean always) {
        if (!always && value.matches("[^\\s\\['&]\\S*")) {
            return value;
        }
        String bracketed = "[" + value + "]";
        return closingBracket(bracketed, 0) == value.length() + 1 ? bracketed : "'" + value + "'";
    }

    private Settings read(List<Option<?>> options) {
        Settings settings = Settings.DEFAULTS;
        Set<Option<?>> seen = new HashSet<>();
        while (skipSpace()) {
            String key = readUntil("=");
            Option<?> option = find(key, options);
            if (!seen.add(option)) {
                throw new SplineException("The option " + key + " is given twice: keep one.");
            }
            if (text.startsWith("=", at)) {
                at++;
                settings = settings.withText(option, readValue(key));
            } else if (option.kind() == Option.Kind.FLAG) {
                settings = settings.withText(option, "true");
            } else {
                throw new SplineException("The option " + key + " needs a value: " + key + "=" + option.syntax() + ".");
            }
        }
        return settings;
    }

    private static Option<?> find(String key, List<Option<?>> options) {
        for (Option<?> option : options) {
            if (option.macroKey().equals(key.toLowerCase(Locale.ROOT))) {
                return option;
            }
        }
        String known = options.stream().map(Option::macroKey).collect(Collectors.joining(", "));
        throw new SplineException(
                "\"" + key + "\" is no option here: use " + known + ", and put a value that has spaces in [brackets].");
    }

    private String readValue(String key) {
        boolean bracketed = text.startsWith("[", at);
        if (!bracketed && !text.startsWith("'", at)) {
            String word = readUntil("");
            return word.startsWith("&") ? variable(word.substring(1)) : word;
        }
        int end = bracketed ? closingBracket(text, at) : text.indexOf('\'', at + 1);
        if (end < 0) {
            throw new SplineException("The value of " + key + " lacks its closing " + (bracketed ? "]" : "'") + ".");
        }
        String value = text.substring(at + 1, end);
        at = end + 1;
        return value;
    }

    private static String variable(String name) {
        return Scripts.macro()
                .map(macro -> macro.getVariableAsString(name))
                .orElseThrow(() -> new SplineException("&" + name + " names no variable of the macro."));
    }

    private static int closingBracket(String text, int opening) {
        int depth = 0;
        for (int i = opening; i < text.length(); i++) {
            if (text.charAt(i) == '[') {
                depth++;
            } else if (text.charAt(i) == ']' && --depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** Reads up to a space or one of {@code stops}. */
    private String readUntil(String stops) {
        int from = at;
        while (at < text.length() && !Character.isWhitespace(text.charAt(at)) && stops.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(from, at);
    }

    /** Returns whether anything is left. */
    private boolean skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length();
    }
}
