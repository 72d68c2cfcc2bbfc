package org.splinetracer.internal.image;

/**
 * The unlit part of a frame around the field of view, as a fundus camera or an endoscope leaves it. Its rim would give
 * a stronger {@link RidgeFilter} response than any line. The limits were found by trial on retinas.
 */
public final class DarkSurround {
    /** The surround is darker than this share of the way from the darkest pixels to the lit ones. */
    private static final float DARK = 0.25f;

    /** The least shares of the image's area and of its border that a part of the surround covers. */
    private static final double LEAST_AREA = 0.02;

    private static final double LEAST_BORDER = 0.1;

    /** Its least mean width, as a share of the image's shorter side. The frame and lines of a drawing are thinner. */
    private static final double LEAST_WIDTH = 0.03;

    /** In pixels: the width of the blurred rim, which counts as surround. */
    private static final int RIM = 4;

    private DarkSurround() {}

    /** The pixels of the surround. Most images have none. */
    public static Mask of(Plane brightness) {
        Plane darkness = Gaussian.blurred(brightness, 1);
        Quantiles quantiles = new Quantiles(darkness);
        float darkest = quantiles.at(0.01);
        float lit = quantiles.at(0.75);
        float level = Math.min(lit / 2, darkest + DARK * (lit - darkest));
        darkness.scale(-1);
        Mask surround = new Mask(brightness.width, brightness.height);
        for (Component part : Runs.atLeast(darkness, Math.nextUp(-level)).components()) {
            if (part.area() >= LEAST_AREA * brightness.size()
                    && part.width() >= LEAST_WIDTH * Math.min(brightness.width, brightness.height)
                    && part.shareOfBorder(brightness.width, brightness.height) >= LEAST_BORDER) {
                addWithRim(part, surround);
            }
        }
        return surround;
    }

    private static void addWithRim(Component part, Mask surround) {
        for (int run = 0; run < part.runCount(); run++) {
            Window.of(surround.width, surround.height)
                    .within(
                            part.runStart(run) - RIM,
                            part.runY(run) - RIM,
                            part.runEnd(run) + RIM,
                            part.runY(run) + RIM + 1)
                    .visit((i, x, y) -> surround.set(y * surround.width + x, true));
        }
    }

    /** A copy of the image in which the surround continues the field of view smoothly. */
    public static Plane filled(Plane brightness, Mask surround) {
        Plane filled = brightness.copy();
        for (int i = 0; i < filled.values.length; i++) {
            filled.values[i] = surround.get(i) ? Float.NaN : filled.values[i];
        }
        Inpainting.fill(filled, 0);
        return filled;
    }
}
