package org.splinetracer.base;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One option, declared once. The command-line flag, the macro key and the dialog field all come from it.
 *
 * <p>An option without a default is unset until it is given, and its value is then chosen automatically.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
    /** How a value is entered. */
    public enum Kind {
        /** On or off. */
        FLAG,
        /** One of {@link Option#choices()}. */
        CHOICE,
        /** A number. */
        NUMBER,
        /** Text in a syntax of the option's own. */
        TEXT
    }

    private final String name;
    private final String help;
    private final Kind kind;
    private final String syntax;
    private final Function<String, T> parser;
    private final @Nullable T defaultValue;

    private Option(
            String name, String help, Kind kind, String syntax, Function<String, T> parser, @Nullable T defaultValue) {
        this.name = name;
        this.help = help;
        this.kind = kind;
        this.syntax = syntax;
        this.parser = parser;
        this.defaultValue = defaultValue;
    }

    /** A switch that is off by default. */
    public static Option<Boolean> flag(String name, String help) {
        return new Option<>(name, help, Kind.FLAG, "true|false", Option::parseFlag, false);
    }

    /** One of an enum's constants, each written in lower case with {@code -} for {@code _}. {@code color} is read as {@code colour}. */
    public static <E extends Enum<E>> Option<E> choice(String name, E defaultValue, String help) {
        E[] constants = defaultValue.getDeclaringClass().getEnumConstants();
        List<String> words = new ArrayList<>();
        for (E constant : constants) {
            words.add(word(constant.name()));
        }
        Function<String, E> parser = text -> {
            int index = words.indexOf(word(text));
            if (index < 0) {
                throw new IllegalArgumentException("one of " + String.join(", ", words));
            }
            return constants[index];
        };
        return new Option<>(name, help, Kind.CHOICE, String.join("|", words), parser, defaultValue);
    }

    /** A finite number from {@code min} to {@code max}, either of which may be infinite, in a unit such as "PX". */
    public static Option<Double> number(String name, String unit, double min, double max, String help) {
        Function<String, Double> parser = text -> parseNumber(text, min, max, false);
        return new Option<>(name, help, Kind.NUMBER, unit, parser, null);
    }

    /** A whole number from {@code min} to {@code max}. */
    public static Option<Integer> integer(String name, int min, int max, String help) {
        Function<String, Integer> parser = text -> (int) parseNumber(text, min, max, true);
        return new Option<>(name, help, Kind.NUMBER, "N", parser, null);
    }

    /**
     * A value with a syntax of its own, whose {@code toString} gives text that {@code parser} reads back.
     *
     * @param parser throws {@link IllegalArgumentException} with words that complete "it must be ..."
     */
    public static <T> Option<T> text(String name, String syntax, Function<String, T> parser, String help) {
        return new Option<>(name, help, Kind.TEXT, syntax, parser, null);
    }

    /** This option with a default. */
    public Option<T> withDefault(T value) {
        return new Option<>(name, help, kind, syntax, parser, value);
    }

    /** The name, as in the flag without its dashes: {@code max-points}. */
    public String name() {
        return name;
    }

    /** The {@link #name}, and then the same with {@code color} if it has {@code colour}. Both are accepted. */
    public List<String> spellings() {
        return Stream.of(name, name.replace("colour", "color")).distinct().collect(Collectors.toList());
    }

    /** The key in a macro's option string: {@code max_points}. */
    public String macroKey() {
        return name.replace('-', '_');
    }

    /** What the option does, in whole sentences. */
    public String help() {
        return help;
    }

    /** How a value is entered. */
    public Kind kind() {
        return kind;
    }

    /** The form of a value, for a usage line: {@code PX} or {@code auto|none}. */
    public String syntax() {
        return syntax;
    }

    /** The words of a {@link Kind#CHOICE}; empty for other kinds. */
    public List<String> choices() {
        List<String> words = new ArrayList<>();
        if (kind == Kind.CHOICE) {
            Collections.addAll(words, syntax.split("\\|", -1));
        }
        return words;
    }

    /** The value that applies if none is given. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /**
     * Reads a value, the same way in every locale.
     *
     * @throws SplineException naming the option, the text and what is allowed
     */
    public T parse(String text) {
        try {
            return parser.apply(text.trim());
        } catch (IllegalArgumentException e) {
            throw new SplineException(
                    "\"" + text + "\" is not a valid value for " + name + ": it must be " + e.getMessage() + ".", e);
        }
    }

    /** The text that {@link #parse} reads back as {@code value}. */
    public String format(T value) {
        if (value instanceof Enum) {
            return word(((Enum<?>) value).name());
        }
        return value instanceof Double ? plain((Double) value) : value.toString();
    }

    @Override
    public String toString() {
        return name;
    }

    private static String word(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', '-').replace("color", "colour");
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    private static boolean parseFlag(String text) {
        switch (word(text)) {
            case "true":
            case "1":
                return true;
            case "false":
            case "0":
                return false;
            default:
                throw new IllegalArgumentException("true or false");
        }
    }

    private static double parseNumber(String text, double min, double max, boolean whole) {
        double value;
        try {
            value = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (Double.isFinite(value) && value >= min && value <= max && (!whole || value == Math.rint(value))) {
            return value;
        }
        String expected = whole ? "a whole number" : "a number";
        if (max < Integer.MAX_VALUE) {
            expected += " from " + plain(min) + " to " + plain(max);
        } else if (min > Integer.MIN_VALUE) {
            expected += " of at least " + plain(min);
        }
        throw new IllegalArgumentException(expected);
    }
}
