package org.splinetracer.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Bernstein;
import org.splinetracer.options.FitOptions.Method;

/**
 * The measurements of one curve, worked out on the spline itself, in the unit of its drawing's {@link Calibration}. A
 * value that does not apply to the curve is NaN. Immutable.
 *
 * <p>The curvature measurements leave out the corners, the runs of an outline or a closed curve along the image's
 * border, and half a pixel on each side of a cusp. Length, area and centroid are those of the whole curve.
 *
 * <p>Of the fitting methods only {@link Method#SMOOTH} gives the object's curvature. The others keep a tolerance with
 * few points: their length and area are sound, but they may bend where the object does not.
 */
public final class Measurement {
    private final Curve curve;
    private final double length;
    private final double area;
    private final double[] centroid;
    private final double meanAbsoluteCurvature;
    private final double largestCurvature;
    private final double bendingEnergy;
    private final int inflections;
    private final int corners;
    private final double meanWidth;
    private final double longerPixelSide;
    private final boolean touchesBorder;

    private Measurement(Drawing drawing, Curve curve) {
        this.curve = curve;
        CalibratedCurve shape = new CalibratedCurve(drawing, curve);
        Spline spline = shape.spline();
        length = shape.length();
        area = shape.area();
        centroid = shape.enclosesArea() ? spline.centroid() : centreOfLine(shape);
        meanWidth = curve.widths().isPresent() ? shape.meanWidth() : Double.NaN;
        touchesBorder = shape.border().isTouched();
        longerPixelSide = Math.max(
                drawing.calibration().pixelWidth(), drawing.calibration().pixelHeight());

        double counted = 0;
        double largest = 0;
        double energy = 0;
        for (SmoothArc arc : shape.bends().arcs()) {
            counted += arc.integrate(t -> 1, 0, 1);
            energy += arc.integrate(t -> square(arc.curvature(t)), 0, 1);
            largest = Math.max(largest, arc.largestCurvature());
        }
        boolean bends = length > 0 && counted > 0;
        double[] lobes = bends ? shape.bends().lobes() : new double[0];
        double turning =
                Arrays.stream(lobes).filter(Double::isFinite).map(Math::abs).sum();
        meanAbsoluteCurvature = bends ? turning / counted : Double.NaN;
        largestCurvature = bends ? largest : Double.NaN;
        bendingEnergy = bends ? energy : Double.NaN;
        inflections = SmoothParts.inflections(lobes);
        corners = length > 0 ? shape.bends().corners().length : 0;
    }

    /** Measures a curve with the calibration and the image size of a drawing, which need not hold it. */
    public static Measurement of(Drawing drawing, Curve curve) {
        return new Measurement(drawing, curve);
    }

    /** Measures every curve of a drawing, in its order. */
    public static List<Measurement> of(Drawing drawing, Progress progress) {
        List<Measurement> all = new ArrayList<>();
        for (Curve curve : drawing.curves()) {
            progress.checkpoint((double) all.size() / drawing.curves().size());
            all.add(of(drawing, curve));
        }
        return Collections.unmodifiableList(all);
    }

    private static double square(double value) {
        return value * value;
    }

    private static double[] centreOfLine(CalibratedCurve shape) {
        Spline spline = shape.spline();
        if (shape.length() == 0) {
            return spline.pointAt(spline.start());
        }
        double[] centre = new double[spline.dimension()];
        for (Bezier span : spline.beziers()) {
            SmoothArc arc = new SmoothArc(0, 1, span, true);
            for (int axis = 0; axis < centre.length; axis++) {
                double[] values = span.points().axis(axis);
                centre[axis] += arc.integrate(t -> Bernstein.value(values, t), 0, 1) / shape.length();
            }
        }
        return centre;
    }

    /** The curve that was measured, with its name, position and fit. */
    public Curve curve() {
        return curve;
    }

    /** The arc length; for a closed curve, the perimeter. */
    public double length() {
        return length;
    }

    /** The area inside a closed plane curve, holes included. Where it crosses itself, opposite loops cancel. */
    public double area() {
        return area;
    }

    /** The centroid of the {@link #area()} or, where there is none, of the line itself. */
    public double[] centroid() {
        return centroid.clone();
    }

    /** The mean of |κ| over the arc length, per unit. */
    public double meanAbsoluteCurvature() {
        return meanAbsoluteCurvature;
    }

    /** The largest |κ|, per unit. */
    public double largestCurvature() {
        return largestCurvature;
    }

    /** The integral of κ² over the arc length, per unit: 2π / r for a circle. */
    public double bendingEnergy() {
        return bendingEnergy;
    }

    /** How often the curvature changes sign, other than at a corner. A 3D curve has no sign, and so none. */
    public int inflections() {
        return inflections;
    }

    /** How often the direction jumps by more than 2°, other than on the image's border. */
    public int corners() {
        return corners;
    }

    /** The mean of the pen's width over the arc length. */
    public double meanWidth() {
        return meanWidth;
    }

    /**
     * The largest distance from the fitted data. With non-square pixels it is an upper bound, based on their longer
     * side.
     */
    public double maxFitError() {
        return curve.fit().map(FitReport::maxError).orElse(Double.NaN) * longerPixelSide;
    }

    /** The root mean square of those distances, scaled like {@link #maxFitError()}. */
    public double rmsFitError() {
        return curve.fit().map(FitReport::rmsError).orElse(Double.NaN) * longerPixelSide;
    }

    /** The scale of {@link Method#SMOOTH}, if the curve was fitted by it, scaled like {@link #maxFitError()}. */
    public double smoothing() {
        return curve.fit().map(fit -> fit.smoothing().orElse(Double.NaN)).orElse(Double.NaN) * longerPixelSide;
    }

    /** The number of control points, without a closed curve's repeats. */
    public int pointCount() {
        return curve.spline().dPoints().size();
    }

    /** Whether the curve, or its pen's ink, comes within half a pixel of the image's border. False with no image. */
    public boolean touchesBorder() {
        return touchesBorder;
    }
}
