package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/** A coarse grid over an image. What varies slowly, such as the paper, is worked out on this grid. */
final class Cells {
    /** In cells. Whatever the square of this radius does not fit into is thin, and can only be ink. */
    static final int THIN_RADIUS = 3;

    /** Small enough to find paper between the strokes of dense writing. */
    private static final int SMALLEST = 4;

    /** An icon gets smaller ones, so that it has this many along a side and some of them are all paper. */
    private static final int FEWEST = 12;

    /** A larger image is a finer scan of a like page, so its cells grow to keep about this many along a side. */
    private static final int ALONG_A_SIDE = 400;

    /** Light falls by less than this share from cell to cell. What falls faster is the edge of something. */
    private static final float GENTLE = 0.04f;

    /** Five standard deviations of a cell's noise, in units of the lower quartile of the steps between cells. */
    private static final float NOISE_REACH = 11;

    private static final int NOISE_SAMPLES = 256;

    /** The side of a cell in pixels. */
    final int size;

    final Plane mean;

    /** The means without their thin dark details. */
    final Plane wide;

    private final Plane image;

    Cells(Plane image) {
        this.image = image;
        size = sizeFor(image);
        mean = new Plane((image.width + size - 1) / size, (image.height + size - 1) / size);
        Parallel.rows(mean.height, image.width * size, (from, to) -> {
            float[] sums = new float[image.width];
            for (int row = from; row < to; row++) {
                average(row, sums);
            }
        });
        wide = Morphology.closed(mean, THIN_RADIUS);
        for (boolean upright : new boolean[] {false, true}) {
            AxisView lanes = new AxisView(wide, upright);
            for (int u = 0; u < lanes.length && lanes.depth > 4 * THIN_RADIUS; u++) {
                followSlope(lanes, u, THIN_RADIUS, -1);
                followSlope(lanes, u, lanes.depth - 1 - THIN_RADIUS, 1);
            }
        }
    }

    /** A closing levels off before the border, where light that goes on falling would then pass for ink. */
    private void followSlope(AxisView lanes, int u, int from, int outward) {
        float last = lanes.get(u, from);
        float fall = (lanes.get(u, from - THIN_RADIUS * outward) - last) / THIN_RADIUS;
        for (int step = 1; step <= THIN_RADIUS && fall > 0 && fall < GENTLE * last; step++) {
            int v = from + step * outward;
            float own = lanes.upright ? mean.get(v, u) : mean.get(u, v);
            lanes.set(u, v, Math.min(lanes.get(u, v), Math.max(own, last - step * fall)));
        }
    }

    static int sizeFor(Plane image) {
        double side = Math.sqrt(image.size());
        int smallest = Math.max(1, Math.min(SMALLEST, (int) side / FEWEST));
        return Math.max(smallest, (int) Math.round(side / ALONG_A_SIDE));
    }

    private void average(int row, float[] sums) {
        int rows = Math.min(size, image.height - row * size);
        image.readRow(row * size, sums);
        for (int y = row * size + 1; y < row * size + rows; y++) {
            add(image, y * image.width, sums);
        }
        for (int column = 0; column < mean.width; column++) {
            int count = Math.min(size, sums.length - column * size);
            float sum = 0;
            for (int x = column * size; x < column * size + count; x++) {
                sum += sums[x];
            }
            mean.set(row * mean.width + column, sum / (rows * count));
        }
    }

    private static void add(Plane image, int offset, float[] sums) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += image.get(offset + x);
        }
    }

    /** A difference between two cells that noise does not reach. It is judged where the page is calmest. */
    float beyondNoise() {
        float[] steps = new float[Math.min(NOISE_SAMPLES, mean.size() - 1)];
        for (int i = 0; i < steps.length; i++) {
            int cell = Quantiles.sampleIndex(i, steps.length, mean.size() - 1);
            steps[i] = Math.abs(mean.get(cell + 1) - mean.get(cell));
        }
        return NOISE_REACH * new Quantiles(steps).at(0.25);
    }

    /** The darkest pixel of each cell. It takes a pass over the image, which a plain page does not need. */
    Plane darkest() {
        Plane darkest = new Plane(mean.width, mean.height);
        darkest.fill(Float.POSITIVE_INFINITY);
        for (int y = 0; y < image.height; y++) {
            lower(darkest, y / size * mean.width, y * image.width);
        }
        return darkest;
    }

    private void lower(Plane darkest, int firstCell, int row) {
        for (int x = 0, cell = firstCell, next = size; x < image.width; x++) {
            if (x == next) {
                cell++;
                next += size;
            }
            if (image.get(row + x) < darkest.get(cell)) {
                darkest.set(cell, image.get(row + x));
            }
        }
    }
}
