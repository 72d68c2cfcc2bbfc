package org.splinetracer.drawing;

import java.util.List;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;

/** A curve in physical units. {@link Measurement} and {@link Profile} both read it, so their numbers agree. */
final class CalibratedCurve {
    private final Curve curve;
    private final Calibration calibration;
    private final Spline spline;
    private final BorderContact border;
    private final SmoothParts bends;
    private final double size;
    private final ArcLength arcLength;
    private final double signedArea;

    CalibratedCurve(Drawing drawing, Curve curve) {
        this.curve = curve;
        calibration = drawing.calibration();
        Affine toPhysical = calibration.toPhysical(curve.spline().dimension());
        spline = curve.spline().transformed(toPhysical);
        border = new BorderContact(drawing, curve);
        bends = new SmoothParts(curve.spline(), border, toPhysical);
        Box box = spline.points().bounds();
        double extent = calibration.pixelWidth();
        for (int axis = 0; axis < box.dimension(); axis++) {
            extent += box.max(axis) - box.min(axis);
        }
        size = extent;
        arcLength = spline.arcLength(SmoothArc.ACCURACY * size);
        signedArea = spline.isClosed() && spline.dimension() == 2 ? spline.signedArea() : Double.NaN;
    }

    /** The shape, on the parameters of the curve in pixels. */
    Spline spline() {
        return spline;
    }

    BorderContact border() {
        return border;
    }

    SmoothParts bends() {
        return bends;
    }

    ArcLength arcLength() {
        return arcLength;
    }

    /** The length; exactly zero for a dot. */
    double length() {
        return arcLength.total() > SmoothArc.ACCURACY * size ? arcLength.total() : 0;
    }

    /** The area inside a closed plane curve; NaN for any other. */
    double area() {
        return Math.abs(signedArea);
    }

    /** Whether there is more area than rounding makes. */
    boolean enclosesArea() {
        return area() > SmoothArc.ACCURACY * size * size;
    }

    /** The curvature, with convex positive on a closed curve; NaN where it does not count. */
    double curvatureAt(double u) {
        double curvature = length() > 0 ? bends.curvatureAt(u) : Double.NaN;
        return signedArea < 0 ? 0 - curvature : curvature;
    }

    /** The pen's width across the physical curve, or NaN if there is no pen. */
    double widthAt(double u) {
        return curve.widths().map(pen -> pen.pointAt(u)[0] * widthScale(u)).orElse(Double.NaN);
    }

    /** The mean of the pen's width over the arc length. */
    double meanWidth() {
        if (length() == 0) {
            return widthAt(spline.start());
        }
        double[] breaks = spline.breaks();
        List<Bezier> spans = spline.beziers();
        double ink = 0;
        for (int i = 0; i < spans.size(); i++) {
            SmoothArc arc = new SmoothArc(breaks[i], breaks[i + 1], spans.get(i), true);
            ink += arc.integrate(t -> widthAt(arc.from() + t * (arc.to() - arc.from())), 0, 1);
        }
        return ink / length();
    }

    /** A strip of ink grows in area by that of a pixel and in length by the tangent's stretch; the rest is width. */
    private double widthScale(double u) {
        double pixelWidth = calibration.pixelWidth();
        double pixelHeight = calibration.pixelHeight();
        if (pixelWidth == pixelHeight) {
            return pixelWidth;
        }
        double[] tangent = curve.spline().tangentAt(u);
        double stretch =
                Math.hypot(pixelWidth * tangent[0], pixelHeight * tangent[1]) / Math.hypot(tangent[0], tangent[1]);
        return stretch > 0 ? pixelWidth * pixelHeight / stretch : Math.sqrt(pixelWidth * pixelHeight);
    }
}
