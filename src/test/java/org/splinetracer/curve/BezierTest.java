package org.splinetracer.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.testing.Near.assertNear;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.splinetracer.internal.numeric.Vectors;

class BezierTest {
    private static final Bezier ARCH = curve(0, 0, 0, 4, 4, 4, 4, 0);

    private static Bezier curve(double... xy) {
        return Bezier.of(Points.of(2, xy));
    }

    @Property(seed = "1")
    void deCasteljauHornerBlossomAndBasisAgree(@ForAll long seed) {
        Bezier curve = RandomCurves.bezier(new Random(seed));
        Points samples = curve.sample(11);
        for (int i = 0; i <= 10; i++) {
            double t = i / 10.0;
            double[] diagonal = new double[curve.degree()];
            Arrays.fill(diagonal, t);
            double[] weights = Basis.bernstein(curve.degree(), t);
            double[] blend = new double[curve.dimension()];
            for (int k = 0; k < weights.length; k++) {
                blend = Vectors.plus(blend, weights[k], curve.points().get(k));
            }
            assertNear(samples.get(i), curve.pointAt(t));
            assertNear(curve.blossom(diagonal), curve.pointAt(t));
            assertNear(blend, curve.pointAt(t));
            assertNear(curve.deCasteljau(t).get(curve.degree()).get(0), curve.pointAt(t));
        }
    }

    @Property(seed = "2")
    void subdivisionAndElevationKeepTheShape(@ForAll long seed) {
        Random random = new Random(seed);
        Bezier curve = RandomCurves.bezier(random);
        double cut = random.nextDouble();
        double t = random.nextDouble();
        List<Bezier> parts = curve.split(cut);
        assertNear(parts.get(0).pointAt(t), curve.pointAt(t * cut));
        assertNear(parts.get(1).pointAt(t), curve.pointAt(cut + t * (1 - cut)));
        assertNear(curve.between(1, cut).pointAt(t), curve.pointAt(1 + t * (cut - 1)));
        assertNear(curve.elevated(3).pointAt(t), curve.pointAt(t));
        assertNear(curve.reversed().pointAt(t), curve.pointAt(1 - t));
    }

    @Property(seed = "3")
    void theCurveStaysInItsHull(@ForAll long seed) {
        Random random = new Random(seed);
        Bezier curve = RandomCurves.bezier(random);
        List<double[]> all = curve.points().toList();
        all.add(curve.pointAt(random.nextDouble(0.05, 0.95)));
        assertThat(Points.of(all).convexHull().size())
                .isEqualTo(curve.points().convexHull().size());
    }

    @Property(seed = "4")
    void theReductionErrorIsExact(@ForAll long seed) {
        Bezier curve = RandomCurves.bezier(new Random(seed));
        assertThat(largestGap(curve, curve.reduced().curve()))
                .isCloseTo(curve.reduced().error(), within(1e-8));
        assertThat(curve.elevated(1).reduced().error()).isLessThan(1e-8);
    }

    @Property(seed = "5")
    void reductionCanKeepTheEnds(@ForAll long seed) {
        Random random = new Random(seed);
        Bezier curve = Bezier.of(RandomCurves.points(random, 3 + random.nextInt(6), 2));
        Approximation<Bezier> lowered = curve.reducedKeepingEnds();
        assertThat(lowered.curve().pointAt(0)).isEqualTo(curve.pointAt(0));
        assertThat(lowered.curve().pointAt(1)).isEqualTo(curve.pointAt(1));
        assertThat(largestGap(curve, lowered.curve())).isCloseTo(lowered.error(), within(1e-3 * lowered.error()));
        assertThat(lowered.error()).isLessThanOrEqualTo(2 * curve.reduced().error() + 1e-9);
    }

    private static double largestGap(Bezier a, Bezier b) {
        double largest = 0;
        for (int i = 0; i <= 500; i++) {
            largest = Math.max(largest, Vectors.distance(a.pointAt(i / 500.0), b.pointAt(i / 500.0)));
        }
        return largest;
    }

    @Example
    void aCubicIsLoweredWithTheWorkedWeights() {
        // Forward gives 0, 0, 0 and backward 32, -16, 32 for t³ × 32; λ is 1/32, 1/2, 31/32.
        Approximation<Bezier> lowered = Bezier.of(Points.of(1, 0, 0, 0, 32)).reduced();
        assertNear(lowered.curve().points().toArray(), 1, -8, 31);
        assertThat(lowered.error()).isEqualTo(1);
    }

    @Example
    void derivativesOfACube() {
        Bezier cube = Bezier.of(Points.of(1, 0, 0, 0, 1));
        assertNear(cube.derivative().pointAt(0.5), 0.75);
        assertNear(cube.derivative(2).pointAt(0.5), 3);
        assertNear(cube.derivative(3).pointAt(0.5), 6);
        assertNear(cube.derivative(9).pointAt(0.5), 0);
        assertNear(cube.powerForm().toArray(), 0, 0, 0, 1);
    }

    @Example
    void boundsAreTight() {
        assertThat(ARCH.bounds()).isEqualTo(Box.of(new double[] {0, 0}, new double[] {4, 3}));
    }

    @Example
    void clippingKeepsThePartsInside() {
        List<Bezier> legs = ARCH.clip(Box.of(new double[] {-1, -1}, new double[] {5, 2.25}));
        assertThat(legs).hasSize(2);
        assertNear(legs.get(0).pointAt(1), ARCH.pointAt(0.25));
        assertNear(legs.get(1).pointAt(0), ARCH.pointAt(0.75));
        assertThat(ARCH.clip(ARCH.points().bounds())).containsExactly(ARCH);
        assertThat(ARCH.clip(Box.of(new double[] {1.5, 0}, new double[] {2.5, 1})))
                .isEmpty();
        assertThat(ARCH.clip(Box.of(new double[] {9, 9}, new double[] {10, 10})))
                .isEmpty();
    }

    @Example
    void hermiteFormGoesBothWays() {
        Hermite hermite = Hermite.of(ARCH);
        assertNear(hermite.startDerivative(), 0, 12);
        assertNear(hermite.endDerivative(), 0, -12);
        assertThat(hermite.toBezier()).isEqualTo(ARCH);
        assertThatThrownBy(() -> Hermite.of(ARCH.elevated(1))).hasMessageContaining("degree 4");
    }

    @Property(seed = "6")
    void aContinuationHasJustTheOrderAskedFor(@ForAll long seed) {
        Random random = new Random(seed);
        Bezier curve = RandomCurves.bezier(random);
        int order = random.nextInt(curve.degree() + 1);
        double ratio = random.nextDouble(0.5, 2);
        Bezier next = curve.continuation(
                order, ratio, RandomCurves.points(random, curve.degree() - order, curve.dimension()));
        assertThat(Join.of(curve, 1, next, ratio, 1e-5).parametricOrder()).isEqualTo(order);
    }

    @Example
    void joinsAreNamed() {
        assertThat(name(ARCH, curve(5, 0, 6, 0))).isEqualTo("none");
        assertThat(name(ARCH, curve(4, 0, 6, 0))).isEqualTo("C0");
        assertThat(name(ARCH, curve(4, 0, 4, -1, 9, -2, 9, -9))).isEqualTo("G1");
        assertThat(name(ARCH, curve(4, 0, 4, -4, 9, -2, 9, -9))).isEqualTo("C1");
        assertThat(name(ARCH, ARCH.continuation(2, 2, Points.of(2, 9, 9)))).isEqualTo("G2");
        assertThat(name(ARCH, ARCH.continuation(2, 1, Points.of(2, 9, 9)))).isEqualTo("C2");
    }

    @Example
    void aZeroDerivativeDoesNotHideACusp() {
        Join cusp = Join.of(curve(0, 0, 1, 0, 2, 0, 2, 0), 1, curve(2, 0, 2, 0, 1, 1, 0, 1), 1, 1e-9);
        assertThat(cusp.parametricOrder()).isEqualTo(1);
        assertThat(cusp.geometricOrder()).isZero();
        assertThat(cusp).hasToString("C0");
    }

    private static String name(Bezier before, Bezier after) {
        return Join.of(before, 1, after, 1, 1e-9).toString();
    }

    @Example
    void hullsOfASquareACubeAndALine() {
        assertThat(Points.of(2, 0, 0, 1, 1, 2, 2, 2, 0, 0, 2, 1, 0).convexHull())
                .isEqualTo(Points.of(2, 0, 0, 2, 0, 2, 2, 0, 2));
        Points cube = Points.of(3, 1, 1, 1, 0, 0, 0, 2, 0, 0, 0, 2, 0, 2, 2, 0, 0, 0, 2, 2, 0, 2, 0, 2, 2, 2, 2, 2);
        assertThat(cube.convexHull()).isEqualTo(cube.slice(1, 9));
        assertThat(cube.slice(1, 5).convexHull()).isEqualTo(cube.slice(1, 5));
        assertThat(Points.of(3, 0, 0, 0, 1, 1, 1, 3, 3, 3).convexHull()).isEqualTo(Points.of(3, 0, 0, 0, 3, 3, 3));
    }
}
