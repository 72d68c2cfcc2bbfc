package org.splinetracer.internal.raster;

import java.util.Arrays;

/** A coarse grid over an image. What varies slowly, such as the paper, is worked out on this grid. */
final class Cells {
    /** Small enough to find paper between the strokes of dense writing. */
    private static final int SMALLEST = 4;

    /** A larger image is a finer scan of a like page, so its cells grow to keep about this many along a side. */
    private static final int ALONG_A_SIDE = 400;

    /** The side of a cell in pixels. */
    final int size;

    final Plane mean;
    final Plane min;

    Cells(Plane image) {
        size = sizeFor(image);
        mean = new Plane((image.width + size - 1) / size, (image.height + size - 1) / size);
        min = new Plane(mean.width, mean.height);
        Parallel.rows(mean.height, image.width * size, (from, to) -> {
            float[] line = new float[image.width];
            float[] sums = new float[image.width];
            float[] least = new float[image.width];
            for (int row = from; row < to; row++) {
                int rows = Math.min(size, image.height - row * size);
                Arrays.fill(sums, 0);
                Arrays.fill(least, Float.POSITIVE_INFINITY);
                for (int y = row * size; y < row * size + rows; y++) {
                    System.arraycopy(image.values, y * image.width, line, 0, line.length);
                    accumulate(line, sums, least);
                }
                gather(row, rows, sums, least);
            }
        });
    }

    static int sizeFor(Plane image) {
        return Math.max(SMALLEST, (int) Math.round(Math.sqrt(image.values.length) / ALONG_A_SIDE));
    }

    private static void accumulate(float[] line, float[] sums, float[] least) {
        for (int x = 0; x < line.length; x++) {
            sums[x] += line[x];
            least[x] = Math.min(least[x], line[x]);
        }
    }

    private void gather(int row, int rows, float[] sums, float[] least) {
        for (int column = 0; column < mean.width; column++) {
            int start = column * size;
            int end = Math.min(start + size, sums.length);
            float sum = 0;
            float lowest = least[start];
            for (int x = start; x < end; x++) {
                sum += sums[x];
                lowest = Math.min(lowest, least[x]);
            }
            mean.values[row * mean.width + column] = sum / (rows * (end - start));
            min.values[row * mean.width + column] = lowest;
        }
    }
}
