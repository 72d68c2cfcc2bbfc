package org.splinetracer.internal.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Drawings;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.PointFiles;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;

class ExportTest {
    private static final ExportOptions WHOLE = ExportOptions.defaults().withPage(Page.IMAGE);

    @TempDir
    Path folder;

    private Path write(Drawing drawing, Format format, ExportOptions options) {
        Path file = folder.resolve("out." + format.extension());
        DrawingFiles.write(drawing, file, format, options.settings());
        return file;
    }

    private BufferedImage png(Drawing drawing, ExportOptions options) throws IOException {
        return ImageIO.read(write(drawing, Format.PNG, options).toFile());
    }

    @Test
    void aPngHasTheInkOnATransparentGround() throws IOException {
        BufferedImage image = png(Drawings.everything(), WHOLE);
        assertThat(image.getWidth()).isEqualTo(200);
        assertThat(image.getRGB(185, 50)).as("the ring").isEqualTo(0xff802010);
        assertThat(image.getRGB(160, 50)).as("its hole").isZero();
        assertThat(image.getRGB(170, 160)).as("the dot").isEqualTo(0xff000000);
    }

    /** This is large enough to be painted in two bands. */
    @Test
    void aPngIsCroppedToTheInkAndKeepsItsSizeAtAnyResolution() throws IOException {
        Curve ring = Drawings.ring(500, 500, 120);
        Drawing drawing = Drawing.of(List.of(ring)).withSize(999, 999).withCalibration(Calibration.of(1, 1, "mm"));
        Scan scan = ScanReader.readFirst(
                write(drawing, Format.PNG, ExportOptions.defaults().withDpi(254)));
        assertThat(scan.height()).isEqualTo(10 * (220 + 4));
        assertThat(scan.calibration()).isEqualTo(Calibration.of(0.1, 0.1, "mm"));
        double ink = 0;
        for (int y = 0; y < scan.height(); y++) {
            for (int x = 0; x < scan.width(); x++) {
                ink += 1 - scan.value(x, y) / 255;
            }
        }
        assertThat(ink / 100).isCloseTo(ring.spline().signedArea(), withinPercentage(0.05));
        assertThatThrownBy(() -> png(drawing, WHOLE.withDpi(1e5))).hasMessageContaining("lower the dpi");
    }

    /** Random d-points give hairpins far tighter than the pen, and ends that swell faster than they move. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aVaryingPenInksJustWhatItPassesOver(int seed) throws IOException {
        Random random = new Random(seed);
        Points dPoints = Points.of(2, random.doubles(14, 10, 45).toArray());
        Curve curve = Curve.of(Spline.fromDPoints(seed % 2 == 0 ? dPoints : dPoints.with(1, dPoints.get(0))))
                .withWidths(random.doubles(7, 2, 16).toArray());
        BufferedImage image = png(Drawing.of(List.of(curve)).withSize(55, 55), WHOLE);
        Points centres = curve.spline().sample(300);
        Points widths = curve.widths().orElseThrow().sample(300);
        for (int pixel = 0; pixel < 55 * 55; pixel++) {
            double x = pixel % 55 + 0.5;
            double y = pixel / 55 + 0.5;
            double outside = IntStream.range(0, 300)
                    .mapToDouble(i -> Math.hypot(centres.x(i) - x, centres.y(i) - y) - widths.x(i) / 2)
                    .min()
                    .orElseThrow();
            if (Math.abs(outside) > 0.9) {
                assertThat(image.getRGB((int) x, (int) y) >>> 24)
                        .as("%s, %s", x, y)
                        .isEqualTo(outside < 0 ? 255 : 0);
            }
        }
    }

    @Test
    void aPdfShowsWhatThePngDoesAtItsTrueSize() throws IOException {
        Provenance source = Provenance.of(Drawings.AWKWARD_NAME, "trace", Map.of(), Map.of());
        Drawing drawing = Drawings.everything().withProvenance(source);
        BufferedImage png = png(drawing, WHOLE);
        try (PDDocument pdf = Loader.loadPDF(write(drawing, Format.PDF, WHOLE).toFile())) {
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo(Drawings.AWKWARD_NAME);
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(50 / 25.4f * 72, within(1e-3f));
            BufferedImage shown = new BufferedImage(200, 180, BufferedImage.TYPE_INT_ARGB);
            Graphics2D g = shown.createGraphics();
            g.setBackground(new Color(0, true));
            new PDFRenderer(pdf).renderPageToGraphics(0, g, 4 * 25.4f / 72);
            for (int pixel = 0; pixel < 200 * 180; pixel++) {
                int rgb = png.getRGB(pixel % 200, pixel / 200);
                int other = shown.getRGB(pixel % 200, pixel / 200);
                // PDFBox moves thin lines toward whole pixels.
                assertThat(rgb == 0 ? other >>> 24 : rgb >>> 24 == 255 ? 255 - (other >>> 24) : 0)
                        .isLessThan(200);
            }
            assertThat(shown.getRGB(185, 50)).isEqualTo(0xff802010);
        }
    }

    /** The values of each group code in each of a DXF's objects of one type. */
    private List<Map<Integer, List<String>>> dxf(Drawing drawing, String type) throws IOException {
        List<String> lines = Files.readAllLines(write(drawing, Format.DXF, ExportOptions.defaults()));
        List<Map<Integer, List<String>>> objects = new ArrayList<>();
        for (int i = 0; i < lines.size(); i += 2) {
            int code = Integer.parseInt(lines.get(i).trim());
            if (code == 0) {
                objects.add(new TreeMap<>());
            }
            objects.get(objects.size() - 1)
                    .computeIfAbsent(code, key -> new ArrayList<>())
                    .add(lines.get(i + 1));
        }
        objects.removeIf(object -> !object.get(0).contains(type));
        return objects;
    }

    private static double[] numbers(List<String> values) {
        return values.stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void aDxfHoldsTheExactSplinesInUnitsTheRightWayUp() throws IOException {
        Drawing drawing = Drawings.everything().withCalibration(Calibration.of(0.25, 0.5, "µm"));
        Affine expected = Affine.of(new double[] {0.25, 0, 0}, new double[] {0, -0.5, 90});
        List<Map<Integer, List<String>>> entities = dxf(drawing, "SPLINE");
        assertThat(entities).hasSize(6);
        for (int i = 0; i < entities.size(); i++) {
            Map<Integer, List<String>> tags = entities.get(i);
            Points points = Points.fromAxes(numbers(tags.get(10)), numbers(tags.get(20)));
            Spline written = Spline.of(Integer.parseInt(tags.get(71).get(0)), numbers(tags.get(40)), points, false);
            Spline spline = drawing.curves().get(i).spline();
            assertThat(written.sample(20).toArray())
                    .containsExactly(spline.transformed(expected).sample(20).toArray(), within(1e-9));
            assertThat(tags.get(70))
                    .as("planar, and never closed on clamped knots")
                    .containsExactly("8");
        }
        assertThat(dxf(drawing, "POINT")).hasSize(1);
        assertThat(dxf(drawing, "SECTION").get(0).get(70)).as("$INSUNITS").startsWith("13");
    }

    @Test
    void aNameCannotBreakOutOfItsDxfLayer() throws IOException {
        Drawing drawing = Drawing.of(List.of(Drawings.stroke().withName("é\n0\nEOF\\U+0041")));
        assertThat(dxf(drawing, "SPLINE").get(0).get(8)).containsExactly("é_0_EOF_U+0041");
        assertThat(dxf(drawing, "LAYER")).hasSize(2);
    }

    @Test
    void aCsvHoldsEvenSamplesThatReadBackInTheirUnit() throws IOException {
        Path file = write(
                Drawings.everything(), Format.CSV, ExportOptions.defaults().withSpacing(0.5));
        assertThat(Files.readAllLines(file).get(1)).contains(",mm,\"'=1+1");
        PointList ring = PointFiles.read(file).get(1);
        assertThat(ring.calibration().unit()).isEqualTo("mm");
        for (int i = 1; i < ring.points().size(); i++) {
            assertThat(ring.points().distance(i - 1, i)).isBetween(0.49, 0.5);
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void anEmptyDrawingAndOneInSpaceCanBeWritten(Format format) {
        Curve helix = Curve.of(Spline.fromDPoints(Points.of(3, 0, 0, 0, 1, 0, 1, 1, 1, 2, 0, 1, 3)));
        assertThat(write(Drawing.of(List.of()), format, ExportOptions.defaults()))
                .as("only TPS has no header")
                .matches(file -> (file.toFile().length() > 0) != (format == Format.TPS));
        assertThat(write(Drawing.of(List.of(helix)), format, ExportOptions.defaults()))
                .isNotEmptyFile();
    }

    @Test
    void aLargePngCanBeCancelledAndLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("large.png"), "old");
        Progress untilUnderWay = new Progress() {
            private boolean underWay;

            @Override
            public void report(double fraction) {
                underWay |= fraction > 0;
            }

            @Override
            public boolean isCancelled() {
                return underWay;
            }
        };
        Settings fine = ExportOptions.defaults().withDpi(10_000).settings();
        assertThatThrownBy(() -> DrawingFiles.write(
                        Drawing.of(List.of(Drawings.stroke())), file, Format.PNG, fine, untilUnderWay))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }
}
