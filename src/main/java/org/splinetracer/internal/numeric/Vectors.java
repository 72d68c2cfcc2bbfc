package org.splinetracer.internal.numeric;

/** Arithmetic on vectors of any dimension. Results are new arrays, so hot loops spell their arithmetic out instead. */
public final class Vectors {
    private Vectors() {}

    public static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    /** The vector a + factor · b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        return combine(1, a, factor, b);
    }

    /** The vector s · a + t · b. */
    public static double[] combine(double s, double[] a, double t, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = s * a[i] + t * b[i];
        }
        return sum;
    }

    /** The value at t between a and b. It is exact at 0 and 1, and where a equals b. */
    public static double mix(double a, double b, double t) {
        return t == 1 ? b : a + t * (b - a);
    }

    /** The point at t between a and b. */
    public static double[] mix(double[] a, double[] b, double t) {
        return combine(1 - t, a, t, b);
    }

    public static double[] times(double factor, double[] a) {
        double[] scaled = new double[a.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = factor * a[i];
        }
        return scaled;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The cross product of two vectors in 3D. */
    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(sum);
    }

    /** The vector of length one along a, or zero if a is zero. */
    public static double[] unit(double[] a) {
        double norm = norm(a);
        return times(norm > 0 ? 1 / norm : 0, a);
    }

    /** The part of a that is perpendicular to a unit vector. */
    public static double[] across(double[] a, double[] unit) {
        return plus(a, -dot(a, unit), unit);
    }

    /** The share of the way along the segment from a to b, from 0 to 1, at which it is nearest to the point. */
    public static double nearestOnSegment(double[] point, double[] a, double[] b) {
        double along = 0;
        double squaredLength = 0;
        for (int i = 0; i < point.length; i++) {
            along += (point[i] - a[i]) * (b[i] - a[i]);
            squaredLength += (b[i] - a[i]) * (b[i] - a[i]);
        }
        return squaredLength > 0 ? Math.max(0, Math.min(1, along / squaredLength)) : 0;
    }

    public static double distanceToSegment(double[] point, double[] a, double[] b) {
        double t = nearestOnSegment(point, a, b);
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            double offset = point[i] - a[i] - t * (b[i] - a[i]);
            sum += offset * offset;
        }
        return Math.sqrt(sum);
    }

    /** The angle of a cosine to within 0.0001, by Abramowitz and Stegun's formula 4.4.45, which is many times as fast as the library's. */
    public static double arcCosine(double cosine) {
        double x = cosine < 0 ? -cosine : cosine;
        double angle = x < 1 ? Math.sqrt(1 - x) * (1.5707288 + x * (-0.2121144 + x * (0.0742610 - 0.0187293 * x))) : 0;
        return cosine < 0 ? Math.PI - angle : angle;
    }
}
