package org.splinetracer.internal.imagej.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** What only a user sees: the preview, the offer to replace, the ink picker and the messages. */
class DialogsIT {
    private static final String TRACE = "Trace Splines";

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    @BeforeAll
    static void startRecording() {
        imageJ.macro("run('Record...');");
    }

    @BeforeEach
    void drawTwoBlackLinesAndARedOne() {
        imageJ.macro(
                """
                newImage("lines", "RGB white", 300, 200, 1); setLocation(20, 150);
                setColor("black"); fillRect(20, 30, 260, 4); fillRect(20, 160, 260, 4);
                setColor("#d02020"); fillRect(20, 100, 260, 4);
                """);
    }

    private static void open(String preview) {
        imageJ.menu(TRACE + "...");
        imageJ.awaitWindow(TRACE);
        awaitPreview(preview);
    }

    private static void awaitPreview(String text) {
        imageJ.await(text, () -> imageJ.shows(TRACE, text));
    }

    private static void cancel() {
        imageJ.press(TRACE, "Cancel");
        imageJ.await("the dialog to close", () -> !imageJ.windows().contains(TRACE));
    }

    private static void accept() {
        String before = imageJ.recorded();
        imageJ.press(TRACE, "OK");
        imageJ.await(
                "the recorded line",
                () -> imageJ.recorded().substring(before.length()).contains(TRACE));
    }

    @Test
    void thePreviewFollowsTheSelectionAndCancelLeavesTheOverlay() {
        String overlay = "print(Overlay.size); Overlay.getBounds(1, x, y, w, h); print(x, y, w, h);";
        String before = imageJ.macro(
                "makeOval(5, 5, 9, 9); Overlay.addSelection; makeLine(9, 9, 50, 60); run('Build Spline...', '');"
                        + overlay);
        String recorded = imageJ.recorded();
        open("3 curves");
        imageJ.macro("makeRectangle(0, 0, 300, 130);");
        awaitPreview("2 curves");
        imageJ.fill(TRACE, "Tolerance (px):", "x");
        awaitPreview("is not a valid value for tolerance");
        cancel();
        assertThat(imageJ.macro(overlay)).isEqualTo(before).startsWith("2\n");
        assertThat(imageJ.recorded().substring(recorded.length())).doesNotContain(TRACE);
    }

    @Test
    void aPaletteIsPreviewedAndAMacroTakesEitherSpelling() {
        open("3 curves");
        imageJ.press(TRACE, "Colour art");
        awaitPreview("Palette:");
        imageJ.fill(TRACE, "Palette:", "3");
        awaitPreview("7 curves");
        cancel();
        assertThat(imageJ.macro("run('Trace Splines...', 'mode=colors palette=3'); print(Overlay.size);"))
                .isEqualTo("7");
    }

    @Test
    void thePreviewFollowsTheThreshold() {
        imageJ.macro("run('8-bit');");
        open("3 curves");
        imageJ.macro("setThreshold(0, 40);");
        awaitPreview("2 curves");
        assertThat(imageJ.texts(TRACE)).containsIgnoringWhitespaces("mode centerline");
        cancel();
    }

    @Test
    void aThreadThatAScriptHasUsedStillShowsTheDialog() {
        imageJ.searchBar(TraceCommand.class);
        imageJ.awaitWindow(TRACE);
        awaitPreview("3 curves");
        cancel();
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's.json", "a].json", "it's].json"})
    void aRecordedPathReplays(String name) throws IOException {
        imageJ.macro(
                "run('Trace Splines...', ''); setOption('JFileChooser', true); File.setDefaultDir(getInfo('user.dir'));");
        imageJ.menu("Export Splines...");
        imageJ.awaitWindow("Export Splines");
        imageJ.press("Export Splines", "Save...");
        imageJ.chooseFile("Export Splines", name);
        imageJ.awaitEnd("Export Splines...");
        Files.delete(folder.resolve(name));
        imageJ.macro(imageJ.recorded()
                .lines()
                .filter(line -> line.contains("Export Splines"))
                .reduce((a, b) -> b)
                .orElseThrow());
        assertThat(folder.resolve(name)).exists();
    }

    @Test
    void aSecondTraceOffersToReplaceTheFirst() {
        imageJ.macro("run('Trace Splines...', '');");
        open("traced before");
        accept();
        assertThat(imageJ.macro("print(Overlay.size);")).isEqualTo("3");
        open("traced before");
        imageJ.press(TRACE, "Replace");
        accept();
        assertThat(imageJ.macro("print(Overlay.size);")).isEqualTo("6");
    }

    @Test
    void aClickNearTheInkKeepsThatPenAndTheSelection() {
        imageJ.macro("makeRectangle(10, 10, 200, 180);");
        open("3 curves");
        imageJ.press(TRACE, "Pick Ink");
        awaitPreview("Click the ink");
        imageJ.click(250, 106);
        awaitPreview("1 curve,");
        assertThat(imageJ.texts(TRACE)).contains("#d02020");
        cancel();
        assertThat(imageJ.macro("Roi.getBounds(x, y, w, h); print(x, y, w, h);"))
                .isEqualTo("10 10 200 180");
    }

    @Test
    void badInputGetsOneSentenceAndNoOptions() {
        imageJ.menu("Build Spline...");
        imageJ.awaitWindow("Build Spline");
        assertThat(imageJ.texts("Build Spline"))
                .contains("There is no selection")
                .doesNotContain("Degree");
        imageJ.press("Build Spline", "OK");
        imageJ.await("the message to close", () -> !imageJ.windows().contains("Build Spline"));
    }
}
