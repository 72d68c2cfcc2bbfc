package org.splinetracer.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.curve.RandomCurves.assertSameCurve;
import static org.splinetracer.curve.RandomCurves.parameter;
import static org.splinetracer.testing.Near.assertNear;
import static org.splinetracer.testing.Near.assertWithin;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.splinetracer.internal.numeric.Vectors;

class SplinePropertiesTest {
    @Property(seed = "1")
    void theBasisIsAConvexPartitionOfUnityThatGivesTheCurve(@ForAll long seed) {
        Random random = new Random(seed);
        Spline spline = RandomCurves.spline(random);
        double u = parameter(random, spline);
        double[] weights = Basis.bSpline(spline.degree(), spline.knots(), u);
        assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
        assertThat(Arrays.stream(weights)).allMatch(weight -> weight >= 0);
        double[] blend = new double[spline.dimension()];
        for (int i = 0; i < weights.length; i++) {
            blend = Vectors.plus(blend, weights[i], spline.points().get(i));
        }
        assertNear(blend, spline.pointAt(u));
    }

    @Property(seed = "2")
    void deBoorHornerBlossomAndDeCasteljauAgree(@ForAll long seed) {
        Spline spline = RandomCurves.spline(new Random(seed));
        Points samples = spline.sample(31);
        for (int i = 0; i <= 30; i++) {
            double u = spline.start() + (spline.end() - spline.start()) * i / 30;
            double[] diagonal = new double[spline.degree()];
            Arrays.fill(diagonal, spline.inDomain(u));
            assertNear(samples.get(i), spline.pointAt(u));
            assertNear(spline.blossom(u, diagonal), spline.pointAt(u));
            assertNear(spline.deBoor(u).get(spline.degree()).get(0), spline.pointAt(u));
        }
        double[] breaks = spline.breaks();
        for (int i = 0; i + 1 < breaks.length; i++) {
            double length = breaks[i + 1] - breaks[i];
            Bezier span = spline.beziers().get(i);
            assertNear(span.pointAt(0.3), spline.pointAt(breaks[i] + 0.3 * length));
            assertNear(
                    span.derivative(2).pointAt(0.3),
                    Vectors.times(length * length, spline.derivativeAt(breaks[i] + 0.3 * length, 2)));
        }
    }

    @Property(seed = "3")
    void mappingThePointsMapsTheCurve(@ForAll long seed) {
        Random random = new Random(seed);
        Spline spline = RandomCurves.spline(random);
        int columns = spline.dimension() + 1;
        Affine map = Affine.of(
                        random.doubles(columns).toArray(),
                        random.doubles(columns).toArray())
                .then(Affine.rotation(1));
        double u = parameter(random, spline);
        assertNear(spline.transformed(map).pointAt(u), map.apply(spline.pointAt(u)));
    }

    @Property(seed = "4")
    void oneDPointMovesAtMostFourSpans(@ForAll long seed, @ForAll boolean closed) {
        Random random = new Random(seed);
        Points dPoints = RandomCurves.points(random, 12, 2);
        Spline before = Spline.fromDPoints(dPoints, 3, Knots.CHORD, closed);
        Spline after = before.withDPoints(dPoints.with(random.nextInt(12), 500, 500));
        assertThat(after.beziers().stream().filter(span -> !before.beziers().contains(span)))
                .hasSizeBetween(1, 4);
    }

    @Property(seed = "5")
    void everyKnotAndSeamIsAsSmoothAsItsMultiplicityAllows(@ForAll long seed) {
        Spline spline = RandomCurves.spline(new Random(seed));
        double[] breaks = spline.breaks();
        for (int i = spline.isPeriodic() ? 0 : 1; i + 1 < breaks.length; i++) {
            assertThat(RandomCurves.joinAt(spline, i).parametricOrder())
                    .isGreaterThanOrEqualTo(spline.degree() - spline.multiplicity(breaks[i]));
        }
    }

    @Property(seed = "6", tries = 1000)
    void insertionAndElevationKeepTheShape(@ForAll long seed) {
        Random random = new Random(seed);
        Spline spline = RandomCurves.spline(random);
        double u = parameter(random, spline);
        assertThat(spline.withKnot(u).dPoints().size())
                .isEqualTo(spline.dPoints().size() + 1);
        assertSameCurve(spline.withKnot(u), spline);
        assertSameCurve(spline.withKnots(spline.breaks()).withKnots(u, u, u, u, u, u, u), spline);
        assertThat(spline.elevated(2).degree()).isEqualTo(spline.degree() + 2);
        assertSameCurve(spline.elevated(2), spline);
    }

    @Property(seed = "7", tries = 1000)
    void cuttingAndJoiningKeepTheShape(@ForAll long seed) {
        Random random = new Random(seed);
        Spline spline = RandomCurves.spline(random);
        double u = parameter(random, spline);
        spline.split(u).forEach(part -> assertSameCurve(part, spline));
        assertSameCurve(Spline.join(spline.split(u)), spline);
        if (spline.isClosed()) {
            assertThat(spline.startingAt(u).start()).isEqualTo(u);
            assertSameCurve(spline.startingAt(u), spline);
            assertSameCurve(spline.startingAt(spline.start()), spline);
            assertSameCurve(spline.between(u, u + (spline.end() - spline.start())), spline);
        }
    }

    @Property(seed = "8", tries = 1000)
    void reversalRunsTheSameShapeBackwards(@ForAll long seed) {
        Random random = new Random(seed);
        Spline spline = RandomCurves.spline(random);
        double u = parameter(random, spline);
        assertNear(spline.reversed().pointAt(spline.start() + spline.end() - u), spline.pointAt(u));
        assertSameCurve(spline.reversed().reversed(), spline);
        assertThat(spline.reversed().multiplicity(spline.start())).isEqualTo(spline.multiplicity(spline.start()));
    }

    @Property(seed = "9", tries = 1000)
    void removalUndoesInsertionAndBoundsItsError(@ForAll long seed) {
        Random random = new Random(seed);
        Spline spline = RandomCurves.spline(random);
        Assume.that(spline.dPoints().size() > Math.max(3, spline.degree() + 1));
        double u = parameter(random, spline);
        Approximation<Spline> undone = spline.withKnot(u).withoutKnot(u);
        assertThat(undone.error()).isLessThan(1e-8);
        assertSameCurve(undone.curve(), spline);
        double[] breaks = spline.breaks();
        for (int i = spline.isPeriodic() ? 0 : 1; i + 1 < breaks.length; i++) {
            Approximation<Spline> coarser = spline.withoutKnot(breaks[i]);
            for (int sample = 0; sample < 20; sample++) {
                double v = parameter(random, spline);
                assertWithin(coarser.error() + 1e-8, coarser.curve().pointAt(v), spline.pointAt(v));
            }
        }
    }

    @Property(seed = "10", tries = 60)
    void lengthsDistancesAndBoundsMatchADensePolyline(@ForAll long seed) {
        Random random = new Random(seed);
        Spline spline = RandomCurves.spline(random);
        Points dense = spline.flatten(1e-3);
        double[] probe = RandomCurves.points(random, 1, spline.dimension()).get(0);
        double length = 0;
        double distance = Double.POSITIVE_INFINITY;
        for (int i = 1; i < dense.size(); i++) {
            length += dense.distance(i - 1, i);
            distance = Math.min(distance, Vectors.distanceToSegment(probe, dense.get(i - 1), dense.get(i)));
        }
        ArcLength arc = spline.arcLength(1e-6);
        assertThat(arc.total()).isCloseTo(length, within(0.05));
        assertThat(arc.at(arc.parameterAt(0.37 * length))).isCloseTo(0.37 * length, within(1e-6));
        assertThat(spline.distanceTo(probe)).isCloseTo(distance, within(1e-3));
        assertThat(spline.bounds().max(0)).isCloseTo(dense.bounds().max(0), within(1e-3));
        assertThat(spline.bounds().min(1)).isCloseTo(dense.bounds().min(1), within(1e-3));
    }

    @Property(seed = "11", tries = 60)
    void intersectionsAreTheCrossingsOfDensePolylines(@ForAll long seed, @ForAll boolean closed) {
        Random random = new Random(seed);
        Spline a = Spline.fromDPoints(RandomCurves.points(random, 7, 2), 3, Knots.UNIFORM, closed);
        Spline b = Spline.fromDPoints(RandomCurves.points(random, 7, 2));
        assertThat(a.intersections(b, 1e-6))
                .hasSize(crossings(a.flatten(2e-3), b.flatten(2e-3)))
                .allSatisfy(hit -> assertWithin(1e-6, a.pointAt(hit.first()), b.pointAt(hit.second())));
    }

    private static int crossings(Points a, Points b) {
        int count = 0;
        for (int i = 1; i < a.size(); i++) {
            for (int j = 1; j < b.size(); j++) {
                count += straddles(a, i, b, j) && straddles(b, j, a, i) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean straddles(Points a, int i, Points b, int j) {
        double dx = a.x(i) - a.x(i - 1);
        double dy = a.y(i) - a.y(i - 1);
        return dx * (b.y(j) - a.y(i)) > dy * (b.x(j) - a.x(i))
                != dx * (b.y(j - 1) - a.y(i)) > dy * (b.x(j - 1) - a.x(i));
    }
}
