package org.splinetracer.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DisjointSetsTest {
    @Test
    void agreesWithRelabellingEveryElement() {
        Random random = new Random(1);
        DisjointSets sets = new DisjointSets(60);
        int[] least = IntStream.range(0, 60).toArray();
        for (int round = 0; round < 80; round++) {
            int one = random.nextInt(60);
            int other = random.nextInt(60);
            int low = Math.min(least[one], least[other]);
            int high = Math.max(least[one], least[other]);
            Arrays.setAll(least, i -> least[i] == high ? low : least[i]);

            assertThat(sets.union(one, other)).isEqualTo(low != high);
            assertThat(IntStream.range(0, 60).map(sets::find).toArray()).isEqualTo(least);
        }
    }
}
