package org.splinetracer.internal.raster;

import java.util.Arrays;
import net.imglib2.Cursor;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;

/**
 * An imglib2 array image of floats, whose storage is laid open for the hot loops. The loops here run on every
 * scan, where views and interpolators would take several times as long; the tests hold them to imglib2's results.
 */
final class Plane extends ArrayImg<FloatType, FloatArray> {
    /** The number of pixels in a square of 3 x 3. */
    static final int ABOUT = 9;

    final int width;
    final int height;

    /** The storage, row by row. */
    final float[] values;

    Plane(int width, int height) {
        this(width, height, new float[width * height]);
    }

    Plane(int width, int height, float[] values) {
        super(new FloatArray(values), new long[] {width, height}, new Fraction());
        setLinkedType(new FloatType(this));
        this.width = width;
        this.height = height;
        this.values = values;
    }

    @Override
    public Plane copy() {
        return new Plane(width, height, values.clone());
    }

    /** A pixel, with the border extended. */
    float get(int x, int y) {
        return values[clamp(y, height) * width + clamp(x, width)];
    }

    /** The bilinear value, where pixel (i, j) has its centre at (i + 0.5, j + 0.5) and the border is extended. */
    double at(double x, double y) {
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

    /** Blurs in place by [1 2 1] / 4 along both axes, which adds 1/2 px² to the variance of the blur. */
    void smooth() {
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

    /** Multiplies every value in place. */
    void scale(float factor) {
        for (int y = 0; y < height; y++) {
            scale(y * width, (y + 1) * width, factor);
        }
    }

    private void scale(int from, int to, float factor) {
        for (int i = from; i < to; i++) {
            values[i] *= factor;
        }
    }

    /** Gives a value to the pixels whose byte in a mask, row by row, is 0. */
    void fillOutside(byte[] mask, float value) {
        Cursor<FloatType> pixels = cursor();
        for (byte inside : mask) {
            pixels.fwd();
            if (inside == 0) {
                pixels.get().set(value);
            }
        }
    }

    /** The index of one of the {@link #ABOUT} pixels about a pixel, itself included, with the border extended. */
    int about(int pixel, int near) {
        return clamp(pixel / width + near / 3 - 1, height) * width + clamp(pixel % width + near % 3 - 1, width);
    }

    /** The index of the highest of a pixel and its eight neighbours; its own among equals. */
    int highestAbout(int pixel) {
        int best = pixel;
        for (int near = 0; near < ABOUT; near++) {
            int other = about(pixel, near);
            best = values[other] > values[best] ? other : best;
        }
        return best;
    }

    /** The negative, as a new plane. */
    Plane negated() {
        Plane result = copy();
        result.scale(-1);
        return result;
    }

    /** A copy that is wider by {@code margin} on every side, with the border extended; or narrower, if negative. */
    Plane padded(int margin) {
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

    static int clamp(int index, int size) {
        return Math.max(0, Math.min(size - 1, index));
    }
}
