package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.SampleSignature;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.ImageJHost;
import org.splinetracer.testing.ImageJHost.Mode;
import org.splinetracer.testing.ImageJRun;

/** The main job with the packaged jars on the oldest and the newest hosts, which {@code .ci/run} provides. */
class HostsIT {
    private static final Drawing EXPECTED = Splines.trace(SampleSignature.scan(), TraceOptions.defaults());

    /** In pixels. Javas may differ in the last bit of a sine or a logarithm. */
    private static final double SAME = 1e-3;

    @TempDir
    Path folder;

    @Test
    void onJava8() throws IOException, InterruptedException {
        doTheMainJob(ImageJHost.chosen().withJava(given("hosts.java8")));
    }

    @Test
    void onTheNewestJava() throws IOException, InterruptedException {
        doTheMainJob(ImageJHost.chosen().withJava(given("hosts.newest")));
    }

    @Test
    void inTheOldestImageJ() throws IOException, InterruptedException {
        ImageJHost usual = ImageJHost.chosen();
        doTheMainJob(new ImageJHost(usual.javaHome(), given("hosts.oldImageJ"), usual.plugin()));
    }

    private static Path given(String property) {
        String path = System.getProperty(property, "");
        assumeTrue(!path.isEmpty(), "No such host is given with -D" + property);
        return Path.of(path);
    }

    private void doTheMainJob(ImageJHost host) throws IOException, InterruptedException {
        try (ImageJRun imageJ = ImageJRun.start(folder, Mode.WINDOWS, host)) {
            imageJ.macro(
                    """
                    run("Open Spline Sample");
                    saveAs("png", "scan.png");
                    run("Trace Splines...", "");
                    run("Spline Tool");
                    """);
            for (int i = 0; i < 4; i++) {
                imageJ.click(40 + 40 * i, 30 + 40 * (i % 2));
            }
            imageJ.key(KeyEvent.VK_ENTER);
            String count = String.valueOf(EXPECTED.curves().size() + 1);
            imageJ.await("the clicked curve", () -> imageJ.macro("print(Overlay.size);")
                    .equals(count));
            assertThat(
                            imageJ.macro(
                                    """
                    saveAs("tiff", "drawn.tif");
                    close();
                    open("drawn.tif");
                    formats = newArray("json", "svg", "pdf", "dxf", "png", "csv", "zip");
                    for (i = 0; i < formats.length; i++) run("Export Splines...", "save=drawn." + formats[i]);
                    run("Measure Splines...", "curves=all");
                    print(nResults);
                    """))
                    .endsWith(count);
        }
        List<Curve> drawn = Splines.read(folder.resolve("drawn.json")).curves();
        assertIsTheSample(drawn.subList(0, drawn.size() - 1));
        assertThat(drawn.get(drawn.size() - 1).spline().dPoints().size()).isEqualTo(4);

        String java = host.javaHome().resolve("bin/java").toString();
        String jar = Path.of("target/spline-tracer-cli.jar").toAbsolutePath().toString();
        Process trace = new ProcessBuilder(java, "-jar", jar, "trace", "--format", "json,pdf", "scan.png")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        assertThat(trace.waitFor()).isZero();
        assertThat(Files.readString(folder.resolve("errors.txt"))).isEmpty();
        assertIsTheSample(Splines.read(folder.resolve("scan.json")).curves());
    }

    private static void assertIsTheSample(List<Curve> curves) {
        assertThat(curves).hasSameSizeAs(EXPECTED.curves());
        for (int i = 0; i < curves.size(); i++) {
            for (double[] point : curves.get(i).spline().sample(50).toList()) {
                assertThat(EXPECTED.curves().get(i).spline().distanceTo(point)).isLessThan(SAME);
            }
        }
    }
}
