package org.splinetracer.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.RealRandomAccessible;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.interpolation.randomaccess.NLinearInterpolatorFactory;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.internal.numeric.Vectors;

/** Each tuned loop against a slow, obvious version: imglib2's, where it has one. */
class ImageKernelsTest {
    /** What sums of floats below 1 may differ by, when taken in another order. */
    private static final float ROUNDING = 1e-6f;

    private static Plane random(int seed) {
        Random random = new Random(seed);
        Plane plane = new Plane(1 + random.nextInt(60), 1 + random.nextInt(60));
        for (int i = 0; i < plane.values.length; i++) {
            plane.values[i] = random.nextFloat();
        }
        return plane;
    }

    /** The pixels within a radius of each pixel, with the border extended, folded into one value. */
    private static float[] overSquares(Plane plane, int radius, ToDoubleFunction<double[]> fold) {
        float[] result = new float[plane.values.length];
        Window.of(plane.width, plane.height).visit((i, x, y) -> {
            Interval square = Intervals.createMinMax(x - radius, y - radius, x + radius, y + radius);
            result[i] = (float) fold.applyAsDouble(valuesOf(Views.interval(Views.extendBorder(image(plane)), square)));
        });
        return result;
    }

    static RandomAccessibleInterval<FloatType> image(Plane plane) {
        return ArrayImgs.floats(plane.values, plane.width, plane.height);
    }

    private static double[] valuesOf(RandomAccessibleInterval<FloatType> image) {
        return Views.flatIterable(image).stream().mapToDouble(FloatType::get).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void dilationAndErosionAreTheExtremesOfASquare(int radius) {
        Plane plane = random(radius);

        assertThat(Morphology.dilated(plane, radius).values)
                .isEqualTo(overSquares(
                        plane, radius, square -> Arrays.stream(square).max().orElseThrow()));
        assertThat(Morphology.eroded(plane, radius).values)
                .isEqualTo(overSquares(
                        plane, radius, square -> Arrays.stream(square).min().orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void smoothingIsTheBinomialMeanOfASquare(int seed) {
        Plane plane = random(seed);
        double[] weights = {1, 2, 1, 2, 4, 2, 1, 2, 1};
        float[] slow = overSquares(plane, 1, square -> Vectors.dot(weights, square) / 16);
        plane.smooth();

        assertThat(plane.values).containsExactly(slow, within(ROUNDING));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2.4})
    void theGaussianBlurIsAWeightedMeanOfASquare(double sigma) {
        Plane plane = random((int) (10 * sigma));
        int radius = (int) Math.round(3 * sigma);
        int side = 2 * radius + 1;
        double[] weights = new double[side * side];
        Window.of(side, side)
                .visit((i, x, y) ->
                        weights[i] = Math.exp(-Math.pow(Math.hypot(x - radius, y - radius) / sigma, 2) / 2));
        double sum = Arrays.stream(weights).sum();

        assertThat(Gaussian.blurred(plane, sigma).values)
                .containsExactly(
                        overSquares(plane, radius, square -> Vectors.dot(weights, square) / sum), within(ROUNDING));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.002, 0.01, 0.05, 0.5})
    void theDistanceMapIsTheLeastDistanceToTheMask(double density) {
        Plane plane = random((int) (1000 * density));
        Window all = Window.of(plane.width, plane.height);
        Mask mask = new Mask(plane.width, plane.height);
        all.visit((i, x, y) -> mask.set(i, plane.get(i) < density));
        double[] slow = new double[plane.size()];
        Arrays.fill(slow, Double.POSITIVE_INFINITY);
        all.visit((j, u, v) -> {
            if (mask.get(j)) {
                all.visit((i, x, y) -> slow[i] = Math.min(slow[i], Math.sqrt((x - u) * (x - u) + (y - v) * (y - v))));
            }
        });

        assertThat(IntStream.range(0, slow.length)
                        .mapToDouble(new DistanceMap(mask)::distance)
                        .toArray())
                .isEqualTo(slow);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void samplingIsLinearInterpolationBetweenPixelCentres(int seed) {
        Plane plane = random(seed);
        RealRandomAccessible<FloatType> slow =
                Views.interpolate(Views.extendBorder(image(plane)), new NLinearInterpolatorFactory<>());
        Random random = new Random(seed);
        for (int i = 0; i < 500; i++) {
            double x = random.nextDouble(-3, plane.width + 3);
            double y = random.nextDouble(-3, plane.height + 3);

            assertThat((float) plane.at(x, y))
                    .isCloseTo(slow.getAt(x - 0.5, y - 0.5).get(), within(ROUNDING));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, 0, 1, 5, 70})
    void paddingExtendsTheBorder(int margin) {
        Plane plane = random(margin);
        Plane padded = plane.padded(margin);
        RandomAccessibleInterval<FloatType> slow = Views.expandBorder(image(plane), margin, margin);

        assertThat(image(padded).dimensionsAsLongArray()).isEqualTo(slow.dimensionsAsLongArray());
        assertThat(valuesOf(image(padded))).isEqualTo(valuesOf(slow));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aCutIsAnInterval(int seed) {
        Plane plane = random(seed).padded(2);
        Plane part = Window.of(plane.width, plane.height)
                .within(1, 2, plane.width - 2, plane.height)
                .cut(plane);

        assertThat(valuesOf(image(part)))
                .isNotEmpty()
                .isEqualTo(valuesOf(
                        Views.interval(image(plane), Intervals.createMinMax(1, 2, plane.width - 3, plane.height - 1))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void piecesAndHolesAreThoseOfAFloodFill(int seed) {
        Plane plane = random(seed);
        Plane ink = new Plane(plane.width + 2, plane.height + 2);
        Window.of(plane.width, plane.height)
                .visit((i, x, y) -> ink.values[(y + 1) * ink.width + x + 1] = plane.values[i] >= 0.5f ? 1 : 0);
        List<Component> pieces = Runs.atLeast(plane, 0.5f).components();

        assertThat(pieces).hasSize(regions(ink, 1));
        assertThat(pieces.stream().mapToInt(Component::holes).sum()).isEqualTo(regions(ink, 0) - 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 100, 1024})
    void quantilesAreThoseOfASortedList(int count) {
        Random random = new Random(count);
        float[] values = new float[count];
        double energy = 0;
        for (int i = 0; i < count; i++) {
            values[i] = random.nextInt(40);
            energy += values[i] * values[i];
        }
        Quantiles quantiles = new Quantiles(values);
        Arrays.sort(values);
        int rank = -1;
        for (double sum = 0; sum < energy / 2; sum += values[rank] * values[rank]) {
            rank++;
        }

        assertThat(quantiles.byEnergy(0.5)).isEqualTo(values[rank]);
        for (int i = 0; i < count; i++) {
            assertThat(quantiles.at((i + 0.5) / count)).isEqualTo(values[i]);
        }
    }

    /** Ink is connected across corners, and paper is not. */
    private static int regions(Plane image, float value) {
        Plane left = image.copy();
        int count = 0;
        for (int i = 0; i < left.values.length; i++) {
            if (left.values[i] == value) {
                flood(left, i, value);
                count++;
            }
        }
        return count;
    }

    private static void flood(Plane plane, int pixel, float value) {
        plane.values[pixel] = -1;
        for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
            if ((value == 1 || near % 2 == 1) && plane.values[plane.neighbour(pixel, near)] == value) {
                flood(plane, plane.neighbour(pixel, near), value);
            }
        }
    }
}
