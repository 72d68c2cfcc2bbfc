package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

class BaselineTest {
    /** Slanted loops on a level line. The first is a tall capital and the last a descender, which tilt the principal axis. */
    private static Curve word(double left, double top) {
        List<double[]> points = new ArrayList<>();
        for (int letter = 0; letter < 7; letter++) {
            double x = left + 18 * letter;
            double high = letter == 0 ? -70 : -22;
            double low = letter == 6 ? 55 : 4;
            points.add(new double[] {x + 6 - 0.3 * high, top + high});
            points.add(new double[] {x - 4 - 0.3 * high, top + high});
            points.add(new double[] {x - 0.3 * low, top + low});
            points.add(new double[] {x + 9 - 0.3 * low, top + low});
        }
        return Curve.of(Spline.fromDPoints(Points.of(points)));
    }

    private static double baseline(List<Curve> curves, double turn) {
        Affine rotation = Affine.rotation(Math.toRadians(turn));
        return Baseline.degrees(curves.stream()
                        .map(curve -> curve.transformed(rotation))
                        .toList())
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3.3, -12, 27, -44})
    void followsTheSmallLettersOfAWord(double turn) {
        assertThat(baseline(List.of(word(0, 0)), turn)).isCloseTo(turn, within(1.5));
    }

    @Test
    void followsTheLinesOfATallParagraph() {
        List<Curve> words = IntStream.range(0, 36)
                .mapToObj(i -> word(150 * (i % 3) + 13 * (i / 3 % 4), 110 * (i / 3)))
                .toList();
        assertThat(baseline(words, -8)).isCloseTo(-8, within(0.5));
    }

    @Test
    void aStraightLineIsItsOwnBaseline() {
        Curve line = Curve.of(Spline.fromDPoints(Points.of(2, 0, 0, 100, 0)));
        assertThat(baseline(List.of(line), 20.2)).isCloseTo(20.2, within(0.1));
    }

    @Test
    void aRingADotAndNothingHaveNone() {
        Points square = Points.of(2, 0, 0, 50, 0, 50, 50, 0, 50);
        assertThat(Baseline.degrees(List.of(Curve.of(Spline.fromDPoints(square, 3, Knots.UNIFORM, true)))))
                .isEmpty();
        assertThat(Baseline.degrees(List.of(Curve.of(Spline.fromDPoints(Points.of(2, 5, 5, 5, 5))))))
                .isEmpty();
        assertThat(Baseline.degrees(List.of())).isEmpty();
    }
}
