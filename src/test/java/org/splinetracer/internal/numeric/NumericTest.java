package org.splinetracer.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumericTest {
    @Test
    void aQuantileIsOneOfTheValues() {
        assertThat(Statistics.median(new double[] {7})).isEqualTo(7);
        assertThat(Statistics.median(new double[] {9, 1, 4, 2})).isEqualTo(4);
        assertThat(Statistics.quantile(new double[] {9, 1, 4, 2}, 0.25)).isEqualTo(2);
        assertThat(Statistics.quantile(new double[] {9, 1, 4, 2}, 0.99)).isEqualTo(9);
    }

    @Property(seed = "1")
    void aBandedSolutionSatisfiesTheDenseSystem(@ForAll long seed, @ForAll boolean cyclic) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(20);
        int band = random.nextInt(5);
        BandedSystem system = new BandedSystem(size, band, cyclic);
        double[][] dense = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                if (i - j <= band || (cyclic && size - (i - j) <= band)) {
                    dense[i][j] = i == j ? 2 * band + 1 : random.nextDouble(-1, 1);
                    dense[j][i] = dense[i][j];
                    system.add(j, i, dense[i][j]);
                }
            }
        }
        double[] sides = random.doubles(2L * size).toArray();
        double[] solution = sides.clone();
        assertThat(system.factor()).isTrue();
        system.solve(solution, 2);
        for (int at = 0; at < sides.length; at++) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                sum += dense[at / 2][j] * solution[2 * j + at % 2];
            }
            assertThat(sum).isCloseTo(sides[at], within(1e-12));
        }
    }

    @Example
    void aSingularSystemDoesNotFactor() {
        BandedSystem system = new BandedSystem(2, 1, false);
        system.add(0, 0, 1);
        system.add(0, 1, 1);
        system.add(1, 1, 1);
        assertThat(system.factor()).isFalse();
    }

    @Example
    void quadratureMeetsItsAccuracyAndEndsOnAPole() {
        assertThat(Quadrature.gauss(x -> Math.pow(x, 9), 0, 1)).isCloseTo(0.1, within(1e-15));
        assertThat(Quadrature.integrate(Math::sqrt, 0, 1, 1e-10)).isCloseTo(2.0 / 3, within(1e-10));
        assertThat(Quadrature.integrate(x -> 1 / x, 0, 1, 1e-10)).isFinite().isGreaterThan(10);
    }

    @Example
    void everySignChangeIsARoot() {
        double[] cubic = Bernstein.product(
                Bernstein.product(new double[] {-0.1, 0.9}, new double[] {-0.5, 0.5}), new double[] {-0.501, 0.499});
        assertThat(Bernstein.roots(cubic)).containsExactly(new double[] {0.1, 0.5, 0.501}, within(1e-11));
        assertThat(Bernstein.roots(new double[] {1, -0.5, 1})).isEmpty();
        assertThat(Roots.between(Math::cos, 0, 3, 0)).isCloseTo(Math.PI / 2, within(1e-15));
    }

    @Test
    void aRootAtAnEndHidesNoneInside() {
        // These are 2t (1 - 2t) and its mirror image.
        assertThat(Bernstein.roots(new double[] {0, 1, -2})).containsExactly(0.5);
        assertThat(Bernstein.roots(new double[] {-2, 1, 0})).containsExactly(0.5);
        assertThat(Bernstein.roots(new double[] {-2, 1, 1e-16})).containsExactly(0.5);
    }
}
