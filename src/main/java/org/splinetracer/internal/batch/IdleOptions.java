package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.io.Format;
import org.splinetracer.options.ExportOptions;

/** Finds the finishing options that were given although none of the chosen formats takes them. */
final class IdleOptions {
    private IdleOptions() {}

    /** A sentence for each. */
    static List<String> warnings(Settings settings) {
        List<Format> chosen = BatchOptions.formats(settings);
        List<String> warnings = new ArrayList<>();
        for (Option<?> option : ExportOptions.DECLARED) {
            boolean changed = !settings.text(option).equals(Settings.DEFAULTS.text(option));
            if (changed && chosen.stream().noneMatch(format -> takes(format, option))) {
                String takers = Arrays.stream(Format.values())
                        .filter(format -> takes(format, option))
                        .map(Format::toString)
                        .collect(Collectors.joining(", "));
                warnings.add("The option " + option.name() + " changes nothing, because it applies only to: " + takers
                        + ".");
            }
        }
        return warnings;
    }

    private static boolean takes(Format format, Option<?> option) {
        if (Arrays.asList(ExportOptions.WIDTH, ExportOptions.HEIGHT, ExportOptions.ROTATE)
                .contains(option)) {
            return format.hasPage();
        } else if (option.equals(ExportOptions.LAYERS)) {
            return format == Format.SVG || format == Format.DXF;
        }
        return !option.equals(ExportOptions.ANIMATE) || format == Format.SVG;
    }
}
