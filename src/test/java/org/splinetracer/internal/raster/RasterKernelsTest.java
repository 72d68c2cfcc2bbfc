package org.splinetracer.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each tuned loop against a slow, obvious version. */
class RasterKernelsTest {
    private static Plane random(int seed) {
        Random random = new Random(seed);
        Plane plane = new Plane(1 + random.nextInt(60), 1 + random.nextInt(60));
        for (int i = 0; i < plane.values.length; i++) {
            plane.values[i] = random.nextFloat();
        }
        return plane;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void dilationIsTheGreatestOfASquare(int radius) {
        Plane plane = random(radius);
        Plane slow = new Plane(plane.width, plane.height);
        Window whole = Window.of(plane.width, plane.height);
        whole.visit((i, x, y) -> whole.within(x - radius, y - radius, x + radius + 1, y + radius + 1)
                .visit((j, u, v) -> slow.values[i] = Math.max(slow.values[i], plane.get(u, v))));

        assertThat(Morphology.dilated(plane, radius).values).isEqualTo(slow.values);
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
        for (int near = 0; near < Plane.ABOUT; near++) {
            if ((value == 1 || near % 2 == 1) && plane.values[plane.about(pixel, near)] == value) {
                flood(plane, plane.about(pixel, near), value);
            }
        }
    }
}
