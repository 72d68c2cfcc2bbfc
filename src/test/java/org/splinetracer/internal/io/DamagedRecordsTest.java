package org.splinetracer.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.roi.RoiFile;

/** One damaged record costs that record alone, and is named. */
class DamagedRecordsTest {
    private static final String SHAPE = "'degree': 1, 'knots': [0, 0, 1, 1], 'points': [[0, 0], [3, 4]]";

    @TempDir
    Path folder;

    private Drawing read(String name, String text) throws IOException {
        return DrawingFiles.read(Files.writeString(folder.resolve(name), text.replace('\'', '"')));
    }

    private Drawing json(String... curves) throws IOException {
        return read(
                "a.json", "{'format': 'spline-tracer', 'version': 1, 'curves': [" + String.join(", ", curves) + "]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7",
                "null",
                "[{}]",
                "{'degree': 1}",
                "{'points': [[0, NaN], [1, 2]], 'name': 'b'}",
                "{'points': [[0], {'a': [1]}]}",
                "{'degree': 1, 'knots': [0, 1], 'points': [[0, 0], [3, 4]]}",
                "{'degree': 1, 'degree': 2}"
            })
    void aCurveWithoutAShapeIsLeftOutAndHolesKeepToTheirShapes(String bad) throws IOException {
        Drawing drawing = json(bad, "{'name': 'shape', " + SHAPE + "}", "{'holeOf': 1, " + SHAPE + "}");
        assertThat(drawing.curves()).extracting(Curve::name).containsExactly("shape", "");
        assertThat(drawing.curves().get(1).holeOf()).hasValue(0);
        assertThat(drawing.notes()).singleElement().asString().contains("curves[0]", "left out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'holeOf': 9",
                "'holeOf': 1",
                "'holeOf': -1",
                "'colour': 'blue'",
                "'widths': [1]",
                "'role': []",
                "'position': {'t': -2}",
                "'joints': [{'u': 0.5}]",
                "'nodes': [{'u': 7, 'point': [1, 2]}]",
                "'fit': {'method': 3}"
            })
    void aFaultyAttributeCostsOnlyItself(String attribute) throws IOException {
        Drawing drawing = json("{" + SHAPE + "}", "{" + attribute + ", " + SHAPE + "}");
        assertThat(drawing.curves()).hasSize(2).containsOnly(drawing.curves().get(0));
        assertThat(drawing.notes())
                .singleElement()
                .asString()
                .contains("curves[1]", attribute.split("'", -1)[1]);
    }

    @Test
    void aFaultyCalibrationIsLeftOutWhole() throws IOException {
        Drawing drawing = read(
                "a.json",
                "{'format': 'spline-tracer', 'version': 1, 'image': {'unit': 'mm', 'pixelWidth': 0, 'pixelHeight': 2}, 'curves': [{"
                        + SHAPE + "}]}");
        assertThat(drawing.curves()).hasSize(1);
        assertThat(drawing.calibration()).isEqualTo(Calibration.PIXELS);
        assertThat(drawing.notes()).singleElement().asString().contains("calibration were left out");
    }

    @Test
    void manyFaultsAreCountedAndTheFirstAreNamed() throws IOException {
        assertThat(json("{}, ".repeat(500) + "{" + SHAPE + "}").notes())
                .hasSize(11)
                .endsWith("In all, 500 records are damaged.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<path id='b' d='M0 0L4 x'/>",
                "<g id='b' transform='spin(3)'><circle r='1'/></g>",
                "<circle id='b' r='2furlongs'/>",
                "<use id='b' href='#gone'/>"
            })
    void aFaultyElementOfAnSvgIsLeftOut(String bad) throws IOException {
        Drawing drawing = read("a.svg", "<svg><circle id='a' r='1'/>\n" + bad + "<circle id='c' r='1'/></svg>");
        assertThat(drawing.curves()).extracting(Curve::name).containsExactly("a", "c");
        assertThat(drawing.notes()).singleElement().asString().contains("\"b\" at line 2", "left out");
    }

    @Test
    void aFaultyKeyframeIsLeftOutAndAFaultyCountEndsAKappaFile() throws IOException {
        Drawing drawing = read("a.kapp", "4 0 1 2 1 0 0 x 4 0 1 2 1 0 0 3 4 7 1 2 1 0 0 3 4".replace(' ', '\n'));
        assertThat(drawing.curves()).extracting(Curve::name).containsExactly("Curve 2");
        assertThat(drawing.notes())
                .satisfiesExactly(note -> assertThat(note).contains("Line 8", "Curve 1"), note -> assertThat(note)
                        .contains("Line 18", "Curve 3 and all after"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 40, 70})
    void aDamagedRoiOfASetIsLeftOutOfItsCurvesAndItsPoints(int bytesLeft) throws IOException {
        byte[] roi =
                RoiEncoder.saveAsByteArray(new PolygonRoi(new int[] {0, 5, 5}, new int[] {0, 0, 4}, 3, Roi.POLYGON));
        Path file = folder.resolve("set.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : List.of("a", "b", "c")) {
                zip.putNextEntry(new ZipEntry(name + ".roi"));
                zip.write(roi, 0, name.equals("b") ? bytesLeft : roi.length);
            }
        }
        Drawing drawing = DrawingFiles.read(file);
        assertThat(drawing.curves()).extracting(Curve::name).containsExactly("a", "c");
        assertThat(drawing.notes()).anyMatch(note -> note.contains("\"b.roi\""));
        assertThat(PointFiles.read(file))
                .hasSize(2)
                .allMatch(list -> list.notes().get(0).contains("\"b.roi\""));
        assertThatThrownBy(() -> RoiFile.regions(file)).hasMessageContaining("\"b.roi\"");
    }
}
