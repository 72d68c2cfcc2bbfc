package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.testing.ImageJHost;
import org.splinetracer.testing.ImageJHost.Mode;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SignedForm;

/** What the bundled jars hold. */
class JarsIT {
    private static final String PLUGIN = "target/Spline_Tracer.jar";

    @Test
    void thePluginHasNoClassThatCouldClashWithItsHost() throws IOException {
        try (ZipFile jar = new ZipFile(PLUGIN)) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .contains("org/splinetracer/Splines.class")
                    .filteredOn(name -> !name.startsWith("org/splinetracer/") || name.contains("tracer/imglib/"))
                    .isEmpty();
        }
    }

    /** This SLF4J has no provider, and would say so as soon as anything asked it for a logger. */
    @Test
    void readingAPdfIsSilentWhereTheHostHasSlf4j(@TempDir Path folder) throws IOException {
        Path pdf = folder.resolve("form.pdf");
        SignedForm.writePdf(List.of(new SignedForm(1)), pdf);
        // PDFBox mends a wrong offset of the cross-reference table, with a warning.
        String bytes = Files.readString(pdf, StandardCharsets.ISO_8859_1);
        Files.writeString(pdf, bytes.replaceFirst("startxref\\s+\\d+", "startxref\n1"), StandardCharsets.ISO_8859_1);

        try (ImageJRun imageJ =
                ImageJRun.start(folder, Mode.HEADLESS, ImageJHost.chosen(), ImageJHost.library("slf4j-api"))) {
            assertThat(imageJ.macro("run('Open Scan...', 'open=form.pdf'); print(getTitle());"))
                    .isEqualTo("form.pdf");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {PLUGIN, "target/spline-tracer-cli.jar"})
    void eachCarriesItsLibrariesLicences(String file) throws IOException {
        try (ZipFile jar = new ZipFile(file)) {
            assertThat(text(jar, "META-INF/THIRD-PARTY.txt")).contains("ImgLib2", "TwelveMonkeys", "EJML", "Gson");
            assertThat(text(jar, "META-INF/NOTICE")).contains("PDFBox", "FontBox");
            assertThat(text(jar, "META-INF/NOTICE.txt")).contains("Commons CSV", "Commons IO");
            assertThat(text(jar, "META-INF/LICENSE")).contains("Apache License");
            assertThat(text(jar, "META-INF/LICENSE-spline-tracer.txt")).contains("Redistribution");
        }
    }

    private static String text(ZipFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
