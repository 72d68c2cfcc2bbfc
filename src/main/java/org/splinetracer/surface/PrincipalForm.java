package org.splinetracer.surface;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Eigen;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.surface.Quadric.Kind;

/**
 * A quadric along its principal axes, with its squares completed: Σ λᵢ sᵢ² + 2 Σ gᵢ sᵢ + c, where no axis has both a λ
 * and a g. Terms that are only rounding are zero.
 */
final class PrincipalForm {
    /** What a few transformations leave of a term that should be zero, against the terms that cancelled in it. */
    private static final double ROUNDING = 1e-11;

    /** Halving an interval this often leaves one double, even where the root is tiny against the interval. */
    private static final int BISECTIONS = 100;

    private final double[][] axes = new double[3][];
    private final double[] squares = new double[3];
    private final double[] slopes = new double[3];
    private final double[] origin;
    private final double constant;

    PrincipalForm(Points matrix) {
        double[][] block = new double[3][];
        Arrays.setAll(block, row -> Arrays.copyOf(matrix.get(row), 3));
        Eigen eigen = new Eigen(block);
        double[] linear = Arrays.copyOf(matrix.get(3), 3);
        double largest = Math.abs(eigen.value(2));
        double rest = matrix.get(3, 3);
        double cancelled = Math.abs(rest);
        double slopeNoise = ROUNDING * (Vectors.norm(linear) + Math.sqrt(largest * cancelled));
        double[] centre = new double[3];
        for (int i = 0; i < 3; i++) {
            axes[i] = eigen.vector(i);
            double slope = Vectors.dot(linear, axes[i]);
            if (Math.abs(eigen.value(i)) > ROUNDING * largest) {
                squares[i] = eigen.value(i);
                centre = Vectors.plus(centre, -slope / squares[i], axes[i]);
                rest -= slope * slope / squares[i];
                cancelled += Math.abs(slope * slope / squares[i]);
            } else if (Math.abs(slope) > slopeNoise) {
                slopes[i] = slope;
            }
        }
        origin = centre;
        constant = Math.abs(rest) > ROUNDING * cancelled ? rest : 0;
    }

    private boolean isParabolic() {
        return Vectors.norm(slopes) > 0;
    }

    Kind kind() {
        int rank = (int) Arrays.stream(squares).filter(square -> square != 0).count();
        boolean definite = Arrays.stream(squares).allMatch(square -> square * squares[2] >= 0);
        if (isParabolic()) {
            Kind paraboloid = definite ? Kind.ELLIPTIC_PARABOLOID : Kind.HYPERBOLIC_PARABOLOID;
            return new Kind[] {Kind.PLANE, Kind.PARABOLIC_CYLINDER, paraboloid}[rank];
        }
        if (constant == 0) {
            Kind[] byRank = {Kind.PLANE, definite ? Kind.LINE : Kind.CROSSING_PLANES, definite ? Kind.POINT : Kind.CONE
            };
            return byRank[rank - 1];
        }
        // The number of axes that meet the surface.
        int real = (int)
                Arrays.stream(squares).filter(square -> square * constant < 0).count();
        Kind[][] byRankAndReal = {
            {Kind.EMPTY, Kind.PARALLEL_PLANES},
            {Kind.EMPTY, Kind.HYPERBOLIC_CYLINDER, Kind.ELLIPTIC_CYLINDER},
            {Kind.EMPTY, Kind.HYPERBOLOID_OF_TWO_SHEETS, Kind.HYPERBOLOID_OF_ONE_SHEET, Kind.ELLIPSOID}
        };
        return byRankAndReal[rank - 1][real];
    }

    Optional<double[]> centre() {
        return isParabolic() ? Optional.empty() : Optional.of(origin.clone());
    }

    Points axes() {
        return Points.of(Arrays.asList(axes));
    }

    double[] semiAxes() {
        boolean none = isParabolic() || constant == 0;
        return Arrays.stream(squares)
                .map(square -> none ? Double.NaN : Math.sqrt(Math.abs(constant / square)))
                .toArray();
    }

    /**
     * The nearest point is s − t (λs + g) / (1 + tλ), axis by axis, for the one t that puts it on the surface while
     * every 1 + tλ is positive. Over that range the value there falls as t grows.
     */
    double distanceTo(double... point) {
        double[] offset = Vectors.minus(point, origin);
        double[] s = IntStream.range(0, 3)
                .mapToDouble(i -> Vectors.dot(offset, axes[i]))
                .toArray();
        double side = Math.signum(valueAt(s));
        // The axis whose 1 + tλ is first to vanish, as t leaves zero toward the side's sign.
        int limiting = 0;
        for (int i = 1; i < 3; i++) {
            limiting = side * squares[i] < side * squares[limiting] ? i : limiting;
        }
        boolean bounded = side * squares[limiting] < 0;
        if (side == 0 || (!bounded && !isParabolic() && side * constant > 0)) {
            return side == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double near = 0;
        double far = bounded ? -1 / squares[limiting] : farEnough(s, side);
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (near + far) / 2;
            if (middle == near || middle == far) {
                break;
            }
            if (side * valueAt(foot(s, middle)) > 0) {
                near = middle;
            } else {
                far = middle;
            }
        }
        double[] foot = foot(s, near);
        if (bounded && 1 + near * squares[limiting] < 0.5) {
            // Near a plane of symmetry this coordinate is 0 / 0, so it is taken from the equation instead.
            foot[limiting] = 0;
            foot[limiting] = Math.copySign(Math.sqrt(Math.max(0, -valueAt(foot) / squares[limiting])), s[limiting]);
        }
        return Vectors.distance(foot, s);
    }

    private double farEnough(double[] s, double side) {
        double t = side / Math.max(Math.abs(squares[2]), Vectors.norm(slopes));
        for (int i = 0; i < BISECTIONS && side * valueAt(foot(s, t)) > 0; i++) {
            t *= 2;
        }
        return t;
    }

    private double[] foot(double[] s, double t) {
        double[] foot = new double[3];
        for (int i = 0; i < 3; i++) {
            foot[i] = s[i] == 0 && slopes[i] == 0 ? 0 : (s[i] - t * slopes[i]) / (1 + t * squares[i]);
        }
        return foot;
    }

    private double valueAt(double[] s) {
        double value = constant;
        for (int i = 0; i < 3; i++) {
            value += (squares[i] * s[i] + 2 * slopes[i]) * s[i];
        }
        return value;
    }
}
