package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Fit;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.internal.numeric.BandedSystem;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.KnotVector;
import org.splinetracer.options.FitOptions;

/** Fits cubic splines to ordered points, by least squares on chord lengths, halving the spans that stray. */
public final class Fitter {
    private static final double DEFAULT_TOLERANCE = 0.5;
    private static final int MOST_ROUNDS = 40;

    /** A pull of each control point toward the data, which decides those that no point does. */
    private static final double PULL = 1e-6;

    private Fitter() {}

    /** The curve within the tolerance of the samples. Points that all coincide give a dot. */
    public static Fit fit(Samples samples, FitOptions options, Progress progress) {
        double tolerance = options.tolerance().orElse(DEFAULT_TOLERANCE);
        Points points = samples.points;
        int size = points.size();
        int count = samples.closed ? size + 1 : size;
        double[] along = new double[count];
        for (int i = 1; i < count; i++) {
            along[i] = along[i - 1] + points.distance(i - 1, i % size);
        }
        double length = along[count - 1] > 0 ? along[count - 1] : 1;
        TreeSet<Double> corners = new TreeSet<>();
        if (samples.corners != null && options.corners() == FitOptions.Corners.AUTO) {
            Arrays.stream(samples.corners).forEach(i -> corners.add(along[i]));
        }
        TreeSet<Double> breaks = new TreeSet<>(corners);
        for (int i = 0; i < (samples.closed ? 4 : 1); i++) {
            breaks.add(length * i / 4);
        }
        breaks.add(length);
        for (int round = 0; ; round++) {
            progress.checkpoint((double) round / MOST_ROUNDS);
            Spline both = solve(samples, along, shape(samples, breaks, corners));
            List<Double> added = new ArrayList<>();
            double worst = 0;
            double squares = 0;
            for (int i = 0; i < count; i++) {
                double[] fitted = both.pointAt(along[i]);
                double[] given = row(samples, i % size);
                double squared = 0;
                for (int axis = 0; axis < points.dimension(); axis++) {
                    squared += Math.pow(fitted[axis] - given[axis], 2);
                }
                worst = Math.max(worst, Math.sqrt(squared));
                squares += squared;
                double off = Math.abs(fitted[points.dimension()] - given[points.dimension()]);
                if (Math.sqrt(squared) > tolerance || off > samples.widthTolerance) {
                    double low = breaks.headSet(Math.min(along[i], Math.nextDown(length)), true)
                            .last();
                    added.add((low + breaks.tailSet(low, false).first()) / 2);
                }
            }
            if (round == MOST_ROUNDS || !breaks.addAll(added)) {
                return Fit.of(
                        curve(samples, both),
                        FitReport.of(options.method(), tolerance, worst, Math.sqrt(squares / count)));
            }
        }
    }

    /** The curve with the part between two parameters replaced by a fit to {@code points}, which run the same way. */
    public static Curve refit(
            Curve curve, double from, double to, Points points, FitOptions options, Progress progress) {
        Spline old = curve.spline();
        List<double[]> path = new ArrayList<>(points.toList());
        path.add(0, old.pointAt(from));
        path.add(old.pointAt(to));
        List<Spline> parts = new ArrayList<>();
        if (from > old.start() && to <= old.end()) {
            parts.add(old.between(old.start(), from));
        }
        parts.add(fit(Samples.of(Points.of(path), false), options, progress).spline());
        if (to < old.end()) {
            parts.add(old.between(to, old.end()));
        } else if (to > old.end()) {
            parts.add(old.between(to - (old.end() - old.start()), from));
        }
        Spline joined = Spline.join(parts);
        return curve.withSpline(old.isClosed() ? joined.closedAtEnds() : joined);
    }

    /** A curve with few points within the tolerance of this one, under the same name, colour, role and position. */
    public static Fit simplify(Curve curve, FitOptions options, Progress progress) {
        Spline old = curve.spline();
        Fit fit = fit(Samples.of(old.sample(16 * old.points().size()), old.isClosed()), options, progress);
        return Fit.of(curve.withSpline(fit.spline()), fit.report());
    }

    private static Curve curve(Samples samples, Spline both) {
        int dimension = samples.points.dimension();
        double[][] axes = new double[dimension][];
        Arrays.setAll(axes, both.dPoints()::axis);
        Curve curve = Curve.of(both.withDPoints(Points.fromAxes(axes)));
        return samples.widths == null ? curve : curve.withWidths(both.points().axis(dimension));
    }

    private static double[] row(Samples samples, int index) {
        double[] row = Arrays.copyOf(samples.points.get(index), samples.points.dimension() + 1);
        row[row.length - 1] = samples.widths == null ? 0 : samples.widths[index];
        return row;
    }

    private static Spline shape(Samples samples, SortedSet<Double> breaks, SortedSet<Double> corners) {
        DoubleList list = new DoubleList();
        for (double u : breaks) {
            boolean end = u == 0 || u == breaks.last();
            int copies = end && !samples.closed ? 4 : corners.contains(u) && u < breaks.last() ? 3 : 1;
            for (int copy = 0; copy < copies; copy++) {
                list.add(u);
            }
        }
        int columns = samples.points.dimension() + 1;
        int count = list.size() - (samples.closed ? 1 : 4);
        Points zero = Points.of(columns, new double[count * columns]);
        Spline shape =
                samples.closed ? Spline.periodic(3, list.toArray(), zero) : Spline.of(3, list.toArray(), zero, false);
        return shape;
    }

    private static Spline solve(Samples samples, double[] along, Spline shape) {
        int columns = shape.dimension();
        int count = shape.dPoints().size();
        double[] knots = shape.knots();
        double[] greville = shape.grevilleParameters();
        BandedSystem system = new BandedSystem(count, 3, samples.closed);
        double[] sides = new double[count * columns];
        for (int j = 0; j < count; j++) {
            int found = Arrays.binarySearch(along, greville[j] < 0 ? greville[j] + shape.end() : greville[j]);
            int near = Math.min(along.length - 1, found < 0 ? -found - 1 : found) % samples.points.size();
            system.add(j, j, PULL);
            for (int axis = 0; axis < columns; axis++) {
                sides[j * columns + axis] = PULL * row(samples, near)[axis];
            }
        }
        double[] basis = new double[4];
        for (int i = 0; i < samples.points.size(); i++) {
            int span = KnotVector.span(knots, 3, along[i]);
            KnotVector.basis(knots, 3, span, along[i], basis);
            double[] row = row(samples, i);
            for (int a = 0; a < 4; a++) {
                int j = (span - 3 + a) % count;
                for (int b = 0; b <= a; b++) {
                    system.add(j, (span - 3 + b) % count, basis[a] * basis[b]);
                }
                for (int axis = 0; axis < columns; axis++) {
                    sides[j * columns + axis] += basis[a] * row[axis];
                }
            }
        }
        if (!system.factor()) {
            throw new IllegalStateException("the pull makes the system positive definite");
        }
        system.solve(sides, columns);
        return shape.withDPoints(Points.of(columns, sides));
    }
}
