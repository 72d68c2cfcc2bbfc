package org.splinetracer.internal.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;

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
        return eased(curve, atStart, place, 0);
    }

    /**
     * The same, where the control points near the end follow it by less and less, so that no hook forms.
     *
     * @param reach the range of parameters that follow. The other end never does
     */
    public static Curve eased(Curve curve, boolean atStart, double[] place, double reach) {
        if (Arrays.equals(of(curve, atStart), place)) {
            return curve;
        }
        Spline spline = curve.spline();
        double[] shift = Vectors.minus(place, of(curve, atStart));
        double[] parameters = spline.grevilleParameters();
        int end = atStart ? 0 : parameters.length - 1;
        double range = Math.min(reach, parameters[parameters.length - 1] - parameters[0]);
        List<double[]> points = new ArrayList<>(spline.dPoints().toList());
        for (int i = 0; i < points.size(); i++) {
            double distance = Math.abs(parameters[i] - parameters[end]);
            if (distance < range) {
                double share = 1 - distance / range;
                points.set(i, Vectors.plus(points.get(i), share * share, shift));
            }
        }
        points.set(end, place);
        Curve moved = curve.withSpline(spline.withDPoints(Points.of(points)));
        return curve.widths().map(pen -> moved.withWidths(pen.points().axis(0))).orElse(moved);
    }
}
