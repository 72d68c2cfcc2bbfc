package org.splinetracer.internal.imagej.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.testing.ImageJRun.MENU;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** The panel and the right-click menu of the Spline Tool, with a real pointer, on three level lines. */
class ToolPanelIT {
    private static final String PANEL = "Spline Tracer";

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    @BeforeEach
    void drawThreeLines() {
        imageJ.macro(
                """
                call("ij.gui.ImageWindow.setNextLocation", 20, 200); newImage("page", "8-bit white", 400, 300, 1);
                for (y = 50; y <= 250; y += 100) { makeLine(40, y, 360, y); run("Build Spline...", ""); }
                run("Select None"); run("Spline Tool");
                """);
        imageJ.awaitWindow(PANEL);
        imageJ.await("the curves", () -> imageJ.isEnabled(PANEL, "Select All"));
    }

    /** Waits until the curves, in their order, start at these heights. */
    private static void awaitCurvesAt(Integer... heights) {
        imageJ.await("curves at " + List.of(heights), () -> {
            imageJ.macro("run('Export Splines...', 'save=curves.json');");
            return Splines.read(folder.resolve("curves.json")).curves().stream()
                    .map(curve -> (int) curve.spline().points().y(0))
                    .toList()
                    .equals(List.of(heights));
        });
    }

    @Test
    void itStandsBesideTheImageAndFitsALaptopUnfolded() {
        assertThat(imageJ.texts(PANEL)).contains("Trace", "Export", "Help").doesNotContain("Comb");
        imageJ.press(PANEL, "More");
        imageJ.awaitText(PANEL, "Comb");
        Rectangle unfolded = imageJ.bounds(PANEL);
        imageJ.press(PANEL, "More");
        assertThat(unfolded.intersects(imageJ.bounds("page"))).isFalse();
        assertThat(unfolded.height).isLessThan(720);
        assertThat(unfolded.width).isLessThan(350);
    }

    @Test
    void onlyWhatAppliesIsEnabled() {
        imageJ.dragRow(PANEL, 0.5, 0.5);
        imageJ.await("the selection", () -> imageJ.isEnabled(PANEL, "Later"));
        assertThat(List.of("Reverse", "Earlier", "Corner", "Join", "Redo"))
                .filteredOn(button -> imageJ.isEnabled(PANEL, button))
                .containsExactly("Reverse");
        imageJ.press(PANEL, "Delete");
        awaitCurvesAt(150, 250);
        imageJ.await("no selection", () -> !imageJ.isEnabled(PANEL, "Delete"));
    }

    @Test
    void aDraggedRowChangesTheOrderInOneStep() {
        imageJ.dragRow(PANEL, 0.5, 3);
        awaitCurvesAt(150, 250, 50);
        imageJ.dragRow(PANEL, 1.5, 0.1);
        awaitCurvesAt(250, 150, 50);
        imageJ.press(PANEL, "Undo");
        awaitCurvesAt(150, 250, 50);
    }

    @Test
    void aRightClickOffersWhatAppliesUnderThePointer() {
        assertThat(imageJ.rightClick(200, 150)).contains("Split", "Reverse").doesNotContain("Corner", "Join", "Undo");
        imageJ.press(MENU, "Split");
        awaitCurvesAt(50, 150, 150, 250);
        assertThat(imageJ.rightClick(40, 50)).contains("Corner", "Delete").doesNotContain("Reverse");
        imageJ.key(KeyEvent.VK_ESCAPE);
        imageJ.await("the menu to close", () -> !imageJ.windows().contains(MENU));
        assertThat(imageJ.rightClick(200, 100)).contains("Undo", "Follow").doesNotContain("Redo", "Delete");
        imageJ.key(KeyEvent.VK_DOWN);
        imageJ.key(KeyEvent.VK_ENTER);
        awaitCurvesAt(50, 150, 250);
    }

    @Test
    void theClickThatClosesTheMenuDrawsNothing() {
        imageJ.rightClick(300, 100);
        imageJ.click(20, 20);
        imageJ.await("the menu to close", () -> !imageJ.windows().contains(MENU));
        imageJ.click(20, 100);
        imageJ.click(100, 100);
        awaitCurvesAt(50, 150, 250, 100);
    }

    @Test
    void traceAndHelpOpenTheirWindows() {
        imageJ.press(PANEL, "Trace");
        imageJ.awaitWindow("Trace Splines");
        imageJ.press("Trace Splines", "Cancel");
        imageJ.awaitEnd("Trace Splines...");
        imageJ.press(PANEL, "Help");
        imageJ.awaitText("Spline Tool Help", "Page Down");
        // The window manager decides whether a new window gets the keyboard, unless it is clicked.
        imageJ.press("Spline Tool Help", "Pointer and keys");
        imageJ.await("the help to close", () -> {
            imageJ.key(KeyEvent.VK_ESCAPE);
            return !imageJ.windows().contains("Spline Tool Help");
        });
    }
}
