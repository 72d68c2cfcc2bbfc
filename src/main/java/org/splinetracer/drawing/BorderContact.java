package org.splinetracer.drawing;

import java.util.Arrays;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * Where one curve meets the border of its image, in pixels. There an outline follows the image's frame, not the object.
 */
final class BorderContact {
    /** An object in the outermost pixels touches the border and any other stays a pixel away, so the limit is half. */
    private static final double REACH = 0.5;

    private final double[] size;
    private final boolean touched;

    /** The half-width of the band around the border that is left out; zero if nothing is. */
    private final double band;

    BorderContact(Drawing drawing, Curve curve) {
        size = new double[] {drawing.width(), drawing.height()};
        touched = drawing.width() > 0 && drawing.height() > 0 && reaches(curve);
        boolean edge = curve.role() == Curve.Role.OUTLINE || curve.spline().isClosed();
        // A fitted run along the border strays from it by as much as the fit's error.
        band = touched && edge
                ? Math.max(REACH, curve.fit().map(FitReport::maxError).orElse(0.0))
                : 0;
    }

    private boolean reaches(Curve curve) {
        Spline spline = curve.spline();
        double[] widths = curve.widths().map(pen -> pen.points().axis(0)).orElse(new double[] {0});
        double reach = REACH + Arrays.stream(widths).average().orElse(0) / 2;
        return isNear(spline.points().bounds(), reach) && isNear(spline.bounds(), reach);
    }

    private boolean isNear(Box box, double reach) {
        return box.min(0) < reach || box.min(1) < reach || box.max(0) > size[0] - reach || box.max(1) > size[1] - reach;
    }

    /** Whether the curve, or the ink of its pen, reaches the border. */
    boolean isTouched() {
        return touched;
    }

    /** Whether a point of the curve is on a run along the border. */
    boolean holds(double[] point) {
        for (int axis = 0; axis < size.length; axis++) {
            if (Math.abs(point[axis]) < band || Math.abs(point[axis] - size[axis]) < band) {
                return true;
            }
        }
        return false;
    }

    /** Adds the places on a span where {@link #holds} may change. */
    void addCrossings(Bezier span, DoubleList places) {
        for (int axis = 0; band > 0 && axis < size.length; axis++) {
            for (double line : new double[] {-band, band, size[axis] - band, size[axis] + band}) {
                places.addAll(Bernstein.crossings(span.points().axis(axis), line));
            }
        }
    }
}
