package org.splinetracer.imglib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.splinetracer.drawing.Scan;

class ImgScansTest {
    @Test
    void eachTypeKeepsItsValues() {
        Scan bytes = ImgScans.of(ArrayImgs.unsignedBytes(new byte[] {0, (byte) 200}, 2, 1));
        Scan shorts = ImgScans.of(ArrayImgs.unsignedShorts(new short[] {0, (short) 50_000}, 2, 1));
        Scan signed = ImgScans.of(ArrayImgs.ints(new int[] {0, -7}, 2, 1));
        Scan colours = ImgScans.ofColours(ArrayImgs.argbs(new int[] {0, 0xff102030}, 2, 1));

        assertThat(new Scan[] {bytes, shorts, signed, colours})
                .extracting(scan -> scan.type() + " " + scan.value(1, 0))
                .containsExactly("BYTE 200.0", "SHORT 50000.0", "FLOAT -7.0", "RGB 32.0");
    }

    @Test
    void aViewIsReadFromItsMinimum() {
        Scan scan = ImgScans.of(
                Views.translate(Views.permute(ArrayImgs.floats(new float[] {1, 2, 3, 4, 5, 6}, 3, 2), 0, 1), 5, 9));

        assertThat(scan.width()).isEqualTo(2);
        assertThat(scan.value(1, 0)).isEqualTo(4);
    }

    @Test
    void aVolumeIsRefused() {
        assertThatThrownBy(() -> ImgScans.of(ArrayImgs.floats(2, 2, 2))).hasMessageContaining("3 dimensions");
    }
}
