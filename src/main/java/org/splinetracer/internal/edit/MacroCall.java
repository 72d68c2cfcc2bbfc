package org.splinetracer.internal.edit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.snap.SearchImage;

/** The call of a macro function that makes the same edit as a gesture did, for the recorder. Immutable. */
public final class MacroCall {
    private final String function;
    private final Object[] arguments;

    private MacroCall(String function, Object[] arguments) {
        this.function = function;
        this.arguments = arguments;
    }

    /** Each argument is a number, a text, an array of two or more numbers, or a collection of the indices of curves. */
    static MacroCall of(String function, Object... arguments) {
        return new MacroCall(function, arguments.clone());
    }

    /** A value of a gesture, rounded before it is used, so that the recorded call is short and still exact. */
    static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    static double[] rounded(double[] values) {
        return Arrays.stream(values).map(MacroCall::rounded).toArray();
    }

    /** The options with which a function searches the image as the editor did. None of their values has a space. */
    static String optionsOf(SearchImage image) {
        Settings settings = image.options().settings();
        return SearchImage.OPTIONS.stream()
                .filter(option -> !settings.text(option).equals(Settings.DEFAULTS.text(option)))
                .map(option -> option.macroKey() + "=" + settings.text(option))
                .collect(Collectors.joining(" "));
    }

    /** The statement in ImageJ's macro language. */
    @Override
    public String toString() {
        return Arrays.stream(arguments)
                .map(MacroCall::literal)
                .collect(Collectors.joining(", ", "Ext." + function + "(", ");"));
    }

    private static String literal(Object argument) {
        if (argument instanceof Number) {
            return BigDecimal.valueOf(((Number) argument).doubleValue())
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (argument instanceof double[]) {
            return Arrays.stream((double[]) argument)
                    .mapToObj(MacroCall::literal)
                    .collect(Collectors.joining(", ", "newArray(", ")"));
        }
        if (argument instanceof Collection) {
            Collection<?> indices = (Collection<?>) argument;
            // With one argument, newArray takes it for the length.
            return indices.stream()
                    .map(index -> String.valueOf((Integer) index + 1))
                    .collect(Collectors.joining(", ", indices.size() == 1 ? "Array.concat(" : "newArray(", ")"));
        }
        return '"' + argument.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
