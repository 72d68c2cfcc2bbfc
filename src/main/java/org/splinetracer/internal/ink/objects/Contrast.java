package org.splinetracer.internal.ink.objects;

import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Moments;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Resampling;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.numeric.Statistics;

/** An image without its background, in units of its objects' typical height: about 0 between objects and 1 on them. */
final class Contrast {
    /** In standard deviations: what noise hardly reaches anywhere in an image. */
    static final double SIGNIFICANT = 5;

    /** The background is what remains after an opening by a square of this half-side. */
    private static final double OPENING = 5;

    /** An opening this many times wider shows the objects that the first one took for background. */
    private static final double WIDER = 4;

    /** The greatest misfit of such an object, as a share of its area. A piece of tissue is less round. */
    private static final double ROUND = 0.05;

    /** The blur that keeps noise out of the opening and of the peaks. */
    private static final double BLUR = 0.28;

    /** Pixels below this share of the objects' rough height are background. */
    private static final double BACKGROUND = 0.3;

    /** A pixel is judged by the highest one within this distance. */
    private static final double REACH = 0.55;

    /** The background and the peaks are found on a grid with at least this many cells to a radius. */
    private static final double CELLS = 4;

    private static final int NOISE_SAMPLES = 1024;
    private static final int BISECTIONS = 20;

    final Plane plane;

    /** Whether no blob stands out from the noise. The plane is then 0 throughout. */
    final boolean blank;

    /** The objects' typical radius in pixels. */
    final double radius;

    /** The standard deviation that white noise would need in a pixel, to explain the grain of the image. */
    final double noise;

    /** The greatest rise of the background over one radius. */
    final double backgroundSlope;

    /** The side of a cell in pixels, and the radius in cells. */
    private final int factor;

    private final double cells;

    /** Takes a plane with bright objects, and changes it in place. */
    Contrast(Plane signal) {
        radius = BlobSpectrum.radius(signal);
        factor = Math.max(1, (int) (radius / CELLS));
        cells = radius / factor;
        double grain = noise(signal);
        Plane grid = Resampling.reduced(signal, factor);
        Plane blobs = BlobSpectrum.response(grid, cells, grain / factor);
        Plane smooth = Gaussian.blurred(grid, BLUR * cells);
        Plane background = Resampling.blurred(opened(smooth, blobs), cells);
        Plane excess = difference(smooth, background);
        float height = weightedMedian(excess, blobs);
        float lift = lift(excess, height);
        blank = blobs.max() == 0 || height <= lift;
        float unit = blank ? 0 : 1 / (height - lift);
        Plane ground = Resampling.enlarged(background, factor, signal.width, signal.height);
        plane = signal;
        for (int i = 0; i < plane.size(); i++) {
            plane.set(i, (signal.get(i) - ground.get(i) - lift) * unit);
        }
        backgroundSlope = steepest(background) * cells * unit;
        noise = grain * unit;
    }

    /** The linear function of x and y, with a mean of 0, that fits a plane best. */
    private static Plane tilt(Plane plane) {
        double middleX = (plane.width - 1) / 2.0;
        double middleY = (plane.height - 1) / 2.0;
        double[] sums = new double[2];
        Window all = Window.of(plane.width, plane.height);
        all.visit((i, x, y) -> {
            sums[0] += (x - middleX) * plane.get(i);
            sums[1] += (y - middleY) * plane.get(i);
        });
        // The variance of 1 to n is (n² - 1) / 12.
        double slopeX = 12 * sums[0] / plane.size() / Math.max(1, (double) plane.width * plane.width - 1);
        double slopeY = 12 * sums[1] / plane.size() / Math.max(1, (double) plane.height * plane.height - 1);
        Plane tilt = new Plane(plane.width, plane.height);
        all.visit((i, x, y) -> tilt.set(i, (float) (slopeX * (x - middleX) + slopeY * (y - middleY))));
        return tilt;
    }

    /** The image without its objects, even those that are far larger than the rest. */
    private Plane opened(Plane smooth, Plane blobs) {
        Plane narrow = Morphology.opened(smooth, (int) (OPENING * cells));
        Plane wide = Morphology.opened(narrow, (int) (WIDER * OPENING * cells));
        float height = weightedMedian(difference(smooth, narrow), blobs);
        boolean giants = Runs.atLeast(difference(narrow, wide), height / 2).components().stream()
                .anyMatch(part -> !part.touchesBorder(wide.width, wide.height)
                        && Moments.of(part).misfitShare() < ROUND);
        if (giants) {
            return wide;
        }
        // A level square cuts a slope off where it meets the border, and a tilted one cuts a step, so the higher
        // counts.
        Plane tilt = tilt(narrow);
        Plane tilted = Morphology.opened(difference(smooth, tilt), (int) (OPENING * cells));
        for (int i = 0; i < narrow.size(); i++) {
            narrow.set(i, Math.max(narrow.get(i), tilted.get(i) + tilt.get(i)));
        }
        return narrow;
    }

    /** By how much an opening runs under the background's texture and noise. */
    private static float lift(Plane excess, float height) {
        Plane between = new Plane(excess.width, excess.height);
        for (int i = 0; i < excess.size(); i++) {
            between.set(i, excess.get(i) <= Math.max(0, BACKGROUND * height) ? 1 : 0);
        }
        return weightedMedian(excess, between);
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
        for (int step = 0; step < BISECTIONS; step++) {
            float middle = (low + high) / 2;
            double above = 0;
            for (int i = 0; i < values.size(); i++) {
                above += Math.copySign(weights.get(i), values.get(i) - middle);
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
    static double noise(Plane plane) {
        float[] differences = new float[Math.min(NOISE_SAMPLES, plane.size())];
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

    /** The peak of the object that each pixel lies in or next to. */
    Plane peaks() {
        Plane smooth = Gaussian.blurred(Resampling.reduced(plane, factor), BLUR * cells);
        Plane peaks = Morphology.dilated(smooth, (int) Math.round(REACH * cells));
        return Resampling.enlarged(Gaussian.blurred(peaks, BLUR * cells), factor, plane.width, plane.height);
    }
}
