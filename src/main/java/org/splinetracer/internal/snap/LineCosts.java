package org.splinetracer.internal.snap;

import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Ridges;

/**
 * The costs of steps along dark and along light lines. A line's strength is that of the stronger of two scales of
 * {@link Ridges}. Differences of Gaussians are added to it. They fill junctions and broad bands, which have no sharp
 * ridge, and whose corners a path would otherwise cut.
 */
final class LineCosts extends StepCosts {
    /** In pixels of the reduced image: the broadest line that the scales suit. */
    static final double BROADEST = 12;

    /** In the same pixels: the two scales of the ridges, and that of the ground round a broad band. */
    private static final double FINE = 0.8;

    private static final double COARSE = 3.2;
    private static final double GROUND = 6.4;

    /** The weights of the differences between the fine and the coarse blur, and between the coarse one and the ground. */
    private static final float THIN_FILL = 0.5f;

    private static final float BROAD_FILL = 1.5f;

    /** The second adds at most this many times the strength that a pixel has without it. */
    private static final float MOST_FILL = 2;

    /** The gradient is subtracted from the second difference with this weight, which leaves only a band's middle. */
    private static final float SLOPE = 8;

    /** The weight of the noise in the level that strengths are compared with. */
    private static final float NOISE = 0.5f;

    private static final float BLANK = 0.16f;
    private static final double NEIGHBOURHOOD = 3.2;

    private static final int DARK_LINES = 0;
    private static final int LIGHT_LINES = 1;
    private static final int LEVEL = 2;

    LineCosts(SearchImage image, int bin) {
        super(image, bin, BLANK, NEIGHBOURHOOD);
    }

    /** In the square root of the brightness, photon noise is even. */
    static Plane root(SearchImage image, int left, int top, int side, int bin) {
        Plane plane = image.channels(false)[0].square(left, top, side, bin);
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, (float) Math.sqrt(plane.get(i)));
        }
        return plane;
    }

    @Override
    Plane[] strengths(int left, int top, int side) {
        Plane root = root(image, left, top, side, bin);
        Ridges fine = new Ridges(root, FINE);
        Ridges coarse = new Ridges(root, COARSE);
        Plane ground = Gaussian.blurred(root, GROUND);
        Plane[] planes = {new Plane(side, side), new Plane(side, side), new Plane(side, side)};
        for (int y = 1; y + 1 < side; y++) {
            measureRow(fine, coarse, ground, y, planes);
        }
        return planes;
    }

    /** Both polarities have one level, so that the flanks of a dark line do not pass for clear light lines. */
    private static void measureRow(Ridges fine, Ridges coarse, Plane ground, int y, Plane[] planes) {
        Plane middle = coarse.blurred();
        for (int x = 1, i = y * ground.width + 1; x + 1 < ground.width; x++, i++) {
            float dx = middle.get(i + 1) - middle.get(i - 1);
            float dy = middle.get(i + ground.width) - middle.get(i - ground.width);
            float slope = SLOPE * (float) Math.sqrt(dx * dx + dy * dy) / 2;
            float thin = middle.get(i) - fine.blurred().get(i);
            float broad = ground.get(i) - middle.get(i);
            float dark = filled(Math.max(fine.strength(x, y, true), coarse.strength(x, y, true)), thin, broad - slope);
            float light =
                    filled(Math.max(fine.strength(x, y, false), coarse.strength(x, y, false)), -thin, -broad - slope);
            planes[DARK_LINES].set(i, dark);
            planes[LIGHT_LINES].set(i, light);
            planes[LEVEL].set(i, Math.max(dark, light) + NOISE * fine.roughness(x, y) + ROUNDING * middle.get(i));
        }
    }

    /** The broad difference also answers to the bare ground beside a line, so it can only strengthen what is there. */
    private static float filled(float ridge, float thin, float broad) {
        float line = ridge + THIN_FILL * Math.max(0, thin);
        return line + Math.min(MOST_FILL * line, BROAD_FILL * Math.max(0, broad));
    }

    @Override
    int kind(int polarity, int direction) {
        return polarity == SearchImage.DARK ? DARK_LINES : LIGHT_LINES;
    }
}
