package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.ControlPolygon.Vertex;

/** A curve edited by the vertices of its {@link ControlPolygon}. They have no handles. */
final class EditableDPoints implements EditableCurve {
    private static final int LEAST_CLOSED = 3;

    private final Curve curve;
    private final List<Vertex> vertices;
    private final List<double[]> points;

    EditableDPoints(Curve curve) {
        this.curve = curve;
        vertices = ControlPolygon.of(curve).vertices;
        points = vertices.stream().map(vertex -> Planar.xy(vertex.point)).collect(Collectors.toList());
    }

    static Curve start(Click first, Click second, int degree) {
        List<Vertex> ends = Arrays.asList(
                new Vertex(first.place(), first.isCorner()), new Vertex(second.place(), second.isCorner()));
        return new ControlPolygon(ends, degree, false)
                .toCurve(Curve.of(Spline.fromDPoints(ControlPolygon.points(ends))));
    }

    @Override
    public List<double[]> points() {
        return Collections.unmodifiableList(points);
    }

    @Override
    public double parameter(int point) {
        return Breakpoint.snapped(curve.spline(), vertices.get(point).parameter);
    }

    @Override
    public boolean isCorner(int point) {
        return vertices.get(point).corner;
    }

    @Override
    public Curve moved(Set<Integer> some, double[] offset) {
        ControlPolygon polygon = ControlPolygon.of(curve);
        for (int point : some) {
            Vertex vertex = polygon.vertices.get(point);
            vertex.point = Planar.shifted(vertex.point, 1, offset);
        }
        Spline spline = AugmentedSpline.of(curve);
        return AugmentedSpline.toCurve(curve, spline.withDPoints(polygon.dPoints(spline.isPeriodic())));
    }

    @Override
    public Curve pulled(int point, Side side, double[] tip) {
        throw noHandles();
    }

    @Override
    public Curve released(int point, Side side) {
        throw noHandles();
    }

    private static SplineException noHandles() {
        return new SplineException("A d-point has no handles: edit the curve by through-points or as Bézier.");
    }

    @Override
    public Curve inserted(double u) {
        Spline spline = AugmentedSpline.of(curve);
        double at = Breakpoint.clearOfOthers(spline, u);
        ControlPolygon polygon = ControlPolygon.of(curve);
        for (List<Vertex> piece : spline.isPeriodic() ? Collections.<List<Vertex>>emptyList() : polygon.pieces()) {
            double from = piece.get(0).parameter;
            if (polygon.isRaised(piece) && from < at && at < from + new Breakpoint(spline, from).span(Side.AFTER)) {
                raise(polygon, piece, spline.pointAt(at));
                return polygon.toCurve(curve);
            }
        }
        return AugmentedSpline.toCurve(curve, spline.withKnot(at));
    }

    /** Raises a piece's degree: a line gets a vertex at the click, and a parabola is degree-elevated. */
    private static void raise(ControlPolygon polygon, List<Vertex> piece, double[] clicked) {
        double[] added = clicked;
        if (piece.size() > 2) {
            Points raised = Bezier.of(ControlPolygon.points(piece)).elevated(1).points();
            added = raised.get(1);
            piece.get(1).point = raised.get(2);
        }
        polygon.vertices.add(polygon.vertices.indexOf(piece.get(0)) + 1, new Vertex(added, false));
    }

    @Override
    public Optional<Curve> deleted(Set<Integer> some) {
        if (points.size() - some.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(edited(polygon -> {
            List<Vertex> removed = some.stream().map(polygon.vertices::get).collect(Collectors.toList());
            polygon.vertices.removeAll(removed);
            polygon.closed &= polygon.vertices.size() >= LEAST_CLOSED;
        }));
    }

    @Override
    public Curve withJoint(Set<Integer> some, Curve.Joint joint) {
        boolean corner = joint == Curve.Joint.CORNER;
        return some.stream().allMatch(point -> isCorner(point) == corner)
                ? curve
                : edited(polygon -> some.forEach(point -> polygon.vertices.get(point).corner = corner));
    }

    @Override
    public Curve extended(Click click) {
        double[] last = vertices.get(vertices.size() - 1).point;
        return edited(polygon -> polygon.vertices.add(new Vertex(Planar.at(last, click.place()), click.isCorner())));
    }

    @Override
    public Curve closed() {
        List<double[]> distinct = new ArrayList<>(points);
        if (Splicing.meet(points.get(0), points.get(points.size() - 1))) {
            distinct.remove(points.size() - 1);
        }
        if (distinct.size() < LEAST_CLOSED) {
            throw new SplineException("A closed curve needs at least " + LEAST_CLOSED + " d-points: add more.");
        }
        return edited(polygon -> {
            polygon.vertices.subList(distinct.size(), points.size()).clear();
            polygon.closed = true;
        });
    }

    @Override
    public Curve opened() {
        return points.size() < 2
                ? CurveEdits.split(curve, curve.spline().start()).get(0)
                : edited(polygon -> polygon.closed = false);
    }

    private Curve edited(Consumer<ControlPolygon> edit) {
        ControlPolygon polygon = ControlPolygon.of(curve);
        edit.accept(polygon);
        return polygon.toCurve(curve);
    }
}
