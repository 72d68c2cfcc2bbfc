package org.splinetracer.internal.ink;

import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.options.TraceOptions;

/** The coverage for a threshold that the user gave: exactly the pixels in its range are ink, and none without data. */
final class GivenThreshold {
    /** The threshold is doubtful if a third as many pixels as the ink has lie this near to it in coverage. */
    private static final float UNSURE = 0.1f;

    /** A smaller share of all pixels than this is too few to judge from. */
    private static final double LEAST_UNSURE = 0.02;

    private final Plane coverage;
    private final boolean light;
    private final boolean bilevel;

    /** The binarisation by the threshold among some options. */
    static Binarisation of(Scan scan, TraceOptions options, TraceLog log, Progress progress) {
        GivenThreshold threshold = new GivenThreshold(scan, options, log, progress);
        Quantiles shares = new Quantiles(threshold.coverage);
        double unsure = shares.shareUpTo(Ink.EDGE + UNSURE) - shares.shareUpTo(Ink.EDGE - UNSURE);
        if (unsure > Math.max(LEAST_UNSURE, (1 - shares.shareUpTo(Ink.EDGE)) / 3)) {
            log.doubt("Many pixels lie close to the threshold, so a slightly different one gives another result.");
        }
        return new FixedCoverage(threshold.coverage, threshold.light, threshold.bilevel);
    }

    private GivenThreshold(Scan scan, TraceOptions options, TraceLog log, Progress progress) {
        double low = options.threshold().orElse(Double.NEGATIVE_INFINITY);
        double high = options.thresholdMax().orElse(Double.POSITIVE_INFINITY);
        if (low > high) {
            throw new SplineException("The threshold lies above threshold-max, so no value is ink: swap them.");
        }
        boolean oneSided = !options.thresholdMax().isPresent();
        boolean lookLight = oneSided && Brightness.isLightInk(options, () -> new Brightness(scan).edges(progress), log);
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
        // A bound with no paper beyond it, such as ImageJ's 255, is not an edge.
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
