package org.splinetracer.internal.trace.stroke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatchingTest {
    private static Matching match(double[][] weight) {
        int[][] partners = new int[weight.length][];
        double[][] weights = new double[weight.length][];
        for (int vertex = 0; vertex < weight.length; vertex++) {
            double[] row = weight[vertex];
            partners[vertex] = IntStream.range(0, row.length)
                    .filter(other -> row[other] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> -row[other]))
                    .mapToInt(other -> other)
                    .toArray();
            weights[vertex] = IntStream.of(partners[vertex])
                    .mapToDouble(other -> row[other])
                    .toArray();
        }
        return Matching.of(partners, weights);
    }

    /** The weight of the best matching among a set of vertices, by trying all. */
    private static double best(double[][] weight, int vertices) {
        if (vertices == 0) {
            return 0;
        }
        int first = Integer.numberOfTrailingZeros(vertices);
        int rest = vertices & (vertices - 1);
        double best = best(weight, rest);
        for (int other = 0; other < weight.length; other++) {
            if ((rest >> other & 1) != 0 && weight[first][other] > 0) {
                best = Math.max(best, weight[first][other] + best(weight, rest ^ 1 << other));
            }
        }
        return best;
    }

    @Test
    void onSmallGraphsItFindsWhatTryingAllFinds() {
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            int size = 2 + trial % 9;
            double[][] weight = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    weight[i][j] = random.nextBoolean() ? 10 * random.nextDouble() : 0;
                    weight[j][i] = weight[i][j];
                }
            }
            Matching matching = match(weight);
            double total = 0;
            for (int vertex = 0; vertex < size; vertex++) {
                int mate = matching.mate(vertex);
                if (mate != Matching.SINGLE) {
                    assertThat(matching.mate(mate)).isEqualTo(vertex);
                    total += weight[vertex][mate] / 2;
                }
            }
            assertThat(total).isCloseTo(best(weight, (1 << size) - 1), within(1e-9));
        }
    }

    @Test
    void aCircuitIsSplicedIntoItsNeighbourOnlyIfThatIsCheap() {
        // A loop (0, 1) at the junction of two lines (2, 3) and (4, 5).
        double[][] weight = new double[6][6];
        for (int[] edge : new int[][] {{0, 1, 9}, {3, 4, 9}, {0, 3, 8}, {1, 4, 8}}) {
            weight[edge[0]][edge[1]] = edge[2];
            weight[edge[1]][edge[0]] = edge[2];
        }
        Matching matching = match(weight);
        matching.openCircuits(1);
        assertThat(IntStream.range(0, 6).map(matching::mate)).containsExactly(1, 0, -1, 4, 3, -1);
        matching.openCircuits(3);
        assertThat(IntStream.range(0, 6).map(matching::mate)).containsExactly(3, 4, -1, 0, 1, -1);
    }
}
