package org.splinetracer.scijava;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.scijava.command.ContextCommand;
import org.scijava.util.ClassUtils;
import org.scijava.util.Types;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;

/**
 * A command with an optional input for each of some declared options; null leaves an option at its default. The inputs
 * are fields, since {@code CommandService.run} returns nothing of a command that adds its inputs at run time.
 */
abstract class SplineModule extends ContextCommand {
    private final List<Option<?>> options;

    SplineModule(List<Option<?>> options) {
        this.options = options;
    }

    abstract void run(Work work, Settings settings);

    List<Option<?>> options() {
        return options;
    }

    /** The name of an option's input: {@code maxPoints} for {@code max-points}. */
    static String inputName(Option<?> option) {
        StringBuilder name = new StringBuilder();
        for (String word : option.name().split("-", -1)) {
            name.append(name.length() == 0 ? word : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
        }
        return name.toString();
    }

    @Override
    public void run() {
        Settings settings = Settings.DEFAULTS;
        for (Option<?> option : options) {
            Object value = ClassUtils.getValue(Types.field(getClass(), inputName(option)), this);
            settings = value == null ? settings : settings.withText(option, value.toString());
        }
        try {
            run(new Work(context(), this::isCanceled), settings);
        } catch (CancellationException e) {
            cancel(isCanceled() ? getCancelReason() : e.getMessage());
        }
    }
}
