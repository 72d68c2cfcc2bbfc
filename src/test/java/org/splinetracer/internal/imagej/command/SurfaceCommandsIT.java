package org.splinetracer.internal.imagej.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** Unwarp with Spline Patch, Fit Spline Surface and Fit Quadric, in the real ImageJ. */
class SurfaceCommandsIT {
    private static final String TWO_LINES =
            """
            makeSelection("polyline", newArray(3.5, 35.5), newArray(4.5, 4.5)); run("Build Spline...", "");
            makeSelection("polyline", newArray(3.5, 35.5), newArray(24.5, 24.5)); run("Build Spline...", ""); run("Select None");
            """;

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    private static double[] results(String... columns) {
        return imageJ.numbers(Arrays.stream(columns)
                .map(column -> "print(getResult('" + column + "', nResults - 1));")
                .reduce("", String::concat));
    }

    /** The command's message, after checking that it has made no image, curve or row. */
    private static String refusal(String command, String options) {
        return imageJ.macro(
                """
                before = "" + nImages + " " + Overlay.size + " " + nResults;
                run("%s", "%s on_error=continue");
                if (before == "" + nImages + " " + Overlay.size + " " + nResults) print(getInfo("spline.error"));
                """
                        .formatted(command, options));
    }

    @Test
    void theExamplePageComesOutWithLevelLines() {
        assertThat(imageJ.example("unwarp-page.ijm", "")).contains("Flattened to");
        double[] darkest = imageJ.numbers(
                """
                for (line = 0; line <= 5; line++) {
                    makeRectangle(40, 30 + line * (getHeight() - 60) / 5 - 1, getWidth() - 80, 2);
                    print(getValue("Mean"));
                }
                """);
        assertThat(Arrays.stream(darkest)).hasSize(6).allMatch(mean -> mean < 128);
    }

    @Test
    void aHyperstackIsUnwarpedWholeAndKeepsItsCalibration() {
        assertThat(
                        imageJ.macro(
                                """
                newImage("film", "16-bit composite-mode", 40, 30, 2, 1, 3);
                setVoxelSize(0.5, 0.5, 2, "mm"); Stack.setTUnit("min"); Stack.setFrameInterval(3);
                Stack.setPosition(2, 1, 3); setPixel(10, 10, 5000);
                """
                                        + TWO_LINES
                                        + """
                run("Unwarp with Spline Patch...", "");
                getDimensions(w, h, c, z, t); getPixelSize(unit, size, size); Stack.setPosition(2, 1, 3);
                print(getTitle(), w, h, c, z, t, size, unit, Stack.getFrameInterval(), getPixel(6, 5), is("composite"));
                """))
                .isEqualTo("film-unwarped 32 20 2 1 3 0.5 mm 3 5000 1");
    }

    @Test
    void theUnwarpDialogFollowsTheCurvesAndIsRecorded() {
        imageJ.macro("newImage('page', '8-bit ramp', 40, 30, 1); run('Record...');");
        imageJ.menu("Unwarp with Spline Patch...");
        imageJ.awaitWindow("Unwarp");
        imageJ.await("the reason", () -> imageJ.texts("Unwarp").contains("It takes two splines"));
        imageJ.macro("selectImage('page');" + TWO_LINES);
        imageJ.fill("Unwarp", "Margin:", "2");
        imageJ.await("the size", () -> imageJ.texts("Unwarp").contains("36 x 24 pixels"));
        imageJ.press("Unwarp", "OK");
        imageJ.awaitWindow("page-unwarped");
        assertThat(imageJ.recorded()).contains("run(\"Unwarp with Spline Patch...\", \"margin=2\");");
        imageJ.macro("close('Recorder');");
    }

    @Test
    void curvesThatCrossAreRefused() {
        imageJ.macro(
                """
                newImage("page", "8-bit ramp", 40, 30, 1);
                makeLine(4, 5, 20, 15, 36, 25); run("Build Spline...", "");
                makeLine(4, 25, 20, 15, 36, 5); run("Build Spline...", ""); run("Select None");
                """);
        assertThat(refusal("Unwarp with Spline Patch...", "")).contains("cross");
    }

    @Test
    void theExampleLightIsEvenedOutAndSavedAsAMesh() throws IOException {
        imageJ.example("even-out-background.ijm", folder.toString());
        double[] paper = imageJ.numbers("print(getPixel(140, 100), getPixel(395, 295), bitDepth());");
        assertThat(paper[1]).isCloseTo(paper[0], within(3.0));
        assertThat(paper[2]).isEqualTo(8);
        assertThat(Files.readString(folder.resolve("light.obj"))).contains("\nv 400 300 ", "\nvn ", "\nf ");
    }

    @Test
    void theSurfaceIsFittedInsideTheSelectionOfEverySlice() {
        assertThat(
                        imageJ.numbers(
                                """
                newImage("tilt", "32-bit black", 64, 48, 2);
                run("Macro...", "code=[v = x + 100 * z + 900 * (x > 40)] stack");
                makeRectangle(0, 0, 40, 48);
                run("Fit Spline Surface...", "output=background ignore=none spacing=32");
                print(getPixel(60, 9)); setSlice(2); print(getPixel(60, 9));
                selectImage("tilt"); print(getPixel(60, 9));
                """))
                .containsExactly(new double[] {60, 160, 960}, within(0.05));
        imageJ.macro("makeLine(1, 1, 9, 9);");
        assertThat(refusal("Fit Spline Surface...", "")).contains("no area");
        imageJ.macro("run('Select None');");
        assertThat(refusal("Fit Spline Surface...", "output=mesh save=tilt.ply"))
                .contains(".obj or .stl");
    }

    @Test
    void theExampleNucleusGivesItsAxesAndASectionOnEachOfItsSlices() {
        imageJ.example("fit-ellipsoid.ijm", "");
        assertThat(results("Semi-axis 1", "Semi-axis 2", "Semi-axis 3", "Centre x", "Centre y", "Centre z"))
                .containsExactly(new double[] {8, 6, 4, 10.125, 8.125, 5.7}, within(0.04));
        assertThat(results("Volume")[0]).isCloseTo(256 * Math.PI, withinPercentage(1));
        assertThat(results("Residual")[0]).isBetween(0.03, 0.15);
        double[] section = imageJ.numbers(
                """
                print(Overlay.size);
                Overlay.activateSelection(9); print(getSliceNumber(), getValue("Area"));
                run("Select None"); setThreshold(120, 255); run("Create Selection"); print(getValue("Area"));
                """);
        assertThat(section[0]).isEqualTo(20);
        assertThat(section[1]).isEqualTo(10);
        assertThat(section[2]).isCloseTo(section[3], withinPercentage(1.5));
    }

    @Test
    void aMaskNeedsNoThresholdAndTheSelectionPicksTheObject() {
        imageJ.macro(
                """
                newImage("mask", "8-bit black", 60, 30, 24);
                run("Macro...", "code=[r = pow(y - 15, 2) + pow(z - 12, 2); v = 255 * (r + pow(x - 15, 2) > 110 && r + pow(x - 45, 2) > 50)] stack");
                run("Fit Quadric...", "");
                """);
        assertThat(results("Centre x", "Semi-axis 1")).containsExactly(new double[] {15.5, 10.5}, within(0.1));
        assertThat(results("Residual")[0]).isBetween(0.15, 0.25);
        imageJ.macro("makeOval(33, 3, 24, 24); run('Fit Quadric...', '');");
        assertThat(results("Centre x", "Semi-axis 1")).containsExactly(new double[] {45.5, 7.1}, within(0.1));
        imageJ.macro("makeRectangle(0, 0, 3, 3);");
        assertThat(refusal("Fit Quadric...", "")).contains("No voxel in the selection");
    }

    @Test
    void outlinesOnThreeSlicesGiveACylinderAndOnOneAreRefused() {
        imageJ.macro(
                """
                newImage("rod", "8-bit ramp", 60, 60, 5);
                makeOval(10, 10, 40, 20); Overlay.addSelection(); Overlay.setPosition(1); run("Select None");
                """);
        assertThat(refusal("Fit Quadric...", "source=overlay")).contains("one plane");
        assertThat(refusal("Fit Quadric...", "")).contains("no threshold");
        assertThat(refusal("Fit Quadric...", "source=selection")).contains("no points");
        assertThat(
                        imageJ.macro(
                                """
                for (z = 3; z <= 5; z += 2) { makeOval(10, 10, 40, 20); Overlay.addSelection(); Overlay.setPosition(z); }
                run("Select None");
                run("Fit Quadric...", "kind=general source=overlay");
                print(getResultString("Kind", 0), d2s(getResult("Semi-axis 2", 0), 1), Overlay.size);
                """))
                .isEqualTo("elliptic cylinder 20.0 8");
    }

    @Test
    void pointsClickedOnSeveralSlicesGiveTheirEllipsoid() {
        imageJ.macro("newImage('marked', '8-bit black', 300, 200, 9); setTool('multipoint');");
        for (int i = 0; i < 14; i++) {
            int z = 1 + i / 2;
            double radius = Math.sqrt(1 - Math.pow((z - 4) / 4.0, 2));
            imageJ.macro("setSlice(" + (z + 1) + ");");
            imageJ.click(150 + 120 * radius * Math.cos(2.4 * i), 100 + 70 * radius * Math.sin(2.4 * i));
        }
        imageJ.await("the points", () -> imageJ.macro("print(Roi.size);").equals("14"));
        // ImageJ asks before it closes a window with this many points, but not a hidden image.
        imageJ.macro("setTool('rectangle'); run('Fit Quadric...', ''); setBatchMode('hide'); close();");
        assertThat(results("Semi-axis 1", "Semi-axis 2")).containsExactly(new double[] {120, 70}, within(2.0));
        assertThat(results("Semi-axis 3", "Centre z")).containsExactly(new double[] {4, 4}, within(0.2));
    }

    @Test
    void aTableOfPointsNeedsNoImage() throws IOException {
        StringBuilder table = new StringBuilder("x,y,z\n");
        for (int i = 0; i < 30; i++) {
            table.append(i % 5)
                    .append(',')
                    .append(i / 5)
                    .append(',')
                    .append(i % 5 * (i / 5))
                    .append('\n');
        }
        Path file = Files.writeString(folder.resolve("saddle.csv"), table);
        assertThat(imageJ.macro("run('Fit Quadric...', 'kind=general open=[" + file
                        + "]'); print(getResultString('Kind', 0));"))
                .isEqualTo("hyperbolic paraboloid");
    }
}
