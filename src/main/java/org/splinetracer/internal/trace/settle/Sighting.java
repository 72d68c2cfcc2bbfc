package org.splinetracer.internal.trace.settle;

/** What one station sees of the feature. */
final class Sighting {
    /** Bare paper. */
    static final Sighting NONE = new Sighting(false, Double.NaN, Double.NaN);

    /** Ink, but so much that the feature cannot be placed in it. */
    static final Sighting HIDDEN = new Sighting(true, Double.NaN, Double.NaN);

    final boolean inked;

    /** Where the feature is and how wide, or NaN. */
    final double offset;

    final double width;

    private Sighting(boolean inked, double offset, double width) {
        this.inked = inked;
        this.offset = offset;
        this.width = width;
    }

    static Sighting at(double offset, double width) {
        return new Sighting(true, offset, width);
    }

    boolean isPlaced() {
        return !Double.isNaN(offset);
    }
}
