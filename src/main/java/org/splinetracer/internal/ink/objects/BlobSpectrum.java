package org.splinetracer.internal.ink.objects;

import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Resampling;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * How strongly an image shows blobs of each size: the third moment of its differences of Gaussians, at scales half an
 * octave apart. Bright blobs make it positive and dark ones negative. Noise, steps and slopes of light are symmetric, and
 * add nothing to it.
 */
final class BlobSpectrum {
    private static final double STEP = Math.sqrt(2);

    /** The radius of blobs over the finer blur of the band in which they are strongest. */
    private static final double RADIUS_PER_SCALE = 2.1;

    /** In cells: a smaller level of the pyramid cannot hold a blob of its scale. */
    private static final int SMALLEST_LEVEL = 8;

    /** The quantile that stands for black. */
    private static final double BLACK = 0.01;

    /** In standard deviations of the image: what is added before the root, whose slope at 0 would magnify noise. */
    private static final double PEDESTAL = 0.1;

    private final DoubleList moments = new DoubleList();
    private double magnitude;

    BlobSpectrum(Plane image) {
        Plane fine = Gaussian.blurred(image, 1);
        while (true) {
            Plane coarse = Gaussian.blurred(fine, Math.sqrt(3));
            addBand(fine, coarse);
            addBand(Gaussian.blurred(fine, 1), Gaussian.blurred(coarse, 2));
            if (Math.min(fine.width, fine.height) < 2 * SMALLEST_LEVEL) {
                return;
            }
            fine = Resampling.reduced(coarse, 2);
        }
    }

    /** Coarse bands count less, since a cluster of blobs is a blob too. */
    private void addBand(Plane fine, Plane coarse) {
        double signed = 0;
        double unsigned = 0;
        for (int i = 0; i < fine.size(); i++) {
            double difference = fine.get(i) - coarse.get(i);
            signed += difference * difference * difference;
            unsigned += Math.abs(difference * difference * difference);
        }
        double weight = 1 / (fine.size() * Math.sqrt(StrictMath.pow(STEP, moments.size())));
        moments.add(weight * signed);
        magnitude += weight * unsigned;
    }

    /** The square root of an image's excess over black, in which a few very bright blobs do not outweigh the rest. */
    static Plane compressed(Plane image) {
        Plane root = Gaussian.blurred(image, Math.sqrt(0.5));
        float black = new Quantiles(root).at(BLACK);
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < root.size(); i++) {
            double excess = root.get(i) - black;
            sum += excess / root.size();
            squares += excess * excess / root.size();
        }
        double pedestal = PEDESTAL * Math.sqrt(Math.max(0, squares - sum * sum));
        for (int i = 0; i < root.size(); i++) {
            root.set(i, (float) Math.sqrt(Math.max(0, root.get(i) - black) + pedestal));
        }
        return root;
    }

    /** From -1 if all blobs are dark to 1 if all are bright. */
    double skew() {
        double sum = 0;
        for (int band = 0; band < moments.size(); band++) {
            sum += moments.get(band);
        }
        return magnitude > 0 ? sum / magnitude : 0;
    }

    /** The typical radius of the bright blobs in pixels, from a parabola through the strongest band. */
    double radius() {
        int best = 0;
        for (int band = 1; band < moments.size(); band++) {
            best = moments.get(band) > moments.get(best) ? band : best;
        }
        double offset = 0;
        if (best > 0 && best + 1 < moments.size()) {
            double before = moments.get(best - 1);
            double after = moments.get(best + 1);
            offset = (before - after) / (2 * (before - 2 * moments.get(best) + after));
        }
        return RADIUS_PER_SCALE * StrictMath.pow(STEP, best + offset);
    }

    /** How much each pixel is part of a bright blob of about some radius in pixels. It is 0 between blobs. */
    static Plane response(Plane image, double radius) {
        Plane root = compressed(image);
        Plane response = Resampling.blurred(root, radius / RADIUS_PER_SCALE);
        Plane coarse = Resampling.blurred(root, 2 * radius / RADIUS_PER_SCALE);
        for (int i = 0; i < response.size(); i++) {
            float difference = Math.max(0, response.get(i) - coarse.get(i));
            response.set(i, difference * difference);
        }
        return response;
    }
}
