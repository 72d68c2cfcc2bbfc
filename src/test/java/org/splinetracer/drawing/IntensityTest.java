package org.splinetracer.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;

class IntensityTest {
    /** Pixel (x, y) has the value x + 10 y. */
    private static final Scan RAMP = ramp(-1);

    private static Scan ramp(int missing) {
        float[] values = new float[100];
        for (int i = 0; i < values.length; i++) {
            values[i] = i == missing ? Float.NaN : i;
        }
        return Scan.ofFloats(10, 10, values);
    }

    private static Curve polyline(boolean closed, double... xy) {
        return Curve.of(Spline.fromDPoints(Points.of(2, xy), 1, Knots.UNIFORM, closed));
    }

    private static Curve box(double left, double top, double right, double bottom) {
        return polyline(true, left, top, right, top, right, bottom, left, bottom);
    }

    private static void assertMean(double expected, Scan scan, Curve curve, Curve... holes) {
        assertThat(Intensity.mean(scan, curve, List.of(holes))).isCloseTo(expected, within(1e-9));
        assertThat(Intensity.mean(scan, curve.reversed(), List.of(holes))).isCloseTo(expected, within(1e-9));
    }

    @Test
    void eachPixelCountsByItsAreaInside() {
        assertMean((0.5 * 21 + 22 + 0.25 * 23) / 1.75, RAMP, box(1.5, 2.1, 3.25, 2.9));
        assertMean((0 + 0.5 * 1 + 0.5 * 10) / 2, RAMP, polyline(true, 0, 0, 2, 0, 0, 2));
        assertMean(43, RAMP, box(3.2, 4.2, 3.3, 4.3));
    }

    @Test
    void holesMissingValuesAndWhatIsOutsideAreLeftOut() {
        assertMean((16 * 16.5 - 11) / 15, RAMP, box(0, 0, 4, 4), box(1, 1, 2, 2));
        assertMean((16 * 16.5 - 11) / 15, ramp(11), box(0, 0, 4, 4));
        assertMean(5.5, RAMP, box(-1e9, -7, 2, 2));
        assertMean(49.5, RAMP, box(-3, -3, 30, 30));
        assertThat(Intensity.mean(RAMP, box(12, 0, 15, 5), List.of())).isNaN();
    }

    @Test
    void anOpenCurveIsAveragedOverItsLength() {
        assertMean((6 * 14 + 2 * 27) / 8.0, RAMP, polyline(false, 1.5, 1.5, 7.5, 1.5, 7.5, 3.5));
        assertMean(2.25 + 35, RAMP, polyline(false, 2.75, 4, 2.75, 4));
        assertMean(24.5, RAMP, polyline(false, -50, 2.5, 70, 2.5));
    }
}
