package org.splinetracer.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Plane;

class PenWidthTest {
    private static final int SIDE = 300;

    private static List<Component> pieces(BiPredicate<Integer, Integer> isInk) {
        Plane plane = new Plane(SIDE, SIDE);
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, isInk.test(i % SIDE, i / SIDE) ? 1 : 0);
        }
        return Ink.ofCoverage(plane).components();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.8, 1.3})
    void aBandHasItsWidthAtAnyAngle(double angle) {
        assertThat(PenWidth.of(
                        pieces((x, y) -> Math.abs((x - 149.5) * Math.sin(angle) - (y - 149.5) * Math.cos(angle)) < 4)))
                .isCloseTo(8, within(0.5));
    }

    @Test
    void aFilledShapeDoesNotSwellItAndAQuantileFindsTheFinerPen() {
        List<Component> pieces = pieces((x, y) -> y < 2 || (y < 100 && y % 40 >= 34) || (y > 240 && x < 60));
        assertThat(PenWidth.of(pieces)).isCloseTo(6, within(0.1));
        assertThat(PenWidth.quantile(pieces, 0.2)).isCloseTo(2, within(0.1));
    }
}
