package org.splinetracer.internal.imagej.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.macro.SplineExtensions;
import org.splinetracer.internal.io.table.MeasureOptions;
import org.splinetracer.internal.io.table.MeasurementTable;

/** The manual's references against what the code declares: nothing missing, and nothing that is no longer there. */
class ReferenceTest {
    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(text)
                .results()
                .toList();
    }

    private static List<String> found(String pattern, String text) {
        return matches(pattern, text).stream().map(match -> match.group(1)).toList();
    }

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("docs", name));
    }

    private static String section(String page, String heading) {
        List<String> bodies = found("(?is)^#+ " + Pattern.quote(heading) + "$(.*?)(?=^#|\\z)", page);
        assertThat(bodies).as("sections headed " + heading).hasSize(1);
        return bodies.get(0);
    }

    static List<Named<SplineCommand>> menu() throws Exception {
        List<Named<SplineCommand>> commands = new ArrayList<>();
        for (MatchResult entry :
                matches("\"(.+)\", (\\S+)$", Files.readString(Path.of("src/main/resources/plugins.config")))) {
            Object command = Class.forName(entry.group(2)).getConstructor().newInstance();
            assertThat(((SplineCommand) command).name()).isEqualTo(entry.group(1));
            commands.add(Named.of(entry.group(1), (SplineCommand) command));
        }
        return commands;
    }

    @Test
    void theCommandsStandOnceAndInTheOrderOfTheMenu() throws Exception {
        assertThat(found("^### (.+)$", page("commands.md")))
                .doesNotHaveDuplicates()
                .isEqualTo(menu().stream().map(Named::getName).toList());
    }

    /** A command's keys are the rows of its own section, and of each group of keys that it links to. */
    @ParameterizedTest
    @MethodSource("menu")
    void aCommandsKeysHaveTheirValuesAndDefaults(SplineCommand command) throws IOException {
        String page = page("commands.md");
        StringBuilder text = new StringBuilder(section(page, command.name()));
        for (String group : found("\\(#([a-z-]+-keys)\\)", text.toString())) {
            text.append(section(page, group.replace('-', ' ')));
        }
        assertThat(found("^(\\| `.*?` \\| .*? \\|)(?: |$)", text.toString()))
                .containsExactlyInAnyOrderElementsOf(
                        command.options().stream().map(ReferenceTest::rowStart).toList());
    }

    private static <T> String rowStart(Option<T> option) {
        boolean flag = option.kind() == Option.Kind.FLAG;
        String value =
                flag ? "" : "=" + option.syntax().replace("NEW_FILE", "FILE").replace("|", "\\|");
        String preset = option.defaultValue()
                .map(given -> flag ? (given.equals(true) ? "on" : "off") : "`" + option.format(given) + "`")
                .orElse("");
        return "| `" + option.macroKey() + value + "` | " + preset + " |";
    }

    @Test
    void everyFunctionHasItsArgumentsAndWhatItSets() throws IOException {
        assertThat(found("^(\\| `Ext\\..*?` \\| .*? \\|) ", page("macros.md")))
                .containsExactlyInAnyOrderElementsOf(new SplineExtensions()
                        .functions().stream()
                                .map(function -> "| `" + function.usage() + "` | "
                                        + String.join(", ", function.outputs()) + " |")
                                .toList());
    }

    @Test
    void everyColumnIsExplained() throws IOException {
        assertThat(found("^\\| `(\\w+)` \\|", section(page("measuring.md"), "The columns")))
                .isEqualTo(MeasurementTable.columns(Settings.DEFAULTS));
        assertThat(found("^\\| `(\\w+)` \\|", section(page("measuring.md"), "A row for a whole drawing")))
                .isEqualTo(MeasurementTable.columns(
                        Settings.DEFAULTS.with(MeasureOptions.PER, MeasureOptions.Per.DRAWING)));
    }

    @Test
    void everyExampleIsListed() throws IOException {
        Path macros = Path.of("macros");
        try (Stream<Path> files = Files.walk(macros)) {
            assertThat(found("^\\| `(\\S+\\.(?:ijm|groovy))` \\|", page("macros.md")))
                    .containsExactlyInAnyOrderElementsOf(files.filter(Files::isRegularFile)
                            .map(file -> macros.relativize(file).toString().replace('\\', '/'))
                            .toList());
        }
    }
}
