package org.splinetracer.internal.image;

/** Takes planes to a coarser grid and back, so that a wide filter costs no more than a narrow one. */
public final class Resampling {
    /** In cells: a blur this wide leaves nothing that a grid cannot hold. */
    private static final double BLUR_IN_CELLS = 2;

    private Resampling() {}

    /** The means of squares of {@code factor} pixels a side. Those at the right and the bottom may be cut short. */
    public static Plane reduced(Plane plane, int factor) {
        Plane grid = new Plane((plane.width + factor - 1) / factor, (plane.height + factor - 1) / factor);
        for (int y = 0; y < plane.height; y++) {
            int rows = Math.min(factor, plane.height - y / factor * factor);
            for (int column = 0, x = 0; column < grid.width; column++) {
                int columns = Math.min(factor, plane.width - x);
                float sum = 0;
                for (int end = x + columns; x < end; x++) {
                    sum += plane.values[y * plane.width + x];
                }
                grid.values[y / factor * grid.width + column] += sum / (rows * columns);
            }
        }
        return grid;
    }

    /** A {@link #reduced} plane at its former size, by bilinear interpolation. */
    public static Plane enlarged(Plane grid, int factor, int width, int height) {
        Plane plane = new Plane(width, height);
        double step = 1.0 / factor;
        Parallel.rows(height, width, (from, to) -> {
            for (int y = from; y < to; y++) {
                for (int x = 0; x < width; x++) {
                    plane.values[y * width + x] = (float) grid.at((x + 0.5) * step, (y + 0.5) * step);
                }
            }
        });
        return plane;
    }

    /** Nearly {@link Gaussian#blurred}, in a time that does not grow with the standard deviation. */
    public static Plane blurred(Plane plane, double sigma) {
        int factor = (int) (sigma / BLUR_IN_CELLS);
        if (factor < 2) {
            return Gaussian.blurred(plane, sigma);
        }
        // In cells², the means add a variance of 1/12 and the interpolation one of 1/6.
        double rest = Math.sqrt(sigma * sigma / factor / factor - 0.25);
        return enlarged(Gaussian.blurred(reduced(plane, factor), rest), factor, plane.width, plane.height);
    }
}
