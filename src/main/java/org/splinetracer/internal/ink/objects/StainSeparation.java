package org.splinetracer.internal.ink.objects;

import java.util.Arrays;
import java.util.OptionalInt;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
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
    Plane separate(Plane grey, OptionalInt colour) {
        Plane blobs = BlobSpectrum.response(grey, BlobSpectrum.radius(grey), Contrast.noise(grey));
        Spread objects = new Spread();
        Spread between = new Spread();
        int count = Math.min(SAMPLES, grey.size());
        for (int k = 0; k < count; k++) {
            int pixel = Quantiles.sampleIndex(k, count, grey.size());
            double[] sample = amountsOf(scan.rgb(pixel % grey.width, pixel / grey.width));
            objects.add(sample, blobs.get(pixel));
            between.add(sample, blobs.get(pixel) > 0 ? 0 : 1);
        }
        double[] target = colour.isPresent() ? amountsOf(colour.getAsInt()) : objects.mean;
        return mixed(between.whitened(Vectors.combine(1, target, -1, between.mean)));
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
                double[] offset = Vectors.combine(1, colour, -1, mean);
                double share = weight / (total + weight);
                for (int i = 0; i < COLOURS; i++) {
                    scatter[i] = Vectors.combine(1, scatter[i], total * share * offset[i], offset);
                }
                mean = Vectors.combine(1, mean, share, offset);
                total += weight;
            }
        }

        /** A direction times the inverse of the covariance, but for a factor. */
        double[] whitened(double[] direction) {
            Eigen axes = new Eigen(scatter);
            double floor = RIDGE * total * Vectors.dot(direction, direction);
            double[] result = new double[COLOURS];
            for (int i = 0; i < COLOURS && floor > 0; i++) {
                double length = Vectors.dot(axes.vector(i), direction) * floor / (axes.value(i) + floor);
                result = Vectors.combine(1, result, length, axes.vector(i));
            }
            return result;
        }
    }
}
