package org.splinetracer.internal.imagej.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Region;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.Pages;
import org.splinetracer.testing.SharedImageJ;
import org.splinetracer.testing.SignedForm;

/** Batches and their review in the real ImageJ. */
class BatchCommandsIT {
    private static final String BAR = "Review Spline Batch";

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    @BeforeAll
    static void writeScans() throws IOException {
        Pages.write(folder.resolve("scans/a.png"), 2);
        Pages.write(folder.resolve("scans/blank.png"), 0);
        Pages.writeRing(folder.resolve("scans/ring.png"));
        Files.writeString(folder.resolve("scans/torn.png"), "no image");
    }

    private static void traceWithTooFewPoints(String output) {
        imageJ.macro("run('Batch Trace Splines...', 'input=scans format=json,svg mode=centerline max_points=4 output="
                + output + "');");
    }

    private static void awaitReview(String caption) {
        imageJ.await(
                caption,
                () -> imageJ.windows().contains(BAR) && imageJ.texts(BAR).contains(caption));
    }

    @Test
    void escStopsABatchWhicheverWindowHasTheKeyboard() throws IOException {
        Path first = folder.resolve("many/0.png");
        Pages.write(first, 2);
        for (int i = 1; i < 2000; i++) {
            Files.copy(first, first.resolveSibling(i + ".png"));
        }
        imageJ.macro("run('Record...');");
        imageJ.menu("Batch Trace Splines...");
        imageJ.awaitWindow("Batch Trace");
        imageJ.fill("Batch Trace", "Input:", "many");
        imageJ.fill("Batch Trace", "Output:", "stopped");
        imageJ.press("Batch Trace", "OK");
        imageJ.await("the first result", () -> Files.exists(folder.resolve("stopped/0.svg")));
        imageJ.fill("Recorder", "Name:", "a");
        imageJ.key(KeyEvent.VK_ESCAPE);
        imageJ.await("the log", () -> imageJ.windows().contains("Log"));

        assertThat(imageJ.macro("close('Recorder');")).contains("Run it again with Skip existing");
    }

    @Test
    void theSummaryIsATableThatAMacroCanRead() {
        traceWithTooFewPoints("table");

        assertThat(
                        imageJ.macro(
                                """
                rows = "";
                for (i = 0; i < Table.size("Spline Batch Summary"); i++) {
                    status = Table.getString("Status", i, "Spline Batch Summary");
                    flag = Table.getString("Flag", i, "Spline Batch Summary");
                    rows += status + " " + flag + ";";
                }
                print(rows);
                """))
                .isEqualTo("done ;done empty;done doubtful;failed ;");
    }

    @Test
    void aBatchKeepsTheUsersFilesAndLogsTheOtherNames() throws IOException {
        Pages.write(folder.resolve("letters/a.png"), 1);
        Path letter = Files.writeString(folder.resolve("letters/a.pdf"), "mine");
        Path table = Files.writeString(folder.resolve("letters/spline-summary.csv"), "mine");

        String log =
                imageJ.macro("run('Batch Trace Splines...', 'input=letters output=letters filter=*.png format=pdf');");

        assertThat(log).contains("The result is in \"a.png.pdf\".", "The new one is \"spline-summary-2.csv\".");
        assertThat(letter).hasContent("mine");
        assertThat(table).hasContent("mine");
    }

    @Test
    void theDialogRecordsALineThatPlaysBack() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("points")).resolve("p.csv"), "x,y\n0,0\n5,5\n9,0\n");
        imageJ.macro("run('Record...');");
        imageJ.menu("Batch Fit Splines...");
        imageJ.awaitWindow("Batch Fit Splines");
        imageJ.fill("Batch Fit Splines", "Input:", "points");
        imageJ.fill("Batch Fit Splines", "Output:", "fitted");
        imageJ.press("Batch Fit Splines", "OK");
        imageJ.await("the recorded line", () -> imageJ.recorded().contains("Batch Fit"));
        String line = imageJ.recorded()
                .lines()
                .filter(each -> each.contains("Batch Fit"))
                .findFirst()
                .orElseThrow();

        imageJ.macro("close('Recorder');" + line.replace("fitted", "again"));

        assertThat(folder.resolve("again/p.svg")).hasSameBinaryContentAs(folder.resolve("fitted/p.svg"));
    }

    @Test
    void oneKeySavesWhatWasDrawnAndOpensTheNext() {
        traceWithTooFewPoints("byHand");
        imageJ.macro("run('Review Spline Batch...', 'output=byHand results=flagged');");
        awaitReview("1 of 2: 0 curves");

        imageJ.click(30, 30);
        imageJ.click(80, 120);
        imageJ.click(130, 30);
        imageJ.key(KeyEvent.VK_F9);

        imageJ.await("the next scan", () -> imageJ.windows().stream().anyMatch(title -> title.startsWith("ring.png")));
        assertThat(Splines.read(folder.resolve("byHand/blank.json")).curves()).hasSize(1);
        awaitReview("2 of 2");
        imageJ.press(BAR, "Skip");
        imageJ.await("the end", () -> imageJ.windows().stream().noneMatch(title -> title.startsWith("ring.png")));
        traceWithTooFewPoints("byHand");
        assertThat(Splines.read(folder.resolve("byHand/blank.json")).curves()).hasSize(1);
    }

    @Test
    void theExampleMendsWhatOtherOptionsCan() {
        traceWithTooFewPoints("byMacro");

        imageJ.example("review-batch.ijm", "byMacro");

        assertThat(imageJ.macro("print(nImages);")).isEqualTo("0");
        assertThat(Splines.read(folder.resolve("byMacro/ring.json")).curves())
                .extracting(Curve::role)
                .containsExactly(Curve.Role.OUTLINE, Curve.Role.OUTLINE);
        assertThat(folder.resolve("byMacro/spline-summary.csv")).content().contains("blank,done,empty", "ring,mended");
    }

    @Test
    void theExampleLiftsEachSignatureOutOfAPdfOfForms() throws IOException {
        List<SignedForm> copies = List.of(new SignedForm(1), new SignedForm(2));
        SignedForm.writePdf(
                copies, Files.createDirectories(folder.resolve("forms")).resolve("f.pdf"));
        StringBuilder boxes = new StringBuilder("newImage('form', '8-bit', 1240, 874, 1);");
        for (Region box : SignedForm.BOXES) {
            boxes.append("makeRectangle(%s); Roi.setName('%s'); roiManager('add');".formatted(box, box.name()));
        }
        imageJ.macro(boxes + "roiManager('save', 'boxes.zip'); close('ROI Manager'); close('form');");

        String log = imageJ.example("signed-forms.ijm", "forms\nboxes.zip\nsignatures");

        assertThat(log.lines().filter(line -> line.startsWith("Not signed")))
                .containsExactly("Not signed: f-p001-office", "Not signed: f-p002-office");
        assertThat(folder.resolve("signatures/f-p002-witness.png")).isNotEmptyFile();
        Box found = Splines.read(folder.resolve("signatures/f-p002-witness.json")).curves().stream()
                .map(curve -> curve.spline().bounds())
                .reduce(Box::union)
                .orElseThrow();
        Box written = copies.get(1).signature(1).bounds();
        for (int axis = 0; axis < 2; axis++) {
            assertThat(found.min(axis)).isCloseTo(written.min(axis), within(SignedForm.PEN_WIDTH));
            assertThat(found.max(axis)).isCloseTo(written.max(axis), within(SignedForm.PEN_WIDTH));
        }
    }

    @Test
    void aFolderIsFollowedAndAFilmIsTracked() throws IOException {
        Files.createDirectories(folder.resolve("films"));
        Files.writeString(folder.resolve("films/bar.csv"), "curve,x,y\nbar,20,31\nbar,100,29\n");
        imageJ.macro(
                "newImage('bar', '8-bit black', 120, 60, 3); makeRectangle(10, 28, 100, 4); run('Add...', 'value=200 stack'); run('Select None');"
                        + "saveAs('tiff', '" + folder.resolve("films/bar.tif") + "'); close();"
                        + "run('Batch Follow Splines...', 'input=films clicks=films along=line format=json output=followed');"
                        + "run('Batch Track Splines...', 'input=films start=films reach=4 format=json output=tracked');");

        assertThat(Splines.read(folder.resolve("followed/bar.json")).curves()).hasSize(1);
        assertThat(Splines.read(folder.resolve("tracked/bar.json")).curves())
                .hasSize(3)
                .allMatch(curve -> curve.spline().distanceTo(60, 30) < 0.1);
    }
}
