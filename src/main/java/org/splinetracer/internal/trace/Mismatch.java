package org.splinetracer.internal.trace;

import java.util.List;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.raster.Component;

/**
 * How badly curves stand for the ink, with a pixel of slack either way. Strokes are drawn at their widths, and outlines
 * are filled. Both shares are of the ink's area.
 */
public final class Mismatch {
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
        double area = Math.max(1, ink.area());
        return new Mismatch(ink.areaBeyond(drawn) / area, Math.min(1, drawn.areaBeyond(ink) / area));
    }

    /** The share of the ink that no curve covers, from 0 to 1. */
    public double uncovered() {
        return uncovered;
    }

    /** The paper that the curves cover, as a share of the ink, up to 1. */
    public double wrong() {
        return wrong;
    }

    /** The sum of both. */
    public double total() {
        return uncovered + wrong;
    }
}
