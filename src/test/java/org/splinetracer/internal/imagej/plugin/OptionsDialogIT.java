package org.splinetracer.internal.imagej.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** The dialog that most commands share, in the real ImageJ. */
class OptionsDialogIT {
    private static final String BATCH = "Batch Trace Splines";

    /** What a screen of 1366 × 768 leaves beside a task bar. */
    private static final int LAPTOP_HEIGHT = 720;

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    private static void open(String title) {
        imageJ.menu(title + "...");
        imageJ.awaitText(title, "Cancel");
    }

    private static void cancel(String title) {
        imageJ.press(title, "Cancel");
        imageJ.awaitEnd(title + "...");
    }

    @ParameterizedTest
    @ValueSource(strings = {BATCH, "Batch Follow Splines", "Batch Track Splines", "Batch Fit Splines"})
    void aBatchDialogFitsALaptopAndFoldsTheRestAway(String title) {
        open(title);
        assertThat(imageJ.bounds(title).height).isLessThan(LAPTOP_HEIGHT);
        assertThat(imageJ.texts(title)).contains("Input:", "Output:", "Format:").doesNotContain("Shard:");
        imageJ.press(title, "Files and threads");
        imageJ.awaitText(title, "Shard:");
        cancel(title);
    }

    @Test
    void okWaitsForTheFoldersAndForValidValues() {
        open(BATCH);
        assertThat(imageJ.texts(BATCH)).contains("Fill in Input.");
        imageJ.fill(BATCH, "Input:", "a");
        imageJ.awaitText(BATCH, "Fill in Output.");
        assertThat(imageJ.isEnabled(BATCH, "OK")).isFalse();
        imageJ.fill(BATCH, "Output:", "b");
        imageJ.await("OK", () -> imageJ.isEnabled(BATCH, "OK"));
        imageJ.fill(BATCH, "Format:", "doc");
        imageJ.awaitText(BATCH, "\"doc\" is not a valid value for format");
        assertThat(imageJ.isEnabled(BATCH, "OK")).isFalse();
        cancel(BATCH);
    }

    @Test
    void aHeadingNamesWhatIsSetUnderItAndAWordHasAButton() {
        open(BATCH);
        assertThat(imageJ.texts(BATCH).lines()).doesNotContain("signatures");
        imageJ.press(BATCH, "Signatures");
        imageJ.press(BATCH, "Tracing");
        imageJ.awaitText(BATCH, "Remove rules");
        imageJ.press(BATCH, "Remove rules");
        imageJ.awaitText(BATCH, "Tracing (remove rules set)");
        assertThat(imageJ.texts(BATCH).lines()).contains("signatures");
        cancel(BATCH);
    }

    @Test
    void onlyTheFieldsOfTheChosenMethodAreShown() {
        String fit = "Fit Splines to ROIs";
        imageJ.macro("newImage('a', '8-bit white', 200, 200, 1); makeLine(10, 10, 60, 90, 120, 30, 180, 150);");
        open(fit);
        assertThat(imageJ.texts(fit)).contains("Tolerance (px):").doesNotContain("Smoothing (px):");
        imageJ.fill(fit, "Tolerance (px):", "x");
        imageJ.awaitText(fit, "is not a valid value for tolerance");
        imageJ.choose(fit, "Method:", "smooth");
        imageJ.awaitText(fit, "1 curve");
        assertThat(imageJ.texts(fit)).contains("Smoothing (px):").doesNotContain("Tolerance (px):");
        assertThat(imageJ.isEnabled(fit, "OK")).as("a hidden field is not read").isTrue();
        cancel(fit);
    }
}
