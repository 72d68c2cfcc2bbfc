package org.splinetracer.internal.ink.objects;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.ObjDoubleConsumer;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.numeric.Eigen;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Colour deconvolution with the stains taken from the image. It mixes red, green and blue so that the objects' colour
 * stands out most against the colours that vary between the objects, such as a counterstain: a matched filter. Stains
 * that absorb light add up as optical densities, and dyes that glow as they are.
 */
final class StainSeparation {
    private static final int COLOURS = 3;
    private static final int LEVELS = 256;

    /** The colours are judged from this many pixels. */
    private static final int SAMPLES = 1 << 16;

    /** In levels: added before the logarithm, so that the noise of the darkest pixels does not count for much. */
    private static final double STRAY_LIGHT = 30;

    /** A colour that varies less than this share of the objects' squared contrast is not worth suppressing. */
    private static final double RIDGE = 0.02;

    /** The cosine of 20°. Haematoxylin is about twice as far from eosin, and from DAB. */
    private static final double SAME_STAIN = 0.94;

    /** A stain with less than this share of another's weight in the blobs is not there. */
    private static final double RARE = 0.01;

    /** Nor is one with less than this share of another's contrast: the colour of faint blobs is the background's noise. */
    private static final double FAINT = 0.4;

    private final Scan scan;

    /** The amount of stain or dye that each level of a channel stands for. */
    private final double[] amounts = new double[LEVELS];

    StainSeparation(Scan scan, boolean glowing) {
        this.scan = scan;
        Arrays.setAll(amounts, level -> glowing ? level : -StrictMath.log(level + STRAY_LIGHT));
    }

    /**
     * The amount of the objects' stain in each pixel, on no particular scale.
     *
     * @param grey a first plane in which the objects are bright
     * @param colour that of the objects as 0xRRGGBB, if the user knows it
     */
    Plane separate(Plane grey, OptionalInt colour, TraceLog log) {
        Plane blobs = BlobSpectrum.response(grey, BlobSpectrum.radius(grey), Contrast.noise(grey));
        Spread objects = new Spread();
        Spread between = new Spread();
        sample(blobs, (pixel, weight) -> {
            objects.add(pixel, weight);
            between.add(pixel, weight > 0 ? 0 : 1);
        });
        return mixed(
                colour.isPresent()
                        ? weightsFor(amountsOf(colour.getAsInt()), blobs, between, log)
                        : between.whitened(between.towards(objects.mean)));
    }

    /** The weights that show the objects of one colour, and hide those of a second stain if there is one. */
    private double[] weightsFor(double[] colour, Plane blobs, Spread between, TraceLog log) {
        double[] wanted = between.towards(colour);
        Spread own = new Spread();
        Spread others = new Spread();
        sample(blobs, (pixel, weight) -> (differ(between.towards(pixel), wanted) ? others : own).add(pixel, weight));
        double[] stain = between.towards(own.mean);
        double[] second = between.towards(others.mean);
        boolean both = others.total > RARE * own.total && differ(stain, second);
        if (own.total < RARE * others.total || (both && isFaint(stain, second))) {
            log.doubt("Hardly any object has the colour of ink, so objects of other colours may have been traced.");
        } else if (both && !isFaint(second, stain)) {
            // Of the filters that give the second stain 0, this one shows the first best.
            double[] forStain = between.whitened(stain);
            double[] forSecond = between.whitened(second, stain);
            return Vectors.plus(forStain, -Vectors.dot(forStain, second) / Vectors.dot(forSecond, second), forSecond);
        }
        return between.whitened(wanted);
    }

    private static boolean isFaint(double[] stain, double[] other) {
        return Vectors.norm(stain) < FAINT * Vectors.norm(other);
    }

    private static boolean differ(double[] stain, double[] other) {
        return Vectors.dot(stain, other) < SAME_STAIN * Vectors.norm(stain) * Vectors.norm(other);
    }

    /** Gives the amounts of evenly spread pixels, each with how far it stands out as part of a blob. */
    private void sample(Plane blobs, ObjDoubleConsumer<double[]> consumer) {
        int count = Math.min(SAMPLES, blobs.size());
        for (int k = 0; k < count; k++) {
            int pixel = Quantiles.sampleIndex(k, count, blobs.size());
            consumer.accept(amountsOf(scan.rgb(pixel % blobs.width, pixel / blobs.width)), blobs.get(pixel));
        }
    }

    private double[] amountsOf(int rgb) {
        return new double[] {amounts[(rgb >> 16) & 0xff], amounts[(rgb >> 8) & 0xff], amounts[rgb & 0xff]};
    }

    private Plane mixed(double[] weights) {
        Plane plane = new Plane(scan.width(), scan.height());
        int[] row = new int[plane.width];
        for (int y = 0; y < plane.height; y++) {
            scan.readRgbRow(y, row, 0);
            for (int x = 0; x < row.length; x++) {
                plane.set(y * plane.width + x, (float) Vectors.dot(weights, amountsOf(row[x])));
            }
        }
        return plane;
    }

    /** The running mean and covariance of weighted colours. */
    private static final class Spread {
        private final double[][] scatter = new double[COLOURS][COLOURS];
        private double[] mean = new double[COLOURS];
        private double total;

        void add(double[] colour, double weight) {
            if (weight > 0) {
                double[] offset = towards(colour);
                double share = weight / (total + weight);
                for (int i = 0; i < COLOURS; i++) {
                    scatter[i] = Vectors.combine(1, scatter[i], total * share * offset[i], offset);
                }
                mean = Vectors.combine(1, mean, share, offset);
                total += weight;
            }
        }

        double[] towards(double[] colour) {
            return Vectors.minus(colour, mean);
        }

        double[] whitened(double[] contrast) {
            return whitened(contrast, contrast);
        }

        /** A direction times the inverse of the covariance, but for a factor. The objects' contrast sets the ridge. */
        double[] whitened(double[] direction, double[] contrast) {
            Eigen axes = new Eigen(scatter);
            double floor = RIDGE * total * Vectors.dot(contrast, contrast);
            double[] result = new double[COLOURS];
            for (int i = 0; i < COLOURS && floor > 0; i++) {
                double length = Vectors.dot(axes.vector(i), direction) * floor / (axes.value(i) + floor);
                result = Vectors.combine(1, result, length, axes.vector(i));
            }
            return result;
        }
    }
}
