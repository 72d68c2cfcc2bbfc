package org.splinetracer.internal.ink;

import java.util.OptionalDouble;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/**
 * Recognises an image of two flat tones with blends along their edges, such as an icon, a code or rendered type. It
 * looks at the pixels as they are, since smoothing leaves nothing flat in a small or dense picture.
 */
final class TwoTones {
    /** An image is computer-drawn if this share of its pixels have exactly the least or the greatest value. */
    private static final double PURE = 0.85;

    /** Where edges take more of it, this share must be pure or lie on an edge. */
    private static final double PURE_OR_BLENDED = 0.98;

    /** On an edge, a pixel's neighbours differ by this share of the contrast. */
    private static final double EDGE = 0.4;

    /** The least shares of the image that the commoner tone and the rarer one take. */
    private static final double COMMON = 0.3;

    private static final double RARE = 0.04;

    /** This share of the values at either end of the range is left out as outliers. */
    private static final double OUTLIERS = 0.01;

    /** A flat tone varies by less than this share of the contrast. */
    private static final double FLAT = 0.06;

    private static final int SAMPLES = 1024;

    private TwoTones() {}

    /** Whether an image was drawn by a computer, so that its tones have no noise at all. */
    static boolean areExact(Plane page) {
        Quantiles values = new Quantiles(page);
        float least = values.at(0);
        float most = values.at(1);
        double pure = values.shareUpTo(least) + 1 - values.shareUpTo(Math.nextDown(most));
        return (pure >= PURE || (pure >= COMMON && pure + blendedShare(page, least, most) >= PURE_OR_BLENDED))
                && least == page.min()
                && most == page.max();
    }

    private static double blendedShare(Plane page, float least, float most) {
        int count = Math.min(SAMPLES, page.size());
        int blended = 0;
        for (int i = 0; i < count; i++) {
            int pixel = Quantiles.sampleIndex(i, count, page.size());
            boolean between = page.get(pixel) > least && page.get(pixel) < most;
            blended += between && rangeAround(page, pixel % page.width, pixel / page.width) > EDGE * (most - least)
                    ? 1
                    : 0;
        }
        return (double) blended / count;
    }

    private static float rangeAround(Plane page, int x, int y) {
        float least = Float.POSITIVE_INFINITY;
        float most = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < 9; i++) {
            float value = page.get(x + i % 3 - 1, y + i / 3 - 1);
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return most - least;
    }

    /** How much the commoner tone varies, if both are flat. That is about twice the standard deviation of its noise. */
    static OptionalDouble spread(Plane page) {
        Quantiles values = new Quantiles(page);
        float dark = values.at(OUTLIERS);
        float light = values.at(1 - OUTLIERS);
        float common = Math.min(values.at(COMMON) - dark, light - values.at(1 - COMMON));
        float rare = Math.max(values.at(RARE) - dark, light - values.at(1 - RARE));
        return Math.max(common, rare / 2) < FLAT * (light - dark) ? OptionalDouble.of(common) : OptionalDouble.empty();
    }
}
