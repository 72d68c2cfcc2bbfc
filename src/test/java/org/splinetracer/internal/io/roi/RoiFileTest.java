package org.splinetracer.internal.io.roi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.gui.EllipseRoi;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiEncoder;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Drawings;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.PointFiles;

class RoiFileTest {
    @TempDir
    Path folder;

    private Path saved(Roi roi) throws IOException {
        return Files.write(folder.resolve("cell.roi"), RoiEncoder.saveAsByteArray(roi));
    }

    private PointList points(Roi roi) throws IOException {
        return PointFiles.read(saved(roi)).get(0);
    }

    private Path zip(Map<String, byte[]> entries) throws IOException {
        Path file = folder.resolve("set.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    @Test
    void aSetGivesBackTheWholeDrawing() throws IOException {
        Drawing drawing =
                Drawings.everything().plus(Drawing.of(List.of(Drawings.stroke().withName("RING"))));
        Path file = folder.resolve("set.zip");
        DrawingFiles.write(drawing, file, Format.ROI, Settings.DEFAULTS);
        assertThat(DrawingFiles.read(file)).isEqualTo(drawing);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.stream().map(entry -> entry.getName().toLowerCase(Locale.ROOT)))
                    .doesNotHaveDuplicates()
                    .allMatch(name -> name.matches("[^/\\\\]+\\.roi"))
                    .anyMatch(name -> name.contains("é"));
        }
    }

    @Test
    void aRoiFileHoldsOneCurve() {
        Path file = folder.resolve("one.roi");
        DrawingFiles.write(Drawing.of(List.of(Drawings.stroke())), file, Format.ROI, Settings.DEFAULTS);
        assertThatThrownBy(() -> DrawingFiles.write(Drawings.everything(), file, Format.ROI, Settings.DEFAULTS))
                .hasMessageContaining(".zip");
        assertThat(DrawingFiles.read(file).curves()).containsExactly(Drawings.stroke());
    }

    @Test
    void linesAndPointsGainHalfAPixelAndAreasDoNot() throws IOException {
        float[] x = {1, 9, 4};
        float[] y = {2, 2, 8};
        Points centred = Points.of(2, 1.5, 2.5, 9.5, 2.5, 4.5, 8.5);
        assertThat(points(new PolygonRoi(x, y, Roi.POLYGON)).points()).isEqualTo(Points.of(2, 1, 2, 9, 2, 4, 8));
        assertThat(points(new PolygonRoi(x, y, Roi.POLYLINE)).points()).isEqualTo(centred);
        assertThat(points(new PointRoi(x, y)).points()).isEqualTo(centred);
        assertThat(points(new Line(1, 2, 9, 2)).points()).isEqualTo(centred.slice(0, 2));
    }

    @Test
    void aRoundRoiIsSampledAlongItsTrueEdge() throws IOException {
        for (Roi disc :
                List.of(new OvalRoi(10, 20, 30, 30), new EllipseRoi(16, 23, 34, 47, 1), new Roi(10, 20, 30, 30, 30))) {
            PointList list = points(disc);
            assertThat(list.isClosed()).isTrue();
            assertThat(list.samples().toList())
                    .hasSizeGreaterThan(90)
                    .allMatch(point -> Math.abs(Math.hypot(point[0] - 25, point[1] - 35) - 15) < 0.01);
        }
    }

    @Test
    void aWandsStaircaseIsSampledBetweenItsStepsAndAtItsCorners() throws IOException {
        Roi traced = new PolygonRoi(new int[] {0, 3, 3, 4, 4, 0}, new int[] {0, 0, 1, 1, 4, 4}, 6, Roi.TRACED_ROI);
        assertThat(points(traced).samples().toList())
                .contains(new double[] {0, 0}, new double[] {3, 0.5}, new double[] {3.5, 1})
                .doesNotContain(new double[] {3, 0}, new double[] {3, 1});
    }

    @Test
    void aCompositesHoleAndItsLabelsPassToTheCurvesMadeFromIt() throws IOException {
        Roi frame = new ShapeRoi(new Roi(5, 5, 20, 20)).not(new ShapeRoi(new Roi(10, 10, 5, 5)));
        frame.setStrokeColor(Color.BLUE);
        frame.setPosition(3);
        List<PointList> lists = PointFiles.read(saved(frame));
        int hole = lists.get(0).points().bounds().min(0) == 10 ? 0 : 1;
        Curve curve = lists.get(hole).label(Drawings.ring(12, 12, 2));
        assertThat(curve.holeOf()).hasValue(1 - hole);
        assertThat(curve.name()).isEqualTo("cell");
        assertThat(curve.colour()).hasValue(0xff);
        assertThat(curve.position()).isEqualTo(Position.of(0, 3, 0));
    }

    @Test
    void aPlainRoiConvertsToItsOwnShapeWithANote() throws IOException {
        Drawing drawing = DrawingFiles.read(saved(new Roi(2, 3, 10, 5)));
        assertThat(Math.abs(drawing.curves().get(0).spline().signedArea())).isCloseTo(50, within(1e-9));
        assertThat(drawing.notes()).singleElement().asString().contains("fit them");
    }

    @Test
    void aSetsRoisAreNamedRegionsWhateverElseTheZipHolds() throws IOException {
        List<Region> regions = RoiFile.regions(zip(Map.of(
                "boxes/date.roi",
                RoiEncoder.saveAsByteArray(new Roi(1, 2, 30, 40)),
                "boxes/seal.roi",
                RoiEncoder.saveAsByteArray(new OvalRoi(0, 0, 20, 20)),
                "__MACOSX/boxes/._date.roi",
                new byte[9],
                "notes.txt",
                new byte[9])));
        assertThat(regions).extracting(Region::name).containsExactly("date", "seal");
        assertThat(regions.get(0)).hasToString("1,2,30,40");
        assertThat(regions.get(1).contains(10, 10)).isTrue();
        assertThat(regions.get(1).contains(1, 1)).isFalse();
    }

    @Test
    void aZipOfSomethingElseIsRefused() {
        assertThatThrownBy(() -> DrawingFiles.read(zip(Map.of("book.xml", new byte[9]))))
                .hasMessageContaining("holds no .roi files");
        assertThatThrownBy(() -> DrawingFiles.read(zip(Map.of("a.roi", new byte[99]))))
                .hasMessageContaining("\"a.roi\" is not an ImageJ ROI");
    }
}
