package org.splinetracer.internal.snap;

/** What one station sees of the feature. */
final class FeatureSample {
    /** Bare paper. */
    static final FeatureSample NONE = new FeatureSample(false, Double.NaN, Double.NaN);

    /** Ink, but so much that the feature cannot be placed in it. */
    static final FeatureSample HIDDEN = new FeatureSample(true, Double.NaN, Double.NaN);

    final boolean inked;

    /** Where the feature is and how wide, or NaN. */
    final double offset;

    final double width;

    private FeatureSample(boolean inked, double offset, double width) {
        this.inked = inked;
        this.offset = offset;
        this.width = width;
    }

    static FeatureSample at(double offset, double width) {
        return new FeatureSample(true, offset, width);
    }

    boolean isPlaced() {
        return !Double.isNaN(offset);
    }
}
