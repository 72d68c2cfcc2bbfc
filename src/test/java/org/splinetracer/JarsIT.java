package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
