package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Measurement;
import org.splinetracer.drawing.Profile;
import org.splinetracer.drawing.Scan;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** From a segmentation to published figures: discs, whose pixels are a staircase, must measure as circles. */
class LabelDiscsTest {
    private static final int SIZE = 80;
    private static final int PLACES = 8;
    private static final TraceOptions SMOOTH =
            TraceOptions.labels().withFit(FitOptions.defaults().withMethod(FitOptions.Method.SMOOTH));

    /** A disc in physical units, on pixels that are 1 wide and {@code pixelHeight} high. */
    private static Drawing traced(double x, double y, double radius, double pixelHeight) {
        short[] labels = new short[SIZE * SIZE];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = (short) (Math.hypot(i % SIZE + 0.5 - x, (i / SIZE + 0.5) * pixelHeight - y) < radius ? 7 : 0);
        }
        return Splines.trace(
                Scan.ofShorts(SIZE, SIZE, labels).withCalibration(Calibration.of(1, pixelHeight, "µm")), SMOOTH);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 6.5, 8, 10, 13, 17, 22, 30})
    void aDiscIsACircleWhereverItLies(double radius) {
        Random random = new Random(1);
        for (int place = 0; place < PLACES; place++) {
            double[] centre = {40 + random.nextDouble(), 40 + random.nextDouble()};
            Drawing drawing = traced(centre[0], centre[1], radius, 1);
            Measurement disc = Splines.measure(drawing).get(0);
            // The pixels of a disc leave its radius open by up to 0.15 px, which no fit can know.
            double percent = 100 * 0.15 / radius;
            assertThat(disc.corners())
                    .as("corners at %s", Arrays.toString(centre))
                    .isZero();
            assertThat(disc.inflections()).isZero();
            assertThat(disc.length()).isCloseTo(2 * Math.PI * radius, withinPercentage(percent));
            assertThat(disc.area()).isCloseTo(Math.PI * radius * radius, withinPercentage(2 * percent));
            assertThat(disc.centroid()).containsExactly(centre, within(0.25));
            assertThat(disc.meanAbsoluteCurvature()).isCloseTo(1 / radius, withinPercentage(percent));
            assertThat(disc.bendingEnergy()).isCloseTo(2 * Math.PI / radius, withinPercentage(percent));
            assertThat(Arrays.stream(Profile.of(drawing, disc.curve()).curvatures()))
                    .allSatisfy(curvature -> assertThat(curvature).isCloseTo(1 / radius, withinPercentage(15)));
        }
    }

    @Test
    void oblongPixelsAreTakenIntoAccount() {
        Measurement disc = Splines.measure(traced(40.3, 60.2, 30, 1.5)).get(0);
        assertThat(disc.length()).isCloseTo(60 * Math.PI, withinPercentage(0.5));
        assertThat(disc.largestCurvature()).isCloseTo(1.0 / 30, withinPercentage(10));
    }

    @Test
    void aDiscThatTheBorderCutsKeepsItsCurvature() {
        Measurement half = Splines.measure(traced(3.2, 40.3, 20, 1)).get(0);
        assertThat(half.curve().name()).contains("7");
        assertThat(half.touchesBorder()).isTrue();
        assertThat(half.corners()).isZero();
        assertThat(half.meanAbsoluteCurvature()).isCloseTo(1.0 / 20, withinPercentage(5));
    }
}
