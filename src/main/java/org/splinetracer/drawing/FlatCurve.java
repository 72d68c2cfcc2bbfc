package org.splinetracer.drawing;

import java.util.stream.IntStream;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/**
 * A curve as a fine polyline, for the measurements that have no closed form on a spline. It is in physical units and is
 * seen as on the image: along z, with y down, whatever the calibration's origin and direction. A closed one ends on its
 * first point.
 */
final class FlatCurve {
    /** The polyline lies within this share of the curve's size from it, which gives five good digits. */
    private static final double FLATNESS = 3e-6;

    final Points points;

    private FlatCurve(Points points) {
        this.points = points;
    }

    static FlatCurve of(Calibration calibration, Curve curve) {
        Spline spline = asSeen(calibration, curve.spline());
        Box box = spline.bounds();
        double size = Math.hypot(box.max(0) - box.min(0), box.max(1) - box.min(1));
        return new FlatCurve(spline.flatten(Math.max(Double.MIN_NORMAL, FLATNESS * size)));
    }

    /** A spline's x and y, scaled by the size of a pixel. */
    static Spline asSeen(Calibration calibration, Spline spline) {
        Points pixels = spline.dPoints();
        return spline.withDPoints(Points.fromAxes(pixels.axis(0), pixels.axis(1))
                .transformed(Affine.scaling(calibration.pixelWidth(), calibration.pixelHeight())));
    }

    /** The area of a polygon. It is positive if the polygon runs clockwise on the image. */
    static double area(Points polygon) {
        return new FlatCurve(polygon).integral(polygon.get(0), 0, 0);
    }

    /** The central moment of the enclosed area along the direction at an angle: the mean of that coordinate's power. */
    double moment(double radians, int power) {
        double[] first = points.get(0);
        double area = area(points);
        double[] centroid = {integral(first, 0, 1), integral(first, Math.PI / 2, 1)};
        return integral(Vectors.plus(first, 1 / area, centroid), radians, power) / area;
    }

    /** The integral of a coordinate's power over the enclosed area, as a sum over triangles that share the origin. */
    private double integral(double[] origin, double radians, int power) {
        double cos = StrictMath.cos(radians);
        double sin = StrictMath.sin(radians);
        double sum = 0;
        for (int i = 0, j = points.size() - 1; i < points.size(); j = i++) {
            double x0 = points.x(j) - origin[0];
            double y0 = points.y(j) - origin[1];
            double x1 = points.x(i) - origin[0];
            double y1 = points.y(i) - origin[1];
            // With a and b the coordinate at the two vertices, this is aⁿ + aⁿ⁻¹ b + ... + bⁿ.
            double products = 1;
            double last = 1;
            for (int n = 0; n < power; n++) {
                last *= x1 * cos + y1 * sin;
                products = products * (x0 * cos + y0 * sin) + last;
            }
            sum += (x0 * y1 - x1 * y0) * products;
        }
        return sum / ((power + 1) * (power + 2));
    }

    /** The length of each edge. */
    double[] edges() {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.distance(i - 1, i))
                .toArray();
    }
}
