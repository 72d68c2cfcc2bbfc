package org.splinetracer.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aRectangleHasItsMisfitHoweverItIsSheared(int shear) {
        Moments sum = Moments.NONE;
        for (int row = 0; row < 100; row++) {
            sum = sum.plus(Moments.ofRun(row, 10 + shear * row, 70 + shear * row));
        }
        assertThat(sum.area()).isEqualTo(6000);
        assertThat(sum.x()).isCloseTo(40 + shear * 49.5, within(1e-9));
        assertThat(sum.y()).isCloseTo(50, within(1e-9));
        assertThat(sum.misfitShare()).isCloseTo(Math.PI / 3 - 1, within(1e-3));
    }
}
