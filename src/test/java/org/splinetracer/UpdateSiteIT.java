package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.testing.ImageJHost;
import org.splinetracer.testing.ImageJHost.Mode;
import org.splinetracer.testing.ImageJRun;
import org.xml.sax.InputSource;

/** The update site that {@code mvn -Pdist} writes, read as Fiji's updater reads it. */
class UpdateSiteIT {
    /** What {@code printf 'a1b2' | sha1sum} prints. */
    private static final String EARLIER_CHECKSUM = "87f7ff9d1e933e7b40a6b46cc6a3c6663247d915";

    @TempDir
    Path folder;

    @Test
    void theSiteServesThePluginAndRemembersTheVersionBefore() throws Exception {
        Path earlier = folder.resolve("Spline_Tracer.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(earlier))) {
            zip.putNextEntry(new ZipEntry("b"));
            zip.write('2');
            zip.putNextEntry(new ZipEntry("a"));
            zip.write('1');
        }
        publish(earlier);
        publish(Path.of("target/Spline_Tracer.jar"));

        assertThat(index("count(//version)")).isEqualTo("1");
        assertThat(index("/pluginRecords/plugin/previous-version/@checksum")).isEqualTo(EARLIER_CHECKSUM);
        assertThat(index("/pluginRecords/plugin/version/@checksum")).matches("[0-9a-f]{40}");
        Path served = folder.resolve("site").resolve(index("concat(//plugin/@filename, '-', //version/@timestamp)"));
        assertThat(served.getFileName().toString()).matches("Spline_Tracer\\.jar-\\d{14}");
        assertThat(served).hasSize(Long.parseLong(index("//version/@filesize")));

        ImageJHost usual = ImageJHost.chosen();
        ImageJHost updated = new ImageJHost(usual.javaHome(), usual.ijJar(), served);
        try (ImageJRun imageJ = ImageJRun.start(folder, Mode.HEADLESS, updated)) {
            imageJ.macro(
                    "run('Open Spline Sample'); run('Trace Splines...', ''); run('Export Splines...', 'save=a.json');");
        }
        assertThat(Splines.read(folder.resolve("a.json")).curves()).hasSizeBetween(3, 6);
    }

    private void publish(Path jar) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String site = folder.resolve("site").toString();
        Process process = new ProcessBuilder(java, "src/build/UpdateSite.java", jar.toString(), site)
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
    }

    private String index(String path) throws IOException, XPathExpressionException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("site/db.xml.gz")))) {
            return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(in));
        }
    }
}
