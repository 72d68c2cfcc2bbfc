package org.splinetracer.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.fit.FitterTest.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Fit;
import org.splinetracer.drawing.Measurement;
import org.splinetracer.drawing.Profile;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

class SmoothingTest {
    private static final FitOptions SMOOTH = FitOptions.defaults().withMethod(Method.SMOOTH);

    /** The mean error of the curvature on an ellipse about (200, 150), as a share of the true one. */
    private static double curvatureError(Spline spline, double a, double b) {
        return IntStream.range(0, 60)
                .mapToDouble(i -> {
                    double cos = Math.cos(i * Math.PI / 30);
                    double sin = Math.sin(i * Math.PI / 30);
                    double truth = a * b / Math.pow(Math.hypot(a * sin, b * cos), 3);
                    return Math.abs(
                            Math.abs(spline.curvatureAt(spline.nearest(200 + a * cos, 150 + b * sin))) / truth - 1);
                })
                .average()
                .orElseThrow();
    }

    @Test
    void aNoisyEllipseGetsItsLengthAndCurvatureBack() {
        Fit fit = fit(Paths.noisy(Paths.ellipse(400, 80, 40), 0.3, new Random(1)), true, SMOOTH);
        assertThat(fit.spline().length(1e-6)).isCloseTo(387.538, within(0.4));
        assertThat(curvatureError(fit.spline(), 80, 40)).isLessThan(0.02);
        assertThat(fit.rmsError()).isCloseTo(0.3, within(0.04));
        assertThat(fit.report().tolerance()).isEmpty();
    }

    @Test
    void noiseThatNeighboursShareIsNotTakenForShape() {
        double[] white =
                Paths.noisy(Points.of(1, new double[408]), 0.35, new Random(2)).toArray();
        Points points = Paths.of(401, t -> {
            int i = (int) Math.round(400 * t);
            double radius = 64 + Arrays.stream(white, i, i + 8).average().orElseThrow();
            return new double[] {200 + radius * Math.cos(2 * Math.PI * t), 150 + radius * Math.sin(2 * Math.PI * t)};
        });
        assertThat(curvatureError(fit(points, true, SMOOTH).spline(), 64, 64)).isLessThan(0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8.3, 15.6, 41.2})
    void theStaircaseOfAWandSelectionGivesTheDiscBehindIt(double radius) {
        Spline spline = fit(Paths.wand(200.21, 150.37, radius), true, SMOOTH).spline();
        assertThat(spline.length(1e-6) / (2 * Math.PI)).isCloseTo(radius, within(0.07));
        assertThat(curvatureError(spline, radius, radius)).isLessThan(0.3 / radius);
    }

    @Test
    void aGivenScaleKeepsLongWavesAndTakesShortOnes() {
        double scale = 4;
        for (double frequency : new double[] {0.5, 1, 2}) {
            Points wave = Paths.of(601, t -> new double[] {600 * t, 0.2 * Math.sin(600 * t * frequency / scale)});
            Fit fit = fit(wave, false, SMOOTH.withSmoothing(scale));
            double height = Arrays.stream(fit.spline().sample(3000).axis(1), 1000, 2000)
                    .max()
                    .orElseThrow();
            assertThat(height / 0.2).isCloseTo(1 / (1 + Math.pow(frequency, 6)), within(0.05));
            assertThat(fit.report().smoothing()).hasValue(scale);
        }
    }

    @Test
    void noScaleShrinksACircle() {
        for (double scale : new double[] {1, 10, 1000}) {
            Spline circle = fit(Paths.ellipse(100, 12, 12), true, SMOOTH.withSmoothing(scale))
                    .spline();
            assertThat(circle.length(1e-6) / (2 * Math.PI)).isCloseTo(12, within(0.002));
        }
    }

    @Test
    void theChosenScaleGivesTheSameCurveAgain() {
        Points pen = Paths.pen(300, 5);
        Fit chosen = fit(pen, false, SMOOTH);
        assertThat(chosen.maxError()).isLessThan(0.4);
        assertThat(fit(
                                pen,
                                false,
                                SMOOTH.withSmoothing(chosen.report().smoothing().orElseThrow()))
                        .curve())
                .isEqualTo(chosen.curve());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3, 6})
    void narrowTeethGetNoRadiusFarBelowAPixel(double scale) {
        Points saw = Paths.of(700, t -> {
            double radius = 30 + 12 * Math.pow(Math.abs(Math.cos(9 * Math.PI * t)), 24);
            return new double[] {200 + radius * Math.cos(2 * Math.PI * t), 150 + radius * Math.sin(2 * Math.PI * t)};
        });
        FitOptions options = SMOOTH.withSmoothing(scale).withCorners(FitOptions.Corners.NONE);
        Curve curve = fit(Paths.noisy(saw, 0.05, new Random(4)), true, options).curve();
        Drawing drawing = Drawing.of(List.of(curve));
        double largest = Measurement.of(drawing, curve).largestCurvature();

        assertThat(largest).isLessThan(1.3);
        assertThat(Arrays.stream(Profile.of(drawing, curve).curvatures())
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isBetween(0.6 * largest, largest);
    }

    @Test
    void widthsAreSmoothed() {
        Points line = Paths.of(101, t -> new double[] {100 * t, 0});
        double[] widths = IntStream.range(0, 101).mapToDouble(i -> 2 + i % 2).toArray();
        Samples samples = Samples.of(line, false).withCorners(new int[0]).withWidths(widths, 1);
        Curve curve =
                Fitter.fit(samples, SMOOTH.withSmoothing(3), Progress.NONE).curve();
        assertThat(curve.spline().distanceTo(50, 0)).isLessThan(0.01);
        assertThat(curve.widths().orElseThrow().pointAt(25)[0]).isCloseTo(2.5, within(0.01));
    }
}
