package org.splinetracer.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.TraceOptions;

class LabelDetectorTest {
    private static Drawing trace(Scan scan) {
        return Tracer.trace(scan, TraceOptions.labels(), Progress.NONE);
    }

    private static Scan bytes(IntBinaryOperator value) {
        byte[] pixels = new byte[100 * 400];
        Window.of(100, 400).visit((i, x, y) -> pixels[i] = (byte) value.applyAsInt(x, y));
        return Scan.ofBytes(100, 400, pixels);
    }

    /** A large block and a small one, which lies between the rows of a sample. */
    private static Scan blocks(int ground, int large, int small) {
        return bytes(
                (x, y) -> x < 20 || x > 60 ? ground : y > 100 && y < 300 ? large : y > 9 && y < 14 ? small : ground);
    }

    @Test
    void twoLabelsAreASegmentationWhateverTheirValuesAndSizes() {
        assertThat(LabelDetector.isSegmentation(blocks(0, 1, 2))).isTrue();
        assertThat(LabelDetector.isSegmentation(blocks(0, 255, 128))).isTrue();
        assertThat(LabelDetector.isSegmentation(blocks(3, 1, 2))).isTrue();
    }

    @Test
    void masksAndDrawingsOnWhiteAreNone() {
        assertThat(LabelDetector.isSegmentation(blocks(0, 1, 1))).isFalse();
        assertThat(LabelDetector.isSegmentation(blocks(0, 255, 255))).isFalse();
        assertThat(LabelDetector.isSegmentation(blocks(255, 0, 128))).isFalse();
    }

    @Test
    void largeLabelsKeepTheirExactNames() {
        long[] labels = {-1, -2, 0, (1L << 60) + 1, 1L << 60, 7};

        assertThat(trace(Scan.ofLongs(6, 1, labels, true)).curves())
                .extracting(Curve::name)
                .containsExactly(
                        "7",
                        "1152921504606846976",
                        "1152921504606846977",
                        "18446744073709551614",
                        "18446744073709551615");
        assertThat(trace(Scan.ofLongs(6, 1, labels, false)).curves().get(0).name())
                .isEqualTo("-2");
        assertThat(trace(Scan.ofLongs(6, 1, labels, true)).notes()).isEmpty();
    }

    @Test
    void largeLabelsInFloatsAreDoubted() {
        Drawing drawing = trace(Scan.ofFloats(4, 1, new float[] {0.1f, Float.NaN, -0f, 0x1p25f}));

        assertThat(drawing.curves()).extracting(Curve::name).containsExactly("0.1", "33554432");
        assertThat(drawing.provenance().doubts()).singleElement().asString().contains("may have merged");
    }

    @Test
    void specksAreDroppedOnlyIfAsked() {
        Drawing drawing = Tracer.trace(blocks(0, 1, 2), TraceOptions.labels().withMinSize(200), Progress.NONE);

        assertThat(drawing.curves()).extracting(Curve::name).containsExactly("1");
        assertThat(drawing.provenance().removed()).containsExactly("1 speck dropped");
    }
}
