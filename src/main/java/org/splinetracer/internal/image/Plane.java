package org.splinetracer.internal.image;

import java.util.Arrays;

/**
 * A working image with one float for each pixel. A pixel is named by its column and row, or by its index, which counts
 * row by row. In continuous coordinates, pixel (i, j) has its centre at (i + 0.5, j + 0.5).
 */
public final class Plane {
    /** The number of pixels in a neighbourhood of 3 x 3. */
    public static final int NEIGHBOURHOOD = 9;

    public final int width;
    public final int height;

    final float[] values;

    /** A plane of zeros. */
    public Plane(int width, int height) {
        this(width, height, new float[width * height]);
    }

    /** A plane that takes over an array of values, which go row by row. */
    public Plane(int width, int height, float[] values) {
        this.width = width;
        this.height = height;
        this.values = values;
    }

    public Plane copy() {
        return new Plane(width, height, values.clone());
    }

    /** The number of pixels. */
    public int size() {
        return values.length;
    }

    /** The value of the pixel with this index. */
    public float get(int pixel) {
        return values[pixel];
    }

    public void set(int pixel, float value) {
        values[pixel] = value;
    }

    /** The value of a pixel. Outside the plane it is that of the nearest pixel inside. */
    public float get(int x, int y) {
        return values[clamp(y, height) * width + clamp(x, width)];
    }

    /** The value at a point, by bilinear interpolation. Outside the plane it is that of the nearest point inside. */
    public double at(double x, double y) {
        double u = x < 0.5 ? 0 : x > width - 0.5 ? width - 1 : x - 0.5;
        double v = y < 0.5 ? 0 : y > height - 0.5 ? height - 1 : y - 0.5;
        int left = (int) u;
        int top = (int) v;
        int index = top * width + left;
        int right = left + 1 < width ? 1 : 0;
        int down = top + 1 < height ? width : 0;
        double upper = values[index] + (u - left) * (values[index + right] - values[index]);
        double lower = values[index + down] + (u - left) * (values[index + down + right] - values[index + down]);
        return upper + (v - top) * (lower - upper);
    }

    /** Copies row y into the start of an array. */
    public void readRow(int y, float[] into) {
        System.arraycopy(values, y * width, into, 0, width);
    }

    /** Replaces row y by the start of an array. */
    public void writeRow(int y, float[] from) {
        System.arraycopy(from, 0, values, y * width, width);
    }

    public void fill(float value) {
        Arrays.fill(values, value);
    }

    /** Gives a value to the pixels that a mask of the same size does not hold. */
    public void fillOutside(Mask mask, float value) {
        for (int i = 0; i < values.length; i++) {
            values[i] = mask.get(i) ? values[i] : value;
        }
    }

    /** Multiplies every value in place. */
    public void scale(float factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    /** The negative, as a new plane. */
    public Plane negated() {
        Plane result = copy();
        result.scale(-1);
        return result;
    }

    /** The least value that is not NaN. */
    public float min() {
        float least = Float.POSITIVE_INFINITY;
        for (float value : values) {
            least = value < least ? value : least;
        }
        return least;
    }

    /** The greatest value that is not NaN. */
    public float max() {
        float most = Float.NEGATIVE_INFINITY;
        for (float value : values) {
            most = value > most ? value : most;
        }
        return most;
    }

    /** Blurs in place by [1 2 1] / 4 along both axes, which adds 1/2 px² to the variance of the blur. */
    public void smooth() {
        float[] above = new float[width];
        float[] here = new float[width];
        float[] below = new float[width];
        smoothRow(0, here);
        System.arraycopy(here, 0, above, 0, width);
        for (int y = 0; y < height; y++) {
            smoothRow(Math.min(y + 1, height - 1), below);
            for (int x = 0; x < width; x++) {
                values[y * width + x] = (above[x] + 2 * here[x] + below[x]) / 4;
            }
            float[] spare = above;
            above = here;
            here = below;
            below = spare;
        }
    }

    private void smoothRow(int y, float[] into) {
        int row = y * width;
        float previous = values[row];
        for (int x = 0; x < width; x++) {
            float value = values[row + x];
            into[x] = (previous + 2 * value + values[row + Math.min(x + 1, width - 1)]) / 4;
            previous = value;
        }
    }

    /**
     * The index of the n-th pixel of a pixel's {@link #NEIGHBOURHOOD}, which includes the pixel itself. A neighbour
     * outside the plane is replaced by the nearest pixel inside.
     */
    public int neighbour(int pixel, int n) {
        return clamp(pixel / width + n / 3 - 1, height) * width + clamp(pixel % width + n % 3 - 1, width);
    }

    /** The index of the highest pixel in a pixel's neighbourhood. Among equals it is the pixel's own. */
    public int highestNeighbour(int pixel) {
        int best = pixel;
        for (int n = 0; n < NEIGHBOURHOOD; n++) {
            int other = neighbour(pixel, n);
            best = values[other] > values[best] ? other : best;
        }
        return best;
    }

    /** A copy with a margin on every side, which repeats the border. A negative margin crops the plane. */
    public Plane padded(int margin) {
        Plane result = new Plane(width + 2 * margin, height + 2 * margin);
        int outside = Math.max(margin, 0);
        for (int y = 0; y < result.height; y++) {
            int from = clamp(y - margin, height) * width;
            int to = y * result.width;
            System.arraycopy(values, from + outside - margin, result.values, to + outside, result.width - 2 * outside);
            Arrays.fill(result.values, to, to + outside, values[from]);
            Arrays.fill(result.values, to + result.width - outside, to + result.width, values[from + width - 1]);
        }
        return result;
    }

    /** The means of squares of {@code factor} pixels a side, as a smaller plane. The border repeats to fill the last. */
    public Plane reduced(int factor) {
        Plane result = new Plane((width + factor - 1) / factor, (height + factor - 1) / factor);
        for (int y = 0; y < result.height * factor; y++) {
            int from = Math.min(y, height - 1) * width;
            int to = y / factor * result.width;
            for (int k = 0; k < factor; k++) {
                for (int x = 0; x < result.width; x++) {
                    result.values[to + x] += values[from + Math.min(x * factor + k, width - 1)];
                }
            }
        }
        result.scale(1f / (factor * factor));
        return result;
    }

    /** The index from 0 to {@code size - 1} that is nearest to a given one. */
    public static int clamp(int index, int size) {
        return Math.max(0, Math.min(size - 1, index));
    }
}
