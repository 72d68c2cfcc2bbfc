package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.batch.Batch;
import org.splinetracer.internal.batch.BatchOptions;
import org.splinetracer.internal.batch.Jobs;
import org.splinetracer.options.TraceOptions;

/** The sample images of the manual give what the README and the tutorials say. */
class SamplesTest {
    private static final Path SAMPLES = Path.of("docs", "samples");

    @TempDir
    Path out;

    private List<String> trace(String sample, Settings settings) throws IOException {
        Batch.run(Jobs.TRACE, List.of(SAMPLES.resolve(sample)), out, settings, (outcome, drawing) -> {});
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".svg"))
                    .toList();
        }
    }

    private static Settings signatures() {
        Option<?> region = BatchOptions.ofRun(Jobs.TRACE).stream()
                .filter(option -> option.name().equals("region"))
                .findFirst()
                .orElseThrow();
        return Settings.DEFAULTS.withText(region, "signatures");
    }

    @Test
    void theFormsGiveOneSvgForEachSignature() throws IOException {
        List<String> files = trace("forms", signatures());

        assertThat(files)
                .containsExactlyInAnyOrder(
                        "april-p001-signature1.svg",
                        "april-p001-signature2.svg",
                        "april-p002-signature1.svg",
                        "may-p002-signature1.svg",
                        "may-p002-signature2.svg");
        for (String file : files) {
            assertThat(Splines.read(out.resolve(file)).curves())
                    .as("the four strokes of %s, and no printed letters", file)
                    .hasSizeBetween(3, 6);
        }
    }

    @Test
    void theLetterGivesItsSignatureWithoutThePrint() throws IOException {
        assertThat(trace("letter.jpg", signatures())).containsExactly("letter-signature1.svg");

        List<Curve> strokes = Splines.read(out.resolve("letter-signature1.svg")).curves();
        Box ink = strokes.stream()
                .map(curve -> curve.spline().bounds())
                .reduce(Box::union)
                .orElseThrow();
        assertThat(strokes).hasSizeBetween(3, 6);
        assertThat(ink.min(1)).as("below the last line of print").isGreaterThan(700);
        assertThat(ink.min(0))
                .as("without the ruled line, which starts farther left")
                .isGreaterThan(200);
    }

    @Test
    void theLogoHasFourColoursOnWhite() throws IOException {
        trace("logo.jpg", TraceOptions.colours().settings());

        assertThat(Splines.read(out.resolve("logo.svg")).curves().stream()
                        .map(Curve::colour)
                        .distinct())
                .hasSize(5);
    }
}
