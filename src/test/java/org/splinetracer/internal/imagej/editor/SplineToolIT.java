package org.splinetracer.internal.imagej.editor;

import static java.awt.event.KeyEvent.VK_1;
import static java.awt.event.KeyEvent.VK_2;
import static java.awt.event.KeyEvent.VK_3;
import static java.awt.event.KeyEvent.VK_C;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_D;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_E;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_SPACE;
import static java.awt.event.KeyEvent.VK_T;
import static java.awt.event.KeyEvent.VK_Y;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.Representation;
import org.splinetracer.internal.edit.Side;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** The Spline Tool in the real window, with a real pointer. A click on pixel (i, j) is at (i + 0.5, j + 0.5). */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SplineToolIT {
    private static final String PANEL = "Spline Tracer";
    private static final double EXACT = 1e-9;

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    @BeforeEach
    void openAPage() {
        show("newImage('page', '8-bit white', 400, 300, 1);");
        imageJ.key(VK_1);
        imageJ.key(VK_D);
    }

    /** Opens an image in place of all others, and waits until the keys reach it. */
    private static void show(String macro) {
        imageJ.macro(
                "close('*'); call('ij.gui.ImageWindow.setNextLocation', 20, 200);" + macro + "run('Spline Tool');");
        imageJ.awaitWindow(PANEL);
        imageJ.await("the window to settle", SplineToolIT::hearsPointerAndKeys);
    }

    /** A new window is moved once more when it gets its frame, and has the keyboard only some time after that. */
    private static boolean hearsPointerAndKeys() {
        boolean[] heard = new boolean[1];
        imageJ.move(9, 9);
        imageJ.move(5, 5);
        imageJ.holding(VK_SPACE, () -> heard[0] = number("isKeyDown('space')") == 1);
        double[] state = numbers("getCursorLoc(x, y, z, flags);", "x", "y", "isKeyDown('space')");
        return heard[0] && Arrays.equals(state, new double[] {5, 5, 0});
    }

    private static List<Curve> curves() {
        if (number("Overlay.size") == 0) {
            return List.of();
        }
        imageJ.macro("run('Export Splines...', 'save=curves.json');");
        return Splines.read(folder.resolve("curves.json")).curves();
    }

    /** The one curve, once it meets a condition. */
    private static Curve await(Predicate<Curve> condition) {
        try {
            imageJ.await("the curve", () -> {
                List<Curve> curves = curves();
                return curves.size() == 1 && condition.test(curves.get(0));
            });
        } catch (AssertionError e) {
            throw new AssertionError("The curves are " + curves(), e);
        }
        return curves().get(0);
    }

    private static Spline awaitThrough(double x, double y) {
        return await(curve -> curve.spline().distanceTo(x, y) < EXACT).spline();
    }

    private static List<double[]> awaitDPoints(int count) {
        return Representation.D_POINTS
                .editable(await(curve ->
                        Representation.D_POINTS.editable(curve).points().size() == count))
                .points();
    }

    private static void click(int... places) {
        for (int i = 0; i < places.length; i += 2) {
            imageJ.click(places[i], places[i + 1]);
        }
    }

    /** The values of macro expressions after some statements. The Log is no way out: its window takes the keyboard. */
    private static double[] numbers(String statements, String... expressions) {
        Path file = folder.resolve("numbers.txt");
        String text =
                Arrays.stream(expressions).map(own -> "d2s(" + own + ", 6)").collect(Collectors.joining(" + ' ' + "));
        imageJ.macro(statements + "File.saveString(" + text + ", getInfo('user.dir') + '/numbers.txt');");
        try {
            return Arrays.stream(Files.readString(file).trim().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double number(String expression) {
        return numbers("", expression)[0];
    }

    private static void awaitSelection() {
        imageJ.await("a selection", () -> number("selectionType") >= 0);
    }

    @Test
    void dPointsAreClickedDraggedInsertedDeletedAndUndone() {
        click(40, 200, 100, 60, 200, 240, 300, 60);
        imageJ.doubleClick(360, 200);
        Points clicked = Points.of(2, 40.5, 200.5, 100.5, 60.5, 200.5, 240.5, 300.5, 60.5, 360.5, 200.5);
        awaitDPoints(5);
        assertThat(curves().get(0).spline().sample(9).toArray())
                .containsExactly(Spline.fromDPoints(clicked).sample(9).toArray(), within(EXACT));
        imageJ.drag(200, 240, 210, 280);
        imageJ.key(VK_RIGHT);
        Spline before = await(curve -> Math.abs(curve.spline().points().x(2) - 211.5) < EXACT)
                .spline();
        imageJ.click(before.pointAt(0.6)[0], before.pointAt(0.6)[1]);
        awaitDPoints(6);
        assertThat(curves().get(0).spline().sample(9).toArray())
                .containsExactly(before.sample(9).toArray(), within(EXACT));
        imageJ.key(VK_DELETE);
        awaitDPoints(5);
        imageJ.key(VK_CONTROL, VK_Z);
        imageJ.key(VK_CONTROL, VK_Z);
        await(curve -> curve.spline().equals(before));
        imageJ.key(VK_CONTROL, VK_Y);
        awaitDPoints(6);
    }

    @Test
    void throughPointsKeepTheCurveOnThemAndTakeTangents() {
        imageJ.press(PANEL, "Through");
        click(40, 200);
        imageJ.drag(150, 80, 190, 80);
        click(260, 220, 360, 100);
        imageJ.key(VK_ENTER);
        imageJ.drag(260, 220, 250, 260);
        Spline spline = awaitThrough(250.5, 260.5);
        assertThat(spline.distanceTo(150.5, 80.5)).isLessThan(EXACT);
        assertThat(spline.tangentAt(spline.nearest(150.5, 80.5))[0]).isCloseTo(1, within(EXACT));
        assertThat(spline.breaks()).hasSize(spline.points().size() - 2);
        imageJ.key(VK_3);
        imageJ.key(VK_1);
        imageJ.key(VK_2);
        assertThat(curves().get(0).spline()).isEqualTo(spline);
    }

    @Test
    void bezierHandlesKeepTheirJointUntilItIsACorner() {
        imageJ.key(VK_3);
        click(40, 200);
        imageJ.drag(200, 100, 250, 100);
        click(360, 200);
        imageJ.key(VK_ENTER);
        imageJ.drag(250, 100, 200, 160);
        await(curve -> isHandleAt(curve, Side.BEFORE, 200.5, 50.5));
        imageJ.key(VK_C);
        imageJ.drag(200, 160, 260, 90);
        Curve curve = await(own -> isHandleAt(own, Side.AFTER, 260.5, 90.5));
        assertThat(isHandleAt(curve, Side.BEFORE, 200.5, 50.5)).isTrue();
    }

    private static boolean isHandleAt(Curve curve, Side side, double x, double y) {
        return Representation.BEZIER.editable(curve).handle(1, side).stream()
                .anyMatch(tip -> Math.hypot(tip[0] - x, tip[1] - y) < EXACT);
    }

    @Test
    void aClosedCurveIsMeasuredMaskedSavedAndEditedAgain() {
        imageJ.holding(VK_SHIFT, () -> click(100, 50, 300, 50));
        click(300, 250, 100, 250, 100, 50);
        Curve drawn = await(curve -> curve.spline().isClosed());
        imageJ.key(VK_E);
        awaitSelection();
        double area = drawn.spline().signedArea();
        String mask = "setBatchMode(true); a = getValue('Area'); run('Create Mask'); getHistogram(v, n, 256); close();";
        assertThat(numbers(mask, "a", "n[255]")).containsExactly(new double[] {area, area}, within(area / 200));
        imageJ.macro("run('Select None'); saveAs('Tiff', getInfo('user.dir') + '/page.tif');");
        show("open(getInfo('user.dir') + '/page.tif');");
        assertThat(curves()).containsExactly(drawn);
        click(200, 50);
        imageJ.drag(300, 50, 340, 20);
        awaitThrough(340.5, 20.5);
        awaitDPoints(4);
    }

    @Test
    void anOpenCurveGoesThroughTheManagerAndIsEditedWhereItNowLies() {
        click(40, 150, 140, 150, 240, 150);
        imageJ.key(VK_T);
        imageJ.awaitWindow("ROI Manager");
        show("newImage('other', '8-bit ramp', 400, 300, 1);");
        double[] sizes = numbers(
                """
                roiManager("select", 0); Roi.move(60, 100); profile = getProfile();
                setBatchMode(true); run("Straighten...", "title=straight line=10"); width = getWidth(); close();
                """,
                "profile.length",
                "width");
        imageJ.macro("close('ROI Manager');");
        imageJ.await("the image to be in front", SplineToolIT::hearsPointerAndKeys);
        assertThat(sizes).containsExactly(new double[] {200, 200}, within(2.0));
        imageJ.drag(160, 100, 160, 40);
        assertThat(awaitDPoints(3).stream().flatMapToDouble(Arrays::stream).toArray())
                .containsExactly(new double[] {60.5, 100.5, 160.5, 40.5, 260.5, 100.5}, within(EXACT));
    }

    @Test
    void followAndSnapFindTheInk() {
        imageJ.macro("setColor(0); fillRect(30, 148, 340, 5); run('Gaussian Blur...', 'sigma=0.7');");
        imageJ.key(VK_F);
        click(50, 146, 200, 154, 350, 150);
        imageJ.key(VK_ENTER);
        await(curve -> curve.spline().length(1) > 290 && isOnTheBar(curve));
        imageJ.key(VK_SHIFT, KeyEvent.VK_UP);
        await(curve -> !isOnTheBar(curve));
        imageJ.key(VK_N);
        await(SplineToolIT::isOnTheBar);
    }

    private static boolean isOnTheBar(Curve curve) {
        return Arrays.stream(curve.spline().sample(50).axis(1)).allMatch(y -> Math.abs(y - 150.5) < 0.3);
    }

    @Test
    void aWholeTraceIsUndoneAndRedoneUnderAnyTool() {
        imageJ.macro(
                "setColor(0); fillRect(30, 148, 340, 5); makeOval(9, 9, 20, 20); Overlay.addSelection; run('Select None');");
        imageJ.macro("setTool('rectangle');");
        imageJ.await("the panel to go", () -> !imageJ.windows().contains(PANEL));
        imageJ.macro("run('Trace Splines...', 'mode=centerline');");
        imageJ.await("the keyboard", SplineToolIT::hearsPointerAndKeys);
        imageJ.key(VK_CONTROL, VK_Z);
        imageJ.await("the undo", () -> number("Overlay.size") == 1);
        imageJ.key(VK_CONTROL, VK_SHIFT, VK_Z);
        imageJ.await("the redo", () -> number("Overlay.size") == 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void redoingPastTheLastStepOpensNoDialog(boolean toolChosen) {
        click(40, 100, 300, 100);
        awaitDPoints(2);
        if (!toolChosen) {
            imageJ.macro("setTool('rectangle');");
            imageJ.await("the panel to go", () -> !imageJ.windows().contains(PANEL));
        }
        imageJ.key(VK_CONTROL, VK_Z);
        imageJ.await("the undo", () -> number("Overlay.size") == 0);
        List<String> windows = imageJ.windows();
        imageJ.holding(VK_CONTROL, () -> {
            imageJ.key(VK_Y);
            imageJ.key(VK_Y);
        });
        awaitDPoints(2);
        imageJ.awaitEnd("Properties... ");
        assertThat(imageJ.windows()).isEqualTo(windows);
    }

    @Test
    void eachSliceHasItsCurvesAndClosingAsksFirst() {
        show("newImage('stack', '8-bit white', 400, 300, 3);");
        click(40, 100, 300, 100);
        imageJ.key(KeyEvent.VK_PERIOD);
        imageJ.await("the next slice", () -> number("getSliceNumber") == 2);
        click(150, 100, 150, 250);
        imageJ.await("two curves", () -> number("Overlay.size") == 2);
        closeAndCancel();
        assertThat(curves()).map(curve -> curve.position().slice()).containsExactly(1, 2);
    }

    private static void closeAndCancel() {
        imageJ.menu("Close");
        imageJ.awaitText(PANEL, "not saved");
        imageJ.press(PANEL, "Cancel");
        imageJ.awaitEnd("Close");
    }

    @Test
    void aPngDoesNotCountAsSavingAndTheOverlayKeepsItsItemsAndLabels() {
        imageJ.macro("makeOval(9, 9, 20, 20); Overlay.addSelection; run('Select None');");
        // ImageJ drops labels that are turned on during a paint: see CanvasLayer.
        imageJ.awaitIdle();
        imageJ.macro("Overlay.drawLabels(true);");
        click(40, 100, 300, 100);
        imageJ.drag(300, 100, 300, 200);
        imageJ.await("the curve", () -> number("Overlay.size") == 2);
        imageJ.macro("saveAs('PNG', getInfo('user.dir') + '/page.png');");
        closeAndCancel();
        imageJ.macro("setTool('rectangle');");
        imageJ.await("the panel to go", () -> !imageJ.windows().contains(PANEL));
        imageJ.macro("saveAs('Tiff', getInfo('user.dir') + '/labelled.tif');");
        Overlay saved = IJ.openImage(folder.resolve("labelled.tif").toString()).getOverlay();
        assertThat(saved.getDrawLabels()).isTrue();
        assertThat(saved.toArray()).extracting(Roi::getType).containsExactly(Roi.OVAL, Roi.POLYLINE);
    }

    @Test
    @Order(Integer.MAX_VALUE - 1)
    void anEditLooksAsImageJWouldPaintIt() throws IOException {
        imageJ.macro("run('Add Noise'); makeOval(150, 60, 90, 90); Overlay.addSelection('green'); run('Select None');");
        click(40, 100, 200, 100, 300, 200);
        imageJ.key(VK_ENTER);
        awaitDPoints(3);
        imageJ.drag(200, 100, 200, 250);
        imageJ.key(VK_ESCAPE);
        imageJ.key(VK_ESCAPE);
        imageJ.key(VK_Z);
        imageJ.key(VK_ESCAPE);
        imageJ.key(VK_ESCAPE);
        imageJ.move(5, 5);
        int[] patched = windowPixels();
        imageJ.macro("updateDisplay();");
        int[] repainted = windowPixels();
        assertThat(IntStream.range(0, patched.length).filter(i -> Math.abs(red(patched[i]) - red(repainted[i])) > 8))
                .isEmpty();
        assertThat(Arrays.stream(patched).filter(rgb -> red(rgb) - (rgb >> 8 & 0xff) > 80))
                .hasSizeGreaterThan(100);
    }

    private static int[] windowPixels() throws IOException {
        Path file = folder.resolve("window.png");
        imageJ.screenshot(file, "page");
        BufferedImage shot = ImageIO.read(file.toFile());
        return shot.getRGB(0, 0, shot.getWidth(), shot.getHeight(), null, 0, shot.getWidth());
    }

    /** Last, since a screenshot on Java 8 leaves a window over the whole X display. */
    @Test
    @Order(Integer.MAX_VALUE)
    void atEightTimesTheCurveIsPaintedOnTheMiddleOfItsPixelsAndSpacePans() {
        imageJ.macro("setColor(128); fillRect(0, 150, 400, 1); run('Set... ', 'zoom=800 x=200 y=150');");
        imageJ.move(200, 150);
        imageJ.click(185.5, 150.5);
        imageJ.click(215.5, 150.5);
        double y = awaitDPoints(2).get(0)[1];
        assertThat(y).isCloseTo(150.5, within(0.07));
        imageJ.move(200, 140);
        imageJ.key(VK_ENTER);
        assertPaintedOnTheInk(rgb -> red(rgb) < 60 && (rgb & 0xff) > 200);
        imageJ.key(VK_ESCAPE);
        assertPaintedOnTheInk(rgb -> red(rgb) > 180 && (rgb >> 8 & 0xff) < 100);
        String left = "getDisplayedArea(x, y, w, h);";
        double before = numbers(left, "x")[0];
        imageJ.holding(VK_SPACE, () -> imageJ.drag(200, 145, 195, 145));
        imageJ.await("the pan", () -> numbers(left, "x")[0] > before);
        assertThat(awaitDPoints(2).get(0)[1]).isEqualTo(y);
    }

    private static int red(int rgb) {
        return rgb >> 16 & 0xff;
    }

    /** Half a pixel of the image would be four of the screen. */
    private static void assertPaintedOnTheInk(IntPredicate curveColour) {
        imageJ.await("the painting", () -> rows(curveColour).getCount() > 0);
        DoubleSummaryStatistics ink = rows(rgb -> (rgb & 0xffffff) == 0x808080);
        assertThat(ink.getMax() - ink.getMin()).isEqualTo(7);
        assertThat(rows(curveColour).getAverage()).isCloseTo((ink.getMin() + ink.getMax()) / 2, within(1.0));
    }

    /** The rows of a colour down the middle of the window, leaving out its frame. */
    private static DoubleSummaryStatistics rows(IntPredicate colour) {
        Path file = folder.resolve("window.png");
        imageJ.screenshot(file, "page");
        try {
            BufferedImage shot = ImageIO.read(file.toFile());
            return IntStream.range(shot.getHeight() / 4, 3 * shot.getHeight() / 4)
                    .filter(y -> colour.test(shot.getRGB(shot.getWidth() / 2, y)))
                    .asDoubleStream()
                    .summaryStatistics();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
