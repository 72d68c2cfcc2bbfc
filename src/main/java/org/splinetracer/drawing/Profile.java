package org.splinetracer.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;

/**
 * Samples of a curve at even steps of its arc length, in the unit of its drawing's {@link Calibration}. The first is at
 * the start and the last at the end, so a closed curve's last repeats its first; a dot has one. Immutable.
 */
public final class Profile {
    private final double[] arcLengths;
    private final double[] parameters;
    private final Points points;
    private final Points tangents;
    private final double[] curvatures;
    private final double[] widths;

    private Profile(CalibratedCurve shape, long count) {
        Limit.POINTS.check(count, "The sampled curve");
        arcLengths = new double[shape.length() > 0 ? (int) count : 1];
        Arrays.setAll(arcLengths, i -> i == 0 ? 0 : shape.length() * (i / (count - 1.0)));
        parameters =
                Arrays.stream(arcLengths).map(shape.arcLength()::parameterAt).toArray();
        points = atEach(parameters, shape.spline()::pointAt);
        tangents = atEach(parameters, shape.spline()::tangentAt);
        curvatures = Arrays.stream(parameters).map(shape::curvatureAt).toArray();
        widths = Arrays.stream(parameters).map(shape::widthAt).toArray();
    }

    private static Points atEach(double[] parameters, DoubleFunction<double[]> vector) {
        List<double[]> vectors = Arrays.stream(parameters).mapToObj(vector).collect(Collectors.toList());
        return Points.of(vectors);
    }

    /** Samples a curve at steps of at most the shorter side of a pixel. The drawing need not hold the curve. */
    public static Profile of(Drawing drawing, Curve curve) {
        Calibration calibration = drawing.calibration();
        return ofStep(drawing, curve, Math.min(calibration.pixelWidth(), calibration.pixelHeight()));
    }

    /**
     * Samples a curve at the longest even step that is at most {@code step}, in the drawing's unit.
     *
     * @throws SplineException unless the step is above zero, or if it makes more than {@link Limit#POINTS} samples
     */
    public static Profile ofStep(Drawing drawing, Curve curve, double step) {
        if (!(step > 0)) {
            throw new SplineException("The step between samples must be above zero, not " + step + ".");
        }
        CalibratedCurve shape = new CalibratedCurve(drawing, curve);
        // A length that is a whole number of steps, but for the error of its integral, gets no extra step.
        double steps = Math.ceil(shape.length() / step * (1 - SmoothArc.ACCURACY));
        return new Profile(shape, (long) (Math.max(1, steps) + 1));
    }

    /**
     * Takes {@code count} samples of a curve.
     *
     * @throws SplineException if they are fewer than two or more than {@link Limit#POINTS}
     */
    public static Profile ofCount(Drawing drawing, Curve curve, int count) {
        if (count < 2) {
            throw new SplineException("A curve needs at least 2 samples, not " + count + ".");
        }
        return new Profile(new CalibratedCurve(drawing, curve), count);
    }

    /** The number of samples. */
    public int size() {
        return arcLengths.length;
    }

    /** The distance of each sample from the start, along the curve. */
    public double[] arcLengths() {
        return arcLengths.clone();
    }

    /** The parameter of each sample on {@link Curve#spline()}, which gives its place in pixels. */
    public double[] parameters() {
        return parameters.clone();
    }

    /** The physical coordinates. */
    public Points points() {
        return points;
    }

    /** The unit tangents, in physical coordinates; zero for a dot. */
    public Points tangents() {
        return tangents;
    }

    /**
     * The curvatures, per unit. On a closed curve convex is positive, whatever the winding; on an open one, a clockwise
     * turn on the image; in space, any turn. They are NaN where {@link Measurement} leaves the curve out.
     */
    public double[] curvatures() {
        return curvatures.clone();
    }

    /** The pen's full width across the curve; NaN if the curve has none. */
    public double[] widths() {
        return widths.clone();
    }
}
