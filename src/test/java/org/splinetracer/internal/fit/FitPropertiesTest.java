package org.splinetracer.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.options.FitOptions.Method.BALANCED;
import static org.splinetracer.options.FitOptions.Method.FEWEST;
import static org.splinetracer.options.FitOptions.Method.SMOOTH;
import static org.splinetracer.options.FitOptions.Method.T_SPLINE;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Fit;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

class FitPropertiesTest {
    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void balancedKeepsTheToleranceBothWays(@ForAll long seed) {
        keepsTheTolerance(BALANCED, new Random(seed));
    }

    @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
    void fewestKeepsTheToleranceBothWays(@ForAll long seed) {
        keepsTheTolerance(FEWEST, new Random(seed));
    }

    @Property(seed = "3", tries = 120, shrinking = ShrinkingMode.OFF)
    void tSplineKeepsTheToleranceBothWays(@ForAll long seed) {
        keepsTheTolerance(T_SPLINE, new Random(seed));
    }

    static void keepsTheTolerance(Method method, Random random) {
        Points points = Paths.troublesome(random);
        boolean closed = random.nextInt(3) == 0;
        double tolerance = 0.05 * Math.pow(60, random.nextDouble());
        FitOptions options = anyCorners(random).withTolerance(tolerance).withMethod(method);
        Fit fit = Fitter.fit(Samples.of(points, closed), options, Progress.NONE);
        assertThat(fit.spline().isClosed()).isEqualTo(closed);
        assertThat(fit.maxError()).isLessThanOrEqualTo(tolerance).isGreaterThanOrEqualTo(fit.rmsError() - 1e-12);
        assertThat(BruteForce.farthest(points, fit.spline())).isLessThanOrEqualTo(fit.maxError() + 1e-8);
        BruteForce.assertKeepsTolerance(fit.spline(), points, tolerance);
        if (options.corners() == FitOptions.Corners.NONE && size(points) > 0) {
            assertThat(BruteForce.kinks(fit.spline())).isEmpty();
        }
    }

    @Property(seed = "4", tries = 80, shrinking = ShrinkingMode.OFF)
    void aBudgetIsNeverPassedAndTheErrorIsOwnedUpTo(@ForAll long seed) {
        Random random = new Random(seed);
        Points points = Paths.troublesome(random);
        int budget = 4 + random.nextInt(random.nextBoolean() ? 4 : 30);
        FitOptions options = anyCorners(random)
                .withMethod(List.of(BALANCED, T_SPLINE, SMOOTH).get(random.nextInt(3)))
                .withMaxPoints(budget);
        Fit fit = Fitter.fit(
                Samples.of(points, random.nextBoolean()),
                random.nextBoolean() ? options : options.withTolerance(0.5),
                Progress.NONE);
        assertThat(fit.pointCount()).isLessThanOrEqualTo(budget);
        assertThat(BruteForce.farthest(points, fit.spline())).isLessThanOrEqualTo(fit.maxError() + 1e-8);
    }

    @Property(seed = "5", tries = 100, shrinking = ShrinkingMode.OFF)
    void smoothNeverSwingsWildly(@ForAll long seed) {
        Random random = new Random(seed);
        Points points = Paths.troublesome(random);
        FitOptions options = anyCorners(random).withMethod(SMOOTH);
        Fit fit = Fitter.fit(
                Samples.of(points, random.nextBoolean()),
                random.nextBoolean() ? options : options.withSmoothing(0.1 * Math.pow(1000, random.nextDouble())),
                Progress.NONE);
        assertThat(BruteForce.farthest(points, fit.spline())).isLessThanOrEqualTo(fit.maxError() + 1e-8);
        assertThat(fit.spline().sample(500).toList().stream()
                        .mapToDouble(points.bounds()::distanceTo)
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(size(points) / 2 + 1e-9);
    }

    @Property(seed = "6", tries = 60, shrinking = ShrinkingMode.OFF)
    void aClosedFitIsTheSameWhereverTheListBeganAndWhetherOrNotItReturns(@ForAll long seed) {
        Random random = new Random(seed);
        Points points = Paths.troublesome(random);
        FitOptions options = anyCorners(random).withMethod(Method.values()[random.nextInt(4)]);
        List<double[]> turned = points.toList();
        Collections.rotate(turned, random.nextInt(points.size()));
        turned.add(turned.get(0));
        assertThat(Fitter.fit(Samples.of(Points.of(turned), true), options, Progress.NONE)
                        .curve())
                .isEqualTo(Fitter.fit(Samples.of(points, true), options, Progress.NONE)
                        .curve());
    }

    private static double size(Points points) {
        return points.toList().stream()
                .mapToDouble(point -> Vectors.distance(point, points.get(0)))
                .max()
                .orElseThrow();
    }

    private static FitOptions anyCorners(Random random) {
        return FitOptions.defaults().withCorners(FitOptions.Corners.values()[random.nextInt(2)]);
    }
}
