package org.splinetracer.internal.ink.objects;

import java.util.stream.IntStream;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Resampling;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * How strongly an image shows bright blobs of each size: the third moment of its differences of Gaussians, at scales half
 * an octave apart. Noise, steps and slopes of light are symmetric, and add nothing to it.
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

    /** The share of white noise that the difference of the Gaussians of 1 and 2 pixels lets through. */
    private static final double NOISE_GAIN = Math.sqrt(0.45 / (4 * Math.PI));

    private BlobSpectrum() {}

    /** The typical radius of an image's bright blobs in pixels, from a parabola through the strongest band. */
    static double radius(Plane image) {
        double[] moments = moments(compressed(image));
        int best = 0;
        for (int band = 1; band < moments.length; band++) {
            best = moments[band] > moments[best] ? band : best;
        }
        double offset = 0;
        if (best > 0 && best + 1 < moments.length) {
            double before = moments[best - 1];
            double after = moments[best + 1];
            offset = (before - after) / (2 * (before - 2 * moments[best] + after));
        }
        return RADIUS_PER_SCALE * StrictMath.pow(STEP, best + offset);
    }

    /** The square root of an image's excess over black, in which a few very bright blobs do not outweigh the rest. */
    private static Plane compressed(Plane image) {
        Plane root = Gaussian.blurred(image, Math.sqrt(0.5));
        float black = new Quantiles(root).at(BLACK);
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < root.size(); i++) {
            double excess = root.get(i) - black;
            sum += excess;
            squares += excess * excess;
        }
        double pedestal = PEDESTAL * Math.sqrt(Math.max(0, squares * root.size() - sum * sum)) / root.size();
        for (int i = 0; i < root.size(); i++) {
            root.set(i, (float) Math.sqrt(Math.max(0, root.get(i) - black) + pedestal));
        }
        return root;
    }

    /** The moment of each band. Coarse ones count less, since a cluster of blobs is a blob too. */
    private static double[] moments(Plane image) {
        DoubleList moments = new DoubleList();
        Plane fine = Gaussian.blurred(image, 1);
        boolean last = false;
        while (!last) {
            Plane coarse = Gaussian.blurred(fine, Math.sqrt(3));
            moments.add(thirdMoment(fine, coarse));
            moments.add(thirdMoment(Gaussian.blurred(fine, 1), Gaussian.blurred(coarse, 2)));
            last = Math.min(fine.width, fine.height) < 2 * SMALLEST_LEVEL;
            fine = Resampling.reduced(coarse, 2);
        }
        return IntStream.range(0, moments.size())
                .mapToDouble(band -> moments.get(band) / StrictMath.pow(STEP, band / 2.0))
                .toArray();
    }

    private static double thirdMoment(Plane fine, Plane coarse) {
        double sum = 0;
        for (int i = 0; i < fine.size(); i++) {
            double difference = fine.get(i) - coarse.get(i);
            sum += difference * difference * difference;
        }
        return sum / fine.size();
    }

    /** How far each pixel stands out as part of a bright blob of about some radius, beyond what white noise explains. */
    static Plane response(Plane image, double radius, double noise) {
        double scale = radius / RADIUS_PER_SCALE;
        float floor = (float) (Contrast.SIGNIFICANT * NOISE_GAIN * noise / scale);
        Plane fine = Resampling.blurred(image, scale);
        Plane coarse = Resampling.blurred(image, 2 * scale);
        Plane response = new Plane(image.width, image.height);
        // The blur repeats the border's pixels, so their noise counts many times.
        int margin = (int) Math.min(scale + 1, Math.min(image.width, image.height) / 4.0);
        for (int y = margin; y < image.height - margin; y++) {
            for (int i = y * image.width + margin; i < (y + 1) * image.width - margin; i++) {
                response.set(i, Math.max(0, fine.get(i) - coarse.get(i) - floor));
            }
        }
        return response;
    }
}
