package org.splinetracer.internal.ink.objects;

import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Resampling;

/** Tells light objects from dark ones: the edge of a compact object bends toward it, however much of the image it covers. */
final class Convexity {
    /** In cells of each level of the pyramid. */
    private static final double BLUR = 2;

    private static final int SMALLEST_LEVEL = 8;

    private Convexity() {}

    /**
     * From -1 if all edges bend toward their dark side to 1 if all bend toward the light one. Each pixel of each octave
     * votes with the square of its gradient. Noise and straight edges vote both ways.
     */
    static double of(Plane image) {
        double lead = 0;
        double votes = 0;
        Plane level = Gaussian.blurred(image, BLUR);
        do {
            for (int y = 1; y < level.height - 1; y++) {
                for (int x = 1; x < level.width - 1; x++) {
                    double vote = vote(level, y * level.width + x);
                    lead += vote;
                    votes += Math.abs(vote);
                }
            }
            level = Gaussian.blurred(Resampling.reduced(level, 2), BLUR * Math.sqrt(0.75));
        } while (Math.min(level.width, level.height) >= SMALLEST_LEVEL);
        return votes > 0 ? lead / votes : 0;
    }

    /** The squared gradient, which is negative if the image rises along the tangent of its contour line. */
    private static double vote(Plane plane, int pixel) {
        int above = pixel - plane.width;
        int below = pixel + plane.width;
        double x = (double) plane.get(pixel + 1) - plane.get(pixel - 1);
        double y = (double) plane.get(below) - plane.get(above);
        double xx = plane.get(pixel + 1) - 2.0 * plane.get(pixel) + plane.get(pixel - 1);
        double yy = plane.get(below) - 2.0 * plane.get(pixel) + plane.get(above);
        double xy = (plane.get(below + 1) - plane.get(below - 1) - plane.get(above + 1) + plane.get(above - 1)) / 4.0;
        return (x * x + y * y) * Math.signum(2 * x * y * xy - y * y * xx - x * x * yy);
    }
}
