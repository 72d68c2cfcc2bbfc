package org.splinetracer.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.fit.FitterTest.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Fit;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

class BadInputTest {
    private static final FitOptions HALF = FitOptions.tolerance(0.5);

    @ParameterizedTest
    @EnumSource
    void onePointHoweverOftenRepeatedIsADot(Method method) {
        for (boolean closed : new boolean[] {false, true}) {
            Samples samples = Samples.of(Points.of(2, 3, 4, 3, 4, 3, 4), closed).withWidths(new double[] {2, 2, 2}, 1);
            Fit dot = Fitter.fit(samples, FitOptions.defaults().withMethod(method), Progress.NONE);
            assertThat(dot.spline().points().toList()).containsOnly(new double[] {3, 4});
            assertThat(dot.curve().widths().orElseThrow().pointAt(0.5)).containsExactly(2);
            assertThat(dot.maxError()).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void twoPointsGiveTheirLineAndThreeACurveThroughThem(Method method) {
        FitOptions options = HALF.withMethod(method);
        Spline line = fit(Points.of(2, 0, 0, 30, 40), false, options).spline();
        assertThat(line.length(1e-9)).isCloseTo(50, within(1e-4));
        assertThat(line.distanceTo(15, 20)).isLessThan(1e-6);
        assertThat(fit(Points.of(2, 0, 0, 30, 40), true, options).spline().length(1e-9))
                .isCloseTo(100, within(1e-4));
        for (boolean closed : new boolean[] {false, true}) {
            Points three = Points.of(2, 0, 0, 30, 5, 60, 0);
            assertThat(BruteForce.farthest(three, fit(three, closed, options).spline()))
                    .isLessThanOrEqualTo(0.5);
        }
    }

    @ParameterizedTest
    @EnumSource
    void repeatedPointsChangeNothing(Method method) {
        Points pen = Paths.pen(150, 4);
        List<double[]> stuttering = new ArrayList<>();
        pen.toList().forEach(point -> stuttering.addAll(List.of(point, point, point)));
        FitOptions options = HALF.withMethod(method);
        assertThat(fit(Points.of(stuttering), false, options).curve())
                .isEqualTo(fit(pen, false, options).curve());
    }

    @ParameterizedTest
    @EnumSource(names = {"BALANCED", "FEWEST", "T_SPLINE"})
    void hairpinsCrossingsRetracingAndLongGapsAreFollowedInOrder(Method method) {
        List<double[]> clusters = new ArrayList<>(Paths.ellipse(60, 1, 1).toList());
        clusters.add(new double[] {900, 150});
        clusters.addAll(Paths.polyline(900, 151, 890, 160).toList());
        for (Points points : List.of(
                Paths.polyline(0, 0, 60, 0, 0, 0.4),
                Paths.polyline(0, 0, 60, 0, 20, 0, 80, 0, 0, 0),
                Paths.of(200, t -> new double[] {40 * Math.sin(2 * Math.PI * t), 20 * Math.sin(4 * Math.PI * t)}),
                Points.of(clusters))) {
            for (FitOptions.Corners corners : FitOptions.Corners.values()) {
                BruteForce.assertKeepsTolerance(
                        fit(points, false, HALF.withMethod(method).withCorners(corners))
                                .spline(),
                        points,
                        0.5);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BALANCED", "FEWEST", "T_SPLINE"})
    void aToleranceFarBelowTheNoiseIsKept(Method method) {
        Points noisy = Paths.noisy(Paths.ellipse(60, 12, 8), 0.3, new Random(5));
        Spline spline =
                fit(noisy, true, FitOptions.tolerance(1e-6).withMethod(method)).spline();
        assertThat(BruteForce.farthest(noisy, spline)).isLessThanOrEqualTo(1e-6);
        assertThat(BruteForce.farthest(spline.sample(600), Spline.fromDPoints(noisy, 1, Knots.CHORD, true)))
                .isLessThan(0.6);
    }

    @ParameterizedTest
    @EnumSource
    void sizeAndPlaceDoNotMatter(Method method) {
        for (double[] scaleAndShift : new double[][] {{1e-3, 0}, {1e6, 0}, {1, 1e9}}) {
            Points points = Points.of(
                    2,
                    Arrays.stream(Paths.ellipse(100, 50, 30).toArray())
                            .map(coordinate -> scaleAndShift[0] * coordinate + scaleAndShift[1])
                            .toArray());
            Fit fit = fit(points, true, FitOptions.defaults().withMethod(method));
            assertThat(BruteForce.farthest(points, fit.spline())).isLessThan(1.2 * scaleAndShift[0]);
        }
        assertThat(fit(Paths.pen(100, 1), false, FitOptions.tolerance(1e300)).pointCount())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @EnumSource
    void longGapsAreCrossedWithoutALoopOrAZigzag(Method method) {
        Points sine = Paths.of(201, t -> new double[] {200 * t, 30 * Math.sin(9 * t)});
        List<double[]> seen = new ArrayList<>(sine.toList());
        seen.removeIf(point -> point[0] > 40 && point[0] < 160 && point[0] != 100);
        for (FitOptions.Corners corners : FitOptions.Corners.values()) {
            Spline spline = fit(
                            Points.of(seen),
                            false,
                            FitOptions.defaults().withMethod(method).withCorners(corners))
                    .spline();
            assertThat(spline.length(1e-3))
                    .isLessThan(1.06
                            * Spline.fromDPoints(Points.of(seen), 1, Knots.CHORD, false)
                                    .length(1e-3));
        }
    }

    @Test
    void whatCannotBeFittedIsNamed() {
        Points line = Points.of(2, 0, 0, 1, 1);
        assertRefused(() -> Points.of(2, 0, 0, Double.NaN, 1), "index 1");
        assertRefused(() -> Samples.of(Points.of(2), false), "no points");
        assertRefused(() -> Samples.of(Points.of(1, 1, 2), false), "2 or 3 coordinates");
        assertRefused(() -> FitOptions.tolerance(0), "tolerance");
        assertRefused(() -> FitOptions.tolerance(Double.NaN), "tolerance");
        assertRefused(() -> HALF.withMaxPoints(3), "max-points");
        assertRefused(() -> fit(Points.of(2, 0, 0, 1e200, 1), false, HALF), "index 1 has the coordinate 1.0E200");
        assertRefused(() -> fit(Points.of(2, 1e12, 0, 1e12, 9), false, HALF), "lost in the rounding");
        assertRefused(() -> Samples.of(line, false).withWidths(new double[] {1, Double.NaN}, 1), "width at index 1");
        assertRefused(() -> Samples.of(line, false).withWidths(new double[] {1}, 1), "as many widths");
        assertRefused(() -> Samples.of(line, false).withCorners(new int[] {2}), "index 2");
    }

    private static void assertRefused(Runnable call, String words) {
        assertThatThrownBy(call::run).isInstanceOf(SplineException.class).hasMessageContaining(words);
    }
}
