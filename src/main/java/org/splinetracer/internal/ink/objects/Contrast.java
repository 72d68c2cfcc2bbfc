package org.splinetracer.internal.ink.objects;

import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Resampling;
import org.splinetracer.internal.numeric.Statistics;

/** An image without its background, in units of its objects' typical contrast: about 0 between objects and 1 on them. */
final class Contrast {
    /** The background is what remains after an opening by a square of this half-side. */
    private static final double OPENING = 5;

    /** The blur that keeps noise out of the opening and of the heights. */
    private static final double BLUR = 0.28;

    /** Pixels below this share of the objects' rough height are background. */
    private static final double BACKGROUND = 0.3;

    /** A pixel is judged by the highest one within this distance. */
    private static final double REACH = 0.55;

    final Plane plane;

    /** The objects' typical radius in pixels. */
    final double radius;

    /** The standard deviation that white noise would need in a pixel, to explain the grain of the background. */
    final double noise;

    /** The greatest rise of the background over one radius. */
    final double backgroundSlope;

    /** The work is done on a grid whose cells have this many pixels a side. */
    private final int factor;

    Contrast(Plane signal, double radius) {
        this.radius = radius;
        factor = Math.max(1, (int) (radius / 4));
        double cells = radius / factor;
        Plane grid = Resampling.reduced(signal, factor);
        Plane smooth = Gaussian.blurred(grid, BLUR * cells);
        Plane background = Resampling.blurred(Morphology.opened(smooth, (int) (OPENING * cells)), cells);
        Plane excess = difference(smooth, background);
        float rough = weightedMedian(excess, BlobSpectrum.response(excess, cells));
        // An opening runs under the background's texture and noise.
        Plane between = new Plane(grid.width, grid.height);
        for (int i = 0; i < grid.size(); i++) {
            between.set(i, excess.get(i) <= Math.max(0, BACKGROUND * rough) ? 1 : 0);
        }
        float lift = weightedMedian(excess, between);
        float unit = rough > lift ? 1 / (rough - lift) : 0;
        plane = Resampling.enlarged(background, factor, signal.width, signal.height);
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, (signal.get(i) - plane.get(i) - lift) * unit);
        }
        backgroundSlope = steepest(background) * cells * unit;
        noise = noise(plane);
    }

    private static Plane difference(Plane plane, Plane other) {
        Plane difference = new Plane(plane.width, plane.height);
        for (int i = 0; i < plane.size(); i++) {
            difference.set(i, plane.get(i) - other.get(i));
        }
        return difference;
    }

    /** By bisection, since a sample could miss the few objects of a large image. */
    private static float weightedMedian(Plane values, Plane weights) {
        float low = values.min();
        float high = values.max();
        for (int step = 0; step < 16; step++) {
            float middle = (low + high) / 2;
            double above = 0;
            for (int i = 0; i < values.size(); i++) {
                above += values.get(i) > middle ? weights.get(i) : -weights.get(i);
            }
            if (above > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static double steepest(Plane plane) {
        double most = 0;
        for (int y = 0; y < plane.height; y++) {
            for (int x = 0; x < plane.width; x++) {
                most = Math.max(most, slope(plane, x, y));
            }
        }
        return most;
    }

    /** The length of the gradient at a pixel. */
    static double slope(Plane plane, int x, int y) {
        double dx = plane.get(x + 1, y) - plane.get(x - 1, y);
        double dy = plane.get(x, y + 1) - plane.get(x, y - 1);
        return Math.sqrt(dx * dx + dy * dy) / 2;
    }

    /** From the mixed differences of pixels two apart, which share little of the noise that interpolation spreads. */
    private static double noise(Plane plane) {
        float[] differences = new float[Math.min(1024, plane.size())];
        for (int k = 0; k < differences.length; k++) {
            int pixel = Quantiles.sampleIndex(k, differences.length, plane.size());
            int x = pixel % plane.width;
            int y = pixel / plane.width;
            differences[k] = Math.abs(plane.get(x - 1, y - 1)
                    - plane.get(x + 1, y - 1)
                    - plane.get(x - 1, y + 1)
                    + plane.get(x + 1, y + 1));
        }
        return new Quantiles(differences).median() / (2 * Statistics.HALF_NORMAL_MEDIAN);
    }

    /** The height of the object that each pixel lies in or next to. */
    Plane heights() {
        double cells = radius / factor;
        Plane smooth = Gaussian.blurred(Resampling.reduced(plane, factor), BLUR * cells);
        Plane peaks = Morphology.dilated(smooth, (int) Math.round(REACH * cells));
        return Resampling.enlarged(Gaussian.blurred(peaks, BLUR * cells), factor, plane.width, plane.height);
    }
}
