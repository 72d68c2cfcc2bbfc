package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;

class ScansTest {
    @Test
    void everyTypeGoesToImageJAndBack() {
        Calibration calibration =
                Calibration.of(0.5, 0.25, "mm").withOrigin(3, 4).withFrameInterval(2);
        for (Scan plain : List.of(
                Scan.ofBytes(2, 1, new byte[] {3, -2}).withInverted(true),
                Scan.ofShorts(2, 1, new short[] {3, -2}),
                Scan.ofFloats(2, 1, new float[] {-1.5f, Float.NaN}),
                Scan.ofRgb(2, 1, new int[] {0x102030, 0xfffefd}))) {
            Scan scan = plain.withCalibration(calibration).withName("page");
            assertThat(Scans.of(Scans.toImage(scan)))
                    .usingRecursiveComparison()
                    .withEqualsForType(Arrays::equals, float[].class)
                    .isEqualTo(scan);
        }
    }

    @Test
    void anUncalibratedImageIsInPixels() {
        assertThat(Scans.calibration(new ImagePlus("", new ByteProcessor(2, 2))))
                .isEqualTo(Calibration.PIXELS);
    }

    @ParameterizedTest
    @CsvSource({"sec, 250", "msec, 0.25", "µs, 0.00025", "minutes, 15000", "hrs, 900000", "days, 21600000", "frame, 0"})
    void framesAreSecondsApartOrOfUnknownInterval(String unit, double seconds) {
        ImagePlus image = new ImagePlus("", new ByteProcessor(2, 2));
        image.getCalibration().frameInterval = 250;
        image.getCalibration().setTimeUnit(unit);
        assertThat(Scans.calibration(image).frameInterval()).isEqualTo(seconds);
    }

    @Test
    void aPlaneIsTakenWithoutMovingTheImage() {
        ImagePlus image = IJ.createImage("", "16-bit black", 2, 2, 2, 3, 4);
        image.getStack().getProcessor(image.getStackIndex(2, 3, 2)).set(1, 1, 700);
        image.setPosition(2, 1, 2);
        Scan scan = Scans.of(image, Position.of(0, 3, 0));
        assertThat(scan.value(1, 1)).isEqualTo(700);
        assertThat(scan.position()).isEqualTo(Position.of(2, 3, 2));
        assertThat(image.getZ()).isEqualTo(1);
    }

    @Test
    void aPaletteGivesTheColoursThatAreSeen() {
        byte[] red = {-1, 0};
        byte[] blue = {-1, -1};
        BufferedImage indexed =
                new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_INDEXED, new IndexColorModel(8, 2, red, red, blue));
        indexed.getRaster().setSample(1, 0, 0, 1);
        int[] row = new int[2];
        Scans.of(new ImagePlus("", indexed)).readRgbRow(0, row, 0);
        assertThat(row).containsExactly(0xffffff, 0x0000ff);
    }
}
