package org.splinetracer.internal.topology;

import java.util.Arrays;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

/** Reads and places the ends of open curves. Curves meet in a junction only if their ends are exactly equal. */
public final class CurveEnds {
    private CurveEnds() {}

    /** The point at the start or the end of a curve. */
    public static double[] of(Curve curve, boolean atStart) {
        Spline spline = curve.spline();
        return spline.pointAt(atStart ? spline.start() : spline.end());
    }

    /** The curve with one end exactly at a place, and with its widths. Its knots must be clamped at that end. */
    public static Curve placed(Curve curve, boolean atStart, double[] place) {
        if (Arrays.equals(of(curve, atStart), place)) {
            return curve;
        }
        Points points = curve.spline().dPoints();
        Curve moved = curve.withSpline(curve.spline().withDPoints(points.with(atStart ? 0 : points.size() - 1, place)));
        return curve.widths().map(pen -> moved.withWidths(pen.points().axis(0))).orElse(moved);
    }
}
