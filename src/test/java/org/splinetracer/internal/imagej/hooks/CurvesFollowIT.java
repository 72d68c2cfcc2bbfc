package org.splinetracer.internal.imagej.hooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.PlaneLayout;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/**
 * Curves through ImageJ's own commands. The pixels are the judge: a stroke ends on two spots of ink, which lie
 * elsewhere on each plane. After any command, the stroke must end on the centres of the same spots.
 */
class CurvesFollowIT {
    private static final int WIDTH = 120;
    private static final int HEIGHT = 90;
    private static final double SPOT = 2.5;
    private static final String SAVE =
            "run('Select None'); Overlay.show; saveAs('Tiff', getInfo('user.dir') + '/result.tif');";
    private static final Curve STROKE = Curve.of(
                    Spline.fromDPoints(Points.of(2, 41.3, 33.2, 50, 60, 70, 30, 77.6, 55.9)))
            .withWidths(2, 3, 4, 5)
            .withColour(0x1a2b8c);

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    @BeforeAll
    static void writeImages() {
        write("page", 1, 1, 1, 0);
        write("stack", 1, 4, 1, 0);
        write("film", 1, 1, 4, 0);
        write("hyper", 2, 3, 2, 0);
        write("small", 1, 1, 1, 21);
        imageJ.macro("run('Spline Macro Extensions');");
    }

    /** Each plane has its spots a little farther right, and a stroke, a ring and the ring's hole, named after the plane. */
    private static void write(String name, int channels, int slices, int frames, int narrower) {
        ImagePlus image = IJ.createHyperStack(name, WIDTH - narrower, HEIGHT - narrower, channels, slices, frames, 8);
        image.setOpenAsHyperStack(channels > 1);
        List<Curve> curves = new ArrayList<>();
        for (int plane = 1; plane <= image.getStackSize(); plane++) {
            int[] at = image.convertIndexToPosition(plane);
            Position position = image.getStackSize() == 1 ? Position.NONE : Position.of(at[0], at[1], at[2]);
            Curve stroke = STROKE.transformed(Affine.translation(0.5 * plane, 0))
                    .withName(name + plane)
                    .withPosition(position);
            ends(stroke)
                    .forEach(end ->
                            paintSpot(image.getStack().getProcessor(image.getStackIndex(at[0], at[1], at[2])), end));
            OptionalInt shape = OptionalInt.of(curves.size() + 1);
            curves.addAll(List.of(
                    stroke,
                    ring(12).withPosition(position),
                    ring(5).withPosition(position).withHoleOf(shape)));
        }
        Overlays.add(image, Drawing.of(curves), "Add");
        IJ.saveAsTiff(image, folder.resolve(name + ".tif").toString());
    }

    private static Curve ring(double r) {
        Points corners = Points.of(2, 60 - r, 45 - r, 60 + r, 45 - r, 60 + r, 45 + r, 60 - r, 45 + r);
        return Curve.of(Spline.fromDPoints(corners, 3, Knots.UNIFORM, true)).withRole(Curve.Role.OUTLINE);
    }

    private static List<double[]> ends(Curve stroke) {
        Spline spline = stroke.spline();
        return List.of(spline.pointAt(spline.start()), spline.pointAt(spline.end()));
    }

    private static void paintSpot(ImageProcessor plane, double[] centre) {
        for (int y = 0; y < plane.getHeight(); y++) {
            for (int x = 0; x < plane.getWidth(); x++) {
                double r = Math.hypot(x + 0.5 - centre[0], y + 0.5 - centre[1]) / SPOT;
                plane.set(x, y, plane.get(x, y) + (int) Math.round(250 * Math.exp(-r * r / 2)));
            }
        }
    }

    private static String open(String names) {
        return Stream.of(names.split(" "))
                .map(name -> "open(getInfo('user.dir') + '/" + name + ".tif');")
                .collect(Collectors.joining());
    }

    /** The image in front, as it is saved. */
    private static ImagePlus result() {
        imageJ.macro(SAVE);
        return saved();
    }

    private static ImagePlus saved() {
        return IJ.openImage(folder.resolve("result.tif").toString());
    }

    /** Checks that the strokes, named as expected, are whole and lie on their spots, and that each ring has its hole. */
    private static void assertOnTheInk(ImagePlus image, String names) {
        List<Curve> curves = Overlays.drawing(image).curves();
        List<Curve> strokes =
                curves.stream().filter(curve -> !curve.spline().isClosed()).toList();
        assertThat(strokes.stream().map(Curve::name).collect(Collectors.joining(" ")))
                .isEqualTo(names);
        assertThat(curves)
                .hasSize(3 * strokes.size())
                .filteredOn(curve -> curve.holeOf().isPresent())
                .hasSameSizeAs(strokes);
        for (Curve stroke : strokes) {
            assertThat(stroke.spline().knots()).isEqualTo(STROKE.spline().knots());
            assertThat(stroke.colour()).isEqualTo(STROKE.colour());
            double[] widths = stroke.widths().orElseThrow().points().axis(0);
            assertThat(widths[3] / widths[0]).isCloseTo(2.5, within(1e-9));
            double scale = widths[0] / 2;
            int[] planes = new PlaneLayout(image).planesAt(stroke.position()).toArray();
            assertThat(planes).as("the planes of " + stroke.name()).isNotEmpty();
            for (int plane : planes) {
                ImageProcessor pixels = image.getStack().getProcessor(plane + 1);
                for (double[] end : ends(stroke)) {
                    assertThat(centroid(pixels, end, 5 * SPOT * scale))
                            .as(stroke.name() + " on plane " + (plane + 1))
                            .containsExactly(end, within(0.08));
                }
            }
        }
    }

    private static double[] centroid(ImageProcessor plane, double[] near, double reach) {
        double[] sums = new double[3];
        for (int y = 0; y < plane.getHeight(); y++) {
            for (int x = 0; x < plane.getWidth(); x++) {
                double weight =
                        Math.hypot(x + 0.5 - near[0], y + 0.5 - near[1]) < reach ? plane.getPixelValue(x, y) : 0;
                sums[0] += weight * (x + 0.5);
                sums[1] += weight * (y + 0.5);
                sums[2] += weight;
            }
        }
        return new double[] {sums[0] / sums[2], sums[1] / sums[2]};
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            page  | page1 | run('Flip Horizontally');
            page  | page1 | run('Flip Vertically');
            page  | page1 | makeRectangle(20, 10, 90, 66); run('Flip Horizontally');
            page  | page1 | makeRectangle(0, 0, 15, 15); run('Flip Vertically');
            page  | page1 | run('Rotate 90 Degrees Right');
            page  | page1 | run('Rotate 90 Degrees Left');
            small | small1 | run('Rotate... ', 'angle=-23 grid=1 interpolation=Bilinear');
            small | small1 | run('Rotate... ', 'angle=-70 grid=1 interpolation=Bicubic enlarge');
            page  | page1 | makeOval(20, 5, 81, 80); run('Rotate... ', 'angle=30 grid=1 interpolation=Bilinear');
            page  | page1 | run('Translate...', 'x=7.5 y=-3.25 interpolation=Bilinear');
            page  | page1 | run('Translate...', 'x=7.5 y=-3.25 interpolation=None');
            small | small1 | run('Bin...', 'x=2 y=2 bin=Average');
            page  | page1 | run('Size...', 'width=240 height=180 average interpolation=Bilinear');
            page  | page1 | run('Size...', 'width=480 height=270 average interpolation=Bicubic');
            page  | page1 | run('Size...', 'width=180 height=135 interpolation=None');
            page  | page1 | run('Size...', 'width=60 height=60 average interpolation=Bilinear');
            page  | page1 | run('Size...', 'width=60 height=45 interpolation=Bilinear');
            page  | page1 | makeRectangle(20, 10, 80, 70); run('Size...', 'width=160 height=140 interpolation=None');
            page  | page1 | Overlay.hide; run('Size...', 'width=240 height=180 interpolation=None');
            page  | page1 | run('Scale...', 'x=3 y=3 interpolation=Bilinear create');
            page  | page1 | run('Scale...', 'x=0.75 y=0.75 interpolation=Bilinear');
            page  | page1 | run('Scale...', 'x=1.5 y=1.5 interpolation=None');
            page  | page1 | Overlay.hide; makeRectangle(20, 10, 80, 70); run('Crop');
            page  | page1 | run('Canvas Size...', 'width=151 height=100 position=Center zero'); run('Flip Vertically');
            page  | page1 | run('Rotate... ', 'angle=23 grid=1 interpolation=Bilinear'); setOption('SupportMacroUndo', true); run('Undo');
            page  | page1 | run('Bin...', 'x=2 y=2 bin=Average'); run('Undo');
            page  | page1 | run('Size...', 'width=240 height=180 interpolation=None'); run('Undo');
            page  | page1 | run('Scale...', 'x=0.75 y=0.75 interpolation=Bilinear'); run('Undo');
            page  | page1 | run('Translate...', 'x=7 y=3'); run('Smooth'); run('Undo');
            page  | page1 | run('Add Slice');
            page  | page1 | run('RGB Color'); run('Make Composite');
            page  | page1 | run('RGB Color'); run('Split Channels');
            page  | page1 | run('RGB Color'); run('Make Composite'); run('Stack to RGB');
            page small | page1 small1 | run('Images to Stack', 'method=[Copy (center)]');
            page small | page1 small1 | run('Images to Stack', 'method=[Scale (largest)] keep');
            stack | stack1 stack2 stack3 stack4 | run('Flip Horizontally', 'stack');
            stack | stack1 stack2 stack3 stack4 | setSlice(2); run('Flip Horizontally', 'slice');
            stack | stack1 stack2 stack3 stack4 | setSlice(2); run('Translate...', 'x=7 y=3 slice');
            stack | stack1 stack2 stack3 stack4 | setSlice(3); run('Rotate... ', 'angle=30 interpolation=Bilinear enlarge slice');
            stack | stack1 stack2 stack3 stack4 | run('Rotate 90 Degrees Right');
            stack | stack1 stack3 stack4        | setSlice(2); run('Delete Slice');
            stack | stack1 stack2 stack3 stack4 | setSlice(2); run('Add Slice');
            stack | stack1 stack2 stack3 stack4 | run('Reverse');
            stack | stack1 stack2 stack3 stack4 | run('Flip Z');
            stack | stack1 stack3               | run('Reduce...', 'reduction=2');
            stack | stack1 stack2 stack3 stack4 | run('Properties...', 'channels=1 slices=1 frames=4');
            stack | stack1 stack2 stack3 stack4 | Stack.setDimensions(1, 2, 2);
            stack | stack1 stack2 stack3 stack4 | run('Stack to Hyperstack...', 'order=xyzct channels=2 slices=2 frames=1');
            stack | stack3                      | setSlice(3); run('Duplicate...', 'title=copy');
            stack | stack2 stack3               | makeRectangle(20, 10, 80, 70); run('Duplicate...', 'duplicate range=2-3');
            stack | stack2 stack4               | makeRectangle(20, 10, 80, 70); run('Make Substack...', 'slices=4,2');
            stack | stack1 stack4               | run('Make Substack...', 'slices=2-3 delete'); close();
            stack | stack4                      | run('Stack to Images');
            stack | stack2                      | setSlice(2); run('Scale...', 'x=2 y=2 z=1 interpolation=Bilinear create');
            stack | stack1 stack2 stack3 stack4 | run('Scale...', 'x=2 y=2 z=1 interpolation=Bilinear process create');
            film  | film1 film3 film4           | setSlice(2); run('Delete Slice');
            stack film | stack1 stack2 stack3 stack4 film1 film2 film3 film4 | run('Concatenate...', 'image1=stack.tif image2=film.tif');
            stack film | stack1 stack2 stack3 stack4 film1 film2 film3 film4 | run('Properties...', 'channels=1 slices=4 frames=1'); run('Merge Channels...', 'c1=stack.tif c2=film.tif create');
            hyper | hyper1 hyper2 hyper5 hyper6 hyper7 hyper8 hyper11 hyper12 | Stack.setSlice(2); run('Delete Slice', 'delete=slice');
            hyper | hyper2 hyper4 hyper6 hyper8 hyper10 hyper12 | run('Split Channels');
            hyper | hyper2 hyper4 hyper6 hyper8 hyper10 hyper12 | run('Arrange Channels...', 'new=21'); run('Duplicate...', 'duplicate channels=1');
            hyper | hyper9 hyper10 hyper11 hyper12 | run('Duplicate...', 'duplicate slices=2-3 frames=2');
            hyper | hyper2 hyper6 | run('Make Substack...', 'channels=2 slices=1,3 frames=1');
            hyper | hyper7 hyper8 hyper9 hyper10 hyper11 hyper12 | Stack.setFrame(2); run('Reduce Dimensionality...', 'channels slices');
            hyper | hyper1 hyper2 hyper3 hyper4 hyper5 hyper6 hyper7 hyper8 hyper9 hyper10 hyper11 hyper12 | run('Size...', 'width=240 height=180 depth=3 time=2 interpolation=None'); run('Hyperstack to Stack');
            """)
    void curvesFollowAMacro(String images, String strokes, String commands) {
        assertThat(imageJ.macro("setBatchMode(true);" + open(images) + commands + SAVE))
                .isEmpty();
        assertOnTheInk(saved(), strokes);
    }

    @Test
    void aMapIsExactAndKeepsWhatTheUserSetOnTheRoi() {
        // A window would race with the macro: ImageJ saves a ROI's colour before it paints, and sets it again after.
        imageJ.macro("setBatchMode(true);" + open("page")
                + "Overlay.setStrokeColor('green'); run('Size...', 'width=240 height=180 interpolation=Bilinear'); run('Flip Horizontally');"
                + SAVE);
        ImagePlus image = saved();
        Affine expected = Affine.of(new double[] {-2, 0, 2 * WIDTH - 1}, new double[] {0, 2, 0});
        assertThat(Overlays.drawing(image).curves().get(0).spline().points().toArray())
                .containsExactly(STROKE.transformed(expected).spline().points().toArray(), within(1e-12));
        assertThat(image.getOverlay().get(0).getStrokeColor()).isEqualTo(Color.GREEN);
    }

    @Test
    void binsAndResampledSlicesTakeTheCurvesOfTheirPlanes() {
        imageJ.macro("setBatchMode(true);" + open("film") + "run('Bin...', 'x=1 y=1 z=3 bin=Max');" + SAVE);
        assertThat(Overlays.drawing(saved()).curves()).hasSize(9);
        imageJ.macro("setBatchMode(true);" + open("stack") + "run('Size...', 'width=120 height=90 depth=2');" + SAVE);
        assertThat(Overlays.drawing(saved()).curves())
                .filteredOn(curve -> !curve.name().isEmpty())
                .map(curve -> curve.position().slice())
                .containsExactly(1, 1, 2, 2);
    }

    @Test
    void curvesFollowOnBlankPixelsToo() {
        assertThat(
                        imageJ.numbers(
                                """
                run("Spline Macro Extensions"); setBatchMode(true); newImage("blank", "8-bit white", 100, 100, 3);
                setSlice(2); Ext.buildSpline(newArray(10, 30), newArray(20, 20));
                setSlice(1); run("Flip Horizontally", "stack"); run("Rotate 90 Degrees Right");
                run("Duplicate...", "duplicate range=2-3");
                Ext.getSplinePoint(1, 0, x, y); Ext.getSplineMeasurement(1, "slice", z); print(x, y, z);
                """))
                .containsExactly(80, 90, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            page | makeRectangle(0, 0, 60, 90); run('Flip Horizontally'); | cannot all follow Flip Horizontally. It moved only a part of the pixels under 3 of them
            page | Overlay.hide; makeRectangle(20, 10, 80, 70); call('ij.IJ.runPlugIn', 'ij.plugin.Resizer', 'crop'); | have changed in a way that its curves cannot follow
            stack film | run('Combine...', 'stack1=stack.tif stack2=film.tif'); newImage('a', '8-bit', 9, 9, 1); | stack.tif" cannot all follow Combine.
            """)
    void whatCannotBeFollowedIsSaidOnce(String images, String commands, String sentence) {
        String log = imageJ.macro(
                "run('Spline Macro Extensions'); setBatchMode(true);" + open(images) + "Ext.getSplineCount(n);"
                        + commands + "run('Select None'); run('Invert', 'stack'); Ext.getSplineCount(n);");
        assertThat(log).containsOnlyOnce(sentence);
    }

    private static void choose(String command, String dialog, Runnable filling, String button) {
        imageJ.menu(command);
        imageJ.awaitWindow(dialog);
        filling.run();
        imageJ.press(dialog, button);
        imageJ.awaitEnd(command);
    }

    private static void choose(String command) {
        imageJ.menu(command);
        imageJ.awaitEnd(command);
    }

    @Test
    void curvesFollowTheMenuAndItsUndoAndTheRecorderSeesImageJsOwnCommands() {
        imageJ.macro("run('Record...');" + open("page"));
        choose("Flip Horizontally");
        assertOnTheInk(result(), "page1");
        choose("Rotate... ", "Rotate", () -> imageJ.press("Rotate", "Preview"), "Cancel");
        assertOnTheInk(result(), "page1");
        choose("Rotate... ", "Rotate", () -> imageJ.press("Rotate", "Preview"), "OK");
        ImagePlus rotated = result();
        assertOnTheInk(rotated, "page1");
        choose("Undo");
        assertOnTheInk(result(), "page1");
        assertThat(Overlays.drawing(saved())).isNotEqualTo(Overlays.drawing(rotated));
        choose("Undo");
        assertThat(Overlays.drawing(result())).isEqualTo(Overlays.drawing(rotated));
        choose("Bin...", "Image Shrink", () -> {}, "OK");
        assertOnTheInk(result(), "page1");
        assertThat(imageJ.recorded())
                .contains("run(\"Flip Horizontally\");", "run(\"Bin...\", \"x=2 y=2 bin=Average\");");
        imageJ.macro("close('Recorder'); makeRectangle(10, 5, 45, 35);");
        choose("Crop");
        choose("Undo");
        assertOnTheInk(result(), "page1");
    }

    @Test
    void aPreviewThatIsCancelledLateLeavesThemAlone() {
        imageJ.macro(open("stack"));
        imageJ.menu("Rotate... ");
        imageJ.awaitWindow("Rotate");
        imageJ.press("Rotate", "Preview");
        imageJ.press("Rotate", "OK");
        imageJ.awaitWindow("Process Stack?");
        imageJ.press("Process Stack?", "Cancel");
        imageJ.awaitEnd("Rotate... ");
        assertOnTheInk(result(), "stack1 stack2 stack3 stack4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Yes", "No", "Cancel"})
    void curvesFollowTheAnswerToProcessStack(String answer) {
        imageJ.macro(open("stack"));
        choose("Flip Vertically", "Process Stack?", () -> {}, answer);
        assertOnTheInk(result(), "stack1 stack2 stack3 stack4");
    }
}
