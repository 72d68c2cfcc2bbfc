package org.splinetracer.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Fit;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

class FitterTest {
    private static final FitOptions HALF = FitOptions.tolerance(0.5);
    private static final FitOptions NO_CORNERS = HALF.withCorners(FitOptions.Corners.NONE);

    static Fit fit(Points points, boolean closed, FitOptions options) {
        return Fitter.fit(Samples.of(points, closed), options, Progress.NONE);
    }

    @Test
    void fewestNeedsFewerPointsThanBalancedWhichNeedsFewerThanTheTSpline() {
        Points pen = Paths.pen(2000, 1);
        int balanced = fit(pen, false, NO_CORNERS).pointCount();
        assertThat(balanced).isLessThan(pen.size() / 25);
        assertThat(fit(pen, false, NO_CORNERS.withMethod(Method.FEWEST)).pointCount())
                .isLessThan(balanced * 4 / 5);
        assertThat(fit(pen, false, NO_CORNERS.withMethod(Method.T_SPLINE)).pointCount())
                .isGreaterThan(balanced);
    }

    @Test
    void aLongRingIsThinnedAllTheWayRound() {
        assertThat(fit(Paths.ellipse(2000, 150, 90), true, HALF).pointCount()).isLessThanOrEqualTo(12);
    }

    @ParameterizedTest
    @EnumSource
    void theReportedErrorsAreTheTrueDistances(Method method) {
        Points points = Paths.noisy(Paths.ellipse(200, 60, 35), 0.1, new Random(1));
        Fit fit = fit(points, true, HALF.withMethod(method));
        double squares = points.toList().stream()
                .mapToDouble(point -> Math.pow(fit.spline().distanceTo(point), 2))
                .sum();
        assertThat(fit.maxError()).isCloseTo(BruteForce.farthest(points, fit.spline()), within(0.01));
        assertThat(fit.rmsError()).isCloseTo(Math.sqrt(squares / points.size()), within(0.005));
        assertThat(fit.report().method()).isEqualTo(method);
        assertThat(fit.spline().isPeriodic()).isTrue();
        assertThat(BruteForce.kinks(fit.spline())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aZKeepsItsTipsAndItsRunsAreStraight(Method method) {
        Spline z = fit(Paths.polyline(0, 0, 80, 5, 10, 70, 95, 66), false, HALF.withMethod(method))
                .spline();
        assertThat(BruteForce.kinks(z)).containsExactly(new double[] {80, 5}, new double[] {10, 70});
        Spline truth = Spline.fromDPoints(Points.of(2, 0, 0, 80, 5, 10, 70, 95, 66), 1, Knots.CHORD, false);
        assertThat(BruteForce.farthest(z.sample(200), truth)).isLessThan(1e-6);
    }

    @Test
    void aNoisyVIsTwoLinesThatMeetAtItsTip() {
        Spline v = fit(Paths.noisy(Paths.polyline(0, 0, 20, 90, 40, 0), 0.08, new Random(2)), false, HALF)
                .spline();
        assertThat(BruteForce.kinks(v)).singleElement().matches(tip -> Math.hypot(tip[0] - 20, tip[1] - 90) < 0.3);
        assertThat(v.dPoints().size()).isEqualTo(7);
        assertThat(v.beziers()).allMatch(side -> Math.abs(side.toSpline().curvatureAt(0.3)) < 1e-12);
    }

    @Test
    void aStraightRunBetweenTwoBendsDoesNotSway() {
        Points hook = Paths.of(400, t -> {
            double s = 400 * t - 200;
            double angle = Math.max(0, Math.abs(s) - 100) / 35;
            return new double[] {
                Math.signum(s) * (Math.min(100, Math.abs(s)) + 35 * Math.sin(angle)), 35 - 35 * Math.cos(angle)
            };
        });
        assertThat(fit(hook, false, HALF).spline().sample(500).toList())
                .filteredOn(point -> Math.abs(point[0]) < 90 && point[1] < 5)
                .isNotEmpty()
                .allMatch(point -> Math.abs(point[1]) < 0.1);
    }

    @Test
    void aSquareHasFourCornersWhetherOrNotItsSidesAreSampled() {
        double[] square = {0, 0, 50, 0, 50, 50, 0, 50, 0, 0};
        for (Points points : List.of(Points.of(2, square), Paths.polyline(square))) {
            Fit fit = fit(points, true, FitOptions.defaults());
            assertThat(fit.spline().corners(1)).hasSize(4);
            assertThat(fit.pointCount()).isEqualTo(12);
            assertThat(Math.abs(fit.spline().signedArea())).isCloseTo(2500, within(1e-6));
            assertThat(BruteForce.kinks(fit(points, true, NO_CORNERS).spline())).isEmpty();
        }
    }

    @Test
    void roundShapesHaveNoCorners() {
        Random random = new Random(3);
        for (double radius = 4; radius < 40; radius += 0.4) {
            Points wand = Paths.wand(50 + random.nextDouble(), 50 + random.nextDouble(), radius);
            assertThat(BruteForce.kinks(fit(wand, true, FitOptions.defaults()).spline()))
                    .as("radius %s", radius)
                    .isEmpty();
            assertThat(BruteForce.kinks(fit(wand, true, HALF).spline()))
                    .as("radius %s", radius)
                    .isEmpty();
        }
        assertThat(BruteForce.kinks(fit(Paths.ellipse(9, 50, 50), true, HALF).spline()))
                .isEmpty();
    }

    @Test
    void theWandsOutlineOfATriangleHasThreeCorners() {
        List<double[]> turns = new ArrayList<>(List.of(new double[] {0, 30}));
        for (int step = 0; step < 30; step++) {
            turns.add(new double[] {2 * step, step});
            turns.add(new double[] {2 * step + 2, step});
        }
        turns.add(new double[] {60, 30});
        assertThat(BruteForce.kinks(
                        fit(Points.of(turns), true, FitOptions.defaults()).spline()))
                .hasSize(3)
                .contains(new double[] {0, 30}, new double[] {0, 0});
    }

    @Test
    void givenCornersAreMetExactlyAndNoOthersAreSought() {
        Points z = Paths.polyline(0, 0, 80, 5, 10, 70, 95, 66);
        Samples samples = Samples.of(z, false).withCorners(new int[] {30, 0});
        assertThat(BruteForce.kinks(Fitter.fit(samples, HALF, Progress.NONE).spline()))
                .containsExactly(z.get(30));
        assertThat(BruteForce.kinks(
                        Fitter.fit(samples, NO_CORNERS, Progress.NONE).spline()))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"BALANCED", "FEWEST", "T_SPLINE"})
    void widthsKeepTheirOwnToleranceOnTheSameKnots(Method method) {
        for (boolean closed : new boolean[] {false, true}) {
            Points points = Paths.ellipse(301, 80, 60).slice(0, closed ? 300 : 200);
            double[] widths = IntStream.range(0, points.size())
                    .mapToDouble(i -> 3 + Math.sin(i * Math.PI / 15))
                    .toArray();
            Samples samples = Samples.of(points, closed);
            Fit fit = Fitter.fit(samples.withWidths(widths, 0.1), HALF.withMethod(method), Progress.NONE);
            Spline pen = fit.curve().widths().orElseThrow();
            for (int i = 0; i < points.size(); i++) {
                assertThat(pen.pointAt(fit.spline().nearest(points.get(i)))[0]).isCloseTo(widths[i], within(0.105));
            }
            Fit loose = Fitter.fit(
                    samples.withWidths(widths, Double.POSITIVE_INFINITY), HALF.withMethod(method), Progress.NONE);
            assertThat(loose.spline())
                    .isEqualTo(fit(points, closed, HALF.withMethod(method)).spline());
            assertThat(Arrays.stream(
                            loose.curve().widths().orElseThrow().sample(20).axis(0)))
                    .allMatch(width -> width > 1.5 && width < 4.5);
        }
    }

    @Test
    void zKeepsItsOwnTolerance() {
        Points wavy = Paths.of(300, t -> new double[] {200 * t, 30 * t * t, 0.3 * Math.sin(40 * t)});
        Spline close = fit(wavy, false, HALF.withZTolerance(0.02)).spline();
        assertThat(close.dPoints().size())
                .isGreaterThan(2 * fit(wavy, false, HALF).pointCount());
        for (double[] point : wavy.toList()) {
            assertThat(close.pointAt(close.nearest(point))[2]).isCloseTo(point[2], within(0.025));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BALANCED", "FEWEST", "T_SPLINE"})
    void aLargerBudgetGivesANearerCurveAndAMissedToleranceIsSaid(Method method) {
        Points pen = Paths.pen(800, 2);
        FitOptions options = FitOptions.defaults().withMethod(method);
        Fit tight = fit(pen, false, options.withMaxPoints(9).withTolerance(0.5));
        Fit ample = fit(pen, false, options.withMaxPoints(30));
        assertThat(tight.report().isWithinTolerance()).isFalse();
        assertThat(tight.report().tolerance()).hasValue(0.5);
        assertThat(ample.pointCount()).isBetween(26, 30);
        assertThat(ample.maxError()).isLessThan(tight.maxError() / 2);
        assertThat(ample.report().isWithinTolerance()).isTrue();
        assertThat(fit(pen, false, options.withMaxPoints(1000).withTolerance(0.5))
                        .spline())
                .isEqualTo(fit(pen, false, options.withTolerance(0.5)).spline());
    }

    @Test
    void theToleranceFollowsTheNoise() {
        Points clean = Paths.ellipse(800, 150, 90);
        assertThat(chosenTolerance(clean)).isEqualTo(0.25);
        assertThat(chosenTolerance(Paths.wand(40.3, 40.1, 25))).isEqualTo(1);
        assertThat(fit(Paths.wand(40.3, 40.1, 25), true, FitOptions.defaults().withMethod(Method.T_SPLINE))
                        .pointCount())
                .isLessThanOrEqualTo(24);
        assertThat(chosenTolerance(Paths.ellipse(20, 150, 90))).isEqualTo(0.25);
        assertThat(chosenTolerance(Paths.ellipse(200, 0.02, 0.01))).isLessThan(0.001);
        for (double deviation : new double[] {0.15, 0.5, 1.5}) {
            Points noisy = Paths.noisy(clean, deviation, new Random(4));
            assertThat(chosenTolerance(noisy) / deviation).isBetween(3.0, 5.5);
            assertThat(fit(noisy, true, FitOptions.defaults()).pointCount()).isLessThan(25);
        }
    }

    private static double chosenTolerance(Points points) {
        return fit(points, true, FitOptions.defaults()).report().tolerance().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void progressRisesAndAFitCanBeCancelled(Method method) {
        Samples samples = Samples.of(Paths.pen(300, 3), false);
        List<Double> reports = new ArrayList<>();
        Fitter.fit(samples, HALF.withMethod(method), reports::add);
        assertThat(reports).hasSizeGreaterThan(3).isSorted().allMatch(share -> share >= 0 && share <= 1);
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> Fitter.fit(samples, HALF.withMethod(method), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
