package org.splinetracer.internal.fit;

import java.util.Arrays;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

/** Stores a pen's width as a spline's last coordinate, so that every change of knots applies to it too. */
public final class Widths {
    private Widths() {}

    /** The curve's spline, with its widths as a further coordinate if it has any. */
    public static Spline stacked(Curve curve) {
        Spline spline = curve.spline();
        if (!curve.widths().isPresent()) {
            return spline;
        }
        double[][] axes = Arrays.copyOf(axes(spline.dPoints(), spline.dimension()), spline.dimension() + 1);
        axes[spline.dimension()] = curve.widths().get().dPoints().axis(0);
        return spline.withDPoints(Points.fromAxes(axes));
    }

    /** The shape and widths of a stacked spline under the labels of {@code like}, whose dimension it has. */
    static Curve unstacked(Spline stacked, Curve like) {
        int dimension = like.spline().dimension();
        return withWidthsOf(stacked, like.withSpline(shape(stacked, dimension)));
    }

    /** The spline of the first coordinates. */
    public static Spline shape(Spline stacked, int dimension) {
        return stacked.dimension() == dimension ? stacked : stacked.withDPoints(shape(stacked.dPoints(), dimension));
    }

    static Points shape(Points stacked, int dimension) {
        return Points.fromAxes(axes(stacked, dimension));
    }

    /**
     * The curve with the last coordinate of a spline on its knots as widths, if there is one. Negative widths become
     * zero.
     */
    public static Curve withWidthsOf(Spline stacked, Curve curve) {
        int dimension = curve.spline().dimension();
        return stacked.dimension() == dimension ? curve : curve.withWidths(of(stacked.points(), dimension));
    }

    /** The widths of stacked points. */
    static double[] of(Points stacked, int dimension) {
        double[] widths = stacked.axis(dimension);
        Arrays.setAll(widths, i -> Math.max(0, widths[i]));
        return widths;
    }

    private static double[][] axes(Points points, int count) {
        double[][] axes = new double[count][];
        Arrays.setAll(axes, points::axis);
        return axes;
    }
}
