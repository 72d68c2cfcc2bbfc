package org.splinetracer.internal.ink;

import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.options.TraceOptions;

/** The coverage for a threshold that the user gave: exactly the pixels in its range are ink, and none without data. */
final class Threshold {
    private final Plane coverage;
    private final boolean light;
    private final boolean bilevel;

    /** A darkness that is already the coverage. */
    static Darkness darkness(Scan scan, TraceOptions options) {
        Threshold threshold = new Threshold(scan, options);
        return new Darkness(threshold.coverage, threshold.light, threshold.bilevel, null, 0);
    }

    private Threshold(Scan scan, TraceOptions options) {
        double low = options.threshold().orElse(Double.NEGATIVE_INFINITY);
        double high = options.thresholdMax().orElse(Double.POSITIVE_INFINITY);
        if (low > high) {
            throw new SplineException("The threshold lies above threshold-max, so no value is ink: swap them.");
        }
        boolean oneSided = !options.thresholdMax().isPresent();
        boolean lookLight = oneSided && Darkness.isLight(scan, options.ink());
        if (oneSided && lookLight == scan.isInverted()) {
            high = low;
            low = Double.NEGATIVE_INFINITY;
        }
        if (scan.type() == Scan.Type.BYTE || scan.type() == Scan.Type.SHORT) {
            // The edge lies between the last value of ink and the first of paper.
            low = Math.ceil(low) - 0.5;
            high = Math.floor(high) + 0.5;
        }
        coverage = Channels.values(scan);
        Range ink = new Range();
        Range paper = new Range();
        for (int pixel = 0; pixel < coverage.size(); pixel++) {
            float value = coverage.get(pixel);
            if (Float.isFinite(value)) {
                (value >= low && value <= high ? ink : paper).add(value);
            }
        }
        bilevel = paper.count == 0 || (ink.min >= ink.max && paper.min >= paper.max);
        light = oneSided ? lookLight : (ink.mean() > paper.mean()) != scan.isInverted();
        // A bound with no paper beyond it, such as ImageJ's 255, is no edge.
        scale(
                paper.min < low ? low : Double.NEGATIVE_INFINITY,
                paper.max > high ? high : Double.POSITIVE_INFINITY,
                ink,
                paper);
    }

    /** Maps the bounds to the edge with one slope, which keeps it exact, steep enough to reach 0 on paper and 1 on ink. */
    private void scale(double low, double high, Range ink, Range paper) {
        double inkDepth = depth(ink.mean(), low, high);
        double paperDepth = -depth(paper.mean(), low, high);
        double unit = 2 * (paperDepth > 0 ? Math.min(inkDepth, paperDepth) : inkDepth);
        boolean graded = !bilevel && unit > 0 && Double.isFinite(unit);
        for (int pixel = 0; pixel < coverage.size(); pixel++) {
            float value = coverage.get(pixel);
            boolean inside = value >= ink.min && value <= ink.max;
            float share = inside ? 1 : 0;
            if (graded && Float.isFinite(value)) {
                share = (float) Math.max(0, Math.min(1, Ink.EDGE + depth(value, low, high) / unit));
            }
            coverage.set(pixel, inside ? Math.max(share, Ink.EDGE) : Math.min(share, Math.nextDown(Ink.EDGE)));
        }
    }

    private static double depth(double value, double low, double high) {
        return Math.min(value - low, high - value);
    }

    /** The extremes and the mean of some values. */
    private static final class Range {
        private float min = Float.POSITIVE_INFINITY;
        private float max = Float.NEGATIVE_INFINITY;
        private double sum;
        private long count;

        void add(float value) {
            min = Math.min(min, value);
            max = Math.max(max, value);
            sum += value;
            count++;
        }

        double mean() {
            return sum / count;
        }
    }
}
