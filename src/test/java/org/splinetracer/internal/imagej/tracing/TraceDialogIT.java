package org.splinetracer.internal.imagej.tracing;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** The Trace dialog with a real pointer, on a cross of two lines and a speck. */
class TraceDialogIT {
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
    void drawACross() {
        imageJ.macro(
                """
                newImage("cross", "8-bit white", 300, 200, 1); setLocation(20, 150);
                setColor(0); setLineWidth(5); drawLine(100, 60, 200, 140); drawLine(100, 140, 200, 60); fillRect(30, 30, 1, 2);
                """);
    }

    /** The dialog remembers its last values, which a kind replaces. */
    private static void openAs(String kind) {
        imageJ.menu(TRACE + "...");
        imageJ.awaitWindow(TRACE);
        imageJ.press(TRACE, kind);
    }

    /** Presses OK, and gives the recorded line. */
    private static String accept() {
        int before = imageJ.recorded().length();
        imageJ.press(TRACE, "OK");
        imageJ.awaitEnd(TRACE + "...");
        return imageJ.recorded()
                .substring(before)
                .lines()
                .filter(line -> line.contains(TRACE))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            Signature    | 2 | mode=centerline remove_print | ''
            Handwriting  | 2 | mode=centerline remove_rules | ''
            Line drawing | 4 | mode=network lines=ink       | ''
            Logo         | 1 | mode=outline                 | ''
            Colour art   | 3 | mode=colours                 | ''
            Network      | 4 | mode=network lines=auto      | ''
            Cells        | 2 | mode=outline split           | setColor(255); fill; setColor(0); fillOval(90, 70, 60, 60); fillOval(140, 70, 60, 60);
            Labels       | 2 | mode=labels                  | run("Invert"); setColor(7); fillOval(15, 15, 30, 30);
            """)
    void aKindIsPreviewedAndRecordsAsPlainKeys(String kind, int curves, String keys, String change) {
        imageJ.macro(change);
        openAs(kind);
        imageJ.awaitText(TRACE, curves + (curves == 1 ? " curve," : " curves,"));
        String line = accept();
        assertThat(line).contains(keys.split(" ")).doesNotContain("kind");
        assertThat(imageJ.macro(line + "print('curves', Overlay.size);")).endsWith("curves " + 2 * curves);
    }

    @Test
    void automaticValuesShowUntilASliderSetsThem() {
        openAs("Automatic");
        imageJ.awaitText(TRACE, "Chosen: mode centerline.");
        assertThat(imageJ.texts(TRACE)).contains("\ndark\n", "\n≈", "Cleaned up: 1 speck dropped");
        imageJ.press(TRACE, "tolerance slider");
        imageJ.press(TRACE, "min-size slider");
        imageJ.press(TRACE, "Auto min-size");
        assertThat(accept()).containsPattern("tolerance=0\\.[67]").doesNotContain("min_size", "threshold");
    }

    @Test
    void aSliderDrivesThePreviewAndNothingFoundComesWithAdvice() {
        openAs("Logo");
        imageJ.awaitText(TRACE, "1 curve,");
        imageJ.press(TRACE, "min-size slider");
        imageJ.key(KeyEvent.VK_END);
        imageJ.awaitText(TRACE, "No curves");
        assertThat(imageJ.texts(TRACE)).containsPattern("No ink was found\\. \\w+");
    }

    @Test
    void asInkThePreviewFadesTheImageUntilCancel() {
        imageJ.macro("setColor(100); fillRect(0, 180, 300, 20); makeRectangle(50, 20, 200, 140);");
        openAs("Logo");
        imageJ.awaitText(TRACE, "1 curve,");
        imageJ.press(TRACE, "As ink");
        imageJ.await("the faded image", () -> greyPixels() < 100);
        imageJ.press(TRACE, "Cancel");
        imageJ.await("the image", () -> greyPixels() > 5000);
    }

    /** How much of the image's window has the grey of the bar that is not traced. */
    private static long greyPixels() {
        Path file = folder.resolve("window.png");
        imageJ.screenshot(file, "cross");
        int[] pixels = (int[])
                IJ.openImage(file.toString()).getProcessor().convertToRGB().getPixels();
        return Arrays.stream(pixels).filter(rgb -> (rgb & 0xffffff) == 0x646464).count();
    }

    @Test
    void closingTheImageCancels() {
        openAs("Automatic");
        imageJ.macro("close();");
        imageJ.awaitEnd(TRACE + "...");
        assertThat(imageJ.windows()).doesNotContain(TRACE);
    }

    @Test
    void doubtIsGivenInWords() {
        imageJ.macro("close(); newImage('ramp', 'RGB ramp', 300, 200, 1);");
        openAs("Colour art");
        imageJ.awaitText(TRACE, "check them");
        assertThat(imageJ.texts(TRACE)).contains("The picture is not flat art");
    }

    @Test
    void theRestIsFoldedAwayAndStillFitsALaptop() {
        openAs("Automatic");
        assertThat(imageJ.texts(TRACE)).doesNotContain("Max points", "Palette");
        imageJ.press(TRACE, "More options");
        imageJ.awaitText(TRACE, "Max points:");
        Rectangle bounds = imageJ.bounds(TRACE);
        assertThat(bounds.intersects(imageJ.bounds("cross"))).isFalse();
        assertThat(bounds.height).isLessThan(768);
        imageJ.fill(TRACE, "Max points:", "2");
        imageJ.awaitText(TRACE, "is not a valid value for max-points");
        assertThat(imageJ.isEnabled(TRACE, "OK")).isFalse();
        imageJ.fill(TRACE, "Max points:", "9");
        imageJ.awaitText(TRACE, "More options (max points set)");
        imageJ.key(KeyEvent.VK_ENTER);
        imageJ.awaitEnd(TRACE + "...");
        assertThat(imageJ.recorded()).contains("max_points=9");
    }
}
