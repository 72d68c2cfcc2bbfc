package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Curve;
import org.splinetracer.testing.ImageJHost;
import org.splinetracer.testing.ImageJHost.Mode;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.JavaRun;
import org.splinetracer.testing.SharedImageJ;

/** One job done with the pointer, through every command that has a dialog; then the same by each other door. */
class EntryPointsIT {
    /** Prints all that the job leaves behind but its files. */
    private static final String REPORT =
            """
            print(nResults, nImages, getTitle(), getWidth(), getHeight());
            for (row = 0; row < nResults; row++) print(d2s(getResult("Length", row), 9));
            """;

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    private static String recorded;
    private static String reported;
    private static String traced;
    private static String everything;

    @BeforeAll
    static void doTheJobFromTheMenu() throws IOException {
        ImageIO.write(
                Scans.toImage(SampleSignature.scan()).getBufferedImage(),
                "png",
                folder.resolve("scan.png").toFile());
        imageJ.macro("setOption('JFileChooser', true); File.setDefaultDir(getInfo('user.dir')); run('Record...');");
        choose("Open Scan...", "scan.png");
        accept("Trace Splines...", () -> imageJ.fill("Trace Splines", "Tolerance (px):", "0.4"));
        export("traced.json");
        imageJ.macro("makeLine(20, 20, 60, 90, 120, 30, 170, 80);");
        accept("Build Spline...", () -> imageJ.fill("Build Spline", "Knots:", "chord"));
        accept("Fit Splines to ROIs...", () -> {});
        imageJ.menu("Import Splines...");
        imageJ.chooseFile("Import Splines", "traced.json");
        imageJ.awaitText("Import Splines", "Replace");
        imageJ.press("Import Splines", "OK");
        awaitLine("Import Splines...");
        export("everything.json");
        accept("Measure Splines...", () -> {});
        accept("Map Spline Curvature...", () -> imageJ.press("Map Spline", "Absolute"));
        imageJ.awaitWindow("Curvature map");
        accept("Plot Spline Curvature...", () -> imageJ.press("Plot Spline", "Width"));
        imageJ.awaitWindow("Curvature of");
        imageJ.macro("");

        // What the test did by macro, the Recorder did not see.
        recorded = imageJ.recorded()
                .replaceAll("select(Image|Window)\\(.*\n", "")
                .replace("run(\"Build", "makeLine(20, 20, 60, 90, 120, 30, 170, 80);\nrun(\"Build");
        reported = imageJ.macro("selectImage('Curvature map of scan');" + REPORT);
        traced = Files.readString(folder.resolve("traced.json"));
        everything = Files.readString(folder.resolve("everything.json"));
    }

    private static void accept(String command, Runnable filling) {
        String title = command.replace("...", "");
        imageJ.menu(command);
        imageJ.awaitWindow(title);
        filling.run();
        imageJ.press(title, "OK");
        awaitLine(command);
    }

    private static void choose(String command, String file) {
        imageJ.menu(command);
        imageJ.chooseFile(command.replace("...", ""), file);
        awaitLine(command);
        imageJ.awaitWindow(file);
    }

    private static void export(String file) {
        imageJ.menu("Export Splines...");
        imageJ.awaitWindow("Export Splines");
        imageJ.press("Export Splines", "Save...");
        imageJ.chooseFile("Export Splines", file);
        imageJ.await(file, () -> imageJ.recorded().contains(file + "]"));
        imageJ.awaitEnd("Export Splines...");
    }

    private static void awaitLine(String command) {
        imageJ.await("the line of " + command, () -> imageJ.recorded().contains("run(\"" + command));
        imageJ.awaitEnd(command);
    }

    private static List<Curve> curves(String file) {
        return Splines.read(folder.resolve(file)).curves();
    }

    @Test
    void theRecordedLinesHoldWhatWasEntered() {
        assertThat(recorded)
                .contains(
                        "run(\"Trace Splines...\", \"mode=auto ink=auto method=balanced tolerance=0.4 corners=auto\");")
                .contains("run(\"Build Spline...\", \"from=d-points degree=3 knots=chord\");")
                .contains("run(\"Map Spline Curvature...\", \"curves=plane absolute\");");
        assertThat(curves("traced.json")).hasSizeGreaterThan(2);
        assertThat(curves("everything.json")).hasSize(2 * curves("traced.json").size() + 2);
    }

    @ParameterizedTest
    @EnumSource
    void theRecordingPlaysBackToTheSameResult(Mode mode) throws IOException {
        String name = mode + "-";
        String macro = recorded.replace("traced.json", name + "traced.json")
                        .replace("everything.json", name + "everything.json")
                + "selectImage('Curvature map of scan');" + REPORT;
        String printed;
        if (mode == Mode.WINDOWS) {
            printed = imageJ.macro(macro);
        } else {
            try (ImageJRun other = ImageJRun.start(folder, mode, ImageJHost.chosen())) {
                printed = other.macro("setBatchMode(true);" + macro);
            }
        }
        assertThat(printed).endsWith(reported);
        assertThat(folder.resolve(name + "traced.json")).hasContent(traced);
        assertThat(folder.resolve(name + "everything.json")).hasContent(everything);
    }

    @Test
    void theCommandLineGivesTheSameCurves() throws Exception {
        JavaRun.commandLine(folder, "trace", "--tolerance", "0.4", "--format", "json", "--out", "out", "scan.png");
        assertThat(curves("out/scan.json")).isEqualTo(curves("traced.json"));
    }

    @Test
    void theSciJavaCommandGivesTheSameFile() throws Exception {
        JavaRun.groovy(
                folder,
                """
                import org.splinetracer.scijava.*
                def context = new org.scijava.Context()
                def commands = context.service(org.scijava.command.CommandService)
                def image = context.service(SplineService).open(new File("scan.png"))
                def drawing = commands.run(TraceSplines, true, "image", image, "tolerance", 0.4).get().getOutput("drawing")
                commands.run(ExportSplines, true, "drawing", drawing, "file", "scijava.json").get()
                context.dispose()
                """);
        assertThat(folder.resolve("scijava.json")).hasContent(traced);
    }
}
