package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.options.TraceOptions;

class ImageTracerTest {
    /** Two channels and three frames, each with as many squares as its channel's number. */
    private final ImagePlus image = IJ.createImage("squares", "16-bit black", 90, 50, 6);

    ImageTracerTest() {
        image.setDimensions(2, 1, 3);
        for (int index = 1; index <= 6; index++) {
            ImageProcessor plane = image.getStack().getProcessor(index);
            for (int square = 0; square <= (index + 1) % 2; square++) {
                plane.setValue(1000 * (square + 1));
                plane.fill(new Roi(10 + 45 * square, 10, 25, 25));
            }
        }
        image.setPosition(2, 1, 2);
    }

    private ImageTracer tracer(TraceOptions options, boolean stack) {
        return new ImageTracer(image, options, stack);
    }

    private List<Curve> trace(TraceOptions options, boolean stack) {
        return tracer(options, stack).trace(Progress.NONE).curves();
    }

    @Test
    void aStackIsTheChannelShownThroughAllFrames() {
        image.setPosition(1, 1, 2);
        assertThat(trace(TraceOptions.outline(), true))
                .extracting(Curve::position)
                .containsExactly(Position.of(1, 1, 1), Position.of(1, 1, 2), Position.of(1, 1, 3));
    }

    @Test
    void onlyAnAreaIsASelection() {
        image.setRoi(new Line(0, 0, 5, 5));
        assertThat(trace(TraceOptions.outline(), false)).hasSize(2);
    }

    @Test
    void labelsTakeNoNoticeOfTheThreshold() {
        image.getProcessor().setThreshold(1500, 2500, ImageProcessor.NO_LUT_UPDATE);
        assertThat(trace(TraceOptions.outline(), false)).hasSize(1);
        assertThat(trace(TraceOptions.labels(), false)).hasSize(2);
    }

    @Test
    void aTraceCoversItsOwnCurvesEvenWhereTheSelectionCutThem() {
        List<Curve> whole = trace(TraceOptions.outline(), false);
        for (int left = 50; left < 75; left += 3) {
            image.setRoi(new OvalRoi(left, 14, 20, 30));
            ImageTracer tracer = tracer(TraceOptions.outline().withThreshold(500, 5000), false);
            assertThat(tracer.trace(Progress.NONE).curves())
                    .isNotEmpty()
                    .allMatch(tracer::covers)
                    .noneMatch(curve -> tracer.covers(curve.withPosition(Position.of(2, 1, 3))));
            assertThat(tracer.covers(whole.get(0))).isFalse();
        }
    }
}
