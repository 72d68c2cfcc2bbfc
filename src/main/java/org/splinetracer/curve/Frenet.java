package org.splinetracer.curve;

import java.util.Arrays;
import org.splinetracer.internal.numeric.Vectors;

/** The frame, curvature and torsion at one point of a curve in 2D or 3D. */
public final class Frenet {
    private final double[] tangent;
    private final double[] normal;
    private final double curvature;
    private final double torsion;

    Frenet(Spline spline, double u) {
        if (spline.dimension() != 3) {
            Require.dimension(2, spline.dimension());
        }
        double[] velocity = spline.derivativeAt(u, 1);
        double[] acceleration = spline.derivativeAt(u, 2);
        tangent = spline.tangentAt(u);
        curvature = curvature(velocity, acceleration);
        if (spline.dimension() == 2) {
            normal = new double[] {-tangent[1], tangent[0]};
            torsion = 0;
        } else {
            double[] osculating = Vectors.cross(velocity, acceleration);
            double squaredArea = Vectors.dot(osculating, osculating);
            normal = Vectors.unit(Vectors.across(squaredArea > 0 ? acceleration : leastAxis(tangent), tangent));
            torsion = squaredArea > 0 ? Vectors.dot(osculating, spline.derivativeAt(u, 3)) / squaredArea : 0;
        }
    }

    private static double[] leastAxis(double[] direction) {
        int least = Math.abs(direction[0]) <= Math.abs(direction[1]) ? 0 : 1;
        double[] axis = new double[3];
        axis[Math.abs(direction[least]) <= Math.abs(direction[2]) ? least : 2] = 1;
        return axis;
    }

    static double curvature(double[] velocity, double[] acceleration) {
        if (velocity.length != 2) {
            return Vectors.norm(curvatureVector(velocity, acceleration));
        }
        double speed = Vectors.norm(velocity);
        double turn = velocity[0] * acceleration[1] - velocity[1] * acceleration[0];
        return turn == 0 ? 0 : turn / (speed * speed * speed);
    }

    /** The second derivative by arc length. */
    static double[] curvatureVector(double[] velocity, double[] acceleration) {
        double squaredSpeed = Vectors.dot(velocity, velocity);
        double[] across = Vectors.across(acceleration, Vectors.unit(velocity));
        return Vectors.times(squaredSpeed > 0 ? 1 / squaredSpeed : 0, across);
    }

    /** The unit tangent; see {@link Spline#tangentAt}. */
    public double[] tangent() {
        return tangent.clone();
    }

    /**
     * The unit normal. In the plane it is the tangent turned from the x axis toward the y axis. In 3D it points to the
     * centre of curvature, and on a straight part it is some perpendicular.
     */
    public double[] normal() {
        return normal.clone();
    }

    /** The tangent crossed with the normal, always with three coordinates. */
    public double[] binormal() {
        return Vectors.cross(Arrays.copyOf(tangent, 3), Arrays.copyOf(normal, 3));
    }

    /** The curvature; see {@link Spline#curvatureAt}. */
    public double curvature() {
        return curvature;
    }

    /** The torsion, positive on a right-handed helix; zero in the plane and on a straight part. */
    public double torsion() {
        return torsion;
    }
}
