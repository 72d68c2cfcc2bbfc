package org.splinetracer.internal.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WatershedTest {
    @Test
    void eachPixelBelongsToThePeakThatItClimbsTo() {
        Plane heights = new Plane(8, 1, new float[] {1, 3, 2, 0, 4, 9, 8, 7});
        Mask mask = new Mask(8, 1, new byte[] {1, 1, 1, 1, 1, 0, 1, 1});
        Watershed watershed = new Watershed(heights, mask);
        assertThat(IntStream.range(0, 8).map(watershed.basins()::get)).containsExactly(1, 1, 1, 2, 2, 0, 3, 3);
        assertThat(IntStream.rangeClosed(1, watershed.count()).map(watershed::peak))
                .containsExactly(1, 4, 6);
    }

    @Test
    void aFlatRectangleIsOneBasin() {
        byte[] all = new byte[20];
        Arrays.fill(all, (byte) 1);
        assertThat(new Watershed(new Plane(5, 4), new Mask(5, 4, all)).count()).isOne();
    }
}
