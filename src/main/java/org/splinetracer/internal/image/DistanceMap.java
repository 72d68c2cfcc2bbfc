package org.splinetracer.internal.image;

/**
 * For each pixel, the nearest pixel of a mask by the exact Euclidean distance. It takes linear time: each column is
 * searched first, and then each row takes the lower envelope of the parabolas that the columns give.
 */
public final class DistanceMap {
    /** What {@link #nearest} gives if the mask is empty. */
    public static final int NONE = -1;

    private final int width;
    private final int[] nearest;

    public DistanceMap(Mask mask) {
        width = mask.width;
        nearest = new int[width * mask.height];
        for (int y = 0; y < mask.height; y++) {
            findAbove(mask, y);
        }
        for (int y = mask.height - 2; y >= 0; y--) {
            findBelow(y);
        }
        Envelope envelope = new Envelope();
        for (int y = 0; y < mask.height; y++) {
            envelope.resolve(y);
        }
    }

    /** The index of the mask's pixel that is nearest to a pixel, or {@link #NONE}. */
    public int nearest(int pixel) {
        return nearest[pixel];
    }

    /** The distance between those two pixels' centres. It is 0 on the mask, and infinite if the mask is empty. */
    public double distance(int pixel) {
        if (nearest[pixel] == NONE) {
            return Double.POSITIVE_INFINITY;
        }
        double dx = nearest[pixel] % width - pixel % width;
        int dy = nearest[pixel] / width - pixel / width;
        return Math.sqrt(dx * dx + (double) dy * dy);
    }

    /** Until its row is resolved, each pixel holds the row of the nearest mask pixel in its own column. */
    private void findAbove(Mask mask, int y) {
        for (int i = y * width; i < (y + 1) * width; i++) {
            nearest[i] = mask.get(i) ? y : y == 0 ? NONE : nearest[i - width];
        }
    }

    private void findBelow(int y) {
        for (int i = y * width; i < (y + 1) * width; i++) {
            int below = nearest[i + width];
            if (nearest[i] == NONE || (below > y && below - y < y - nearest[i])) {
                nearest[i] = below;
            }
        }
    }

    /** The parabolas of one row that are lowest somewhere, from left to right. */
    private final class Envelope {
        private final int[] columns = new int[width];
        private final int[] rows = new int[width];

        /** The constant term of each parabola, x² + dy², and the x from which it is the lowest. */
        private final double[] terms = new double[width];

        private final double[] starts = new double[width];

        void resolve(int y) {
            int count = 0;
            for (int x = 0; x < width; x++) {
                int row = nearest[y * width + x];
                count = row == NONE ? count : push(count, x, row, (double) x * x + (double) (row - y) * (row - y));
            }
            for (int x = width - 1, k = count - 1; x >= 0 && count > 0; x--) {
                while (starts[k] > x) {
                    k--;
                }
                nearest[y * width + x] = rows[k] * width + columns[k];
            }
        }

        private int push(int count, int x, int row, double term) {
            int kept = count;
            while (kept > 0 && term - terms[kept - 1] <= 2 * starts[kept - 1] * (x - columns[kept - 1])) {
                kept--;
            }
            starts[kept] = kept == 0 ? 0 : (term - terms[kept - 1]) / (2.0 * (x - columns[kept - 1]));
            columns[kept] = x;
            rows[kept] = row;
            terms[kept] = term;
            return kept + 1;
        }
    }
}
