package org.splinetracer.internal.imagej.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Junction;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** Mending and finishing two strokes that cross at an unsure junction, with a real pointer in the real ImageJ. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class MendingIT {
    private static final String PANEL = "Spline Tracer";
    private static final int GREEN = 0x15803d;
    private static final String OPEN =
            """
            close("*"); call("ij.gui.ImageWindow.setNextLocation", 20, 200); newImage("page", "8-bit white", 400, 300, 1);
            run("Import Splines...", "open=cross.json");
            """;

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    private static Curve stroke(double fromY, double toY) {
        return Curve.of(Spline.fromDPoints(Points.of(2, 100, fromY, 300, toY)))
                .withWidths(4, 4, 4, 4)
                .withColour(GREEN)
                .withJunctions(List.of(Junction.of(200, 150, 0.2)));
    }

    @BeforeEach
    void openTheCross() {
        Splines.write(Drawing.of(List.of(stroke(100, 200), stroke(200, 100))), folder.resolve("cross.json"));
        imageJ.macro(OPEN + "run('Spline Tool');");
        imageJ.awaitWindow(PANEL);
        imageJ.await("the curves", () -> imageJ.isEnabled(PANEL, "Select All"));
    }

    private static List<Curve> curves() {
        imageJ.macro("selectImage('page'); run('Export Splines...', 'save=curves.json');");
        return Splines.read(folder.resolve("curves.json")).curves();
    }

    private static void awaitRecorded(String function) {
        imageJ.await(function, () -> imageJ.recorded().contains("Ext." + function + "("));
    }

    @Test
    @Order(1)
    void theRecordingOfThePointersEditsGivesTheSameCurves() {
        imageJ.macro("call('ij.Prefs.set', 'recorder.mode', 'Macro'); run('Record...'); selectWindow('Recorder');"
                + "setLocation(20, 620); selectImage('page');");
        imageJ.press(PANEL, "Select");
        imageJ.click(203, 152);
        awaitRecorded("reconnectSplines");
        imageJ.key(KeyEvent.VK_7);
        imageJ.click(140, 180);
        awaitRecorded("reorderSpline");
        imageJ.press(PANEL, "Transform");
        imageJ.press(PANEL, "Select All");
        imageJ.drag(314, 214, 290, 200, 214, 164);
        awaitRecorded("scaleSplines");
        imageJ.drag(150, 62, 200, 80, 250, 125);
        awaitRecorded("rotateSplines");
        imageJ.press(PANEL, "Colour...");
        imageJ.awaitWindow("Colour");
        imageJ.press("Colour", "Blue");
        imageJ.press("Colour", "OK");
        awaitRecorded("setSplineColour");
        imageJ.press(PANEL, "Ink");

        String recording = imageJ.recorded();
        List<Curve> edited = curves();
        assertThat(edited).hasSize(2).allMatch(curve -> curve.colour().orElseThrow() == 0x1d4ed8);
        Spline first = edited.get(0).spline();
        assertThat(first.pointAt(first.start())).containsExactly(new double[] {125, 75}, within(1.0));
        assertThat(first.pointAt(first.end())).containsExactly(new double[] {125, 175}, within(1.0));
        imageJ.macro("selectWindow('Recorder'); run('Close');" + OPEN + recording);
        assertThat(curves()).isEqualTo(edited);
    }

    @Test
    @Order(1)
    void theRecordingOfALivePathGivesTheSameCurves() {
        String ring = OPEN + "setColor(0); setLineWidth(4); drawOval(120, 20, 160, 90);";
        imageJ.macro(
                ring + "call('ij.Prefs.set', 'recorder.mode', 'Macro'); run('Record...'); selectWindow('Recorder');"
                        + "setLocation(20, 620); selectImage('page');");
        imageJ.press(PANEL, "Follow");
        imageJ.click(121, 65);
        imageJ.click(240, 25);
        awaitRecorded("followAndJoin");
        imageJ.click(240, 105);
        imageJ.await("the second leg", () -> imageJ.recorded().contains("followAndJoin(3, "));
        imageJ.click(121, 65);
        imageJ.await("the last leg", () -> imageJ.recorded().matches("(?s).*followAndJoin\\(3, [^,]+, [^,]+, 3, .*"));
        imageJ.key(KeyEvent.VK_N);
        awaitRecorded("snapSpline");

        String recording = imageJ.recorded();
        List<Curve> followed = curves();
        assertThat(recording).doesNotContain("not recorded");
        assertThat(followed.get(2).spline().isClosed()).isTrue();
        imageJ.macro("selectWindow('Recorder'); run('Close');" + ring + recording);
        assertThat(curves()).isEqualTo(followed);
    }

    /** Last, since a screenshot on Java 8 leaves a window over the whole X display. */
    @Test
    @Order(2)
    void theMarkIsPaintedAndTheReplayShowsTheInkUntilItIsOver() {
        imageJ.press(PANEL, "Select");
        imageJ.await("the mark", () -> pixels(0xff9500) > 0);
        assertThat(pixels(GREEN)).isZero();
        imageJ.press(PANEL, "Replay");
        imageJ.await("the ink", () -> pixels(GREEN) > 0);
        imageJ.await("the end", () -> pixels(GREEN) == 0);
        imageJ.click(200, 150);
        imageJ.move(20, 20);
        imageJ.await("the mark to go", () -> pixels(0xff9500) == 0);
        imageJ.key(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        imageJ.await("the mark to come back", () -> pixels(0xff9500) > 0);
    }

    private static long pixels(int rgb) {
        Path file = folder.resolve("window.png");
        imageJ.screenshot(file, "page");
        try {
            BufferedImage shot = ImageIO.read(file.toFile());
            return Arrays.stream(shot.getRGB(0, 0, shot.getWidth(), shot.getHeight(), null, 0, shot.getWidth()))
                    .filter(argb -> (argb & 0xffffff) == rgb)
                    .count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
