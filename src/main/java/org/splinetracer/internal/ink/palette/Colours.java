package org.splinetracer.internal.ink.palette;

/**
 * Measures colours, which are packed as 0xAARRGGBB. The space has luma, two axes of chroma, and opacity. It is linear in
 * the stored values, so the blends of two colours lie on the line between them. Black and white are 255 apart.
 */
final class Colours {
    /** Chroma counts for less than luma, since JPEG and the eye both resolve it less finely. Found by trial. */
    private static final double CHROMA = 0.25;

    /** Out of 255: the least level of a light grey, and the most by which its channels differ. */
    private static final int LIGHT = 96;

    private static final int HUELESS = 24;

    private static final int NEARLY_OPAQUE = 240;

    private Colours() {}

    static int opacity(int colour) {
        return colour >>> 24;
    }

    static boolean isOpaque(int colour) {
        return opacity(colour) >= NEARLY_OPAQUE;
    }

    /** The inner product of the steps from one colour to two others. */
    static double dot(int origin, int one, int other) {
        int red = channel(one, 2) - channel(origin, 2);
        int blue = channel(one, 0) - channel(origin, 0);
        double luma = luma(red, channel(one, 1) - channel(origin, 1), blue);
        int otherRed = channel(other, 2) - channel(origin, 2);
        int otherBlue = channel(other, 0) - channel(origin, 0);
        double otherLuma = luma(otherRed, channel(other, 1) - channel(origin, 1), otherBlue);
        return luma * otherLuma
                + CHROMA * ((red - luma) * (otherRed - otherLuma) + (blue - luma) * (otherBlue - otherLuma))
                + (opacity(one) - opacity(origin)) * (opacity(other) - opacity(origin));
    }

    static double squaredDistance(int one, int other) {
        return one == other ? 0 : dot(one, other, other);
    }

    static double distance(int one, int other) {
        return Math.sqrt(squaredDistance(one, other));
    }

    /** Where a colour lies along the way between two that differ: 0 at the first, and 1 at the second. */
    static double share(int colour, int from, int to) {
        return dot(from, colour, to) / squaredDistance(from, to);
    }

    /** The distance from a colour to the nearest blend of two that differ. */
    static double distanceToBlends(int colour, int one, int other) {
        double share = Math.max(0, Math.min(1, share(colour, one, other)));
        double squared = squaredDistance(one, colour)
                - share * (2 * dot(one, colour, other) - share * squaredDistance(one, other));
        return Math.sqrt(Math.max(0, squared));
    }

    static boolean isDarker(int one, int other) {
        return luma(channel(one, 2), channel(one, 1), channel(one, 0))
                < luma(channel(other, 2), channel(other, 1), channel(other, 0));
    }

    /** Whether a colour has next to no hue, and is not dark. */
    static boolean isLightGrey(int colour) {
        int least = Math.min(channel(colour, 0), Math.min(channel(colour, 1), channel(colour, 2)));
        int most = Math.max(channel(colour, 0), Math.max(channel(colour, 1), channel(colour, 2)));
        return least >= LIGHT && most - least <= HUELESS;
    }

    /** The weights are those of JPEG. */
    private static double luma(int red, int green, int blue) {
        return 0.299 * red + 0.587 * green + 0.114 * blue;
    }

    private static int channel(int colour, int index) {
        return (colour >>> (Byte.SIZE * index)) & 0xff;
    }

    /** A weighted mean of colours. */
    static final class Mean {
        private final long[] sums = new long[Integer.BYTES];
        private long weight;

        void add(int colour, long times) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += times * channel(colour, i);
            }
            weight += times;
        }

        long weight() {
            return weight;
        }

        /** The mean, of at least one colour. */
        int get() {
            int colour = 0;
            for (int i = 0; i < sums.length; i++) {
                colour |= (int) ((double) sums[i] / weight + 0.5) << (Byte.SIZE * i);
            }
            return colour;
        }
    }
}
