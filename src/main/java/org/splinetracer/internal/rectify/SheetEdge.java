package org.splinetracer.internal.rectify;

import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/** One side of a curved sheet, parameterised by its share of arc length, and extended straight past both ends. */
final class SheetEdge {
    /** In pixels: far below what resampling can show. */
    private static final double ACCURACY = 1e-3;

    private final Spline spline;
    private final ArcLength lengths;

    SheetEdge(Spline spline) {
        this.spline = spline;
        lengths = spline.arcLength(ACCURACY);
    }

    Spline spline() {
        return spline;
    }

    double length() {
        return lengths.total();
    }

    /** The point at a share of the length. */
    double[] at(double share) {
        double u = lengths.parameterAt(share * length());
        double beyond = share - Math.max(0, Math.min(1, share));
        double[] point = spline.pointAt(u);
        return beyond == 0 ? point : Vectors.plus(point, beyond * length(), spline.tangentAt(u));
    }

    /** The share of the length that lies before a parameter of the spline. */
    double shareAt(double u) {
        return lengths.at(u) / length();
    }

    SheetEdge reversed() {
        return new SheetEdge(spline.reversed());
    }
}
