package org.splinetracer.internal.trace;

import java.util.List;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Component;

/**
 * How badly curves stand for the ink, with a pixel of slack either way. Strokes are drawn at their widths, and outlines
 * are filled.
 */
public final class Mismatch {
    /** Both shares are NaN. */
    static final Mismatch UNKNOWN = new Mismatch(Double.NaN, Double.NaN);

    private final double uncovered;
    private final double wrong;

    private Mismatch(double uncovered, double wrong) {
        this.uncovered = uncovered;
        this.wrong = wrong;
    }

    /** Compares curves with the pieces of ink on an image of this size. */
    static Mismatch of(int width, int height, List<Component> pieces, List<Curve> curves) {
        Footprint ink = new Footprint(width, height);
        pieces.forEach(ink::add);
        Footprint drawn = new Footprint(width, height);
        drawn.add(curves);
        return new Mismatch(ink.shareBeyond(drawn), drawn.shareBeyond(ink));
    }

    /** The share of the ink that no curve covers, from 0 to 1. */
    public double uncovered() {
        return uncovered;
    }

    /** The share of what the curves cover that is no ink, from 0 to 1. */
    public double wrong() {
        return wrong;
    }
}
