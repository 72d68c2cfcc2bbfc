package org.splinetracer.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.testing.Pages.outputsIn;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.testing.ImageJHost;
import org.splinetracer.testing.Pages;

/** The packaged command line in processes of its own, which get killed, starved and sent abroad. */
@Timeout(300)
class CommandLineIT {
    private static final int SCANS = 120;
    private static final String FORMATS = "json,svg,csv,dxf";

    @TempDir
    static Path scans;

    private static Map<String, String> expected;

    @TempDir
    Path folder;

    @BeforeAll
    static void traceEverythingUndisturbed(@TempDir Path reference) throws IOException, InterruptedException {
        for (int i = 0; i < SCANS; i++) {
            Pages.write(scans.resolve(i + ".png"), 1 + i % 5);
        }
        assertThat(trace(reference, List.of(), scans.toString()).start().waitFor())
                .isZero();
        expected = outputsIn(reference.resolve("out"));
        assertThat(expected).hasSize(4 * SCANS);
    }

    /** Works in a folder, where it writes {@code out} and {@code errors.txt}. */
    private static ProcessBuilder trace(Path folder, List<String> javaOptions, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(ImageJHost.chosen().javaHome().resolve("bin/java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of(
                "-jar", Path.of("target/spline-tracer-cli.jar").toAbsolutePath().toString()));
        command.addAll(List.of("trace", "--format", FORMATS, "--out", "out"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(folder.resolve("errors.txt").toFile());
    }

    /** A run that has reported its first result, and has many files to go. */
    private Process underWay() throws IOException {
        Process process = trace(folder, List.of("-Xint"), "--threads", "2", scans.toString())
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        assertThat(process.inputReader().readLine()).startsWith("0.png: 1 curve");
        return process;
    }

    @Test
    void aKilledRunLeavesOnlyWholeOutputsAndSkippingFinishesIt() throws IOException, InterruptedException {
        underWay().destroyForcibly().waitFor();
        Map<String, String> left = outputsIn(folder.resolve("out"));
        assertThat(left).isNotEmpty().hasSizeLessThan(expected.size());
        assertThat(expected).containsAllEntriesOf(left);

        assertThat(trace(folder, List.of(), "--skip-existing", scans.toString())
                        .start()
                        .waitFor())
                .isZero();

        assertThat(outputsIn(folder.resolve("out"))).isEqualTo(expected);
        assertThat(Pages.everythingIn(folder)).noneMatch(name -> name.endsWith(".part"));
        assertThat(Files.readAllLines(folder.resolve("out/spline-summary.csv"))).hasSize(1 + SCANS);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void anInterruptedRunWritesItsSummaryAndSaysHowToGoOn() throws IOException, InterruptedException {
        Process process = underWay();

        process.toHandle().destroy();

        assertThat(process.waitFor()).isNotZero();
        assertThat(folder.resolve("errors.txt"))
                .content()
                .startsWith("Stopped with ")
                .contains("--skip-existing");
        int rows = Files.readAllLines(folder.resolve("out/spline-summary.csv")).size() - 1;
        assertThat(outputsIn(folder.resolve("out"))).hasSize(4 * rows);
        assertThat(Pages.everythingIn(folder)).noneMatch(name -> name.endsWith(".part"));
    }

    @Test
    void runningOutOfMemoryCostsThatFileAlone() throws IOException, InterruptedException {
        BufferedImage poster = new BufferedImage(4200, 4200, BufferedImage.TYPE_BYTE_BINARY);
        poster.createGraphics().fillOval(100, 100, 4000, 4000);
        ImageIO.write(poster, "png", folder.resolve("1-poster.png").toFile());
        String[] files = {
            scans.resolve("0.png").toString(),
            "1-poster.png",
            scans.resolve("2.png").toString()
        };

        assertThat(trace(folder, List.of("-Xmx64m"), files).start().waitFor()).isEqualTo(Main.FAILED);

        assertThat(Files.readAllLines(folder.resolve("errors.txt")))
                .containsExactly(
                        "1-poster.png: There is not enough memory for it: give Java more, as with -Xmx8g.",
                        "2 done, 1 failed.");
        assertThat(expected).containsAllEntriesOf(outputsIn(folder.resolve("out")));
    }

    @Test
    void outputsAreTheSameInGermanAndTurkish() throws IOException, InterruptedException {
        for (String language : List.of("de", "tr")) {
            List<String> locale = List.of("-Duser.language=" + language, "-Duser.timezone=Asia/Istanbul");

            assertThat(trace(folder, locale, "--filter", "?.PNG", scans.toString())
                            .start()
                            .waitFor())
                    .isZero();

            assertThat(outputsIn(folder.resolve("out"))).hasSize(4 * 10);
            assertThat(expected).containsAllEntriesOf(outputsIn(folder.resolve("out")));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    @EnabledIfEnvironmentVariable(named = "LANG", matches = "(?i).*UTF-?8", disabledReason = "It must spell the name.")
    void aNameThatTheLocaleCannotSpellIsKept() throws IOException, InterruptedException {
        Files.copy(scans.resolve("0.png"), folder.resolve("José.png"));
        Pages.write(folder.resolve("in/año/Müller.png"), 1);
        ProcessBuilder plain = trace(folder, List.of(), "José.png", "in");
        plain.environment().put("LC_ALL", "C");

        assertThat(plain.start().waitFor()).isZero();

        assertThat(outputsIn(folder.resolve("out"))).containsKeys("José.svg", "año/Müller.svg");
    }
}
