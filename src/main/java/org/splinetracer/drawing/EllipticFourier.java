package org.splinetracer.drawing;

import java.util.Arrays;
import org.splinetracer.curve.Points;

/**
 * The elliptic Fourier analysis of a closed curve, after Kuhl and Giardina (1982). With t running from 0 to 2π along
 * the arc length, x = Σ aₙ cos nt + bₙ sin nt and y = Σ cₙ cos nt + dₙ sin nt.
 *
 * <p>The curve is taken clockwise on the image, from where the first harmonic's ellipse passes an end of its major axis.
 * Of the two ends, it is that toward which the area is skewed. The skewness across the axis counts as much as that along
 * it, so that an egg and a bean each have one start.
 */
final class EllipticFourier {
    private final Points points;
    private final double[] edges;
    private final double length;

    /** It is 1 if the curve runs clockwise on the image, and otherwise -1. */
    final int direction;

    /** The value of t at the start, counted clockwise from the curve's own start. */
    private final double phase;

    /** The angle and the length of the first ellipse's semi-major axis. */
    private final double angle;

    private final double size;

    EllipticFourier(FlatCurve curve) {
        points = curve.points;
        edges = curve.edges();
        length = Arrays.stream(edges).sum();
        direction = FlatCurve.area(points) < 0 ? -1 : 1;
        double[] h = harmonic(1, 0);
        double axisPhase =
                StrictMath.atan2(2 * (h[0] * h[1] + h[2] * h[3]), h[0] * h[0] + h[2] * h[2] - h[1] * h[1] - h[3] * h[3])
                        / 2;
        double[] first = harmonic(1, axisPhase);
        double axis = StrictMath.atan2(first[2], first[0]);
        double turn = skewness(curve, axis) + skewness(curve, axis + Math.PI / 2) < 0 ? Math.PI : 0;
        phase = axisPhase + turn;
        angle = axis + turn;
        size = StrictMath.hypot(first[0], first[2]);
    }

    private static double skewness(FlatCurve curve, double radians) {
        return curve.moment(radians, 3) / StrictMath.pow(curve.moment(radians, 2), 1.5);
    }

    /** The place of the start, as a share of the length from the curve's own start in its own direction. */
    double start() {
        return direction * phase / (2 * Math.PI);
    }

    /** The coefficients a, b, c and d of harmonic n, for the curve turned and scaled so that a₁ = 1 and b₁ = c₁ = 0. */
    double[] normalised(int n) {
        double[] h = harmonic(n, phase);
        double cos = StrictMath.cos(angle) / size;
        double sin = StrictMath.sin(angle) / size;
        // Rounding would add noise to the three fixed values, which a statistical analysis would mistake for variation.
        return n == 1
                ? new double[] {1, 0, 0, cos * h[3] - sin * h[1]}
                : new double[] {
                    cos * h[0] + sin * h[2], cos * h[1] + sin * h[3], cos * h[2] - sin * h[0], cos * h[3] - sin * h[1]
                };
    }

    /** The coefficients with t counted from a phase. Integration by parts gives them exactly for a polygon. */
    private double[] harmonic(int n, double from) {
        double[] sums = new double[4];
        double along = 0;
        double cos = StrictMath.cos(-n * from);
        double sin = StrictMath.sin(-n * from);
        for (int i = 0; i < edges.length; i++) {
            along += edges[i];
            double t = n * (direction * 2 * Math.PI * along / length - from);
            double nextCos = StrictMath.cos(t);
            double nextSin = StrictMath.sin(t);
            for (int axis = 0; axis < 2 && edges[i] > 0; axis++) {
                double slope = (points.get(i + 1, axis) - points.get(i, axis)) / edges[i];
                sums[2 * axis] += slope * (nextCos - cos);
                sums[2 * axis + 1] += slope * (nextSin - sin);
            }
            cos = nextCos;
            sin = nextSin;
        }
        Arrays.setAll(sums, i -> sums[i] * length / (2 * Math.PI * Math.PI * n * n));
        return sums;
    }
}
