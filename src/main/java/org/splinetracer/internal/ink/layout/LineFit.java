package org.splinetracer.internal.ink.layout;

/** The least-squares line through points that come one at a time. Few or close points give a level line. */
final class LineFit {
    /** In px²: a ridge term that is small beside the spread of a few pixels. */
    private static final double SLIGHT_RIDGE = 20;

    private final double ridge;
    private double weight;
    private double meanU;
    private double meanV;
    private double uu;
    private double uv;

    LineFit() {
        this(SLIGHT_RIDGE);
    }

    /** The slope is halved where the squared deviations of u add up to the ridge term. */
    LineFit(double ridge) {
        this.ridge = ridge;
    }

    void add(double u, double v) {
        weight++;
        double du = u - meanU;
        meanU += du / weight;
        meanV += (v - meanV) / weight;
        uu += du * (u - meanU);
        uv += du * (v - meanV);
    }

    /** Multiplies the weight of all points so far. */
    void fade(double factor) {
        weight *= factor;
        uu *= factor;
        uv *= factor;
    }

    double slope() {
        return uv / (uu + ridge);
    }

    double at(double u) {
        return meanV + slope() * (u - meanU);
    }
}
