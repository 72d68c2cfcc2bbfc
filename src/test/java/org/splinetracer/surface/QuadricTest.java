package org.splinetracer.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.splinetracer.testing.Near.assertNear;
import static org.splinetracer.testing.Near.assertWithin;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.surface.Quadric.Kind;

@PropertyDefaults(tries = 150)
class QuadricTest {
    /** a x² + b y² + c z² + d z + e. */
    private static Quadric of(double a, double b, double c, double d, double e) {
        return Quadric.of(new double[][] {{a, 0, 0, 0}, {0, b, 0, 0}, {0, 0, c, d}, {0, 0, 0, e}});
    }

    private static Quadric example(Kind kind) {
        return switch (kind) {
            case ELLIPSOID -> of(1, 2, 3, 0, -20);
            case HYPERBOLOID_OF_ONE_SHEET -> of(1, -2, 3, 0, -9);
            case HYPERBOLOID_OF_TWO_SHEETS -> of(1, 2, -3, 0, 9);
            case CONE -> of(1, 2, -3, 0, 0);
            case ELLIPTIC_PARABOLOID -> of(1, 2, 0, -9, 0);
            case HYPERBOLIC_PARABOLOID -> of(1, -2, 0, 9, 0);
            case ELLIPTIC_CYLINDER -> of(1, 0, 3, 0, -9);
            case HYPERBOLIC_CYLINDER -> of(1, 0, -3, 0, 9);
            case PARABOLIC_CYLINDER -> of(1, 0, 0, 4, 0);
            case CROSSING_PLANES -> of(1, 0, -3, 0, 0);
            case PARALLEL_PLANES -> of(0, 0, 1, 0, -9);
            case PLANE -> of(0, 0, 0, 1, 2);
            case LINE -> of(1, 2, 0, 0, 0);
            case POINT -> of(1, 2, 3, 0, 0);
            case EMPTY -> of(1, 2, 3, 0, 9);
        };
    }

    @Provide
    Arbitrary<Kind> curved() {
        return Arbitraries.of(Kind.class).filter(kind -> kind.compareTo(Kind.PARABOLIC_CYLINDER) <= 0);
    }

    private static Points pointsOn(Quadric quadric, Random random, int count, double noise) {
        List<double[]> points = new ArrayList<>();
        while (points.size() < count) {
            double x = random.nextDouble(-5, 5);
            double y = random.nextDouble(-5, 5);
            for (double z : quadric.zAt(x, y)) {
                points.add(
                        Vectors.plus(new double[] {x, y, z}, noise * random.nextGaussian(), quadric.normalAt(x, y, z)));
            }
        }
        return Points.of(points);
    }

    private static double distance(Quadric quadric, double[] p) {
        return quadric.distanceTo(p[0], p[1], p[2]);
    }

    @Property(seed = "1")
    void aTransformedQuadricContainsTheTransformedPoints(@ForAll long seed, @ForAll("curved") Kind kind) {
        Random random = new Random(seed);
        Affine map = RandomSurfaces.map(random);
        Quadric image = example(kind).transformed(map);
        for (double[] p : pointsOn(example(kind), random, 5, 0).transformed(map).toList()) {
            assertThat(image.valueAt(p[0], p[1], p[2])).isCloseTo(0, within(1e-7));
            assertThat(distance(image, p)).isCloseTo(0, within(1e-7));
        }
    }

    @Property(seed = "2")
    void noMapChangesTheKind(@ForAll long seed, @ForAll Kind kind) {
        assertThat(example(kind).kind()).isEqualTo(kind);
        assertThat(example(kind)
                        .transformed(RandomSurfaces.map(new Random(seed)))
                        .kind())
                .isEqualTo(kind);
    }

    @Property(seed = "3")
    void aShortStepAlongTheNormalIsTheDistanceAndGoesToThePositiveSide(@ForAll long seed, @ForAll("curved") Kind kind) {
        Quadric quadric = example(kind);
        Random random = new Random(seed);
        Points surface = pointsOn(quadric, random, 50, 0);
        double[] p = surface.get(0);
        double[] q = Vectors.plus(p, 0.01, quadric.normalAt(p[0], p[1], p[2]));
        assertThat(quadric.valueAt(q[0], q[1], q[2])).isPositive();
        assertThat(distance(quadric, q)).isCloseTo(0.01, within(1e-9));
        double[] far = random.doubles(3, -8, 8).toArray();
        assertThat(surface.toList()).allMatch(on -> Vectors.distance(on, far) >= distance(quadric, far));
    }

    @Example
    void distancesFromPlanesOfSymmetryAreRight() {
        Quadric ellipsoid = Quadric.ellipsoid(5, 4, 3);
        assertThat(ellipsoid.distanceTo(0, 0, 0)).isCloseTo(3, within(1e-9));
        assertThat(ellipsoid.distanceTo(2, 0, 0)).isCloseTo(3 * Math.sqrt(1 - 4.0 / 16), within(1e-9));
        assertThat(ellipsoid.distanceTo(9, 0, 0)).isCloseTo(4, within(1e-9));
        assertThat(example(Kind.PLANE).distanceTo(1, 1, 3)).isCloseTo(5, within(1e-9));
        assertThat(example(Kind.LINE).distanceTo(3, 4, 7)).isCloseTo(5, within(1e-9));
        assertThat(example(Kind.EMPTY).distanceTo(3, 4, 7)).isInfinite();
    }

    @Property(seed = "4")
    void aMovedEllipsoidKnowsItsCentreAxesAndVolume(@ForAll long seed) {
        Affine motion = RandomSurfaces.motion(new Random(seed));
        Quadric ellipsoid = Quadric.ellipsoid(2, 7, 3).transformed(motion);
        assertNear(ellipsoid.centre().orElseThrow(), motion.apply(0, 0, 0));
        assertNear(ellipsoid.semiAxes(), 7, 3, 2);
        assertNear(Vectors.cross(ellipsoid.axes().get(0), motion.applyToVector(0, 1, 0)), 0, 0, 0);
        assertThat(ellipsoid.volume()).isCloseTo(56 * Math.PI, within(1e-7));
    }

    @Property(seed = "5", tries = 60)
    void aFitGivesBackTheQuadricOfExactPoints(@ForAll long seed, @ForAll("curved") Kind kind) {
        Random random = new Random(seed);
        Affine motion = RandomSurfaces.motion(random);
        Quadric found = Quadric.fit(pointsOn(example(kind), random, 40, 0).transformed(motion));
        assertThat(found.kind()).isEqualTo(kind);
        assertThat(pointsOn(example(kind), random, 5, 0).transformed(motion).toList())
                .allMatch(p -> distance(found, p) < 1e-6);
    }

    @Property(seed = "6", tries = 27)
    void noiseDoesNotChangeTheKindOfAFit(@ForAll long seed, @ForAll("curved") Kind kind) {
        Random random = new Random(seed);
        Points points = pointsOn(example(kind), random, 600, 0.03).transformed(RandomSurfaces.motion(random));
        assertThat(Quadric.fit(points).kind()).isEqualTo(kind);
    }

    @Example
    void aTinyEllipsoidFarFromTheOriginIsFittedAndNegativeInside() {
        Points points = pointsOn(Quadric.ellipsoid(5, 4, 1), new Random(0), 500, 0.02)
                .transformed(Affine.translation(9000, -7000, 400).then(Affine.scaling(1e-6, 1e-6, 1e-6)));
        Quadric found = Quadric.fitEllipsoid(points);
        assertWithin(2e-8, found.semiAxes(), 5e-6, 4e-6, 1e-6);
        assertThat(found.volume()).isCloseTo(80e-18 * Math.PI / 3, withinPercentage(1));
        assertThat(found.valueAt(9e-3, -7e-3, 4e-4)).isNegative();
    }

    @Example
    void anEllipsoidIsFittedWhereTheNearestQuadricIsNone() {
        Points points = pointsOn(example(Kind.HYPERBOLOID_OF_ONE_SHEET), new Random(0), 200, 0.01);
        assertThat(Quadric.fitEllipsoid(points).kind()).isEqualTo(Kind.ELLIPSOID);
    }

    @Example
    void pointsThatDecideNoQuadricAreRefused() {
        Random random = new Random(0);
        Affine motion = RandomSurfaces.motion(random);
        assertThatThrownBy(() -> Quadric.fit(RandomSurfaces.points(random, 8))).hasMessageContaining("at least 9");
        assertThatThrownBy(() ->
                        Quadric.fit(pointsOn(example(Kind.PLANE), random, 30, 0).transformed(motion)))
                .hasMessageContaining("one plane");
        List<double[]> rings = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            rings.add(new double[] {Math.cos(i), Math.sin(i), i % 2});
        }
        assertThatThrownBy(() -> Quadric.fitEllipsoid(Points.of(rings))).hasMessageContaining("two planes");
        assertThatThrownBy(() -> Quadric.ellipsoid(1, 0, 1)).hasMessageContaining("invertible");
    }
}
