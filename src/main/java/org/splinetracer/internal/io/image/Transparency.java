package org.splinetracer.internal.io.image;

import org.jspecify.annotations.Nullable;

/**
 * Puts a background behind transparent pixels. It is white, with two exceptions: light ink alone gets black, on which
 * it shows, and a sheet of paper with ink on it gets more of the same paper, so that its edge is not taken for ink.
 */
final class Transparency {
    private static final int LEVELS = 256;

    /** From this brightness up, ink would be lost on white. */
    private static final int LIGHT = 192;

    /** How much darker than the paper its ink is, at least. */
    private static final int INK_CONTRAST = 64;

    /** The share of a sheet that its ink covers, at least. */
    private static final double INK_SHARE = 0.001;

    private Transparency() {}

    /** Gives their own colours back to samples that were stored multiplied by their opacity. */
    static void unmultiply(Bitmap bitmap) {
        long max = bitmap.max();
        for (int at = 0, end = length(bitmap); at < end; at += bitmap.bands) {
            int alpha = bitmap.get(at + bitmap.bands - 1);
            for (int band = 0; alpha > 0 && band < bitmap.bands - 1; band++) {
                bitmap.set(at + band, (int) Math.min(max, (bitmap.get(at + band) * max + alpha / 2) / alpha));
            }
        }
    }

    /** An opaque bitmap with the pixels of one colour made transparent. */
    static Bitmap keyed(Bitmap opaque, int[] colour) {
        Bitmap keyed = new Bitmap(opaque.width, opaque.height, opaque.model, true, opaque.max() > Bitmap.BYTE_MAX);
        for (int from = 0, to = 0; from < length(opaque); to++) {
            boolean matches = true;
            for (int sample : colour) {
                matches &= opaque.get(from) == sample;
                keyed.set(to++, opaque.get(from++));
            }
            keyed.set(to, matches ? 0 : keyed.max());
        }
        return keyed;
    }

    /**
     * Blends the background into the colour samples, and returns each pixel's opacity in 8 bits, or null if all are
     * opaque.
     */
    static byte @Nullable [] flatten(Bitmap bitmap) {
        if (isOpaque(bitmap)) {
            return null;
        }
        byte[] opacity = new byte[bitmap.width * bitmap.height];
        long max = bitmap.max();
        int[] ground = ground(bitmap);
        for (int at = 0, end = length(bitmap); at < end; at += bitmap.bands) {
            long alpha = bitmap.get(at + bitmap.bands - 1);
            opacity[at / bitmap.bands] = (byte) (alpha * Bitmap.BYTE_MAX / max);
            for (int band = 0; alpha < max && band < ground.length; band++) {
                bitmap.set(at + band, (int)
                        ((alpha * bitmap.get(at + band) + (max - alpha) * ground[band] + max / 2) / max));
            }
        }
        return opacity;
    }

    private static boolean isOpaque(Bitmap bitmap) {
        for (int at = bitmap.bands - 1, end = length(bitmap); at < end; at += bitmap.bands) {
            if (bitmap.get(at) != bitmap.max()) {
                return false;
            }
        }
        return true;
    }

    private static int[] ground(Bitmap bitmap) {
        int channels = Math.min(3, bitmap.model.channels);
        // For each brightness, the opacity that the pixels have in all, and where one of them is.
        long[] weights = new long[LEVELS];
        int[] examples = new int[LEVELS];
        long total = 0;
        for (int at = 0, end = length(bitmap); at < end; at += bitmap.bands) {
            int alpha = bitmap.get(at + bitmap.bands - 1);
            if (alpha > 0) {
                int sum = channels == 1 ? 3 * bitmap.get(at) : bitmap.get(at) + bitmap.get(at + 1) + bitmap.get(at + 2);
                int level = sum * LEVELS / (3 * (bitmap.max() + 1));
                weights[level] += alpha;
                examples[level] = at;
                total += alpha;
            }
        }
        int median = quantile(weights, total * 0.5);
        boolean hasInk = quantile(weights, total * INK_SHARE) < median - INK_CONTRAST;
        int[] ground = new int[channels];
        for (int band = 0; band < channels; band++) {
            int paper = hasInk ? bitmap.get(examples[median] + band) : 0;
            ground[band] = median >= LIGHT ? paper : bitmap.max();
        }
        return ground;
    }

    private static int quantile(long[] weights, double weight) {
        int level = 0;
        for (long below = weights[0]; below < weight; below += weights[level]) {
            level++;
        }
        return level;
    }

    private static int length(Bitmap bitmap) {
        return bitmap.width * bitmap.height * bitmap.bands;
    }
}
