package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.internal.io.text.CsvTable;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** The examples and lessons under macros/, in ImageJ with its windows. */
class ExamplesIT {
    private static final String FIND_CELLS =
            "setThreshold(105, 255); run('Analyze Particles...', 'size=50-Infinity exclude add'); resetThreshold();";

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    private static List<Double> numbers(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
    }

    /** A folder with an image of one bar, one of two, and a file that is no image. */
    private static Path scans(String name) throws IOException {
        Path scans = Files.createDirectory(folder.resolve(name));
        Files.writeString(scans.resolve("b.png"), "This is no image.");
        imageJ.macro(
                """
                setBatchMode(true); newImage("bars", "8-bit white", 120, 80, 1); setColor(0);
                fillRect(10, 20, 100, 4); saveAs("png", "%1$s/a.png");
                fillRect(10, 60, 100, 4); saveAs("png", "%1$s/c.png"); close();
                """
                        .formatted(scans.toString().replace('\\', '/')));
        return scans;
    }

    @Test
    void aSignatureIsSavedAsSvgAndPng() throws IOException {
        imageJ.example("digitize-signature.ijm", folder.toString());
        assertThat(Splines.read(folder.resolve("signature.svg")).curves()).hasSizeGreaterThan(2);
        BufferedImage picture =
                ImageIO.read(folder.resolve("signature-600dpi.png").toFile());
        assertThat(picture.getWidth()).as("twice the ink's width at 300 dpi").isBetween(1500, 1800);
        assertThat(picture.getRGB(0, 0) >>> 24).as("the paper's opacity").isZero();
    }

    @Test
    void theRoiManagersShapesAreTabulated() {
        imageJ.example("sample-cells.ijm", "");
        imageJ.macro(FIND_CELLS);
        assertThat(imageJ.example("fit-roi-manager.ijm", "")).isEmpty();
        List<Double> table = numbers(
                imageJ.macro(
                        "print(nResults, getResult('Area', 0), getResult('Circularity', 0), getResult('Circularity', 3));"),
                "(\\S+)");
        assertThat(table.get(0)).isEqualTo(4);
        assertThat(table.get(1)).isCloseTo(144 * Math.PI, within(2.0));
        assertThat(table.get(2)).isCloseTo(1, within(0.002));
        assertThat(table.get(3)).isLessThan(0.9);
    }

    @Test
    void aFolderIsTraced() throws IOException {
        imageJ.example("trace-folder.ijm", scans("to trace") + "/");
        assertThat(Splines.read(folder.resolve("to trace-splines/c.json")).curves())
                .hasSize(2);
        assertThat(folder.resolve("to trace-splines/a.svg")).exists();
    }

    @Test
    void aFolderOfRoiSetsIsFitted() throws IOException {
        Path sets = Files.createDirectory(folder.resolve("sets"));
        imageJ.example("sample-cells.ijm", "");
        imageJ.macro(FIND_CELLS + "roiManager('save', getInfo('user.dir') + '/sets/cells.zip');");
        imageJ.example("fit-roi-folder.ijm", sets.toString());
        assertThat(Splines.read(folder.resolve("sets-splines/cells.zip")).curves())
                .hasSize(4)
                .allMatch(
                        curve -> curve.spline().degree() == 3 && curve.spline().isClosed());
        assertThat(CsvTable.read(folder.resolve("sets-splines/spline-measurements.csv")))
                .hasSize(1 + 4);
    }

    @Test
    void aMacrosOwnLoopSurvivesABadFile() throws IOException {
        assertThat(imageJ.example("measure-folder.ijm", scans("to measure").toString()))
                .startsWith("Skipped b.png. Cannot read")
                .hasLineCount(1);
        assertThat(imageJ.macro("print(nResults, getResultString('File', 2), nImages);"))
                .isEqualTo("3 c.png 0");
    }

    @Test
    void theBasesSumToOne() {
        String log = imageJ.example("lessons/1-bases.ijm", "");
        assertThat(numbers(log, "(\\d+) functions")).containsExactly(4.0, 9.0, 11.0);
        assertThat(numbers(log, "(?:from|to) (\\S+)")).hasSize(6).containsOnly(1.0);
        assertThat(imageJ.macro("print(nImages);")).isEqualTo("3");
    }

    @Test
    void theStepsEndOnTheCurve() {
        assertThat(numbers(imageJ.example("lessons/2-de-casteljau-and-de-boor.ijm", ""), "within (\\S+)"))
                .containsExactly(0.0);
        assertThat(imageJ.macro("print(nSlices);")).isEqualTo("41");
    }

    @Test
    void elevationKeepsTheShapeWhileThePolygonClosesIn() {
        String log = imageJ.example("lessons/3-degree-elevation.ijm", "");
        assertThat(numbers(log, "Degree (\\d+)")).startsWith(3.0, 4.0).endsWith(30.0);
        assertThat(numbers(log, "length ([\\d.]+)").stream().distinct()).hasSize(1);
        assertThat(numbers(log, "within (\\S+)"))
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void refinementAddsANodeEachRoundUntilTheTolerance() {
        String log = imageJ.example("lessons/4-recursive-refinement.ijm", "");
        List<Double> nodes = numbers(log, "(\\d+) nodes");
        List<Double> errors = numbers(log, "error (\\S+)");
        int last = nodes.size() - 1;
        assertThat(last).isGreaterThan(2);
        assertThat(nodes.get(last) - nodes.get(0)).isEqualTo(last);
        assertThat(errors.subList(0, last)).allMatch(error -> error >= 0.5);
        assertThat(errors.get(last)).isLessThanOrEqualTo(0.5);
        assertThat(
                        imageJ.macro(
                                "setSlice(nSlices); run('Clear Results'); run('Measure Splines...', 'curves=plane'); print(nResults, getResult('Curve', 0));"))
                .as("the curves on the last slice")
                .isEqualTo("1 " + nodes.size());
    }

    @Test
    void theSplineIsSmootherAndCloserThanAnyChain() {
        String log = imageJ.example("lessons/5-letter-s.ijm", "");
        assertThat(numbers(log, "(\\d+) points")).containsExactly(13.0, 13.0, 13.0, 13.0);
        assertThat(numbers(log, "joints C(\\d)")).containsExactly(0.0, 0.0, 0.0, 2.0);
        List<Double> errors = numbers(log, "error (\\S+)");
        assertThat(errors.subList(0, 3)).allMatch(error -> error > errors.get(3) && error < 5);
    }
}
