package org.splinetracer.internal.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.numeric.Statistics;

/**
 * The {@link Ridges} of an image at three scales an octave apart, about the scale of its lines. The filter works on the
 * square root of the brightness, in which photon noise is even and a line in the shade is as strong as one in the light.
 */
public final class RidgeFilter {
    /** The width of a line over the scale at which it is strongest, for a line with sharp edges roughly. */
    public static final double WIDTH_PER_SCALE = 2;

    /** In pixels: the middle scale is the first, doubled some times. Past the second, doubling stops when it gains nothing. */
    private static final double FIRST_SCALE = 2;

    private static final double ALWAYS_TRIED = 8;
    private static final double LAST_SCALE = 32;

    /** A crest counts for a line as far as its strength exceeds this multiple of the noise, which noise seldom does. */
    private static final double CLEAR = 2.5;

    /** A finer blur is not resolved by the pixels. */
    private static final double FINEST = 0.7;

    /** Lines are judged by this quantile of their strength. Found by trial on retinas and membranes. */
    private static final double ON_LINES = 0.97;

    /** The statistics are taken from this many pixels. */
    private static final int SAMPLES = 1 << 16;

    /** An image without noise is taken to have this share of its greatest roughness as noise. */
    private static final double LEAST_NOISE = 0.01;

    private final Plane root;
    private final int[] sample;
    private final List<Ridges> scales = new ArrayList<>();

    private RidgeFilter(Plane brightness, Mask ignored) {
        root = root(brightness);
        int count = Math.min(SAMPLES, root.size());
        int[] pixels = IntStream.range(0, count)
                .map(i -> Quantiles.sampleIndex(i, count, root.size()))
                .toArray();
        int[] valid = Arrays.stream(pixels).filter(i -> !ignored.get(i)).toArray();
        sample = valid.length > 0 ? valid : pixels;
    }

    /**
     * The filter at the scale where lines of either polarity are strongest.
     *
     * @param ignored the pixels that the statistics leave out, such as a {@link DarkSurround}
     */
    public static RidgeFilter of(Plane brightness, Mask ignored, Progress progress) {
        RidgeFilter filter = new RidgeFilter(brightness, ignored);
        Ridges best = new Ridges(filter.root, FIRST_SCALE);
        double most = filter.energy(best);
        for (double sigma = 2 * FIRST_SCALE;
                sigma <= Math.min(LAST_SCALE, Math.max(ALWAYS_TRIED, 2 * best.sigma()));
                sigma *= 2) {
            progress.checkpoint(0.6 * (1 - FIRST_SCALE / sigma));
            Ridges ridges = new Ridges(filter.root, sigma);
            double energy = filter.energy(ridges);
            best = energy > most ? ridges : best;
            most = Math.max(most, energy);
        }
        return filter.about(best, progress.part(0.6, 1));
    }

    /** The filter about a given scale, in pixels. */
    public static RidgeFilter atScale(Plane brightness, Mask ignored, double sigma, Progress progress) {
        RidgeFilter filter = new RidgeFilter(brightness, ignored);
        return filter.about(new Ridges(filter.root, Math.max(FINEST, sigma)), progress);
    }

    private RidgeFilter about(Ridges middle, Progress progress) {
        progress.checkpoint(0);
        scales.add(new Ridges(root, Math.max(FINEST, middle.sigma() / 2)));
        scales.add(middle);
        progress.checkpoint(0.5);
        scales.add(new Ridges(root, 2 * middle.sigma()));
        return this;
    }

    /** Negative values, which some cameras and filters give, are first raised to 0. */
    private static Plane root(Plane brightness) {
        float black = Math.min(0, brightness.min());
        Plane root = new Plane(brightness.width, brightness.height);
        for (int i = 0; i < root.values.length; i++) {
            root.values[i] = (float) Math.sqrt(brightness.values[i] - black);
        }
        return root;
    }

    /** The middle scale, in pixels. */
    public double scale() {
        return scales.get(1).sigma();
    }

    /** The typical strength of the dark or the bright lines at the middle scale. */
    public double level(boolean dark) {
        Ridges ridges = scales.get(1);
        double[] strengths = new double[sample.length];
        Arrays.setAll(strengths, k -> ridges.strength(sample[k] % root.width, sample[k] / root.width, dark));
        return Statistics.quantile(strengths, ON_LINES);
    }

    /**
     * How much there is of dark or of bright lines at the middle scale: the sum along their crests of the squared strength
     * above the noise. Unlike {@link #level}, it finds one line in an empty field, and does not count that line's flanks.
     */
    public double energy(boolean dark) {
        return energy(scales.get(1), noise(scales.get(1)), dark);
    }

    private double energy(Ridges ridges) {
        double noise = noise(ridges);
        return Math.max(energy(ridges, noise, true), energy(ridges, noise, false));
    }

    private double energy(Ridges ridges, double noise, boolean dark) {
        double sum = 0;
        for (int pixel : sample) {
            double excess = ridges.strength(pixel % root.width, pixel / root.width, dark) - CLEAR * noise;
            sum += excess > 0 && ridges.isCrest(pixel % root.width, pixel / root.width, dark) ? excess * excess : 0;
        }
        return sum;
    }

    /** The strength that noise and texture have at one scale. */
    private double noise(Ridges ridges) {
        double[] roughness = new double[sample.length];
        Arrays.setAll(roughness, k -> ridges.roughness(sample[k] % root.width, sample[k] / root.width));
        double median = Statistics.median(roughness);
        return Math.max(median, LEAST_NOISE * Arrays.stream(roughness).max().orElse(0));
    }

    /** The strength that noise and texture have, as a mean over the three scales. */
    public double texture() {
        return scales.stream().mapToDouble(this::noise).average().orElse(0);
    }

    /** The mean of the three scales' strengths at every pixel. */
    public Plane mean(boolean dark) {
        Plane sum = scales.get(0).strength(dark);
        for (Ridges ridges : scales.subList(1, scales.size())) {
            float[] strength = ridges.strength(dark).values;
            for (int i = 0; i < strength.length; i++) {
                sum.values[i] += strength[i];
            }
        }
        sum.scale(1f / scales.size());
        return sum;
    }
}
