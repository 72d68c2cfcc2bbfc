package org.splinetracer.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Samples of a curve at even steps of its arc length, in the unit of its drawing's {@link Calibration}. Except in {@link
 * #ofLandmarks}, the first is at the start and the last at the end, so a closed curve's last repeats its first, and a dot
 * has one. Immutable.
 */
public final class Profile {
    private final double[] arcLengths;
    private final double[] parameters;
    private final Points points;
    private final Points tangents;
    private final double[] curvatures;
    private final double[] widths;

    /** Samples at distances from a start, which is a distance along the curve, in its direction (1) or against it (-1). */
    private Profile(CalibratedCurve shape, double[] arcLengths, double start, int direction) {
        this.arcLengths = arcLengths;
        double length = shape.length();
        parameters = Arrays.stream(arcLengths)
                .map(distance -> start + direction * distance)
                .map(along -> along < 0 || along > length ? along - length * Math.floor(along / length) : along)
                .map(shape.arcLength()::parameterAt)
                .toArray();
        points = atEach(parameters, shape.spline()::pointAt);
        tangents =
                atEach(parameters, u -> Vectors.times(direction, shape.spline().tangentAt(u)));
        curvatures = Arrays.stream(parameters).map(shape::curvatureAt).toArray();
        widths = Arrays.stream(parameters).map(shape::widthAt).toArray();
    }

    private static Profile fromEndToEnd(CalibratedCurve shape, long count) {
        Limit.POINTS.check(count, "The sampled curve");
        return new Profile(shape, steps(shape, shape.length() > 0 ? (int) count : 1, count - 1.0), 0, 1);
    }

    /** The first distances of an even division of the whole length into this number of steps. */
    private static double[] steps(CalibratedCurve shape, int count, double steps) {
        return IntStream.range(0, count)
                .mapToDouble(i -> shape.length() * (i / steps))
                .toArray();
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
        return fromEndToEnd(shape, (long) (Math.max(1, steps) + 1));
    }

    /**
     * Takes {@code count} samples of a curve.
     *
     * @throws SplineException if they are fewer than two or more than {@link Limit#POINTS}
     */
    public static Profile ofCount(Drawing drawing, Curve curve, int count) {
        return fromEndToEnd(new CalibratedCurve(drawing, curve), checked(count));
    }

    /**
     * Takes {@code count} samples that correspond between similar shapes, as morphometrics needs them. An open curve is
     * sampled from end to end, and a dot is repeated. A closed curve's first sample is not repeated. If it encloses an
     * area in the plane, its samples run clockwise on the image from a place that depends only on its shape: an end of
     * its long axis, such as the pointed end of an egg.
     *
     * @throws SplineException if they are fewer than two or more than {@link Limit#POINTS}
     */
    public static Profile ofLandmarks(Drawing drawing, Curve curve, int count) {
        CalibratedCurve shape = new CalibratedCurve(drawing, curve);
        double[] arcLengths = steps(shape, checked(count), curve.spline().isClosed() ? count : count - 1);
        if (!shape.enclosesArea()) {
            return new Profile(shape, arcLengths, 0, 1);
        }
        EllipticFourier series = new EllipticFourier(FlatCurve.of(drawing.calibration(), curve));
        return new Profile(shape, arcLengths, series.start() * shape.length(), series.direction);
    }

    private static int checked(int count) {
        if (count < 2) {
            throw new SplineException("A curve needs at least 2 samples, not " + count + ".");
        }
        Limit.POINTS.check(count, "The sampled curve");
        return count;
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
     * turn on the image; in 3D, any turn. They are NaN where {@link Measurement} leaves the curve out.
     */
    public double[] curvatures() {
        return curvatures.clone();
    }

    /** The pen's full width across the curve; NaN if the curve has none. */
    public double[] widths() {
        return widths.clone();
    }
}
