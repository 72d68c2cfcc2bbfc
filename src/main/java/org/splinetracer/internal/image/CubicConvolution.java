package org.splinetracer.internal.image;

/** Interpolates an image by Catmull–Rom cubics, which keep thin strokes sharper than bilinear interpolation does. */
public final class CubicConvolution {
    private CubicConvolution() {}

    /** Fills a row of a target with the values of an image at some points. Outside the image they are NaN. */
    public static void sample(Plane image, float[] xs, float[] ys, Plane target, int targetRow) {
        float[] into = target.values;
        int offset = targetRow * target.width;
        float[] values = image.values;
        int width = image.width;
        for (int i = 0; i < xs.length; i++) {
            float x = xs[i] - 0.5f;
            float y = ys[i] - 0.5f;
            int column = (int) x;
            int row = (int) y;
            if (column < 1 || row < 1 || column >= width - 2 || row >= image.height - 2) {
                into[offset + i] = nearBorder(image, x, y);
                continue;
            }
            float s = x - column;
            float w0 = before(s);
            float w3 = before(1 - s);
            float w1 = 1 - s - 2 * w0 + w3;
            float w2 = s - 2 * w3 + w0;
            int a = (row - 1) * width + column - 1;
            int b = a + width;
            int c = b + width;
            int d = c + width;
            into[offset + i] = mix(
                    w0 * values[a] + w1 * values[a + 1] + w2 * values[a + 2] + w3 * values[a + 3],
                    w0 * values[b] + w1 * values[b + 1] + w2 * values[b + 2] + w3 * values[b + 3],
                    w0 * values[c] + w1 * values[c + 1] + w2 * values[c + 2] + w3 * values[c + 3],
                    w0 * values[d] + w1 * values[d + 1] + w2 * values[d + 2] + w3 * values[d + 3],
                    y - row);
        }
    }

    private static float nearBorder(Plane image, float x, float y) {
        if (x < -0.5f || y < -0.5f || x > image.width - 0.5f || y > image.height - 0.5f) {
            return Float.NaN;
        }
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        float[] rows = new float[4];
        for (int k = 0; k < rows.length; k++) {
            int at = row - 1 + k;
            rows[k] = mix(
                    image.get(column - 1, at),
                    image.get(column, at),
                    image.get(column + 1, at),
                    image.get(column + 2, at),
                    x - column);
        }
        return mix(rows[0], rows[1], rows[2], rows[3], y - row);
    }

    /** The cubic through b at 0 and c at 1, with the slopes that a and d give it there. */
    static float mix(float a, float b, float c, float d, float t) {
        return b + t * (c - b) + before(t) * (a - 2 * b + c) + before(1 - t) * (b - 2 * c + d);
    }

    /** The weight of the sample before the two that t lies between. */
    private static float before(float t) {
        return -0.5f * t * (1 - t) * (1 - t);
    }
}
