package org.splinetracer.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Eigen;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Fits quadrics to points: the coefficients q with the least Σ (pᵀQp)² = qᵀSq for a given qᵀNq. Taubin's N sums the
 * squared gradients, which makes the ratio close to the mean squared distance.
 */
final class QuadricFit {
    /** The two coordinates of (x, y, z, 1) that each term multiplies. The constant is last. */
    private static final int[][] TERMS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}, {0, 3}, {1, 3}, {2, 3}, {3, 3}
    };

    private static final int[] ALL = IntStream.range(0, TERMS.length).toArray();

    /** The terms of a parabolic cylinder, a cylinder and a paraboloid along x, and of a cone with its tip at 0. */
    private static final int[][] SPECIAL_ALONG_X = {{2, 6, 7, 8, 9}, {1, 2, 5, 7, 8, 9}, {1, 2, 5, 6, 7, 8, 9}};

    private static final int[] CONE = {0, 1, 2, 3, 4, 5};

    /** A simpler kind is taken if its distances are no more than this many times those of the nearest quadric. */
    private static final double AS_GOOD = 1.02;

    /** An eigenvalue of a sum of squares that is this much smaller than the largest is rounding. */
    private static final double ROUNDING = 1e-13;

    /** Points whose spread across a plane is this share of that along it are flat except for their printed digits. */
    private static final double FLAT = 1e-5;

    private final Points points;
    private final double[] mean = new double[3];
    private final double spread;
    private final Frame centred;

    QuadricFit(Points points) {
        if (points.dimension() != 3) {
            throw new SplineException(
                    "A quadric needs points with x, y and z, not " + points.dimension() + " coordinates.");
        }
        if (points.size() < TERMS.length - 1) {
            throw new SplineException("A quadric needs at least 9 points, not " + points.size() + ".");
        }
        this.points = points;
        Arrays.setAll(mean, axis -> Arrays.stream(points.axis(axis)).sum() / points.size());
        double[][] covariance = new double[3][3];
        for (int i = 0; i < points.size(); i++) {
            addSquare(covariance, Vectors.minus(points.get(i), mean));
        }
        Eigen principal = new Eigen(covariance);
        if (principal.value(0) <= FLAT * FLAT * principal.value(2)) {
            throw new SplineException("The points all lie in one plane, so they do not determine a quadric: add some "
                    + "above or below it.");
        }
        spread = Math.sqrt(principal.value(2) / points.size());
        centred = new Frame(mean, Points.of(3, 1, 0, 0, 0, 1, 0, 0, 0, 1));
        Eigen scatter = new Eigen(centred.scatter);
        if (Math.abs(scatter.value(1)) <= ROUNDING * scatter.value(TERMS.length - 1)) {
            throw new SplineException("Many quadrics pass through these points, as when they lie in just two planes: "
                    + "add some elsewhere.");
        }
    }

    Quadric ellipsoid() {
        Quadric nearest = centred.nearest(ALL).quadric;
        if (nearest.kind() == Quadric.Kind.ELLIPSOID) {
            return nearest;
        }
        // Li and Griffiths: 4J − I², of the invariants of the squared terms, is positive for ellipsoids alone.
        double[][] constraint = new double[TERMS.length][TERMS.length];
        for (int i = 0; i < 3; i++) {
            Arrays.fill(constraint[i], 0, 3, 1);
            constraint[i][i] = -1;
            constraint[3 + i][3 + i] = -1;
        }
        Quadric forced = centred.quadric(centred.solve(constraint, ALL));
        if (forced.kind() != Quadric.Kind.ELLIPSOID) {
            throw new SplineException(
                    "No ellipsoid fits these points: the nearest quadric's kind is " + nearest.kind() + ".");
        }
        return forced;
    }

    Quadric simplest() {
        Candidate general = centred.nearest(ALL);
        Points axes = general.quadric.axes();
        Frame principal = new Frame(mean, axes);
        List<Candidate> simpler = new ArrayList<>();
        for (int[] terms : SPECIAL_ALONG_X) {
            simpler.add(principal.nearest(terms));
        }
        general.quadric.centre().ifPresent(tip -> simpler.add(new Frame(tip, axes).nearest(CONE)));
        return simpler.stream()
                .filter(candidate -> candidate.cost <= AS_GOOD * AS_GOOD * general.cost + ROUNDING)
                .findFirst()
                .orElse(general)
                .quadric;
    }

    private static void addSquare(double[][] sum, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            for (int j = 0; vector[i] != 0 && j < vector.length; j++) {
                sum[i][j] += vector[i] * vector[j];
            }
        }
    }

    private static double product(double[] a, double[][] matrix, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] * Vectors.dot(matrix[i], b))
                .sum();
    }

    /** The sums S and N in coordinates of about unit size, along some axes from some origin. */
    private final class Frame {
        private final double[][] scatter = new double[TERMS.length][TERMS.length];
        private final double[][] gradients = new double[TERMS.length][TERMS.length];
        private final Affine toSpace;

        Frame(double[] origin, Points axes) {
            double[][] rows = new double[3][];
            Arrays.setAll(
                    rows, i -> new double[] {
                        spread * axes.get(0, i), spread * axes.get(1, i), spread * axes.get(2, i), origin[i]
                    });
            toSpace = Affine.of(rows);
            List<double[]> directions = axes.toList();
            double[] p = {0, 0, 0, 1};
            for (int i = 0; i < points.size(); i++) {
                double[] offset = Vectors.minus(points.get(i), origin);
                for (int axis = 0; axis < 3; axis++) {
                    p[axis] = Vectors.dot(offset, directions.get(axis)) / spread;
                }
                add(p);
            }
        }

        private void add(double[] p) {
            double[] values = new double[TERMS.length];
            double[][] partials = new double[4][TERMS.length];
            for (int k = 0; k < TERMS.length; k++) {
                values[k] = p[TERMS[k][0]] * p[TERMS[k][1]];
                partials[TERMS[k][0]][k] += p[TERMS[k][1]];
                partials[TERMS[k][1]][k] += p[TERMS[k][0]];
            }
            addSquare(scatter, values);
            for (int axis = 0; axis < 3; axis++) {
                addSquare(gradients, partials[axis]);
            }
        }

        Candidate nearest(int[] terms) {
            double[] q = solve(gradients, terms);
            return new Candidate(quadric(q), product(q, scatter, q) / product(q, gradients, q));
        }

        /** With S made the identity by a change of basis, the answer is the eigenvector of N's greatest eigenvalue. */
        double[] solve(double[][] constraint, int[] terms) {
            int size = terms.length;
            double[][] part = new double[size][];
            Arrays.setAll(part, i -> Arrays.stream(terms)
                    .mapToDouble(j -> scatter[terms[i]][j])
                    .toArray());
            Eigen sums = new Eigen(part);
            double[][] basis = new double[size][TERMS.length];
            for (int i = 0; i < size; i++) {
                double scale = 1 / Math.sqrt(Math.max(sums.value(i), ROUNDING * sums.value(size - 1)));
                for (int j = 0; j < size; j++) {
                    basis[i][terms[j]] = scale * sums.vector(i)[j];
                }
            }
            double[][] whitened = new double[size][];
            Arrays.setAll(whitened, i -> Arrays.stream(basis)
                    .mapToDouble(b -> product(basis[i], constraint, b))
                    .toArray());
            Eigen ratios = new Eigen(whitened);
            double[] mix = ratios.vector(IntStream.range(0, size)
                    .boxed()
                    .max(Comparator.comparingDouble(ratios::value))
                    .orElse(0));
            double[] q = new double[TERMS.length];
            for (int i = 0; i < size; i++) {
                q = Vectors.plus(q, mix[i], basis[i]);
            }
            return Vectors.unit(q[0] + q[1] + q[2] < 0 ? Vectors.times(-1, q) : q);
        }

        Quadric quadric(double[] q) {
            double[][] matrix = new double[4][4];
            for (int k = 0; k < TERMS.length; k++) {
                matrix[TERMS[k][0]][TERMS[k][1]] = q[k];
            }
            return Quadric.of(matrix).transformed(toSpace);
        }
    }

    /** A fitted quadric, with about the mean squared distance of the points in units of their spread. */
    private static final class Candidate {
        final Quadric quadric;
        final double cost;

        Candidate(Quadric quadric, double cost) {
            this.quadric = quadric;
            this.cost = cost;
        }
    }
}
