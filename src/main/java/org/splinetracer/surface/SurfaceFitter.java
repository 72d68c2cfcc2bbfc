package org.splinetracer.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.BandedSystem;
import org.splinetracer.internal.numeric.KnotVector;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Fits a C² bicubic {@link Surface} on uniform knots to scattered values, by weighted least squares. The time is linear
 * in the number of values.
 */
public final class SurfaceFitter {
    private static final int DEGREE = 3;
    private static final int ORDER = DEGREE + 1;

    /** The control points that shape one span. */
    private static final int ACTIVE = ORDER * ORDER;

    /** The solver's time grows as the fourth power of the spans a side, and its memory as the third. */
    private static final int MOST_SPANS = 200;

    /** Determines the control points that no value constrains, and hardly moves the others. */
    private static final double LEAST_SMOOTHING = 1e-9;

    /** Three places that turn by less, in radians, are on one line except for rounding. */
    private static final double STRAIGHT = 1e-9;

    private static final double[] SECOND_DIFFERENCE = {1, -2, 1};
    private static final double[] MIXED_DIFFERENCE = {1, -1, -1, 1};

    private final double[] uKnots;
    private final double[] vKnots;
    private final int columns;
    private final int rows;
    private final double smoothing;

    private SurfaceFitter(double[] uKnots, double[] vKnots, double smoothing) {
        this.uKnots = uKnots;
        this.vKnots = vKnots;
        this.smoothing = smoothing;
        columns = uKnots.length - ORDER;
        rows = vKnots.length - ORDER;
    }

    /**
     * A fitter without smoothing, for surfaces with this domain of (u, v) and this many spans each way.
     *
     * @throws SplineException unless the domain is a rectangle with an area, and there are 1 to 200 spans each way
     */
    public static SurfaceFitter on(Box domain, int uSpans, int vSpans) {
        if (domain.dimension() != 2 || domain.min(0) == domain.max(0) || domain.min(1) == domain.max(1)) {
            throw new SplineException("The domain of a surface must be a rectangle with an area, not " + domain + ".");
        }
        return new SurfaceFitter(knots(domain, 0, uSpans), knots(domain, 1, vSpans), LEAST_SMOOTHING);
    }

    /** They go on evenly past the ends, so that a plane's net is even, and has no second differences. */
    private static double[] knots(Box domain, int axis, int spans) {
        if (spans < 1 || spans > MOST_SPANS) {
            throw new SplineException("A surface takes 1 to " + MOST_SPANS + " spans each way, not " + spans + ".");
        }
        double[] knots = new double[spans + 2 * DEGREE + 1];
        Arrays.setAll(knots, i -> domain.min(axis) + (domain.max(axis) - domain.min(axis)) * (i - DEGREE) / spans);
        knots[spans + DEGREE] = domain.max(axis);
        return knots;
    }

    /**
     * This fitter with a penalty on bending, which is zero for a plane. At 1, the net's second differences weigh as
     * much as the errors, and detail of about one span is lost; that size grows as the fourth root.
     *
     * @throws SplineException if it is negative or not finite
     */
    public SurfaceFitter withSmoothing(double newSmoothing) {
        if (!(newSmoothing >= 0 && Double.isFinite(newSmoothing))) {
            throw new SplineException("The smoothing must be a finite, non-negative number, not " + newSmoothing + ".");
        }
        return new SurfaceFitter(uKnots, vKnots, Math.max(LEAST_SMOOTHING, newSmoothing));
    }

    /** As {@link #fit(Points, Points, double[])}, with equal weights. */
    public Surface fit(Points parameters, Points values) {
        double[] weights = new double[parameters.size()];
        Arrays.fill(weights, 1);
        return fit(parameters, values, weights);
    }

    /**
     * The surface with the least weighted sum of squared distances from each value to the surface's point at its (u,
     * v). Where there are no values it bends as little as it can.
     *
     * @param values of any dimension: heights, or 3D points
     * @param weights finite, non-negative numbers, on any scale
     * @throws SplineException if the three differ in number, or the parameters with a weight lie on one line
     */
    public Surface fit(Points parameters, Points values, double[] weights) {
        if (parameters.dimension() != 2 || values.size() != parameters.size() || weights.length != values.size()) {
            throw new SplineException("A surface is fitted to one (u, v) and one weight for each value.");
        }
        if (!Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
            throw new SplineException("Every weight must be a finite, non-negative number.");
        }
        BandedSystem system = new BandedSystem(columns * rows, DEGREE * columns + DEGREE, false);
        double[] sides = new double[system.size() * values.dimension()];
        addValues(system, sides, parameters, values, weights);
        addBending(system, smoothing * Arrays.stream(weights).sum() / system.size());
        if (!spanThePlane(parameters, weights) || !system.factor()) {
            throw new SplineException("A surface needs values at three or more places that are not on one line.");
        }
        system.solve(sides, values.dimension());
        return Surface.of(DEGREE, uKnots, DEGREE, vKnots, Points.of(values.dimension(), sides));
    }

    private static boolean spanThePlane(Points parameters, double[] weights) {
        int first = -1;
        int second = -1;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] == 0) {
                continue;
            }
            if (first < 0) {
                first = i;
            } else if (second < 0) {
                second = parameters.distance(first, i) > 0 ? i : -1;
            } else if (turns(parameters.get(first), parameters.get(second), parameters.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean turns(double[] a, double[] b, double[] c) {
        double[] offset = Vectors.minus(c, a);
        return Vectors.norm(Vectors.across(offset, Vectors.unit(Vectors.minus(b, a))))
                > STRAIGHT * Vectors.norm(offset);
    }

    /** Sums each span's own block of the normal equations first, which keeps the inner loop plain. */
    private void addValues(BandedSystem system, double[] sides, Points parameters, Points values, double[] weights) {
        double[][] blocks = new double[system.size()][];
        double[] basis = new double[ACTIVE];
        int dimension = values.dimension();
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] == 0) {
                continue;
            }
            int first = basisAt(parameters.x(i), parameters.y(i), basis);
            if (blocks[first] == null) {
                blocks[first] = new double[ACTIVE * ACTIVE];
            }
            double[] block = blocks[first];
            for (int a = 0; a < ACTIVE; a++) {
                double share = weights[i] * basis[a];
                for (int b = 0; b <= a; b++) {
                    block[a * ACTIVE + b] += share * basis[b];
                }
                for (int axis = 0; axis < dimension; axis++) {
                    sides[active(first, a) * dimension + axis] += share * values.get(i, axis);
                }
            }
        }
        for (int first = 0; first < blocks.length; first++) {
            int corner = first;
            if (blocks[first] != null) {
                system.addBlock(
                        blocks[first],
                        IntStream.range(0, ACTIVE).map(a -> active(corner, a)).toArray());
            }
        }
    }

    /** Writes the functions of the control points that are active at (u, v), and returns the index of the first. */
    private int basisAt(double u, double v, double[] basis) {
        double[] inU = new double[ORDER];
        double[] inV = new double[ORDER];
        int uSpan = KnotVector.span(uKnots, DEGREE, u);
        int vSpan = KnotVector.span(vKnots, DEGREE, v);
        KnotVector.basis(uKnots, DEGREE, uSpan, u, inU);
        KnotVector.basis(vKnots, DEGREE, vSpan, v, inV);
        for (int a = 0; a < ACTIVE; a++) {
            basis[a] = inU[a % ORDER] * inV[a / ORDER];
        }
        return (vSpan - DEGREE) * columns + uSpan - DEGREE;
    }

    private int active(int first, int index) {
        return first + index / ORDER * columns + index % ORDER;
    }

    /** The energy of a thin plate, Suu² + 2 Suv² + Svv², in differences of the net. */
    private void addBending(BandedSystem system, double weight) {
        for (int at = 0; at < system.size(); at++) {
            int toRight = columns - 1 - at % columns;
            int below = rows - 1 - at / columns;
            if (toRight >= 2) {
                addSquare(system, weight, SECOND_DIFFERENCE, at, at + 1, at + 2);
            }
            if (below >= 2) {
                addSquare(system, weight, SECOND_DIFFERENCE, at, at + columns, at + 2 * columns);
            }
            if (toRight >= 1 && below >= 1) {
                addSquare(system, 2 * weight, MIXED_DIFFERENCE, at, at + 1, at + columns, at + columns + 1);
            }
        }
    }

    private static void addSquare(BandedSystem system, double weight, double[] stencil, int... indices) {
        for (int a = 0; a < indices.length; a++) {
            for (int b = 0; b <= a; b++) {
                system.add(indices[a], indices[b], weight * stencil[a] * stencil[b]);
            }
        }
    }
}
