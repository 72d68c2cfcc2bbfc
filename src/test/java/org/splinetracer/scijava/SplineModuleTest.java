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
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.command.CommandInfo;
import org.scijava.module.ModuleItem;
import org.splinetracer.base.Option;

class SplineModuleTest {
    static Stream<SplineModule> commands() {
        return Stream.of(
                new TraceSplines(),
                new FitSplines(),
                new BuildSpline(),
                new MeasureSplines(),
                new ImportSplines(),
                new ExportSplines());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theOptionalInputsAreTheDeclaredOptions(SplineModule command) {
        Map<String, Class<?>> inputs = new HashMap<>();
        for (ModuleItem<?> input : new CommandInfo(command.getClass()).inputs()) {
            if (!input.isRequired()) {
                inputs.put(input.getName(), input.getType());
            }
        }
        Map<String, Class<?>> declared = new HashMap<>();
        command.options().forEach(option -> declared.put(SplineModule.inputName(option), typeOf(option)));
        assertThat(inputs).isEqualTo(declared);
    }

    private static Class<?> typeOf(Option<?> option) {
        return switch (option.kind()) {
            case FLAG -> Boolean.class;
            case NUMBER -> option.syntax().equals("N") ? Integer.class : Double.class;
            default -> String.class;
        };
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
        List<String> optional = command.options().stream()
                .map(option -> "`" + SplineModule.inputName(option) + "`")
                .toList();
        String row = String.join(
                " | ",
                "| `" + command.getClass().getSimpleName() + "`",
                String.join(", ", needed),
                String.join(", ", optional),
                String.join(", ", outputs) + " |");
        assertThat(Files.readAllLines(Path.of("docs/fiji.md"))).contains(row);
    }
}
