package org.splinetracer.internal.track;

import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;

/** Compares a curve drawn again with one of a track that it may belong to. */
final class CurveMatch {
    /** In pixels: only the rough size of a length matters here. */
    private static final double ACCURACY = 1;

    private static final int PLACES = 16;

    private CurveMatch() {}

    /** The mean distance from a curve to an older one, as a share of that one's extent; infinite if only one is closed. */
    static double distance(Spline drawn, Spline old) {
        if (drawn.isClosed() != old.isClosed()) {
            return Double.POSITIVE_INFINITY;
        }
        double extent = old.length(ACCURACY) / (old.isClosed() ? Math.PI : 1);
        return drawn.sample(PLACES).toList().stream()
                        .mapToDouble(old::distanceTo)
                        .sum()
                / PLACES
                / extent;
    }

    /** The drawn curve with the older one's role and direction and, if both are closed, its starting point. */
    static Curve aligned(Curve drawn, Curve old) {
        Spline own = drawn.spline();
        Spline other = old.spline();
        Curve like = drawn.withRole(old.role());
        if (!own.isClosed() || !other.isClosed()) {
            return Vectors.dot(chord(own), chord(other)) < 0 ? like.reversed() : like;
        }
        Curve directed = own.signedArea() * other.signedArea() < 0 ? like.reversed() : like;
        double[] start = Vectors.plus(other.pointAt(other.start()), 1, Vectors.minus(middle(own), middle(other)));
        return directed.startingAt(directed.spline().nearest(start));
    }

    private static double[] chord(Spline spline) {
        return Vectors.minus(spline.pointAt(spline.end()), spline.pointAt(spline.start()));
    }

    private static double[] middle(Spline spline) {
        Box box = spline.bounds();
        return new double[] {(box.min(0) + box.max(0)) / 2, (box.min(1) + box.max(1)) / 2};
    }
}
