package org.splinetracer.internal.snap;

import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Ridges;

/** The costs of steps along dark and along light lines: those of the strongest of three scales of {@link Ridges}. */
final class LineCosts extends StepCosts {
    /** In pixels of the reduced image. */
    private static final double[] SCALES = {1, 2, 4};

    /** In the same pixels: the broadest line that those scales suit. */
    static final double BROADEST = 12;

    /** The coarsest reduction that is chosen unasked, which suits lines of about 100 px. */
    private static final int COARSEST = 8;

    /** A coarser reduction is chosen only if its line at the click is this many times as strong. */
    private static final double MARGIN = 1.5;

    /** The side of the square that is filtered round the click, and how far from the click the line may lie. */
    private static final int SQUARE = 48;

    private static final int NEAR = 8;

    /** A broad line is easy to hit, so it is looked for only this near. */
    private static final int WITHIN = 2;

    LineCosts(SearchImage image, int bin) {
        super(image, bin);
    }

    /** The reduction that suits the line at a click. */
    static int binAt(SearchImage image, double[] click) {
        double strongest = MARGIN * peak(image, click, 1, SCALES, NEAR);
        int best = 1;
        for (int bin = 2; bin <= COARSEST; bin *= 2) {
            // A reduced image adds only its coarsest scale to those of the one before.
            double strength = peak(image, click, bin, new double[] {SCALES[SCALES.length - 1]}, WITHIN);
            if (strength > strongest) {
                best = bin;
                strongest = strength;
            }
        }
        return best;
    }

    /** The greatest strength within some pixels of a click, in the units of the image that is not reduced. */
    private static double peak(SearchImage image, double[] click, int bin, double[] scales, int near) {
        int middle = SQUARE / 2;
        Plane root = root(image, (int) click[0] / bin - middle, (int) click[1] / bin - middle, SQUARE, bin);
        double peak = 0;
        for (double scale : scales) {
            Ridges ridges = new Ridges(root, scale);
            for (int polarity : image.polarities()) {
                for (int y = middle - near; y <= middle + near; y++) {
                    for (int x = middle - near; x <= middle + near; x++) {
                        peak = Math.max(peak, ridges.strength(x, y, polarity == SearchImage.DARK));
                    }
                }
            }
        }
        return peak / Math.sqrt(bin);
    }

    /** In the square root of the brightness, photon noise is even. */
    private static Plane root(SearchImage image, int left, int top, int side, int bin) {
        Plane plane = image.channels(false)[0].square(left, top, side, bin);
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, (float) Math.sqrt(plane.get(i)));
        }
        return plane;
    }

    /** Both polarities have one level, so that the flanks of a dark line do not pass for clear light lines. */
    @Override
    Plane[] strengths(int left, int top, int side) {
        Plane root = root(image, left, top, side, bin);
        Plane[] planes = {new Plane(side, side), new Plane(side, side), new Plane(side, side)};
        for (double scale : SCALES) {
            Ridges ridges = new Ridges(root, scale);
            for (int y = 0; y < side; y++) {
                addRow(ridges, y, planes);
            }
        }
        for (int i = 0; i < root.size(); i++) {
            float line = Math.max(planes[0].get(i), planes[1].get(i));
            planes[2].set(i, planes[2].get(i) + line + ROUNDING * root.get(i));
        }
        return planes;
    }

    private static void addRow(Ridges ridges, int y, Plane[] planes) {
        boolean finest = ridges.sigma() == SCALES[0];
        for (int x = 0, i = y * planes[0].width; x < planes[0].width; x++, i++) {
            planes[0].set(i, Math.max(planes[0].get(i), ridges.strength(x, y, true)));
            planes[1].set(i, Math.max(planes[1].get(i), ridges.strength(x, y, false)));
            if (finest) {
                planes[2].set(i, ridges.roughness(x, y));
            }
        }
    }

    @Override
    int kind(int polarity, int direction) {
        return polarity == SearchImage.DARK ? 0 : 1;
    }
}
