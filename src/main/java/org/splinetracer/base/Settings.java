package org.splinetracer.base;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The values given for some {@link Option}s. Immutable; a value is checked when it is set. */
public final class Settings {
    /** Nothing given: every option has its default. */
    public static final Settings DEFAULTS = new Settings(Collections.emptyMap());

    /** The text that asks for an automatic value, for an option without a default. */
    public static final String AUTO = "auto";

    private final Map<String, String> given;

    private Settings(Map<String, String> given) {
        this.given = given;
    }

    /**
     * These settings with {@code option} set.
     *
     * @throws SplineException if the value is out of the option's range
     */
    public <T> Settings with(Option<T> option, T value) {
        return withText(option, option.format(value));
    }

    /**
     * These settings with {@code option} set from text. Blank text unsets it, and so does {@link #AUTO} where the
     * option has no default.
     *
     * @throws SplineException if the text is not a value of the option
     */
    public <T> Settings withText(Option<T> option, String text) {
        String trimmed = text.trim();
        if (trimmed.isEmpty() || (!option.defaultValue().isPresent() && trimmed.equalsIgnoreCase(AUTO))) {
            return without(option);
        }
        Map<String, String> changed = new TreeMap<>(given);
        changed.put(option.name(), option.format(option.parse(text)));
        return new Settings(changed);
    }

    /** These settings with {@code option} back at its default. */
    public Settings without(Option<?> option) {
        Map<String, String> changed = new TreeMap<>(given);
        changed.remove(option.name());
        return new Settings(changed);
    }

    /** Whether a value was given for {@code option}. */
    public boolean isGiven(Option<?> option) {
        return given.containsKey(option.name());
    }

    /** The given value, else the default, else nothing. It is parsed at each call, so keep it out of loops. */
    public <T> Optional<T> find(Option<T> option) {
        String text = given.get(option.name());
        return text == null ? option.defaultValue() : Optional.of(option.parse(text));
    }

    /**
     * The given value, else the default.
     *
     * @throws SplineException if there is neither
     */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> new SplineException("A value for " + option.name() + " is needed."));
    }

    /** The given or default value as text, or {@link #AUTO} where there is neither. */
    public <T> String text(Option<T> option) {
        return find(option).map(option::format).orElse(AUTO);
    }

    /** The {@link #text} of each of {@code options} by its name, in their order. */
    public Map<String, String> texts(List<Option<?>> options) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Option<?> option : options) {
            texts.put(option.name(), text(option));
        }
        return texts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings && given.equals(((Settings) other).given);
    }

    @Override
    public int hashCode() {
        return given.hashCode();
    }

    @Override
    public String toString() {
        return given.toString();
    }
}
