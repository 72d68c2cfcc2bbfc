package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.splinetracer.curve.Approximation;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Curve.Joint;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * A spline as a list of vertices that may be added, removed or made corners, with the knots following suit: each edge
 * carries the length of the span that runs along it. Mutable.
 *
 * <p>Corners divide the polygon into pieces. A piece of two or three vertices is a line or a parabola, which the spline
 * holds raised to its degree. The length of that one span has no effect on the shape, so it records the number of
 * vertices, and the polygon comes back as it was clicked.
 */
final class ControlPolygon {
    /** The span of a raised piece is this long for each of its edges. A power of two adds up without rounding. */
    private static final double RAISED_SPAN = 0.25;

    /** A raised piece has at most this many edges. */
    private static final int PARABOLA = 2;

    /** Differences below this, in pixels or in knots, are rounding. */
    private static final double ROUNDING = 1e-7;

    final List<Vertex> vertices;
    boolean closed;
    private final int degree;

    ControlPolygon(List<Vertex> vertices, int degree, boolean closed) {
        this.vertices = vertices;
        this.degree = degree;
        this.closed = closed;
    }

    static ControlPolygon of(Curve curve) {
        Spline spline = AugmentedSpline.of(curve);
        int degree = spline.degree();
        double[] knots = spline.knots();
        double[] pulls = spline.grevilleParameters();
        Points dPoints = spline.dPoints();
        List<Vertex> vertices = new ArrayList<>();
        for (int j = 0; j < dPoints.size(); j++) {
            boolean onKnot = knots[j + 1] == knots[j + degree];
            boolean end = !spline.isClosed() && (j == 0 || j == dPoints.size() - 1);
            Vertex vertex = new Vertex(dPoints.get(j), end ? curve.joints().get(knots[j + 1]) == Joint.CORNER : onKnot);
            int span = j + degree - (degree - 1) / 2;
            vertex.span = knots[span + 1] - knots[span];
            vertex.parameter = onKnot ? knots[j + 1] : pulls[j];
            vertices.add(vertex);
        }
        ControlPolygon polygon = new ControlPolygon(vertices, degree, spline.isClosed());
        if (!spline.isPeriodic()) {
            polygon.pieces().forEach(polygon::lowerIfRaised);
        }
        polygon.forgetSpansAtCorners();
        return polygon;
    }

    private void lowerIfRaised(List<Vertex> piece) {
        double span = piece.get((degree - 1) / 2).span;
        int edges = (int) Math.round(Math.min(span / RAISED_SPAN, degree));
        boolean marked = Math.abs(span - edges * RAISED_SPAN) < ROUNDING && edges >= 1 && edges <= PARABOLA;
        if (piece.size() != degree + 1 || edges >= degree || !marked) {
            return;
        }
        Bezier lowered = Bezier.of(points(piece));
        while (lowered.degree() > edges) {
            Approximation<Bezier> step = lowered.reducedKeepingEnds();
            if (step.error() > ROUNDING) {
                return;
            }
            lowered = step.curve();
        }
        vertices.removeAll(piece.subList(edges, degree));
        if (edges == PARABOLA) {
            piece.get(1).point = lowered.points().get(1);
            piece.get(1).parameter = piece.get(0).parameter + span / 2;
        }
        piece.subList(0, edges).forEach(vertex -> vertex.span = Double.NaN);
    }

    /** The edges next to a corner or an end have no span; that is not the empty span of a double knot. */
    private void forgetSpansAtCorners() {
        int count = vertices.size();
        for (int j = 0; j < count; j++) {
            if (vertices.get(j).corner || (!closed && (j == 0 || j == count - 1))) {
                for (int edge = j - degree / 2; edge < j + (degree - 1) / 2; edge++) {
                    Vertex vertex = vertices.get(Math.floorMod(edge, count));
                    vertex.span = vertex.span > 0 ? vertex.span : Double.NaN;
                }
            }
        }
    }

    /** The runs of vertices from corner to corner, which share their ends. A closed polygon must start at a corner. */
    List<List<Vertex>> pieces() {
        List<Vertex> path = new ArrayList<>(vertices);
        if (closed) {
            path.add(vertices.get(0));
        }
        List<List<Vertex>> pieces = new ArrayList<>();
        int from = 0;
        for (int j = 1; j < path.size(); j++) {
            if (path.get(j).corner || degree == 1 || j == path.size() - 1) {
                pieces.add(path.subList(from, j + 1));
                from = j;
            }
        }
        return pieces;
    }

    boolean isRaised(List<Vertex> piece) {
        return piece.size() <= degree;
    }

    /** The d-points of the spline that this polygon came from, wherever its vertices have moved since. */
    Points dPoints(boolean periodic) {
        if (periodic) {
            return points(vertices);
        }
        Points all = clampedPoints();
        return closed ? all.slice(0, all.size() - 1) : all;
    }

    private Points clampedPoints() {
        List<double[]> all = new ArrayList<>();
        all.add(vertices.get(0).point);
        for (List<Vertex> piece : pieces()) {
            Points points = points(piece);
            if (isRaised(piece)) {
                points = Bezier.of(points).elevated(degree + 1 - piece.size()).points();
            }
            all.addAll(points.slice(1, points.size()).toList());
        }
        return Points.of(all);
    }

    static Points points(List<Vertex> some) {
        return Points.of(some.stream().map(vertex -> vertex.point).collect(Collectors.toList()));
    }

    /** The curve on new knots, labelled as {@code old}. A closed one with corners starts at the first of them. */
    Curve toCurve(Curve old) {
        int corner = 0;
        while (corner < vertices.size() && !vertices.get(corner).corner) {
            corner++;
        }
        if (closed && corner == vertices.size()) {
            return AugmentedSpline.toCurve(old, periodic()).withJoints(Collections.emptyMap());
        }
        Collections.rotate(vertices, closed ? -corner : 0);
        Spline spline = clamped();
        Map<Double, Joint> ends = new TreeMap<>();
        if (!closed && vertices.get(0).corner) {
            ends.put(spline.start(), Joint.CORNER);
        }
        if (!closed && vertices.get(vertices.size() - 1).corner) {
            ends.put(spline.end(), Joint.CORNER);
        }
        return AugmentedSpline.toCurve(old, spline).withJoints(ends);
    }

    private Spline periodic() {
        List<Vertex> carriers = new ArrayList<>(vertices);
        Collections.rotate(carriers, -((degree - 1) / 2));
        double[] spans = spans(carriers);
        double[] period = new double[spans.length + 1];
        for (int i = 0; i < spans.length; i++) {
            period[i + 1] = period[i] + spans[i];
        }
        return Spline.periodic(degree, period, points(vertices));
    }

    private Spline clamped() {
        DoubleList knots = new DoubleList();
        double u = 0;
        knots.addAll(new double[degree + 1]);
        for (List<Vertex> piece : pieces()) {
            int first = (degree - 1) / 2;
            double[] spans = isRaised(piece)
                    ? new double[] {(piece.size() - 1) * RAISED_SPAN}
                    : spans(piece.subList(first, first + piece.size() - degree));
            for (double span : spans) {
                u += span;
                knots.add(u);
            }
            for (int copy = 1; copy < degree; copy++) {
                knots.add(u);
            }
        }
        knots.add(u);
        return Spline.of(degree, knots.toArray(), clampedPoints(), closed);
    }

    /** An edge without a span takes its neighbour's. An empty span stays only between two others. */
    private double[] spans(List<Vertex> carriers) {
        double[] spans = carriers.stream().mapToDouble(vertex -> vertex.span).toArray();
        double known = Arrays.stream(spans).filter(span -> span > 0).findFirst().orElse(1);
        for (int i = 0; i < spans.length; i++) {
            boolean doubleKnot = spans[i] == 0 && degree > 2 && i > 0 && i + 1 < spans.length && spans[i - 1] > 0;
            if (spans[i] > 0) {
                known = spans[i];
            } else if (!doubleKnot) {
                spans[i] = known;
            }
        }
        return spans;
    }

    /** A control point of the stacked spline. */
    static final class Vertex {
        double[] point;
        boolean corner;

        /** The parameter at which it has most influence on the curve that it came from. */
        double parameter;

        /** The length of the span along the edge that leaves it, or NaN. */
        private double span = Double.NaN;

        Vertex(double[] point, boolean corner) {
            this.point = point;
            this.corner = corner;
        }
    }
}
