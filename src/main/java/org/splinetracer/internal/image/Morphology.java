package org.splinetracer.internal.image;

/** Grey-level morphology with squares of side 2 radius + 1, which are cut off at the border. */
public final class Morphology {
    /** Many short calls get a loop compiled sooner than a few long ones. */
    private static final int STRETCH = 512;

    private Morphology() {}

    /** The greatest value in the square about each pixel. */
    public static Plane dilated(Plane plane, int radius) {
        Plane padded = plane.padded(radius);
        int side = 2 * radius + 1;
        slidingMaximum(padded.values, side, 1);
        slidingMaximum(padded.values, side, padded.width);
        Plane result = new Plane(plane.width, plane.height);
        for (int y = 0; y < plane.height; y++) {
            System.arraycopy(padded.values, y * padded.width, result.values, y * plane.width, plane.width);
        }
        return result;
    }

    /** The least value in the square about each pixel. */
    public static Plane eroded(Plane plane, int radius) {
        return dilated(plane.negated(), radius).negated();
    }

    /** The plane without the dark details that the square does not fit into. Steps stay where they are. */
    public static Plane closed(Plane plane, int radius) {
        return eroded(dilated(plane, radius), radius);
    }

    /** The plane without the light details that the square does not fit into. */
    public static Plane opened(Plane plane, int radius) {
        return dilated(eroded(plane, radius), radius);
    }

    /** Replaces each value by the greatest of {@code count} from it on, doubling the window in each pass. */
    private static void slidingMaximum(float[] values, int count, int stride) {
        // Equal indices into two arrays are what the compiler turns into vector instructions.
        float[] shifted = new float[values.length];
        for (int covered = 1; covered < count; ) {
            int step = Math.min(covered, count - covered);
            int length = values.length - step * stride;
            System.arraycopy(values, step * stride, shifted, 0, length);
            for (int from = 0; from < length; from += STRETCH) {
                raise(values, shifted, from, Math.min(length, from + STRETCH));
            }
            covered += step;
        }
    }

    private static void raise(float[] values, float[] least, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] = Math.max(values[i], least[i]);
        }
    }
}
