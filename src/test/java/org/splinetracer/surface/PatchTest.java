package org.splinetracer.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinetracer.surface.RandomSurfaces.patch;
import static org.splinetracer.surface.RandomSurfaces.points;
import static org.splinetracer.testing.Near.ROUNDING;
import static org.splinetracer.testing.Near.assertNear;
import static org.splinetracer.testing.Near.assertWithin;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.surface.Patch.Continuity;

@PropertyDefaults(tries = 100)
class PatchTest {
    /** The cubic Hermite function of a corner's value (order 0) or derivative (order 1), written out. */
    private static double blend(int end, int order, double t) {
        double s = end == 0 ? t : 1 - t;
        return order == 0 ? (1 + 2 * s) * (1 - s) * (1 - s) : (end == 0 ? 1 : -1) * s * (1 - s) * (1 - s);
    }

    @Property(seed = "1")
    void theHermiteAndBezierFormsAgree(@ForAll long seed) {
        Random random = new Random(seed);
        List<Points> data = List.of(points(random, 4), points(random, 4), points(random, 4), points(random, 4));
        Patch patch = HermitePatch.of(data.get(0), data.get(1), data.get(2), data.get(3))
                .toPatch();
        double u = random.nextDouble();
        double v = random.nextDouble();
        double[] sum = new double[3];
        HermitePatch back = HermitePatch.of(patch);
        List<Points> found = List.of(back.corners(), back.uTangents(), back.vTangents(), back.twists());
        for (int kind = 0; kind < 4; kind++) {
            assertNear(found.get(kind).toArray(), data.get(kind).toArray());
            for (int corner = 0; corner < 4; corner++) {
                double[] given = data.get(kind).get(corner);
                sum = Vectors.plus(sum, blend(corner % 2, kind % 2, u) * blend(corner / 2, kind / 2, v), given);
                assertNear(patch.toSurface().derivativeAt(corner % 2, corner >> 1, kind % 2, kind / 2), given);
            }
        }
        assertNear(patch.pointAt(u, v), sum);
    }

    @Property(seed = "2")
    void splittingTurningAndMappingKeepTheShape(@ForAll long seed) {
        Random random = new Random(seed);
        Patch patch = patch(random, 2 + random.nextInt(4), 2 + random.nextInt(4));
        double u = random.nextDouble();
        double v = random.nextDouble();
        double[] point = patch.pointAt(u, v);
        assertNear(patch.toSurface().pointAt(u, v), point);
        assertNear(patch.transposed().pointAt(v, u), point);
        assertNear(patch.reversed().pointAt(u, 1 - v), point);
        assertNear(patch.splitAtU(0.25).get(0).pointAt(4 * u, v), point);
        assertNear(patch.splitAtV(0.5).get(1).pointAt(u, 2 * v - 1), point);
        Affine map = RandomSurfaces.map(random);
        assertNear(patch.transformed(map).pointAt(u, v), map.apply(point));
    }

    @Property(seed = "3")
    void aC1JoinHasNoSeamInItsDerivatives(@ForAll long seed) {
        Random random = new Random(seed);
        Patch before = patch(random, 4, 2 + random.nextInt(4));
        Patch free = patch(random, 4, 3 + random.nextInt(3));
        Patch after = free.joinedTo(before, Continuity.C1);
        double u = random.nextDouble();
        for (int order = 0; order < 4; order++) {
            assertNear(
                    after.toSurface().derivativeAt(u, 0, order % 2, order / 2),
                    before.toSurface().derivativeAt(u, 1, order % 2, order / 2));
        }
        assertNear(after.pointAt(u, 1), free.pointAt(u, 1));
    }

    @Property(seed = "4")
    void eachJoinIsKnownForWhatItWasMadeAs(@ForAll long seed, @ForAll Continuity continuity) {
        Random random = new Random(seed);
        Patch before = patch(random, 4, 4);
        Patch after = patch(random, 4, 4).joinedTo(before, continuity);
        assertThat(before.continuityWith(after, ROUNDING)).isEqualTo(continuity);
        if (continuity == Continuity.G1) {
            double u = random.nextDouble();
            assertWithin(
                    1e-6, after.toSurface().normalAt(u, 0), before.toSurface().normalAt(u, 1));
        }
    }

    @Example
    void aShearedNeighbourIsG1AndAFoldIsNot() {
        Patch square = Patch.of(2, Points.of(3, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0));
        Patch sheared = Patch.of(2, Points.of(3, 0, 1, 0, 1, 1, 0, 1, 3, 0, 4, 2, 0));
        assertThat(square.continuityWith(sheared, ROUNDING)).isEqualTo(Continuity.G1);
        assertThat(square.continuityWith(square.reversed(), ROUNDING)).isEqualTo(Continuity.C0);
    }

    @Example
    void badNetsAreRefused() {
        Random random = new Random(0);
        assertThatThrownBy(() -> Patch.of(4, points(random, 15))).hasMessageContaining("whole rows of 4");
        assertThatThrownBy(() -> Patch.of(4, points(random, 4))).hasMessageContaining("2 x 2");
        assertThatThrownBy(() -> HermitePatch.of(patch(random, 5, 4))).hasMessageContaining("degree 4");
        assertThatThrownBy(() -> patch(random, 3, 4).joinedTo(patch(random, 4, 4), Continuity.C0))
                .hasMessageContaining("as many points");
    }
}
