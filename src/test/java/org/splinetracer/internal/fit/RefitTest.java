package org.splinetracer.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Fit;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

class RefitTest {
    private static final FitOptions HALF = FitOptions.tolerance(0.5);

    private static Spline ring(boolean closed, int degree) {
        return Spline.fromDPoints(Paths.ellipse(13, 90, 60).slice(0, 12), degree, Knots.UNIFORM, closed);
    }

    /** The part between two parameters with a bulge that leaves its ends and their directions as they are. */
    private static Points bulged(Spline spline, double from, double to) {
        return Paths.of(
                120,
                t -> Vectors.plus(
                        spline.pointAt(from + t * (to - from)), Math.pow(Math.sin(Math.PI * t), 4), new double[] {6, 5
                        }));
    }

    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void theRestStaysExactlyAndThePartContinuesItSmoothly(@ForAll long seed) {
        Random random = new Random(seed);
        Spline old = ring(random.nextBoolean(), 3 + random.nextInt(5) / 4);
        double range = old.end() - old.start();
        double length = 1 + random.nextInt(10) / 2.0;
        double from = random.nextInt((int) (4 * (old.isClosed() ? range : range - length)) + 1) / 4.0;
        from += from + length < range ? random.nextInt(2) * random.nextDouble() / 5 : 0;
        double to = from + length;
        Points path = bulged(old, from, to);
        FitOptions options = HALF.withCorners(FitOptions.Corners.NONE).withMethod(Method.values()[random.nextInt(4)]);
        Spline spline = Fitter.refit(Curve.of(old), from, to, path, options, Progress.NONE)
                .spline();
        assertThat(spline.isClosed()).isEqualTo(old.isClosed());
        assertThat(BruteForce.farthest(path, spline)).isLessThanOrEqualTo(0.5);
        double[] breaks = spline.breaks();
        assertThat(Arrays.stream(breaks, 1, breaks.length - 1))
                .allMatch(u -> spline.multiplicity(u) <= old.degree() - 2);
        for (double u = 0; u <= range; u += 0.1) {
            if (u > to || (u < from && (!old.isClosed() || u > to - range))) {
                assertThat(spline.distanceTo(old.pointAt(u))).isLessThan(1e-8);
            }
        }
    }

    @Test
    void aPathThatTurnsOffSharplyMakesCorners() {
        Curve line = Curve.of(Spline.fromDPoints(Points.of(2, 0, 0, 100, 0)));
        Spline spline = Fitter.refit(line, 0.3, 0.7, Paths.polyline(30, 0, 50, 40, 70, 0), HALF, Progress.NONE)
                .spline();
        assertThat(spline.corners(0.5)).hasSize(3);
    }

    @Test
    void aPathThatStartsBesideTheCurveIsJoinedWithoutAJog() {
        Curve line = Curve.of(Spline.fromDPoints(Points.of(2, 0, 0, 200, 0)));
        for (double offset = 0.5; offset < 6; offset += 0.25) {
            Spline spline = Fitter.refit(line, 0.25, 0.75, Paths.polyline(50, offset, 150, offset), HALF, Progress.NONE)
                    .spline();
            assertThat(BruteForce.kinks(spline)).isEmpty();
            double steepest = IntStream.range(0, 1000)
                    .mapToDouble(i -> spline.tangentAt(spline.end() * i / 1000)[0])
                    .min()
                    .orElseThrow();
            assertThat(steepest).as("offset %s", offset).isGreaterThan(Math.cos(Math.toRadians(30)));
        }
    }

    @Test
    void labelsWidthsAndTheJointsOutsideStay() {
        Spline old = ring(false, 3).withKnots(1, 1, 8, 8, 4, 4);
        double[] widths =
                Arrays.stream(old.grevilleParameters()).map(u -> 2 + u / 3).toArray();
        Curve curve = Curve.of(old)
                .withName("a")
                .withColour(0xff)
                .withWidths(widths)
                .withJoints(Map.of(1.0, Curve.Joint.G1, 4.0, Curve.Joint.C1, 8.0, Curve.Joint.CORNER));
        Curve refitted = Fitter.refit(curve, 3, 6, bulged(old, 3, 6), HALF, Progress.NONE);
        assertThat(refitted.name()).isEqualTo("a");
        assertThat(refitted.colour()).hasValue(0xff);
        assertThat(refitted.joints().values()).containsExactly(Curve.Joint.G1, Curve.Joint.CORNER);
        assertThat(refitted.spline().pointAt(refitted.joints().lastKey()))
                .containsExactly(old.pointAt(8), within(1e-9));
        for (double u : new double[] {0.5, 2.9, 4.5, 7}) {
            double width =
                    refitted.widths().orElseThrow().pointAt(refitted.spline().nearest(old.pointAt(u)))[0];
            assertThat(width).isCloseTo(2 + u / 3, within(u == 4.5 ? 0.1 : 1e-9));
        }
    }

    @Test
    void aWholeRingCanBeReplaced() {
        Spline old = ring(true, 3);
        Points path = bulged(old, 2, 14);
        Spline spline =
                Fitter.refit(Curve.of(old), 2, 14, path, HALF, Progress.NONE).spline();
        assertThat(spline.isClosed()).isTrue();
        assertThat(BruteForce.farthest(path, spline)).isLessThanOrEqualTo(0.5);
    }

    @Test
    void aPartThatIsNotOnTheCurveIsRefused() {
        Curve curve = Curve.of(ring(false, 3));
        Points path = Points.of(2, 0, 0, 1, 1);
        for (double[] part : new double[][] {{3, 3}, {4, 2}, {-1, 2}, {5, 99}, {Double.NaN, 2}}) {
            assertThatThrownBy(() -> Fitter.refit(curve, part[0], part[1], path, HALF, Progress.NONE))
                    .isInstanceOf(SplineException.class)
                    .hasMessageContaining("no part");
        }
        assertThatThrownBy(() -> Fitter.refit(curve, 1, 2, Points.of(3, 0, 0, 0), HALF, Progress.NONE))
                .hasMessageContaining("coordinates");
    }

    @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
    void aSimplifiedCurveIsWithinTheToleranceBothWays(@ForAll long seed) {
        Random random = new Random(seed);
        Curve curve = FitterTest.fit(Paths.troublesome(random), random.nextBoolean(), FitOptions.tolerance(0.1))
                .curve();
        double tolerance = 0.2 + 2 * random.nextDouble();
        Fit simple = Fitter.simplify(curve, FitOptions.tolerance(tolerance), Progress.NONE);
        assertThat(simple.pointCount())
                .isLessThanOrEqualTo(curve.spline().dPoints().size());
        assertThat(simple.maxError()).isLessThanOrEqualTo(tolerance);
        assertThat(BruteForce.farthest(curve.spline().sample(150), simple.spline()))
                .isLessThanOrEqualTo(tolerance);
        assertThat(BruteForce.farthest(simple.spline().sample(150), curve.spline()))
                .isLessThanOrEqualTo(tolerance);
    }

    @Test
    void aScribbleWhoseFeetSlideFarIsSimplified() {
        aSimplifiedCurveIsWithinTheToleranceBothWays(10350133);
    }

    @Test
    void simplifyingKeepsCornersWidthsAndLabels() {
        Spline square = Spline.fromDPoints(Paths.polyline(0, 0, 40, 0, 40, 40, 0, 40, 0, 0), 1, Knots.CHORD, true);
        double[] widths = new double[square.points().size()];
        Arrays.fill(widths, 3);
        Curve simple = Fitter.simplify(Curve.of(square).withName("a").withWidths(widths), HALF, Progress.NONE)
                .curve();
        assertThat(simple.spline().dPoints().size()).isEqualTo(12);
        assertThat(simple.spline().corners(1)).hasSize(4);
        assertThat(simple.name()).isEqualTo("a");
        assertThat(simple.widths().orElseThrow().pointAt(7)[0]).isCloseTo(3, within(1e-9));
        assertThat(Fitter.simplify(simple, HALF, Progress.NONE).spline()).isEqualTo(simple.spline());
    }
}
