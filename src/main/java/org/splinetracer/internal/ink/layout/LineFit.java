package org.splinetracer.internal.ink.layout;

/** The least-squares line through points that come one at a time. Few or close points give a level line. */
final class LineFit {
    /** In px²: the ridge term. The slope is halved where the squared deviations of u add up to this. */
    private static final double RIDGE = 20;

    private double weight;
    private double meanU;
    private double meanV;
    private double uu;
    private double uv;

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
        return uv / (uu + RIDGE);
    }

    double at(double u) {
        return meanV + slope() * (u - meanU);
    }
}
