package org.splinetracer.scijava;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;

class SplineModuleTest {
    static Stream<SplineModule> commands() {
        return Stream.of(
                new TraceSplines(),
                new FollowSplines(),
                new TrackSplines(),
                new FitSplines(),
                new BuildSpline(),
                new MeasureSplines(),
                new ImportSplines(),
                new ExportSplines());
    }

    private static Map<String, String> optionalInputs(Class<? extends Command> command) {
        Map<String, String> types = new HashMap<>();
        for (ModuleItem<?> input : new OptionCommandInfo(new CommandInfo(command)).inputs()) {
            if (!input.isRequired()) {
                types.put(input.getName(), input.getType().getSimpleName());
            }
        }
        return types;
    }

    @ParameterizedTest
    @CsvSource({
        "TraceSplines, String, mode ink method corners",
        "TraceSplines, Double, threshold thresholdMax minSize tolerance smoothing",
        "TraceSplines, Integer, maxPoints neighbours",
        "TraceSplines, Boolean, removeRules stack",
        "FitSplines, String, method corners",
        "FitSplines, Double, tolerance smoothing",
        "FitSplines, Integer, maxPoints neighbours",
        "FitSplines, Boolean, closed",
        "BuildSpline, String, from knots",
        "BuildSpline, Integer, degree",
        "BuildSpline, Boolean, closed strict",
        "ExportSplines, String, pen page",
        "ExportSplines, Double, dpi spacing",
        "ExportSplines, Boolean, inkscape uncalibrated"
    })
    void theReleasedInputsKeepTheirNamesAndTypes(String command, String type, String names) throws Exception {
        Map<String, String> inputs = optionalInputs(
                Class.forName("org.splinetracer.scijava." + command).asSubclass(Command.class));
        for (String name : names.split(" ", -1)) {
            assertThat(inputs).containsEntry(name, type);
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyOptionIsAnInputThatKeepsItsValue(SplineModule command) {
        Module module = new OptionCommandInfo(new CommandInfo(command.getClass())).createModule();
        for (String name : command.options().keySet()) {
            assertThat(module.getInputs()).containsEntry(name, null);
            module.setInput(name, "given");
            assertThat(module.getInputs()).containsEntry(name, "given");
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theReferenceHasItsRow(SplineModule command) throws IOException {
        CommandInfo info = new CommandInfo(command.getClass());
        List<String> needed = new ArrayList<>();
        List<String> outputs = new ArrayList<>();
        for (ModuleItem<?> input : info.inputs()) {
            if (input.isRequired() && !input.getName().equals("context")) {
                needed.add("`" + input.getType().getSimpleName() + " " + input.getName() + "`");
            }
        }
        info.outputs().forEach(item -> outputs.add("`" + item.getType().getSimpleName() + " " + item.getName() + "`"));

        String row = String.join(
                " | ",
                "| `" + command.getClass().getSimpleName() + "`",
                String.join(", ", needed),
                String.join(", ", outputs) + " |");
        assertThat(Files.readAllLines(Path.of("docs/fiji.md"))).contains(row);
    }
}
