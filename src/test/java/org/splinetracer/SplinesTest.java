package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Fit;
import org.splinetracer.drawing.Scan;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Pages;

class SplinesTest {
    private static final Points CIRCLE = Points.of(IntStream.range(0, 360)
            .mapToDouble(Math::toRadians)
            .mapToObj(angle -> new double[] {50 * Math.cos(angle), 50 * Math.sin(angle)})
            .toList());

    @TempDir
    Path folder;

    @Test
    void aScanGoesToAFileAndBack() {
        Path document = Pages.write(folder.resolve("d.tif"), 1, 3);
        Drawing drawing = Splines.trace(Splines.readScan(document, 1), TraceOptions.centerline());

        Splines.write(drawing, folder.resolve("d.json"));

        assertThat(Splines.countPages(document)).isEqualTo(2);
        assertThat(Splines.read(folder.resolve("d.json"))).isEqualTo(drawing);
        assertThat(Splines.measure(drawing)).hasSize(3).allSatisfy(stroke -> assertThat(stroke.meanWidth())
                .isCloseTo(4, within(0.3)));
    }

    @Test
    void pointsAreFittedOpenOrClosed() {
        Fit closed = Splines.fitClosed(CIRCLE, FitOptions.tolerance(0.01));

        assertThat(closed.spline().signedArea()).isCloseTo(Math.PI * 50 * 50, within(2 * Math.PI * 50 * 0.01));
        assertThat(closed.spline().isClosed()).isTrue();
        assertThat(Splines.fit(CIRCLE, FitOptions.tolerance(0.01)).spline().isClosed())
                .isFalse();
    }

    @Test
    void aCurveIsBuiltOnItsDPoints() {
        assertThat(Splines.build(CIRCLE, BuildOptions.defaults()).spline().dPoints())
                .isEqualTo(CIRCLE);
    }

    @Test
    void eachBuildingOptionCounts() {
        Points square = Points.of(2, 0, 0, 10, 0, 10, 10, 0, 10);
        BuildOptions ring = BuildOptions.defaults()
                .withDegree(2)
                .withKnots(Knots.of(0, 1, 3, 4, 7))
                .withClosed(true);

        Spline spline = Splines.build(square, ring).spline();

        assertThat(spline.degree()).isEqualTo(2);
        assertThat(spline.breaks()).containsExactly(0, 1, 3, 4, 7);
        assertThat(spline.isClosed()).isTrue();
        assertThat(ring.withStrict(true).isStrict()).isTrue();
    }

    @Test
    void aTraceCanBeCancelled() {
        Scan scan = Splines.readScan(Pages.write(folder.resolve("a.png"), 1));
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };

        assertThatThrownBy(() -> Splines.trace(scan, TraceOptions.defaults(), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
