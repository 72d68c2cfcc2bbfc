package org.splinetracer.curve;

import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Vectors;

/** Lays out the knots and control points of new splines. */
final class Construction {
    private Construction() {}

    static Spline periodic(int degree, double[] period, Points points) {
        SplineCheck.degree(degree);
        int count = points.size();
        Require.atLeast(1, count, "number of control points");
        if (period.length != count + 1) {
            throw new SplineException(
                    count + " control points in a ring need " + (count + 1) + " knots, not " + period.length + ".");
        }
        Require.knotsInOrder(period);
        return SplineCheck.checked(degree, periodicKnots(degree, period), cycled(points, 0, count + degree), true);
    }

    /** The whole knot vector for one period. */
    static double[] periodicKnots(int degree, double[] period) {
        int count = period.length - 1;
        double start = period[0];
        double end = period[count];
        double[] knots = new double[count + 2 * degree + 1];
        System.arraycopy(period, 0, knots, degree, count + 1);
        for (int i = 1; i <= degree; i++) {
            // Measured from the seam, so that a knot repeated there stays exactly repeated.
            knots[degree - i] = start - (end - knots[degree - i + count]);
            knots[degree + count + i] = end + (knots[degree + i] - start);
        }
        return knots;
    }

    /** The whole knot vector for these knots, with each end repeated {@code degree} more times. */
    static double[] clampedKnots(int degree, double[] inner) {
        double[] knots = new double[inner.length + 2 * degree];
        Arrays.setAll(knots, i -> inner[Math.max(0, Math.min(inner.length - 1, i - degree))]);
        return knots;
    }

    /** {@code count} points taken around the ring, from the index {@code first}. */
    static Points cycled(Points ring, int first, int count) {
        int dimension = ring.dimension();
        double[] packed = new double[count * dimension];
        for (int i = 0; i < count; i++) {
            int source = Math.floorMod(first + i, ring.size());
            System.arraycopy(ring.packed, source * dimension, packed, i * dimension, dimension);
        }
        return new Points(dimension, packed);
    }

    static Spline fromDPoints(Points given, int degree, Knots rule, boolean closed) {
        SplineCheck.degree(degree);
        boolean repeatsFirst = closed && given.size() > 1 && given.distance(0, given.size() - 1) == 0;
        Points dPoints = repeatsFirst ? given.slice(0, given.size() - 1) : given;
        requirePoints(dPoints.size(), closed ? 3 : 2, closed);
        if (!closed && dPoints.size() <= degree) {
            dPoints = new Bezier(dPoints).elevated(degree + 1 - dPoints.size()).points();
        }
        int count = dPoints.size();
        double[] edges = new double[closed ? count : count - degree];
        for (int span = 0; span < edges.length; span++) {
            // A span of odd degree runs along its middle edge; one of even degree, along halves of two.
            int first = span + (degree - 1) / 2;
            int second = span + degree / 2;
            edges[span] = (dPoints.distance(first % count, (first + 1) % count)
                            + dPoints.distance(second % count, (second + 1) % count))
                    / 2;
        }
        double[] knots = rule.along(edges);
        return closed
                ? periodic(degree, knots, dPoints)
                : Spline.of(degree, clampedKnots(degree, knots), dPoints, false);
    }

    static void requirePoints(int count, int least, boolean closed) {
        if (count < least) {
            throw new SplineException((closed ? "A closed" : "A") + " spline needs at least " + least
                    + " different points, not " + count + ": add more.");
        }
    }

    static Spline fromBezierPoints(Points given, int degree, Knots rule, boolean closed) {
        SplineCheck.degree(degree);
        requirePoints(given.size(), closed ? 3 : 2, closed);
        boolean repeatsFirst = given.distance(0, given.size() - 1) == 0 && (given.size() - 1) % degree == 0;
        Points points = closed && !repeatsFirst ? cycled(given, 0, given.size() + 1) : given;
        int spare = (points.size() - 1) % degree;
        if (spare != 0) {
            throw new SplineException(given.size() + " points do not make whole Bézier segments of degree " + degree
                    + ": add " + (degree - spare) + (points.size() > degree ? " or remove " + spare : "") + ".");
        }
        double[] edges = new double[(points.size() - 1) / degree];
        for (int i = 1; i < points.size(); i++) {
            edges[(i - 1) / degree] += points.distance(i - 1, i);
        }
        double[] breaks = rule.along(edges);
        double[] knots = new double[points.size() + degree + 1];
        Arrays.setAll(knots, i -> breaks[Math.min(edges.length, Math.max(0, i - 1) / degree)]);
        return Spline.of(degree, knots, points, closed);
    }

    static Spline join(List<Spline> parts) {
        Require.atLeast(1, parts.size(), "number of curves to join");
        int dimension = parts.get(0).dimension();
        int degree = parts.stream().mapToInt(Spline::degree).max().orElse(1);
        DoubleList knots = new DoubleList();
        DoubleList packed = new DoubleList();
        double end = parts.get(0).start();
        double[] loose = new double[0];
        knots.add(end);
        for (Spline given : parts) {
            Require.dimension(dimension, given.dimension());
            Spline part = given.between(given.start(), given.end()).elevated(degree - given.degree());
            Points points = part.points();
            packed.addAll(loose.length == 0 ? points.get(0) : Vectors.mix(loose, points.get(0), 0.5));
            packed.addRange(points.packed, dimension, points.packed.length - dimension);
            loose = points.get(points.size() - 1);
            double shift = end - part.start();
            for (int i = 1; i < points.size(); i++) {
                knots.add(i <= degree ? end : part.knot(i) + shift);
            }
            end = part.end() + shift;
        }
        packed.addAll(loose);
        for (int i = 0; i <= degree; i++) {
            knots.add(end);
        }
        return Spline.of(degree, knots.toArray(), new Points(dimension, packed.toArray()), false);
    }

    static Spline closedAtEnds(Spline open) {
        Spline clamped = open.between(open.start(), open.end());
        Points points = clamped.points();
        int last = points.size() - 1;
        double[] seam = Vectors.mix(points.get(0), points.get(last), 0.5);
        return new Spline(open.degree(), clamped.knots(), points.with(0, seam).with(last, seam), true);
    }

    static Spline startingAt(Spline spline, double u) {
        if (!spline.isClosed()) {
            throw new SplineException("Only a closed curve can start elsewhere.");
        }
        double seam = u == spline.end() ? spline.start() : u;
        Spline ring = spline.multiplicity(seam) > 0 ? spline : spline.withKnot(seam);
        int degree = ring.degree();
        Points dPoints = ring.dPoints();
        int count = dPoints.size();
        // A clamped seam is a periodic one whose knot occurs degree times; the knots of that ring start at index 1.
        int base = ring.isPeriodic() ? degree : 1;
        int first = base;
        while (ring.knot(first) < seam) {
            first++;
        }
        double[] period = new double[count + 1];
        for (int i = 0; i <= count; i++) {
            int index = first + i;
            period[i] =
                    index < base + count ? ring.knot(index) : ring.end() + (ring.knot(index - count) - ring.start());
        }
        return periodic(degree, period, cycled(dPoints, first - degree, count));
    }

    static Spline withDPoints(Spline spline, Points dPoints) {
        int count = spline.dPoints().size();
        if (dPoints.size() != count) {
            throw new SplineException("These knots need " + count + " d-points, not " + dPoints.size() + ".");
        }
        return new Spline(
                spline.degree(),
                spline.knots(),
                cycled(dPoints, 0, spline.points().size()),
                spline.isClosed());
    }

    static Spline reversed(Spline spline) {
        int degree = spline.degree();
        double[] old = spline.knots();
        double[] knots = new double[old.length];
        Arrays.setAll(knots, i -> mirrored(spline, old[old.length - 1 - i]));
        Points points = spline.points().reversed();
        if (!spline.isPeriodic()) {
            return new Spline(degree, knots, points, spline.isClosed());
        }
        // The copies of a repeated seam knot have come to the end of the period; they go back to its start.
        int count = points.size() - degree;
        int copies = 0;
        while (knots[degree + count - 1 - copies] == spline.end()) {
            copies++;
        }
        double[] period = new double[count + 1];
        Arrays.fill(period, 0, copies, spline.start());
        System.arraycopy(knots, degree, period, copies, count + 1 - copies);
        return new Spline(
                degree, periodicKnots(degree, period), cycled(points.slice(0, count), -copies, count + degree), true);
    }

    /** The parameter that u has on the reversed spline. */
    static double mirrored(Spline spline, double u) {
        return u == spline.start() ? spline.end() : spline.start() + (spline.end() - u);
    }
}
