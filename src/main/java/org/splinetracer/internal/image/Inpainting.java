package org.splinetracer.internal.image;

/** Fills unknown pixels smoothly from the known ones about them, through a pyramid of means. */
public final class Inpainting {
    private Inpainting() {}

    /** Replaces every NaN in place; by {@code fallback} if no pixel is known. */
    public static void fill(Plane plane, float fallback) {
        if (!hasUnknown(plane)) {
            return;
        }
        if (plane.values.length == 1) {
            plane.values[0] = fallback;
            return;
        }
        Plane coarse = halved(plane);
        fill(coarse, fallback);
        for (int y = 0; y < plane.height; y++) {
            for (int x = 0; x < plane.width; x++) {
                if (Float.isNaN(plane.values[y * plane.width + x])) {
                    plane.values[y * plane.width + x] = (float) coarse.at((x + 0.5) / 2, (y + 0.5) / 2);
                }
            }
        }
    }

    private static boolean hasUnknown(Plane plane) {
        for (float value : plane.values) {
            if (Float.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    private static Plane halved(Plane plane) {
        Plane coarse = new Plane((plane.width + 1) / 2, (plane.height + 1) / 2);
        for (int y = 0; y < coarse.height; y++) {
            for (int x = 0; x < coarse.width; x++) {
                float sum = 0;
                int known = 0;
                for (int corner = 0; corner < 4; corner++) {
                    float value = plane.get(2 * x + corner % 2, 2 * y + corner / 2);
                    if (!Float.isNaN(value)) {
                        sum += value;
                        known++;
                    }
                }
                coarse.values[y * coarse.width + x] = known == 0 ? Float.NaN : sum / known;
            }
        }
        return coarse;
    }
}
