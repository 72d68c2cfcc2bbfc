package org.splinetracer.curve;

import java.util.Arrays;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.BandedSystem;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Undoes a knot insertion as well as can be. Insertion makes each old point Pⱼ = (1 - αⱼ) Qⱼ₋₁ + αⱼ Qⱼ, which is one
 * equation more than there are unknown points Q. They are solved by least squares, and by the convex hull property the
 * largest residual bounds the change of the curve.
 */
final class KnotRemoval {
    private final Spline spline;
    private final double u;

    /** The index of the last copy of the knot. */
    private final int knot;

    /** The index of the first old point that changes, and the number of new points to be found. */
    private final int first;

    private final int unknowns;

    private KnotRemoval(Spline spline, double u) {
        this.spline = spline;
        this.u = u;
        knot = spline.spanOf(u);
        first = knot - spline.degree();
        unknowns = spline.degree() - spline.multiplicity(u);
    }

    static Approximation<Spline> remove(Spline spline, double given) {
        double u = spline.isPeriodic() && given == spline.end() ? spline.start() : given;
        if (spline.multiplicity(u) == 0 || (!spline.isPeriodic() && (u == spline.start() || u == spline.end()))) {
            throw new SplineException("The curve has no inner knot at " + u + ".");
        }
        if (spline.isPeriodic() && spline.dPoints().size() <= Math.max(3, spline.degree() + 1)) {
            throw new SplineException("This closed curve has no control point to spare.");
        }
        KnotRemoval removal = new KnotRemoval(spline, u);
        double[][] chain = removal.solve();
        return new Approximation<>(removal.rebuild(chain), removal.error(chain));
    }

    /** The unknown points, between the two neighbours that stay. */
    private double[][] solve() {
        int dimension = spline.dimension();
        double[][] chain = new double[unknowns + 2][];
        chain[0] = point(first - 1);
        chain[unknowns + 1] = point(first + unknowns + 1);
        BandedSystem normal = new BandedSystem(unknowns, 1, false);
        double[] sides = new double[unknowns * dimension];
        for (int i = 0; i < unknowns; i++) {
            double own = alpha(i);
            double next = 1 - alpha(i + 1);
            normal.add(i, i, own * own + next * next);
            if (i + 1 < unknowns) {
                normal.add(i, i + 1, next * alpha(i + 1));
            }
            double[] side = Vectors.combine(own, known(i, chain), next, known(i + 1, chain));
            System.arraycopy(side, 0, sides, i * dimension, dimension);
        }
        if (!normal.factor()) {
            throw new SplineException("The knot at " + u + " cannot be removed: the spans around it differ too much.");
        }
        normal.solve(sides, dimension);
        for (int i = 0; i < unknowns; i++) {
            chain[i + 1] = Vectors.plus(chain[0], 1, Arrays.copyOfRange(sides, i * dimension, (i + 1) * dimension));
        }
        return chain;
    }

    /** The known side of an equation, measured from the first neighbour so that large coordinates cancel early. */
    private double[] known(int equation, double[][] chain) {
        double[] side = Vectors.minus(point(first + equation), chain[0]);
        return equation < unknowns
                ? side
                : Vectors.plus(side, -alpha(equation), Vectors.minus(chain[unknowns + 1], chain[0]));
    }

    private double error(double[][] chain) {
        double largest = 0;
        for (int i = 0; i <= unknowns; i++) {
            double[] reinserted = Vectors.plus(chain[i], alpha(i), Vectors.minus(chain[i + 1], chain[i]));
            largest = Math.max(largest, Vectors.distance(reinserted, point(first + i)));
        }
        return largest;
    }

    private double alpha(int equation) {
        double left = spline.knot(first + equation);
        return (u - left) / (spline.knot(first + equation + spline.degree() + 1) - left);
    }

    private double[] point(int index) {
        return spline.points().get(spline.pointOffset(index) / spline.dimension());
    }

    private Spline rebuild(double[][] chain) {
        int degree = spline.degree();
        boolean periodic = spline.isPeriodic();
        int count = spline.points().size() - 1 - (periodic ? degree : 0);
        double[][] points = new double[count][];
        // A ring is filled from the changed points onward, so that they may lie across the seam.
        int from = periodic ? first : 0;
        for (int j = from; j < from + count; j++) {
            points[j % count] = j < first ? point(j) : j < first + unknowns ? chain[j - first + 1] : point(j + 1);
        }
        double[] knots = new double[spline.points().size() + degree];
        Arrays.setAll(knots, i -> spline.knot(i < knot ? i : i + 1));
        if (!periodic) {
            return new Spline(degree, knots, Points.of(Arrays.asList(points)), spline.isClosed());
        }
        double[] period = Arrays.copyOfRange(knots, degree, degree + count + 1);
        period[count] = spline.end() + (period[0] - spline.start());
        return Spline.periodic(degree, period, Points.of(Arrays.asList(points)));
    }
}
