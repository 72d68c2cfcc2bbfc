package org.splinetracer.internal.rectify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.surface.Quadric;

class VoxelsTest {
    private static final Affine VOXEL = Affine.scaling(0.2, 0.25, 0.8);

    private static Points surface(Predicate<double[]> inside) {
        Voxels voxels = new Voxels(120, 96, 30);
        for (int i = 0; i < 120 * 96 * 30; i++) {
            int x = i % 120;
            int y = i / 120 % 96;
            int z = i / (120 * 96);
            if (inside.test(VOXEL.apply(x + 0.5, y + 0.5, z + 0.5))) {
                voxels.mark(x, y, z);
            }
        }
        return voxels.surfaceOfLargest().transformed(VOXEL);
    }

    private static Quadric turned(Quadric quadric, Random random) {
        for (int axis = 0; axis < 3; axis++) {
            double angle = random.nextDouble(Math.PI);
            quadric = quadric.transformed(Affine.of(
                    new double[] {0, 0, 1, 0},
                    new double[] {Math.cos(angle), -Math.sin(angle), 0, 0},
                    new double[] {Math.sin(angle), Math.cos(angle), 0, 0}));
        }
        return quadric.transformed(
                Affine.translation(random.doubles(3, 11.5, 12.5).toArray()));
    }

    private static double value(Quadric quadric, double[] p) {
        return quadric.valueAt(p[0], p[1], p[2]);
    }

    private static void assertAxes(Quadric found, double percent, double... semiAxes) {
        for (int axis = 0; axis < 3; axis++) {
            assertThat(found.semiAxes()[axis]).isCloseTo(semiAxes[axis], withinPercentage(percent));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anEllipsoidInUnequalVoxelsGivesItsAxesWithinOnePercent(int seed) {
        Quadric truth = turned(Quadric.ellipsoid(9, 6, 3.5), new Random(seed));
        Quadric found = Quadric.fitEllipsoid(surface(p -> value(truth, p) < 0));
        assertAxes(found, 1, 9, 6, 3.5);
        assertThat(found.centre().orElseThrow()).containsExactly(truth.centre().orElseThrow(), within(0.03));
    }

    @Test
    void specksCavitiesAndTheStacksEndDoNotCount() {
        Quadric truth = Quadric.ellipsoid(9, 7, 8).transformed(Affine.translation(12, 12, 4));
        Quadric found = Quadric.fitEllipsoid(
                surface(p -> (value(truth, p) < 0 && value(truth, p) > -0.6) || (p[0] < 2 && p[1] < 2)));
        assertAxes(found, 1, 9, 8, 7);
    }

    @Test
    void aRodIsACylinder() {
        double[][] matrix = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, -25}};
        Quadric truth = turned(Quadric.of(matrix), new Random(1));
        Quadric found = Quadric.fit(surface(p -> value(truth, p) < 0));
        assertThat(found.kind()).isEqualTo(Quadric.Kind.ELLIPTIC_CYLINDER);
        assertThat(found.semiAxes()[2]).isCloseTo(5, withinPercentage(1));
    }

    @Test
    void sectionsLieOnTheQuadricAndAreClosedOnlyWhereItIs() {
        Quadric egg = turned(Quadric.ellipsoid(9, 6, 4), new Random(1));
        Quadric waist = Quadric.of(new double[][] {{1, 0, 0, 0}, {0, -1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, -4}})
                .transformed(Affine.translation(12, 12, 12));
        assertThat(QuadricSection.of(egg, 30, 24, 24)).isEmpty();
        for (Quadric quadric : List.of(egg, waist)) {
            for (double z : new double[] {12, 15}) {
                List<Points> pieces = QuadricSection.of(quadric, z, 24, 24);
                assertThat(pieces).hasSize(quadric.equals(egg) ? 1 : 2);
                for (Points piece : pieces) {
                    assertThat(piece.distance(0, piece.size() - 1) == 0).isEqualTo(quadric.equals(egg));
                    assertThat(piece.toList()).allMatch(p -> quadric.distanceTo(p[0], p[1], z) < 1e-6);
                }
            }
        }
    }
}
