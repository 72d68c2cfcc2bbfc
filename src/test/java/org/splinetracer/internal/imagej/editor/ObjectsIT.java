package org.splinetracer.internal.imagej.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Curve;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** Finding nuclei, alone and in a batch, and mending them with a real pointer in the real ImageJ. */
class ObjectsIT {
    private static final String PANEL = "Spline Tracer";
    private static final String TRACE = "Trace Splines";

    /** Two round nuclei that touch, and a long one under them. */
    private static final String NUCLEI =
            """
            close("*"); call("ij.gui.ImageWindow.setNextLocation", 20, 200); newImage("nuclei", "8-bit black", 300, 240, 1);
            setColor(160); fillOval(90, 40, 60, 60); fillOval(140, 40, 60, 60); fillOval(100, 140, 100, 50);
            run("Gaussian Blur...", "sigma=1");
            """;

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    private static List<Curve> curves() {
        imageJ.macro("selectImage('nuclei'); run('Export Splines...', 'save=curves.json');");
        return Splines.read(folder.resolve("curves.json")).curves();
    }

    private static void assertAreas(List<Curve> curves, double... areas) {
        assertThat(curves).hasSize(areas.length);
        for (int i = 0; i < areas.length; i++) {
            assertThat(curves.get(i).spline().signedArea()).isCloseTo(areas[i], withinPercentage(4));
        }
    }

    private static void awaitRecorded(String function) {
        imageJ.await(function, () -> imageJ.recorded().contains("Ext." + function + "("));
    }

    @Test
    void theRecordingOfATraceACutAndAMergeGivesTheSameCurves() {
        imageJ.macro(NUCLEI + "call('ij.Prefs.set', 'recorder.mode', 'Macro'); run('Record...');"
                + "selectWindow('Recorder'); setLocation(20, 620); selectImage('nuclei');");
        imageJ.menu(TRACE + "...");
        imageJ.awaitWindow(TRACE);
        imageJ.press(TRACE, "Cells");
        imageJ.awaitText(TRACE, "3 curves,");
        imageJ.press(TRACE, "OK");
        imageJ.awaitEnd(TRACE + "...");
        imageJ.macro("run('Spline Tool');");
        imageJ.awaitWindow(PANEL);
        imageJ.await("the curves", () -> imageJ.isEnabled(PANEL, "Select All"));

        imageJ.press(PANEL, "Cut");
        imageJ.drag(146, 130, 149, 150, 151, 180, 154, 200);
        awaitRecorded("cutSplines");
        imageJ.click(115, 70);
        imageJ.holding(KeyEvent.VK_SHIFT, () -> imageJ.click(175, 70));
        imageJ.key(KeyEvent.VK_F12);
        awaitRecorded("mergeSplines");

        String recording = imageJ.recorded();
        List<Curve> mended = curves();
        assertAreas(mended, 5430, 1963, 1963);
        imageJ.macro("selectWindow('Recorder'); run('Close');" + NUCLEI + recording);
        assertThat(curves()).isEqualTo(mended);
    }

    @Test
    void aBatchPartsGlowingAndDarkNucleiAndFlagsAnEmptyField() throws IOException {
        Files.createDirectories(folder.resolve("fields"));
        imageJ.macro(
                NUCLEI
                        + """
                save("fields/glowing.png"); run("Invert"); save("fields/dark.png");
                setColor(90); fill; save("fields/empty.png"); close("*");
                run("Batch Trace Splines...", "input=fields output=found format=json mode=outline split");
                """);

        assertAreas(Splines.read(folder.resolve("found/glowing.json")).curves(), 2715, 2715, 3927);
        assertAreas(Splines.read(folder.resolve("found/dark.json")).curves(), 2715, 2715, 3927);
        assertThat(
                        imageJ.macro(
                                """
                flags = Table.getColumn("Flag", "Spline Batch Summary"); close("Spline Batch Summary");
                print(String.join(flags, ";"));
                """))
                .endsWith(";empty;");
    }
}
