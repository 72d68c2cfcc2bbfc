package org.splinetracer.internal.imagej.hooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** Unsaved curves are carried along, asked about, or can be recovered. */
class UnsavedCurvesIT {
    private static final String QUESTION = "Spline Tracer";
    private static final String EXTENSIONS = "run('Spline Macro Extensions'); dir = getInfo('user.dir') + '/';";
    private static final String CURVE = "Ext.buildSpline(newArray(10, 40, 70), newArray(20, 60, 20));";
    private static final String PAGE = EXTENSIONS + "newImage('page', 'RGB ramp', 200, 100, 1);" + CURVE + CURVE;

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    /** The number of curves of the image in front. It goes by a file, since the Log's window would take the keyboard. */
    private static int count(ImageJRun run) throws IOException {
        run.macro(EXTENSIONS + "n = -1; if (nImages > 0) Ext.getSplineCount(n); File.saveString('' + n, '" + folder
                + "/count.txt');");
        return Integer.parseInt(Files.readString(folder.resolve("count.txt")).trim());
    }

    private static void answer(String command, String button) {
        imageJ.menu(command);
        imageJ.awaitText(QUESTION, "that are not saved");
        imageJ.press(QUESTION, button);
    }

    private static void answerAndWait(String command, String button) {
        answer(command, button);
        imageJ.awaitEnd(command);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Close", "Close All", "Quit", "Revert", "Open Next"})
    void aCommandThatWouldDiscardThemAsksEvenAfterSavingAsPng(String command) throws IOException {
        imageJ.macro(PAGE + "saveAs('PNG', dir + 'page.png');");
        answerAndWait(command, "Cancel");
        assertThat(count(imageJ)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run('Make Composite');",
                "run('Split Channels');",
                "run('Duplicate...', 'title=copy');",
                "newImage('other', 'RGB white', 100, 100, 1); run('Images to Stack', 'method=[Copy (top-left)]');",
                "Overlay.hide; saveAs('Tiff', dir + 'hidden.tif');",
                "saveAs('Tiff', dir + 'moved.tif'); Overlay.moveSelection(0, 5, 5);"
            })
    void theyAreStillUnsavedAfterwards(String commands) throws IOException {
        imageJ.macro(PAGE + commands);
        answerAndWait("Close", "Cancel");
        assertThat(count(imageJ)).isEqualTo(2);
    }

    @Test
    void aTiffHoldsThemSoNothingIsAsked() throws IOException {
        imageJ.macro(PAGE + "saveAs('Tiff', dir + 'saved.tif');");
        imageJ.menu("Close");
        imageJ.awaitEnd("Close");
        assertThat(count(imageJ)).isEqualTo(-1);
    }

    @Test
    void theQuestionSavesThem() throws IOException {
        imageJ.macro(PAGE + "setOption('JFileChooser', true); File.setDefaultDir(dir); setOption('Changes', false);");
        answer("Close", "Save...");
        imageJ.chooseFile("Save Splines", "asked.json");
        imageJ.awaitEnd("Close");
        assertThat(count(imageJ)).isEqualTo(-1);
        assertThat(Splines.read(folder.resolve("asked.json")).curves()).hasSize(2);
    }

    @Test
    void whatWasGivenUpCanBeRecoveredFromTheMenu() throws IOException {
        imageJ.macro(PAGE + "saveAs('PNG', dir + 'given-up.png');");
        answerAndWait("Close", "Don't Save");
        assertThat(count(imageJ)).isEqualTo(-1);
        imageJ.menu("Recover Splines...");
        imageJ.awaitWindow("Recover Splines");
        imageJ.press("Recover Splines", "OK");
        imageJ.awaitWindow("given-up.png");
        assertThat(count(imageJ)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ext.undoSplineEdit();", "run('Recover Splines...', 'image=reverted.png');"})
    void aMacrosRevertCanBeTakenBack(String back) {
        String count = "Ext.getSplineCount(n); print(n, nImages);";
        assertThat(imageJ.numbers(PAGE + "saveAs('PNG', dir + 'reverted.png'); run('Revert');" + count + back + count))
                .containsExactly(0, 1, 2, 1);
    }

    @Test
    void thoseOfADeletedSliceComeBackOnABlankImage() {
        assertThat(
                        imageJ.macro(
                                EXTENSIONS + "newImage('stack', '8-bit ramp', 99, 99, 3); setSlice(2);" + CURVE
                                        + "run('Delete Slice'); print(Overlay.size); run('Recover Splines...', ''); print(nImages, Overlay.size);"))
                .containsSubsequence("0", "the curves are on a blank one", "2 1");
    }

    @Test
    void aCrashLeavesACopyThatTheNextStartOffers(@TempDir Path home) throws IOException {
        // ImageJ keeps its preferences, and so the copies, where it finds this file.
        Files.createFile(home.resolve("IJ_Prefs.txt"));
        Path copies = home.resolve("spline-tracer-recovery");
        try (ImageJRun first = ImageJRun.start(home)) {
            first.macro(EXTENSIONS + "newImage('page', '8-bit ramp', 200, 100, 1); saveAs('PNG', dir + 'scan.png');"
                    + CURVE);
            first.await("the copy", () -> Files.exists(copies) && splineFilesIn(copies) == 1);
            try (ImageJRun beside = ImageJRun.start(home)) {
                assertThat(beside.macro("run('Recover Splines...', '');")).contains("There are no unsaved curves");
            }
        }
        try (ImageJRun next = ImageJRun.start(home)) {
            next.menu("Open Spline Sample");
            next.awaitText("Recover Splines", "crashed");
            next.press("Recover Splines", "OK");
            next.awaitWindow("scan.png");
            next.awaitEnd("Recover Splines...");
            next.macro("selectImage('scan.png');");
            assertThat(count(next)).isEqualTo(1);
            next.macro("saveAs('Tiff', getInfo('user.dir') + '/scan.tif');");
            next.await("the copies to go", () -> copies.toFile().list().length == 0);
        }
    }

    private static long splineFilesIn(Path copies) {
        return Stream.of(copies.toFile().listFiles())
                .flatMap(session -> Stream.of(session.list()))
                .filter(name -> name.matches("image.*\\.json"))
                .count();
    }

    @Test
    void openScanKeepsTheCurvesOfATiff() {
        assertThat(
                        imageJ.numbers(
                                EXTENSIONS + "newImage('stack', '8-bit ramp', 99, 99, 3);" + CURVE + "setSlice(3);"
                                        + CURVE + CURVE
                                        + """
                saveAs('Tiff', dir + 'stack.tif');
                run('Open Scan...', 'open=stack.tif'); Ext.getSplineCount(n); Ext.getSplineMeasurement(3, 'slice', z); print(n, z, is('changes'));
                run('Open Scan...', 'open=stack.tif page=3'); Ext.getSplineCount(n); print(n);
                run('Open Scan...', 'open=stack.tif page=2'); Ext.getSplineCount(n); print(n);
                """))
                .containsExactly(3, 3, 0, 2, 0);
    }
}
