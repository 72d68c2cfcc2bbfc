package org.splinetracer.internal.image;

/** The Gaussian blur. Its time is proportional to the standard deviation, and its only large allocation is the result. */
public final class Gaussian {
    /** In standard deviations: where the kernel is cut off. */
    private static final double REACH = 3;

    private final Plane source;
    private final float[] kernel;
    private final int radius;

    private Gaussian(Plane source, double sigma) {
        this.source = source;
        radius = Math.max(1, (int) Math.round(REACH * sigma));
        kernel = new float[radius + 1];
        double sum = -1;
        for (int k = 0; k <= radius; k++) {
            kernel[k] = (float) StrictMath.exp(-k * k / (2 * sigma * sigma));
            sum += 2 * kernel[k];
        }
        for (int k = 0; k <= radius; k++) {
            kernel[k] /= (float) sum;
        }
    }

    /** A blurred copy of a plane, whose border is taken to repeat. The standard deviation is in pixels, above 0. */
    public static Plane blurred(Plane source, double sigma) {
        Gaussian gaussian = new Gaussian(source, sigma);
        Plane result = new Plane(source.width, source.height);
        Parallel.rows(source.height, source.width, (from, to) -> gaussian.blurRows(from, to, result));
        return result;
    }

    /** Every loop runs over separate arrays with one index, which is the form that the compiler vectorises. */
    private void blurRows(int from, int to, Plane result) {
        int width = source.width;
        float[][] ring = new float[2 * radius + 1][width];
        float[] padded = new float[width + 2 * radius];
        float[] left = new float[width];
        float[] right = new float[width];
        float[] sum = new float[width];
        for (int y = from - radius; y < to + radius; y++) {
            source.readRow(Plane.clamp(y, source.height), ring[Math.floorMod(y, ring.length)]);
            int centre = y - radius;
            if (centre < from) {
                continue;
            }
            blurDown(ring, centre, sum);
            blurAcross(sum, padded, left, right);
            result.writeRow(centre, sum);
        }
    }

    private void blurDown(float[][] ring, int centre, float[] sum) {
        multiply(ring[centre % ring.length], kernel[0], sum);
        for (int k = 1; k <= radius; k++) {
            add(ring[Math.floorMod(centre - k, ring.length)], ring[(centre + k) % ring.length], kernel[k], sum);
        }
    }

    /** Blurs a row in place. The other arrays are for scratch. */
    private void blurAcross(float[] row, float[] padded, float[] left, float[] right) {
        System.arraycopy(row, 0, padded, radius, row.length);
        for (int k = 0; k < radius; k++) {
            padded[k] = row[0];
            padded[radius + row.length + k] = row[row.length - 1];
        }
        multiply(row, kernel[0], row);
        for (int k = 1; k <= radius; k++) {
            System.arraycopy(padded, radius - k, left, 0, row.length);
            System.arraycopy(padded, radius + k, right, 0, row.length);
            add(left, right, kernel[k], row);
        }
    }

    private static void multiply(float[] row, float weight, float[] product) {
        for (int x = 0; x < product.length; x++) {
            product[x] = weight * row[x];
        }
    }

    private static void add(float[] one, float[] other, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += weight * (one[x] + other[x]);
        }
    }
}
