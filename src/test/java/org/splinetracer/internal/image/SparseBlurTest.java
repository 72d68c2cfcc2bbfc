package org.splinetracer.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessible;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseBlurTest {
    /** On clean paper the squares that are left out hold nothing to blur, so the whole page must agree. */
    @ParameterizedTest
    @CsvSource({"1, 0.6", "2, 1", "3, 1.7", "4, 3"})
    void isAGaussianBlurWithTheBorderExtended(int seed, double blur) {
        Random random = new Random(seed);
        int width = 50 + random.nextInt(40);
        int height = 50 + random.nextInt(40);
        float[] coverage = new float[width * height];
        random.ints(12, 0, coverage.length).forEach(dot -> coverage[dot] = random.nextFloat(0.5f, 1));
        coverage[0] = 1;
        coverage[coverage.length - 1] = 1;
        RandomAccessible<FloatType> page = Views.extendBorder(ArrayImgs.floats(coverage, width, height));
        Plane plane = new Plane(width, height, coverage);
        float[] slow = new float[coverage.length];
        Window.of(width, height).visit((i, x, y) -> slow[i] = gaussianMean(page, x, y, blur));

        assertThat(SparseBlur.of(plane, Runs.atLeast(plane, 0.5f).components(), blur).values)
                .containsExactly(slow, within(1e-6f));
    }

    private static float gaussianMean(RandomAccessible<FloatType> page, int x, int y, double blur) {
        long reach = Math.round(2 * blur);
        Cursor<FloatType> near = Views.interval(
                        page, Intervals.createMinMax(x - reach, y - reach, x + reach, y + reach))
                .localizingCursor();
        double sum = 0;
        double weights = 0;
        while (near.hasNext()) {
            float value = near.next().get();
            double distance = Math.hypot(near.getDoublePosition(0) - x, near.getDoublePosition(1) - y);
            double weight = Math.exp(-distance * distance / (2 * blur * blur));
            sum += weight * value;
            weights += weight;
        }
        return (float) (sum / weights);
    }
}
