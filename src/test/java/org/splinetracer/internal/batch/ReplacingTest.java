package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinetracer.internal.batch.Batches.column;
import static org.splinetracer.internal.batch.Batches.curves;
import static org.splinetracer.internal.batch.Batches.messages;
import static org.splinetracer.internal.batch.Batches.run;
import static org.splinetracer.internal.batch.Batches.trace;
import static org.splinetracer.testing.Pages.outputsIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.internal.io.Format;
import org.splinetracer.testing.Pages;

/** A batch replaces only its own unchanged outputs, and does not take them for input. It writes beside its inputs here. */
class ReplacingTest {
    private static final String MINE = "the user's own";

    @TempDir
    Path folder;

    private Path scan;

    @BeforeEach
    void oneScan() {
        scan = Pages.write(folder.resolve("a.png"), 1);
    }

    private Path mine(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), MINE);
    }

    @ParameterizedTest
    @EnumSource(value = Format.class, names = "PNG", mode = EnumSource.Mode.EXCLUDE)
    void aFileOfTheUsersStaysAndTheOutputTakesTheLongerNameEachTime(Format format) throws IOException {
        String usual = "a." + format.extension();
        String longer = "a.png." + format.extension();
        Path original = mine(usual);

        for (String options : List.of("", "", "skip-existing")) {
            assertThat(messages(trace("format=" + format + " " + options, folder, scan)))
                    .containsExactly("\"" + usual
                            + "\" is left as it is, because it is not an output of an earlier run, or was changed since. The result is in \""
                            + longer + "\".");
        }

        assertThat(original).hasContent(MINE);
        assertThat(outputsIn(folder)).containsOnlyKeys("a.png", usual, longer);
    }

    @Test
    void convertingAResultKeepsWhatItWasMadeFrom() throws IOException {
        Path points = Files.writeString(folder.resolve("leaf.csv"), "x,y\n0,0\n5,5\n9,0\n");
        Map<String, String> originals = outputsIn(folder);
        trace("", folder, scan);
        run(Jobs.FIT, "", folder, points);

        run(Jobs.CONVERT, "format=png", folder, folder.resolve("a.json"));
        run(Jobs.CONVERT, "format=csv", folder, folder.resolve("leaf.json"));

        assertThat(outputsIn(folder)).containsAllEntriesOf(originals).containsKeys("a.json.png", "leaf.json.csv");
    }

    @Test
    void aFileThatTheFilterHidesStaysAndTheSummaryGivesTheLongerName() throws IOException {
        Path letter = mine("a.pdf");

        trace("format=pdf,svg filter=*.png", folder, folder);

        assertThat(letter).hasContent(MINE);
        assertThat(outputsIn(folder)).containsOnlyKeys("a.png", "a.pdf", "a.png.pdf", "a.png.svg");
        assertThat(column(folder.resolve("spline-summary.csv"), "output")).containsExactly("a.png");
    }

    @Test
    void anOutputThatWasEditedStays() throws IOException {
        trace("", folder, scan);
        mine("a.json");
        trace("", folder, scan);
        mine("a.png.json");

        trace("", folder, scan);

        assertThat(outputsIn(folder)).containsEntry("a.json", MINE).containsEntry("a.png.json", MINE);
        assertThat(curves(folder.resolve("a.png-2.json"))).isEqualTo(1);
    }

    @Test
    void anUnchangedOutputIsReplacedWhicheverRunWroteIt() {
        trace("format=svg", folder, scan);
        trace("", folder, Pages.write(scan, 2));
        String first = outputsIn(folder).get("a.svg");

        assertThat(messages(run(Jobs.CONVERT, "format=svg", folder, folder.resolve("a.json"))))
                .containsExactly("");
        assertThat(outputsIn(folder).get("a.svg")).isNotEqualTo(first);
        assertThat(messages(trace("format=svg,json", folder, scan))).containsExactly("");
        assertThat(outputsIn(folder)).containsOnlyKeys("a.png", "a.svg", "a.json");
    }

    @Test
    void onlyThePageWhoseNameIsOccupiedTakesTheLongerOne() throws IOException {
        Path original = mine("d-p002.json");

        trace("", folder, Pages.write(folder.resolve("d.tif"), 1, 2));

        assertThat(original).hasContent(MINE);
        assertThat(column(folder.resolve("spline-summary.csv"), "output")).containsExactly("d-p001", "d.tif-p002");
    }

    @Test
    void aLongerNameIsNeverThatOfAnotherInput() throws IOException {
        mine("a.json");
        mine("a.png.json");
        Pages.write(folder.resolve("a.png-2.tif"), 2);

        trace("", folder, folder);

        assertThat(curves(folder.resolve("a.png-2.json"))).isEqualTo(2);
        assertThat(curves(folder.resolve("a.png-3.json"))).isEqualTo(1);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndFoldersStay() throws IOException {
        Path original = mine("elsewhere/letter.txt");
        Files.createSymbolicLink(folder.resolve("a.json"), original);
        Path dangling = Files.createSymbolicLink(folder.resolve("a.png.json"), folder.resolve("gone"));
        Files.createDirectory(folder.resolve("a.png-2.json"));

        trace("", folder, scan);

        assertThat(original).hasContent(MINE);
        assertThat(dangling).isSymbolicLink();
        assertThat(curves(folder.resolve("a.png-3.json"))).isEqualTo(1);
    }

    @Test
    void theTablesAndTheSheetReplaceNothingOfTheUsers() throws IOException {
        List<Path> originals = List.of(
                mine("spline-summary.csv"),
                mine("spline-measurements.csv"),
                mine("spline-sheet.html"),
                mine("spline-sheet/a.jpg"));

        trace("measurements sheet", folder, folder);
        trace("measurements sheet", folder, folder);

        assertThat(originals).allSatisfy(file -> assertThat(file).hasContent(MINE));
        assertThat(column(folder.resolve("spline-summary-2.csv"), "status")).containsExactly("done");
        assertThat(column(folder.resolve("spline-measurements-2.csv"), "file")).containsExactly("a.png");
        assertThat(folder.resolve("spline-sheet-2.html")).content().contains("spline-sheet/a.png.jpg");
        assertThat(folder.resolve("spline-summary-3.csv")).doesNotExist();
    }

    @Test
    void aRunThatEndsBetweenTwoOutputsLeavesThemKnown() throws IOException {
        trace("format=json,png", folder, folder);
        Pages.write(scan, 2);
        // No PNG can be made at this resolution, so the run ends after the JSON and before the record.
        assertThat(trace("format=json,png dpi=100000", folder, folder)).hasToString("0 done, 1 failed.");
        assertThat(curves(folder.resolve("a.png.json"))).isEqualTo(2);
        String outdated = outputsIn(folder).get("a.png.png");

        assertThat(trace("format=json,png skip-existing", folder, folder)).hasToString("1 done.");

        assertThat(outputsIn(folder))
                .containsOnlyKeys("a.png", "a.png.json", "a.png.png")
                .doesNotContainValue(outdated);
    }

    @Test
    void anOutputIsStillKnownIfARunWasKilledJustBeforeItWasReplaced() throws IOException {
        trace("", folder, scan);
        byte[] first = Files.readAllBytes(folder.resolve("a.json"));
        trace("", folder, Pages.write(scan, 2));
        Files.write(folder.resolve("a.json"), first);

        assertThat(messages(trace("skip-existing", folder, scan))).containsExactly("");
        assertThat(curves(folder.resolve("a.json"))).isEqualTo(2);
    }

    @Test
    void aSecondRunDoesNotTraceTheOutputsOfTheFirst() {
        Pages.write(folder.resolve("deep/b.tif"), 2);
        trace("format=png,pdf,json", folder, folder);
        run(Jobs.CONVERT, "format=png", folder, folder.resolve("a.png.json"));
        Map<String, String> first = outputsIn(folder);

        assertThat(trace("format=png,pdf,json", folder, folder)).hasToString("2 done.");
        assertThat(outputsIn(folder)).containsOnlyKeys(first.keySet());
    }

    @Test
    void anOutputIsTracedIfItIsNamedOrWasReplacedByAScan() throws IOException {
        trace("format=png", folder, folder);
        Files.delete(scan);

        assertThatThrownBy(() -> trace("", folder, folder)).hasMessageContaining("except outputs of an earlier run");
        assertThat(trace("", folder, folder.resolve("a.png.png"))).hasToString("1 done.");
        Pages.write(folder.resolve("a.png.png"), 3);
        trace("", folder, folder);
        assertThat(curves(folder.resolve("a.png.json"))).isEqualTo(3);
    }

    @Test
    void convertReadsTracedCurvesButNotWhatItMadeOfThem() {
        trace("", folder, scan);

        run(Jobs.CONVERT, "format=svg,roi", folder, folder);

        assertThat(run(Jobs.CONVERT, "format=svg,roi", folder, folder)).hasToString("1 done.");
        assertThat(outputsIn(folder)).containsOnlyKeys("a.png", "a.json", "a.svg", "a.zip");
    }

    @Test
    void shardsThatShareTheFolderOfTheScansAgreeOnTheirFiles(@TempDir Path whole) {
        for (Path root : List.of(folder, whole)) {
            Pages.write(root.resolve("a.png"), 1);
            IntStream.range(0, 8).forEach(i -> Pages.write(root.resolve(i + ".tif"), 1 + i % 3));
        }
        trace("format=png", whole, whole);

        for (int round = 0; round < 2; round++) {
            IntStream.rangeClosed(1, 4)
                    .parallel()
                    .forEach(shard -> trace("format=png shard=" + shard + "/4", folder, folder));
        }

        assertThat(outputsIn(folder)).isEqualTo(outputsIn(whole));
    }
}
