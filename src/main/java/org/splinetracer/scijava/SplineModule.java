package org.splinetracer.scijava;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.scijava.command.ContextCommand;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.plugin.MacroOptions;

/** A command that takes some options. {@link OptionCommandInfo} makes an optional input of each. */
abstract class SplineModule extends ContextCommand {
    /** The values that a script gave, by the names of their inputs. Null leaves an option at its default. */
    final Map<String, @Nullable Object> values = new HashMap<>();

    private final Map<String, Option<?>> options = new LinkedHashMap<>();

    SplineModule(List<Option<?>> declared) {
        declared.forEach(option -> option.spellings().forEach(name -> options.put(inputName(name), option)));
    }

    /** Does the work by one call of the service, which takes the options as text. */
    abstract void run(SplineService splines, String options);

    /** The options by the names of their inputs: {@code maxPoints} for {@code max-points}. */
    Map<String, Option<?>> options() {
        return options;
    }

    private static String inputName(String spelling) {
        return Arrays.stream(spelling.split("-", -1))
                .reduce(
                        "",
                        (name, word) -> name.isEmpty()
                                ? word
                                : name + Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }

    @Override
    public void run() {
        Settings settings = Settings.DEFAULTS;
        for (Map.Entry<String, Option<?>> input : options.entrySet()) {
            Object value = values.get(input.getKey());
            settings = value == null ? settings : settings.withText(input.getValue(), value.toString());
        }
        try {
            run(
                    new DefaultSplineService(this),
                    MacroOptions.format(settings, new ArrayList<>(new LinkedHashSet<>(options.values()))));
        } catch (CancellationException e) {
            cancel(isCanceled() ? getCancelReason() : e.getMessage());
        }
    }
}
