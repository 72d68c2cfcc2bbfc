package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.measure.Measurements;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.Drawings;
import org.splinetracer.internal.io.json.SplineJson;
import org.splinetracer.options.TraceOptions;

/** An open image and the TIFF that ImageJ saves of it give the figures that ImageJ itself shows. */
class HostCalibrationTest {
    @TempDir
    Path folder;

    private List<Scan> throughBothDoors(ImagePlus image) {
        Path file = folder.resolve("image.tif");
        new FileSaver(image).saveAsTiff(file.toString());
        return List.of(Scans.of(image), Scans.of(IJ.openImage(file.toString())), Splines.readScan(file));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 25})
    void invertYGivesImageJsOwnCoordinatesAndSurvivesTheSplineFile(double origin) {
        ImagePlus image = IJ.createImage("a", "8-bit white", 30, 40, 1);
        image.getCalibration().setUnit("mm");
        image.getCalibration().pixelHeight = 0.5;
        image.getCalibration().yOrigin = origin;
        image.getCalibration().setInvertY(true);
        image.setRoi(4, 6, 8, 8);
        double shown = image.getStatistics(Measurements.CENTROID).yCentroid;
        for (Scan scan : throughBothDoors(image)) {
            Drawing drawing = Drawing.on(scan, List.of(Drawings.ring(8, 10, 4)));
            assertThat(Splines.measure(drawing).get(0).centroid()[1]).isCloseTo(shown, within(1e-6));
            assertThat(SplineJson.read(SplineJson.write(drawing))).isEqualTo(drawing);
        }
    }

    @ParameterizedTest
    @CsvSource({"nm, 0.5, 0.25, 2000, µm", "sec, 1, 1, 1, px"})
    void anAxisInAUnitOfItsOwnIsConvertedOrLeavesPixels(
            String yUnit, double width, double height, double depth, String unit) {
        ImagePlus image = IJ.createImage("a", "8-bit white", 4, 4, 2);
        image.getCalibration().setUnit("µm");
        image.getCalibration().setYUnit(yUnit);
        image.getCalibration().setZUnit("mm");
        image.getCalibration().pixelWidth = 0.5;
        image.getCalibration().pixelHeight = 250;
        image.getCalibration().pixelDepth = 2;
        for (Scan scan : throughBothDoors(image)) {
            Calibration found = scan.calibration();
            assertThat(found.unit()).isEqualTo(unit);
            assertThat(new double[] {found.pixelWidth(), found.pixelHeight(), found.pixelDepth()})
                    .containsExactly(new double[] {width, height, depth}, within(1e-9));
        }
    }

    @Test
    void aSignedImageHasItsSignedValuesAndSoHasItsThreshold() {
        ImagePlus image = IJ.createImage("a", "16-bit black", 30, 30, 1);
        image.getProcessor().set(32_768 - 900);
        image.getProcessor().setValue(32_768 - 100);
        image.getProcessor().fillRect(10, 10, 10, 10);
        image.getCalibration().setSigned16BitCalibration();
        for (Scan scan : throughBothDoors(image)) {
            assertThat(List.of(scan.value(0, 0), scan.value(15, 15))).containsExactly(-900f, -100f);
        }
        image.getProcessor().setThreshold(32_768 - 500, 65_535);
        Drawing traced = new ImageTracer(image, TraceOptions.outline(), false).trace(Progress.NONE);
        assertThat(Splines.measure(traced).get(0).area()).isCloseTo(100, within(3.0));
    }
}
