package org.splinetracer.curve;

import java.util.Arrays;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * The same curve on finer knots. A control point is the blossom at its inner knots, so insertion, cutting and degree
 * elevation differ only in the knots that they choose.
 */
final class Refinement {
    private Refinement() {}

    static Spline insert(Spline spline, double[] parameters) {
        double[] added = Arrays.stream(parameters)
                .map(spline::inDomain)
                .map(u -> spline.isPeriodic() && u == spline.end() ? spline.start() : u)
                .filter(u -> spline.isPeriodic() || (u > spline.start() && u < spline.end()))
                .toArray();
        DoubleList all = innerKnots(spline, spline.start(), spline.end(), spline.isPeriodic());
        int before = all.size();
        all.addAll(added);
        double[] sorted = all.toArray();
        Arrays.sort(sorted);
        DoubleList kept = new DoubleList();
        for (int i = 0; i < sorted.length; i++) {
            if (i < spline.degree() || sorted[i] > sorted[i - spline.degree()]) {
                kept.add(sorted[i]);
            }
        }
        return kept.size() == before ? spline : whole(spline, spline.degree(), kept);
    }

    static Spline elevate(Spline spline, int times) {
        Require.atLeast(0, times, "number of elevations");
        SplineCheck.degree((int) Math.min(Integer.MAX_VALUE, (long) spline.degree() + times));
        Spline raised = spline;
        for (int step = 0; step < times; step++) {
            DoubleList old = innerKnots(raised, raised.start(), raised.end(), raised.isPeriodic());
            DoubleList knots = new DoubleList();
            for (int i = 0; i < old.size(); i++) {
                if (i == 0 || old.get(i) > old.get(i - 1)) {
                    knots.add(old.get(i));
                }
                knots.add(old.get(i));
            }
            raised = whole(raised, raised.degree() + 1, knots);
        }
        return raised;
    }

    static Spline between(Spline spline, double from, double to) {
        double range = spline.end() - spline.start();
        double last = spline.isClosed() ? Math.max(spline.end(), from + range) : spline.end();
        if (!(from >= spline.start() && from <= spline.end() && from < to && to <= last)) {
            throw new SplineException("There is no part from " + from + " to " + to + " on a curve that runs from "
                    + spline.start() + " to " + spline.end() + ".");
        }
        if (to > spline.end() && !spline.isPeriodic()) {
            Spline round = Spline.join(Arrays.asList(spline, spline));
            return between(round, from, Math.min(to, round.end()));
        }
        double[] knots = clamped(spline.degree(), from, innerKnots(spline, from, to, false), to);
        int count = knots.length - spline.degree() - 1;
        return new Spline(spline.degree(), knots, controlPoints(spline, spline.degree(), knots, count), false);
    }

    /** The knots after {@code from}, or from it, and before {@code to}, with their repeats. */
    private static DoubleList innerKnots(Spline spline, double from, double to, boolean withFirst) {
        DoubleList knots = new DoubleList();
        for (int i = spline.spanOf(from) + 1 - spline.degree(); spline.knot(i) < to; i++) {
            if (spline.knot(i) > from || (withFirst && spline.knot(i) == from)) {
                knots.add(spline.knot(i));
            }
        }
        return knots;
    }

    private static double[] clamped(int degree, double from, DoubleList inner, double to) {
        DoubleList knots = new DoubleList();
        knots.add(from);
        knots.addAll(inner.toArray());
        knots.add(to);
        return Construction.clampedKnots(degree, knots.toArray());
    }

    /** The whole curve on these inner knots; those of a periodic one include its start. */
    private static Spline whole(Spline spline, int degree, DoubleList inner) {
        if (!spline.isPeriodic()) {
            double[] knots = clamped(degree, spline.start(), inner, spline.end());
            return new Spline(
                    degree, knots, controlPoints(spline, degree, knots, knots.length - degree - 1), spline.isClosed());
        }
        int count = inner.size();
        inner.add(spline.end());
        double[] knots = Construction.periodicKnots(degree, inner.toArray());
        Points ring = controlPoints(spline, degree, knots, count);
        return new Spline(degree, knots, Construction.cycled(ring, 0, count + degree), true);
    }

    private static Points controlPoints(Spline spline, int degree, double[] knots, int count) {
        int dimension = spline.dimension();
        double[] packed = new double[count * dimension];
        // A periodic spline's first control points reach back over the seam, by at most this many spans.
        int span = spline.spanOf(knots[0]) - (knots[0] < spline.start() ? degree + 1 : 0);
        // Knots that come around the seam carry rounding, so a span that is only grazed does not count.
        double slack = spline.isPeriodic() ? 4 * Math.ulp(Math.abs(spline.start()) + Math.abs(spline.end())) : 0;
        for (int i = 0; i < count; i++) {
            while (spline.knot(span + 1) <= knots[i] + slack) {
                span++;
            }
            double[] arguments = Arrays.copyOfRange(knots, i + 1, i + degree + 1);
            int longest = longestSpan(spline, span, knots[i + degree + 1] - slack);
            double[] point = degree == spline.degree()
                    ? blossom(spline, longest, arguments)
                    : raisedBlossom(spline, longest, arguments);
            System.arraycopy(point, 0, packed, i * dimension, dimension);
        }
        return new Points(dimension, packed);
    }

    /** Any span under a control point has the right blossom; the longest magnifies rounding least. */
    private static int longestSpan(Spline spline, int first, double to) {
        int longest = first;
        for (int span = first + 1; spline.knot(span) < to; span++) {
            if (spline.knot(span + 1) - spline.knot(span) > spline.knot(longest + 1) - spline.knot(longest)) {
                longest = span;
            }
        }
        return longest;
    }

    /** A control point whose knots are unchanged is copied, so that the rest of an edited curve keeps its bits. */
    private static double[] blossom(Spline spline, int span, double[] arguments) {
        for (int point = span - spline.degree(); point <= span; point++) {
            int agreeing = 0;
            while (agreeing < arguments.length && spline.knot(point + 1 + agreeing) == arguments[agreeing]) {
                agreeing++;
            }
            if (agreeing == arguments.length) {
                return spline.points().get(spline.pointOffset(point) / spline.dimension());
            }
        }
        return new DeBoor(spline, span).blossom(arguments);
    }

    /** The blossom of one degree more is the mean of the blossoms that each leave one argument out. */
    private static double[] raisedBlossom(Spline spline, int span, double[] arguments) {
        double[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
        double[] mean = blossom(spline, span, rest);
        for (int omitted = 1; omitted < arguments.length; omitted++) {
            rest[omitted - 1] = arguments[omitted - 1];
            double[] next = blossom(spline, span, rest);
            for (int axis = 0; axis < mean.length; axis++) {
                mean[axis] += (next[axis] - mean[axis]) / (omitted + 1);
            }
        }
        return mean;
    }
}
