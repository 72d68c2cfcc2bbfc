package org.splinetracer.internal.edit;

import java.util.Arrays;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.fit.Widths;

/** Operations on the x and y of points and splines that may have further coordinates, such as z or a width. */
public final class Planar {
    private Planar() {}

    /** The projection of a spline on the image plane. */
    public static Spline projection(Spline spline) {
        return Widths.shape(spline, 2);
    }

    static double[] xy(double[] point) {
        return Arrays.copyOf(point, 2);
    }

    /** The point with the x and y of {@code place}, and its own further coordinates. */
    static double[] at(double[] point, double[] place) {
        double[] moved = point.clone();
        moved[0] = place[0];
        moved[1] = place[1];
        return moved;
    }

    /** The point moved by a share of an offset in the plane. */
    static double[] shifted(double[] point, double share, double[] offset) {
        return at(point, new double[] {point[0] + share * offset[0], point[1] + share * offset[1]});
    }

    /** The vector in the plane from one point to another. */
    static double[] offset(double[] from, double[] to) {
        return new double[] {to[0] - from[0], to[1] - from[1]};
    }

    static double distance(double[] from, double[] to) {
        return Math.hypot(to[0] - from[0], to[1] - from[1]);
    }
}
