package org.splinetracer.internal.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.options.ExportOptions;

class TpsWriterTest {
    private static final Curve LINE = Curve.of(Spline.fromDPoints(Points.of(2, 1, 2, 7, 8)));

    private static String text(Drawing drawing) throws IOException {
        StringWriter out = new StringWriter();
        TpsWriter.write(drawing, ExportOptions.defaults().withSamples(2), out, Progress.NONE);
        return out.toString();
    }

    @Test
    void pointsCountUpFromTheBottomInSquarePixels() throws IOException {
        Drawing drawing = Drawing.of(List.of(LINE.withName("vein")))
                .withSize(20, 10)
                .withCalibration(Calibration.of(0.25, 0.5, "mm"))
                .withProvenance(Provenance.of("wing.tif", "trace", Map.of(), Map.of()));

        assertThat(text(drawing)).isEqualTo("LM=2\n1 16\n7 4\nIMAGE=wing.tif\nID=wing_1\nSCALE=0.25\nCOMMENT=vein\n");
        assertThat(text(Drawing.of(List.of(LINE)))).isEqualTo("LM=2\n1 6\n7 0\nID=1\n");
    }

    @Test
    void noNameLooksLikeAKeyword() throws IOException {
        assertThat(text(Drawing.of(List.of(LINE.withName("HYBRID\nLM=3"))))).endsWith("COMMENT=HYBRid_lm_3\n");
    }
}
