package org.splinetracer.scijava;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.testing.ImageJHost;
import org.splinetracer.testing.ImageJHost.Mode;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SignedForm;

/** What a person sees of the commands and the script templates, in ImageJ's windows beside a SciJava context. */
class FijiWindowsIT {
    private static final Path JYTHON = Path.of("target/dependency/jython-standalone.jar");

    /** Finds the templates as Fiji's script editor does, and runs them as it does. */
    private static final String CONTEXT =
            """
            def context = new org.scijava.Context()
            def scripts = context.service(org.scijava.script.ScriptService)
            scripts.addAlias(ij.ImagePlus) // Fiji does this.
            ServiceLoader.load(javax.script.ScriptEngineFactory).each { scripts.index.add(it, false) }
            def templates = org.scijava.util.FileUtils.findResources(null, "script_templates", null)
            def template = { templates["Spline_Tracer/" + it].text }
            def script = { name, inputs ->
                def module = new org.scijava.script.ScriptInfo(context, name, new StringReader(template(name))).createModule()
                context.inject(module)
                def printed = new StringWriter()
                module.setOutputWriter(printed)
                context.service(org.scijava.module.ModuleService).run(module, true, inputs).get()
                printed.toString()
            }
            System.properties.fiji = [commands: context.service(org.scijava.command.CommandService),
                    templates: templates, template: template, script: script]
            """;

    @TempDir
    static Path folder;

    private static ImageJRun imageJ;

    @BeforeAll
    static void start() throws IOException {
        ImageJHost host = ImageJHost.chosen();
        Path[] jars = Stream.concat(
                        Stream.of("scijava-common", "parsington", "groovy-3", "groovy-jsr223")
                                .map(ImageJHost::library),
                        Stream.of(host.plugin().toAbsolutePath(), JYTHON.toAbsolutePath()))
                .toArray(Path[]::new);
        Path page = Files.createDirectory(folder.resolve("forms")).resolve("form.png");
        ImageIO.write(new SignedForm(5).plain().image(), "png", page.toFile());
        imageJ = ImageJRun.start(folder, Mode.WINDOWS, host, jars);
        evaluate(CONTEXT);
    }

    @AfterAll
    static void stop() {
        if (imageJ != null) {
            imageJ.close();
        }
    }

    @BeforeEach
    void openTheSample() {
        imageJ.macro("close('*'); close('Spline Measurements'); run('Open Spline Sample'); rename('scan');");
    }

    @Test
    void tracedCurvesShowOnACopyOfTheImage() {
        String count = groovy(
                "commands.run(TraceSplines, true, 'image', IJ.image).get().getOutput('drawing').curves().size()");

        assertThat(Integer.parseInt(count)).isBetween(3, 6);
        assertThat(imageJ.macro(
                        "print(getTitle(), Overlay.size, bitDepth()); selectImage('scan'); print(Overlay.size);"))
                .isEqualTo("Splines of scan " + count + " 24\n0");
    }

    @Test
    void curvesWithoutAnImageShowOnPaperAndTheirTableInAWindow() {
        groovy(
                """
                def traced = commands.run(TraceSplines, false, 'image', IJ.image).get().getOutput('drawing')
                commands.run(ExportSplines, true, 'drawing', traced, 'file', new File('a.json')).get()
                """);
        assertThat(imageJ.macro("print(nImages);")).isEqualTo("1");

        groovy(
                """
                def read = commands.run(ImportSplines, true, 'file', new File('a.json')).get().getOutput('drawing')
                commands.run(MeasureSplines, true, 'drawing', read).get()
                """);
        assertThat(imageJ.macro(
                        "print(getTitle(), minOf(Overlay.size, 1), Overlay.size - Table.size('Spline Measurements'));"))
                .isEqualTo("Splines 1 0");
    }

    @Test
    void theSignaturesOfAPageShareAWindow() {
        String count = groovy(
                """
                def page = IJ.openImage(new File('forms/form.png').absolutePath)
                commands.run(FindSignatures, true, 'image', page).get().getOutput('signatures').sum { it.curves().size() }
                """);

        assertThat(imageJ.macro("print(nImages, getTitle(), Overlay.size);"))
                .isEqualTo("2 Splines of form.png " + count);
    }

    @Test
    void theScriptEditorFindsEachTemplateInThreeLanguages() {
        assertThat(groovy("templates.keySet().sort().join(' ').replace('Spline_Tracer/', '')"))
                .isEqualTo("Lift_Signatures.groovy Lift_Signatures.ijm Lift_Signatures.py"
                        + " Trace_and_Measure.groovy Trace_and_Measure.ijm Trace_and_Measure.py");
    }

    @Test
    void theMacroTemplatesRun() {
        assertThat(imageJ.macro(groovy("template.call('Trace_and_Measure.ijm')")))
                .matches("[3-6] curves, [\\d.]+ mm in all");

        imageJ.macro(groovy("template.call('Lift_Signatures.ijm')").replace("getArgument()", "'forms/'"));
        assertHoldsBothSignatures(folder.resolve("forms-signatures"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"groovy", "py"})
    void theScriptTemplatesRun(String language) {
        assumeTrue(!language.equals("py") || Files.exists(JYTHON), "Maven has not fetched Jython");

        String printed = groovy("script.call('Trace_and_Measure.%s', [image: IJ.image])".formatted(language));
        String count = imageJ.macro("print(Overlay.size);");
        assertThat(printed).startsWith(count + " curves").contains("control points, starting at [");
        assertThat(imageJ.macro("print(nImages, Table.size('Spline Measurements'));"))
                .isEqualTo("1 " + count);

        groovy("script.call('Lift_Signatures.%s', [scan: new File('forms/form.png'), folder: new File('%<s')])"
                .formatted(language));
        assertHoldsBothSignatures(folder.resolve(language));
    }

    private static void assertHoldsBothSignatures(Path output) {
        assertThat(output.resolve("form-signature1.svg")).content().contains("<path");
        assertThat(output.resolve("form-signature2.svg")).content().contains("<path");
        assertThat(output.resolve("form-signature3.svg")).doesNotExist();
    }

    /** The value of some Groovy, which sees the names that {@link #CONTEXT} has kept. */
    private static String groovy(String code) {
        return evaluate(
                "import ij.IJ\nimport org.splinetracer.scijava.*\nSystem.properties.fiji.with {\n" + code + "\n}");
    }

    private static String evaluate(String code) {
        try {
            Files.writeString(folder.resolve("code.groovy"), code);
            Files.deleteIfExists(folder.resolve("value.txt"));
            imageJ.macro(
                    "call('groovy.util.Eval.me', \"new File('value.txt').text = evaluate(new File('code.groovy'))\");");
            return Files.readString(folder.resolve("value.txt"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
