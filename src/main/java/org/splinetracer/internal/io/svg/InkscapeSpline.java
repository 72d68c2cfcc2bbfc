package org.splinetracer.internal.io.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

/**
 * A polygon under Inkscape's BSpline effect, which cuts each edge in thirds. That is the uniform cubic B-spline on its
 * nodes, except that an open one has no curvature at its ends.
 */
final class InkscapeSpline {
    private static final int DEGREE = 3;

    /** Inkscape writes eight digits, and sets its handles a little off the thirds: this share of the size covers both. */
    private static final double AGREEMENT = 1e-3;

    /** The gap at the ends falls with the square of the division, so this serves spans of many thousand pixels. */
    private static final int FINEST_DIVISION = 64;

    /** Spans whose lengths differ by less than this share are uniform. */
    private static final double ROUNDING = 1e-9;

    private static final int PROBES = 12;

    private final Points nodes;
    private final boolean closed;

    private InkscapeSpline(List<double[]> nodes, boolean closed) {
        this.nodes = Points.of(nodes);
        this.closed = closed;
    }

    /**
     * The spline on the nodes of {@code original}, if that is the curve that Inkscape drew. It is not where a node was
     * made a cusp or given a weight of its own, or another effect followed.
     */
    static Optional<Spline> recover(Spline original, Spline drawn) {
        List<double[]> nodes = new ArrayList<>();
        original.beziers().forEach(edge -> nodes.add(edge.points().get(0)));
        if (!original.isClosed()) {
            nodes.add(original.pointAt(original.end()));
        }
        boolean enough = nodes.size() >= (original.isClosed() ? DEGREE : 2);
        if (!enough || drawn.degree() != DEGREE || drawn.isClosed() != original.isClosed()) {
            return Optional.empty();
        }
        Spline spline = new InkscapeSpline(nodes, original.isClosed()).spline();
        return Optional.of(spline).filter(candidate -> agree(candidate.beziers(), drawn.beziers()));
    }

    private static boolean agree(List<Bezier> ours, List<Bezier> theirs) {
        double size = 0;
        double gap = ours.size() == theirs.size() ? 0 : Double.POSITIVE_INFINITY;
        for (int span = 0; span < Math.min(ours.size(), theirs.size()); span++) {
            Points a = ours.get(span).points();
            Points b = theirs.get(span).points();
            for (int i = 0; i <= DEGREE; i++) {
                size = Math.max(size, a.distance(0, i));
                gap = Math.max(gap, Math.hypot(a.x(i) - b.x(i), a.y(i) - b.y(i)));
            }
        }
        return gap <= AGREEMENT * size;
    }

    /**
     * The polygon of a uniform cubic in the plane. That of a closed one is exact. An open one's spans are divided until
     * taking the curvature out of its ends moves them by no more than {@code tolerance}.
     */
    static Optional<InkscapeSpline> of(Spline spline, double tolerance) {
        if (!isUniformCubic(spline)) {
            return Optional.empty();
        } else if (spline.isClosed()) {
            List<double[]> nodes = spline.dPoints().toList();
            Collections.rotate(nodes, -1);
            return Optional.of(new InkscapeSpline(nodes, true));
        }
        return IntStream.rangeClosed(1, FINEST_DIVISION)
                .mapToObj(parts -> withStraightEnds(divided(spline, parts)))
                .filter(polygon -> polygon.endsLieOn(spline, tolerance))
                .findFirst();
    }

    private static boolean isUniformCubic(Spline spline) {
        double[] breaks = spline.breaks();
        double step = (spline.end() - spline.start()) / (breaks.length - 1);
        return spline.degree() == DEGREE
                && spline.dimension() == 2
                && spline.isClosed() == spline.isPeriodic()
                && spline.points().size() == breaks.length - 1 + DEGREE
                && spline.dPoints().size() >= DEGREE
                && IntStream.range(1, breaks.length)
                        .allMatch(i -> Math.abs(breaks[i] - breaks[i - 1] - step) <= ROUNDING * step);
    }

    private static Spline divided(Spline spline, int parts) {
        int count = parts * (spline.breaks().length - 1);
        return spline.between(spline.start(), spline.end())
                .withKnots(IntStream.range(1, count)
                        .filter(i -> i % parts != 0)
                        .mapToDouble(i -> spline.start() + (spline.end() - spline.start()) * i / count)
                        .toArray());
    }

    private static InkscapeSpline withStraightEnds(Spline clamped) {
        List<double[]> nodes = clamped.dPoints().toList();
        nodes.remove(nodes.size() - 2);
        nodes.remove(1);
        return new InkscapeSpline(nodes, false);
    }

    /** Only the two spans at each end differ from the spline's. */
    private boolean endsLieOn(Spline exact, double tolerance) {
        Spline spline = spline();
        double reach = Math.min(2, spline.end());
        return IntStream.range(1, PROBES)
                .mapToDouble(i -> reach * i / PROBES)
                .allMatch(u -> exact.distanceTo(spline.pointAt(u)) <= tolerance
                        && exact.distanceTo(spline.pointAt(spline.end() - u)) <= tolerance);
    }

    /** The curve that Inkscape draws. */
    Spline spline() {
        List<double[]> dPoints = nodes.toList();
        int last = nodes.size() - 1;
        if (closed) {
            // Inkscape starts by the first node, and a periodic spline by its second d-point.
            Collections.rotate(dPoints, 1);
        } else {
            dPoints.add(last, third(last, last - 1));
            dPoints.add(1, third(0, 1));
        }
        return Spline.fromDPoints(Points.of(dPoints), DEGREE, Knots.UNIFORM, closed);
    }

    /** The polygon as Inkscape keeps it: cubics with their handles at the thirds, for a plain line marks a cusp. */
    Spline original() {
        List<double[]> points = new ArrayList<>(Collections.singleton(nodes.get(0)));
        for (int from = 0; from < (closed ? nodes.size() : nodes.size() - 1); from++) {
            int to = (from + 1) % nodes.size();
            Collections.addAll(points, third(from, to), third(to, from), nodes.get(to));
        }
        return Spline.fromBezierPoints(Points.of(points), DEGREE, Knots.UNIFORM, closed);
    }

    private double[] third(int from, int toward) {
        return Vectors.combine(2.0 / 3, nodes.get(from), 1.0 / 3, nodes.get(toward));
    }
}
