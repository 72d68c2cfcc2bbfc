package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.internal.batch.Batches.column;
import static org.splinetracer.internal.batch.Batches.curves;
import static org.splinetracer.internal.batch.Batches.mend;
import static org.splinetracer.internal.batch.Batches.messages;
import static org.splinetracer.internal.batch.Batches.run;
import static org.splinetracer.internal.batch.Batches.trace;
import static org.splinetracer.testing.Pages.outputsIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.testing.Pages;

/**
 * Runs into a folder that the first release left after these commands and a review that mended {@code blank.png}.
 *
 * <pre>
 * fit --format json,png leaf.csv
 * convert --format svg leaf.json
 * trace --format png,json b.png blank.png
 * trace --format svg,pdf,dxf,csv,roi --spacing 40 a.png
 * trace --format json --sheet --measurements a.png
 * </pre>
 */
class LegacyOutputsTest {
    private static final List<String> ORIGINALS = List.of("a.png", "b.png", "blank.png", "leaf.csv");
    private static final int MADE = 0;
    private static final int RUN = 100;
    private static final int LATER = 200;

    @TempDir
    Path folder;

    private Map<String, String> before;

    @BeforeEach
    void unpack() throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(Path.of("src/test/resources/version-1/batch.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                Files.createDirectories(folder.resolve(name).getParent());
                Files.copy(zip, folder.resolve(name));
                // That version wrote a record just after its outputs.
                date(name, ORIGINALS.contains(name) ? MADE : name.startsWith(".") ? RUN + 1 : RUN);
            }
        }
        before = outputsIn(folder);
    }

    private void date(String name, int seconds) throws IOException {
        Instant time = Instant.parse("2020-01-01T00:00:00Z").plusSeconds(seconds);
        Files.setLastModifiedTime(folder.resolve(name), FileTime.from(time));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSameCommandsReplaceTheirOutputs(boolean copiedWithoutDates) throws IOException {
        for (String name : Pages.everythingIn(folder)) {
            if (copiedWithoutDates && !ORIGINALS.contains(name) && !name.startsWith(".")) {
                date(name, LATER);
            }
        }

        assertThat(messages(run(Jobs.FIT, "format=json,png", folder, folder.resolve("leaf.csv"))))
                .containsOnly("");
        assertThat(messages(run(Jobs.CONVERT, "format=svg", folder, folder.resolve("leaf.json"))))
                .containsOnly("");
        trace("format=png,json", folder, folder.resolve("b.png"));
        assertThat(messages(trace("sheet measurements", folder, folder.resolve("a.png"))))
                .containsOnly("");
        assertThat(messages(trace("format=svg,pdf,dxf,csv,roi", folder, folder.resolve("a.png"))))
                .containsOnly("");

        assertThat(outputsIn(folder)).containsOnlyKeys(before.keySet()).doesNotContainValue(before.get("a.csv"));
        assertThat(Pages.everythingIn(folder)).noneMatch(name -> name.contains("-2."));
    }

    @Test
    void itsMeasurementsStayBesideNewOnes() {
        Path table = folder.resolve("spline-measurements.csv");
        List<String> lengths = Batches.column(table, "length");

        trace("measurements skip-existing", folder, folder.resolve("a.png"), folder.resolve("b.png"));

        assertThat(Batches.column(table, "length")).startsWith(lengths.toArray(String[]::new));
        assertThat(Batches.column(table, "end_node"))
                .startsWith("")
                .last()
                .asString()
                .isNotEmpty();
    }

    @Test
    void theOutputsOfAScanThatWasSavedAgainAreReplaced() {
        trace("", folder, Pages.write(folder.resolve("a.png"), 3));

        assertThat(curves(folder.resolve("a.json"))).isEqualTo(3);
    }

    @Test
    void noRecordVouchesForASource() {
        run(Jobs.CONVERT, "format=png", folder, folder.resolve("a.json"));
        run(Jobs.CONVERT, "format=csv", folder, folder.resolve("leaf.json"));

        assertThat(outputsIn(folder)).containsAllEntriesOf(before).containsKeys("a.json.png", "leaf.json.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.json", "a.pdf"})
    void aFileOlderThanTheSourceStays(String name) throws IOException {
        date(name, MADE - 60);

        trace("format=json,pdf mode=outline", folder, folder.resolve("a.png"));

        assertThat(outputsIn(folder)).containsAllEntriesOf(before).containsKeys("a.png.json", "a.png.pdf");
    }

    @Test
    void aNewerFileThatAnotherProgramWroteStays() throws IOException {
        Files.writeString(folder.resolve("a.pdf"), "%PDF-1.4\na scanned letter");
        date("a.pdf", MADE + 1);
        Files.writeString(folder.resolve("a.json"), "{\"notes\": []}");
        Files.writeString(folder.resolve("leaf.csv"), "file,curve,name\nas measure prints it");
        Pages.write(folder.resolve("leaf.png"), 2);
        Files.writeString(folder.resolve("spline-summary.csv"), "file,checked by\n");
        before = outputsIn(folder);

        trace("format=pdf", folder, folder.resolve("a.png"));
        trace("measurements", folder, folder.resolve("a.png"));
        run(Jobs.CONVERT, "format=csv", folder, folder.resolve("leaf.json"));
        run(Jobs.CONVERT, "format=png", folder, folder.resolve("leaf.json"));

        assertThat(outputsIn(folder)).containsAllEntriesOf(before);
        assertThat(folder.resolve("spline-summary.csv")).hasContent("file,checked by\n");
    }

    @Test
    void aFolderRunTakesOnlyTheScansAndSkipsThem() {
        assertThat(trace("format=png,json skip-existing filter=b*.png", folder, folder))
                .hasToString("0 done, 1 skipped, 1 mended.");
        assertThat(trace("skip-existing", folder, folder).outcomes())
                .extracting(Outcome::label)
                .containsExactly("a.png", "b.png", "blank.png");
        assertThat(outputsIn(folder)).containsAllEntriesOf(before);
    }

    @Test
    void aScanThatWasCopiedJustAfterItsOutputsLeavesThemKnown() throws IOException {
        date("a.png", RUN + 1);

        assertThat(trace("filter=a.p*", folder, folder).outcomes())
                .extracting(Outcome::label)
                .containsExactly("a.png");
        assertThat(outputsIn(folder)).containsOnlyKeys(before.keySet());
    }

    @Test
    void aRecordWithoutADigestCountsAsMatching() {
        assertThat(trace("skip-existing", folder, Pages.write(folder.resolve("a.png"), 3)))
                .hasToString("0 done, 1 skipped.");
    }

    @Test
    void mendedCurvesUnderTheLongerNameGiveNewFormats() {
        assertThat(trace("", folder, folder.resolve("blank.png"))).hasToString("0 done, 1 mended.");

        assertThat(curves(folder.resolve("blank.json"))).isEqualTo(1);
    }

    @Test
    void aReviewRewritesTheOutputsAndTheTables() {
        assertThat(mend(folder, "a.png")).isEmpty();
        trace("format=svg", folder, folder.resolve("a.png"));

        assertThat(outputsIn(folder))
                .containsOnlyKeys(before.keySet())
                .doesNotContainValue(before.get("a.json"))
                .doesNotContainValue(before.get("a.svg"));
        assertThat(column(folder.resolve("spline-summary.csv"), "status")).containsExactly("mended");
    }
}
