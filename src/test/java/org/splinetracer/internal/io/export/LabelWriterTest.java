package org.splinetracer.internal.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.shape.Shapes;

class LabelWriterTest {
    @TempDir
    Path folder;

    private Path write(Drawing drawing) {
        Path file = folder.resolve("a.labels.tif");
        DrawingFiles.write(drawing, file, Format.of(file), Settings.DEFAULTS);
        return file;
    }

    private static Curve disc(double x, double y, double radius) {
        return Curve.of(Shapes.ellipse(x, y, radius, radius)).withRole(Curve.Role.OUTLINE);
    }

    /** The image is so large that the discs lie across two of the bands in which it is painted. */
    @Test
    void theNthShapeFillsThePixelsWhoseCentresItCovers() {
        Scan labels = ScanReader.readFirst(write(Drawing.of(List.of(
                        disc(30.3, 1024.1, 4.2).withHoleOf(OptionalInt.of(1)),
                        disc(30.3, 1024.1, 15.1),
                        disc(45.2, 1020.7, 6.3)))
                .withSize(4096, 1050)));
        for (int y = 1000; y < 1050; y++) {
            for (int x = 0; x < 60; x++) {
                double first = Math.hypot(x + 0.5 - 30.3, y + 0.5 - 1024.1);
                double second = Math.hypot(x + 0.5 - 45.2, y + 0.5 - 1020.7);
                if (DoubleStream.of(first - 4.2, first - 15.1, second - 6.3).allMatch(gap -> Math.abs(gap) > 0.01)) {
                    assertThat(labels.value(x, y))
                            .as("(%d, %d)", x, y)
                            .isEqualTo(second < 6.3 ? 2 : first > 4.2 && first < 15.1 ? 1 : 0);
                }
            }
        }
    }

    @Test
    void imageJOpensThePlanesWithTheirCalibration() {
        Curve line = Curve.of(Shapes.polyline(Points.of(2, 1.5, 9.5, 8.5, 9.5), false));
        ImagePlus image = IJ.openImage(write(Drawing.of(List.of(disc(4, 4, 3).withPosition(Position.of(2, 2, 3)), line))
                        .withCalibration(Calibration.of(0.5, 2, "µm").withFrameInterval(4)))
                .toString());
        assertThat(image.getDimensions()).containsExactly(9, 10, 1, 2, 3);
        assertThat(image.getCalibration().getUnit()).isEqualTo("µm");
        assertThat(List.of(
                        image.getCalibration().pixelWidth,
                        image.getCalibration().pixelHeight,
                        image.getCalibration().frameInterval))
                .containsExactly(0.5, 2.0, 4.0);
        for (int plane = 1; plane <= 6; plane++) {
            assertThat(image.getStack().getProcessor(plane).get(4, 4)).isEqualTo(plane == 6 ? 1 : 0);
            assertThat(image.getStack().getProcessor(plane).get(4, 9)).isEqualTo(2);
        }
    }

    @Test
    void moreShapesThanSixteenBitsCountStayApart() {
        Curve pixel = Curve.of(Shapes.polyline(Points.of(2, 0, 0, 1, 0, 1, 1, 0, 1), true));
        assertThat(ScanReader.readFirst(write(Drawing.of(Collections.nCopies(65_537, pixel))))
                        .value(0, 0))
                .isEqualTo(65_537);
    }

    @Test
    void aPlainTiffsNameGivesNoFormat() {
        assertThatThrownBy(() -> Format.of(Path.of("scan.tif"))).hasMessageContaining(".labels.tif");
    }
}
