package org.splinetracer.curve;

import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.internal.numeric.DoubleList;

/** Turns a spline into points: evenly in the parameter, or by recursive subdivision to a flatness bound. */
final class Sampling {
    /** Above this degree the power form loses more than about six digits to cancellation. */
    private static final int HIGHEST_HORNER_DEGREE = 12;

    private final int dimension;
    private final DoubleList vertices = new DoubleList();
    private final DoubleList parameters = new DoubleList();

    private Sampling(int dimension) {
        this.dimension = dimension;
    }

    static Points even(Spline spline, int count) {
        Require.atLeast(2, count, "number of samples");
        Limit.POINTS.check(count, "The sampled curve");
        int dimension = spline.dimension();
        double[] packed = new double[count * dimension];
        double step = (spline.end() - spline.start()) / (count - 1);
        int i = 0;
        while (i < count - 1) {
            int span = spline.spanOf(spline.start() + i * step);
            double from = spline.knot(span);
            double to = spline.knot(span + 1);
            Bezier bezier = spline.bezierOf(span);
            double[] powers = bezier.powerForm().packed;
            do {
                double t = (spline.start() + i * step - from) / (to - from);
                if (spline.degree() <= HIGHEST_HORNER_DEGREE) {
                    horner(powers, dimension, t, packed, i * dimension);
                } else {
                    System.arraycopy(bezier.pointAt(t), 0, packed, i * dimension, dimension);
                }
                i++;
            } while (i < count - 1 && spline.start() + i * step < to);
        }
        System.arraycopy(spline.pointAt(spline.end()), 0, packed, i * dimension, dimension);
        return new Points(dimension, packed);
    }

    private static void horner(double[] powers, int dimension, double t, double[] into, int offset) {
        for (int axis = 0; axis < dimension; axis++) {
            double sum = 0;
            for (int at = powers.length - dimension + axis; at >= 0; at -= dimension) {
                sum = sum * t + powers[at];
            }
            into[offset + axis] = sum;
        }
    }

    static Sampling flatten(Spline spline, double tolerance) {
        Require.positive(tolerance, "tolerance");
        double reachable = Math.max(tolerance, spline.points().roundingNoise());
        Sampling polyline = new Sampling(spline.dimension());
        polyline.add(spline.pointAt(spline.start()), spline.start());
        double[] breaks = spline.breaks();
        List<Bezier> beziers = spline.beziers();
        for (int i = 0; i < beziers.size(); i++) {
            polyline.subdivide(beziers.get(i), breaks[i], breaks[i + 1], reachable);
        }
        return polyline;
    }

    private void subdivide(Bezier part, double from, double to, double tolerance) {
        double middle = (from + to) / 2;
        if (part.flatness() > tolerance && from < middle && middle < to) {
            List<Bezier> halves = part.split(0.5);
            subdivide(halves.get(0), from, middle, tolerance);
            subdivide(halves.get(1), middle, to, tolerance);
        } else {
            add(part.points().get(part.degree()), to);
        }
    }

    private void add(double[] vertex, double u) {
        Limit.POINTS.check(parameters.size() + 1L, "At this tolerance the polyline");
        vertices.addAll(vertex);
        parameters.add(u);
    }

    Points points() {
        return new Points(dimension, vertices.toArray());
    }

    double[] parameters() {
        return parameters.toArray();
    }
}
