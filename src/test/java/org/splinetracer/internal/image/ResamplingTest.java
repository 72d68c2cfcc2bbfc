package org.splinetracer.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplingTest {
    @Test
    void cellsThatAreCutShortAreMeansToo() {
        Plane grid = Resampling.reduced(new Plane(3, 3, new float[] {1, 2, 3, 4, 5, 6, 7, 8, 9}), 2);
        assertThat(grid.values).containsExactly(3, 4.5f, 7.5f, 9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 7, 12})
    void aBlurOnAGridIsNearlyTheGaussian(double sigma) {
        Plane plane = new Plane(121, 107);
        Window.of(plane.width, plane.height).visit((i, x, y) -> plane.set(i, Math.hypot(x - 63, y - 50) < 15 ? 1 : 0));
        assertThat(Resampling.blurred(plane, sigma).values)
                .containsExactly(Gaussian.blurred(plane, sigma).values, within(0.015f));
    }
}
