package org.splinetracer.internal.trace;

import java.util.List;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Component;

/**
 * How much the curves differ from the ink, with a pixel of slack either way. Strokes are drawn at their widths, and
 * outlines are filled.
 */
public final class Mismatch {
    /** All shares are NaN. */
    static final Mismatch UNKNOWN = new Mismatch(Double.NaN, Double.NaN, Double.NaN);

    /** A piece of ink is partly lost if this share of it is uncovered, and half as much as a square of its own width. */
    private static final double LOST_PART = 0.05;

    private final double uncovered;
    private final double wrong;

    private final double partlyLost;

    private Mismatch(double uncovered, double wrong, double partlyLost) {
        this.partlyLost = partlyLost;
        this.uncovered = uncovered;
        this.wrong = wrong;
    }

    /** Compares curves with the pieces of ink on an image of this size. */
    static Mismatch of(int width, int height, List<Component> pieces, List<Curve> curves) {
        Footprint ink = new Footprint(width, height);
        pieces.forEach(ink::add);
        Footprint drawn = new Footprint(width, height);
        drawn.add(curves);
        long uncovered = 0;
        long partlyLost = 0;
        for (Component piece : pieces) {
            int lost = drawn.areaBeyond(piece);
            uncovered += lost;
            partlyLost +=
                    lost > Math.max(LOST_PART * piece.area(), piece.width() * piece.width() / 2) ? piece.area() : 0;
        }
        double area = Math.max(1, Component.totalArea(pieces));
        return new Mismatch(uncovered / area, drawn.shareBeyond(ink), partlyLost / area);
    }

    /** The share of the ink that is in pieces of which the curves miss a part, as they do of a filled letter. */
    double partlyLost() {
        return partlyLost;
    }

    /** The share of the ink that no curve covers, from 0 to 1. */
    public double uncovered() {
        return uncovered;
    }

    /** The share of what the curves cover that is not ink, from 0 to 1. */
    public double wrong() {
        return wrong;
    }
}
