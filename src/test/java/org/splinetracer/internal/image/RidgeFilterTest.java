package org.splinetracer.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.base.Progress;

class RidgeFilterTest {
    private static final int SIZE = 200;
    private static final Mask NOTHING = new Mask(SIZE, SIZE);

    /** The function's arguments count from the centre of the middle pixel. */
    private static Plane image(DoubleBinaryOperator brightness, double noise) {
        Random random = new Random(1);
        Plane plane = new Plane(SIZE, SIZE);
        Window.of(SIZE, SIZE)
                .visit((i, x, y) -> plane.set(
                        i, (float) (brightness.applyAsDouble(x - 100, y - 100) + noise * random.nextGaussian())));
        return plane;
    }

    /** Parallel lines, 60 px apart, whose normal is (0.6, 0.8). */
    private static Plane lines(double width, double contrast, double noise) {
        return image(
                (x, y) -> 120 + (Math.abs(Math.IEEEremainder(0.6 * x + 0.8 * y, 60)) < width / 2 ? contrast : 0),
                noise);
    }

    @ParameterizedTest
    @CsvSource({"4, -40, 2", "8, -40, 4", "16, 40, 8"})
    void findsTheScalePolarityAndDirectionOfLines(double width, double contrast, double scale) {
        RidgeFilter filter = RidgeFilter.of(lines(width, contrast, 3), NOTHING, Progress.NONE);
        boolean dark = contrast < 0;

        assertThat(filter.scale()).isEqualTo(scale);
        assertThat(filter.level(dark)).isGreaterThan(2 * filter.level(!dark));
        assertThat(filter.mean(dark).get(100, 100)).isGreaterThan((float) (2 * filter.texture()));
        double[] normal = new Ridges(lines(width, contrast, 3), scale).normal(100, 100, dark);
        assertThat(Math.abs(0.6 * normal[0] + 0.8 * normal[1])).isCloseTo(1, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"3, -40, 2", "8, 40, 4", "32, -40, 16"})
    void oneShortLineInAnEmptyFieldDecidesTheScaleAndThePolarity(double width, double contrast, double scale) {
        Plane image = image((x, y) -> 120 + (Math.abs(y) < width / 2 && Math.abs(x) < 60 ? contrast : 0), 3);
        RidgeFilter filter = RidgeFilter.of(image, NOTHING, Progress.NONE);

        assertThat(filter.scale()).isEqualTo(scale);
        assertThat(filter.energy(contrast < 0)).isGreaterThan(10 * filter.energy(contrast > 0));
    }

    @Test
    void aSlopeMakesNoLineAtTheBorder() {
        Plane strength = new Ridges(image((x, y) -> 120 + x / 2, 0), 8).strength(true);
        float line = new Ridges(lines(16, -40, 0), 8).strength(true).max();

        assertThat(strength.max()).isLessThan(line / 20);
    }

    @Test
    void aStepAnswersFarLessThanALineOfTheSameContrast() {
        float step = new Ridges(image((x, y) -> x < 0 ? 80 : 120, 0), 2)
                .strength(true)
                .max();

        assertThat(step)
                .isLessThan(new Ridges(lines(4, -40, 0), 2).strength(true).max() / 3);
    }

    @Test
    void theNoiseGrowsWithTheImagesAndIsNeverZeroBesideLines() {
        double none =
                RidgeFilter.atScale(lines(4, -40, 0), NOTHING, 2, Progress.NONE).texture();
        double some =
                RidgeFilter.atScale(lines(4, -40, 4), NOTHING, 2, Progress.NONE).texture();
        double more =
                RidgeFilter.atScale(lines(4, -40, 8), NOTHING, 2, Progress.NONE).texture();

        assertThat(none).isPositive().isLessThan(some);
        assertThat(more / some).isCloseTo(2, within(0.2));
    }

    @Test
    void aDarkSurroundIsFilledButBlackLinesAreNot() {
        Plane fundus = image((x, y) -> Math.hypot(x, y) < 90 ? 120 : 10, 1);
        Mask surround = DarkSurround.of(fundus);

        assertThat(surround.holds(0, 0)).isTrue();
        assertThat(surround.holds(100, 20)).isFalse();
        assertThat(DarkSurround.filled(fundus, surround).min()).isGreaterThan(110);
        assertThat(DarkSurround.of(lines(8, -120, 1)).holds(100, 100)).isFalse();
    }
}
