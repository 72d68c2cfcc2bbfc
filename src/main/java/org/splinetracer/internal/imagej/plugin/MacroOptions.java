package org.splinetracer.internal.imagej.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.Scripts;
import org.splinetracer.internal.imagej.field.FileOptions;

/**
 * A macro's option string, both ways: {@code closed tolerance=0.5 save=[a b.svg] open='c].json' knots=&variable}.
 * ImageJ's own reader overlooks unknown keys, and finds {@code points} inside {@code max_points}. Between
 * single quotes, a quote is written twice.
 */
public final class MacroOptions {
    /** A key, and then perhaps a value: quoted, or a word, or the opening of one that needs a closer look. */
    private static final Pattern ENTRY = Pattern.compile(
            "(?=\\S)(?<key>[^\\s=]*)(?<value>=(?:'(?<quoted>(?:[^']|'')*+)'|(?<opening>[\\['])|(?<word>\\S*)))?");

    private MacroOptions() {}

    /**
     * The values that {@code text} gives.
     *
     * @throws SplineException naming a key that is unknown or repeated, or a value that is wrong
     */
    public static Settings parse(String text, List<Option<?>> options) {
        Settings settings = Settings.DEFAULTS;
        Set<Option<?>> seen = new HashSet<>();
        Matcher entry = ENTRY.matcher(text);
        int at = 0;
        while (entry.find(at)) {
            String key = entry.group("key");
            Option<?> option = find(key, options);
            if (!seen.add(option)) {
                throw new SplineException("The option " + key + " is given twice: keep one.");
            } else if (entry.group("value") == null && option.kind() != Option.Kind.FLAG) {
                throw new SplineException("The option " + key + " needs a value: " + key + "=" + option.syntax() + ".");
            }
            String opening = entry.group("opening");
            at = "[".equals(opening) ? closingBracket(text, entry.end() - 1) + 1 : entry.end();
            if (at == 0 || "'".equals(opening)) {
                throw new SplineException(
                        "The value of " + key + " lacks its closing " + opening.replace('[', ']') + ".");
            }
            settings = settings.withText(option, opening == null ? value(entry) : text.substring(entry.end(), at - 1));
        }
        return settings;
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
        return closingBracket(bracketed, 0) == value.length() + 1 ? bracketed : "'" + value.replace("'", "''") + "'";
    }

    private static Option<?> find(String key, List<Option<?>> options) {
        for (Option<?> option : options) {
            if (option.spellings().stream()
                    .anyMatch(name -> name.replace('-', '_').equals(key.toLowerCase(Locale.ROOT)))) {
                return option;
            }
        }
        String known = options.stream().map(Option::macroKey).collect(Collectors.joining(", "));
        throw new SplineException("\"" + key + "\" is not an option here: use " + known
                + ", and put a value that has spaces in [brackets].");
    }

    private static String value(Matcher entry) {
        String word = entry.group("word");
        if (word != null) {
            return word.startsWith("&") ? variable(word.substring(1)) : word;
        }
        return entry.group("quoted") == null ? "true" : entry.group("quoted").replace("''", "'");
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
}
