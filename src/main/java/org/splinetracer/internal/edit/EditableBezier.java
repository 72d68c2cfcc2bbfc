package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Curve.Joint;
import org.splinetracer.internal.numeric.Vectors;

/**
 * A curve edited by the ends and handles of its Bézier segments. A joint is C¹ or C² by the multiplicity of its knot,
 * so no edit of the d-points can break it. Only G¹ has to be restored after an edit.
 */
public final class EditableBezier implements EditableCurve {
    /** Unit tangents this close are one direction, written with different rounding. */
    private static final double SAME_DIRECTION = 1e-6;

    private final Curve curve;
    private final Spline spline;
    private final double[] breaks;
    private final List<Bezier> segments;
    private final List<double[]> anchors = new ArrayList<>();

    EditableBezier(Curve curve) {
        this.curve = curve;
        spline = AugmentedSpline.cubic(curve);
        breaks = spline.breaks();
        segments = Planar.projection(spline).beziers();
        segments.forEach(segment -> anchors.add(segment.points().get(0)));
        if (!spline.isClosed()) {
            anchors.add(segments.get(segments.size() - 1).points().get(spline.degree()));
        }
    }

    static Curve start(Click first, Click second) {
        Bezier segment = Splicing.segment(first.place(), first.pull(), second.place(), second.pull());
        return withEnd(withEnd(Curve.of(segment.toSpline()), 0, first), 1, second);
    }

    /** As in any pen tool, a click without a drag is a corner. */
    private static Curve withEnd(Curve open, double u, Click click) {
        return click.isCorner() || !click.pull().isPresent() ? annotated(open, u, Joint.CORNER) : open;
    }

    private static Curve annotated(Curve plain, double u, Joint joint) {
        Map<Double, Joint> joints = new TreeMap<>(plain.joints());
        joints.put(u, joint);
        return plain.withJoints(joints);
    }

    /** The continuity that edits keep at a point. */
    public Joint joint(int point) {
        Breakpoint knot = knot(point);
        if (knot.continuity() > 0) {
            return knot.continuity() == 1 ? Joint.C1 : Joint.C2;
        }
        boolean straight =
                knot.isEnd() || Vectors.distance(knot.tangent(Side.BEFORE), knot.tangent(Side.AFTER)) < SAME_DIRECTION;
        return straight && curve.joints().get(breaks[point]) != Joint.CORNER ? Joint.G1 : Joint.CORNER;
    }

    private Breakpoint knot(int point) {
        return new Breakpoint(spline, breaks[point]);
    }

    @Override
    public List<double[]> points() {
        return Collections.unmodifiableList(anchors);
    }

    @Override
    public double parameter(int point) {
        return breaks[point];
    }

    @Override
    public boolean isCorner(int point) {
        return spline.multiplicity(breaks[point]) >= spline.degree() && joint(point) == Joint.CORNER;
    }

    @Override
    public boolean showsHandles(int point) {
        return true;
    }

    @Override
    public Optional<double[]> handle(int point, Side side) {
        int segment = side == Side.AFTER ? point : point - 1;
        if (!spline.isClosed() && (segment < 0 || segment == segments.size())) {
            return Optional.empty();
        }
        Points points = segments.get(Math.floorMod(segment, segments.size())).points();
        return Optional.of(points.get(side == Side.AFTER ? 1 : spline.degree() - 1));
    }

    @Override
    public Curve moved(Set<Integer> some, double[] offset) {
        if (some.size() == anchors.size()) {
            return CurveEdits.moved(curve, offset);
        }
        List<double[]> dPoints = spline.dPoints().toList();
        for (int point : some) {
            Breakpoint knot = knot(point);
            if (knot.continuity() < 2) {
                knot.owners()
                        .map(knot::distinct)
                        .forEach(j -> dPoints.set(j, Planar.shifted(dPoints.get(j), 1, offset)));
            }
        }
        return AugmentedSpline.toCurve(curve, pinned(spline.withDPoints(Points.of(dPoints)), some, offset));
    }

    /** Puts the C² joints back in place. They have no d-point of their own, so they drift with their neighbours. */
    private Spline pinned(Spline edited, Set<Integer> moved, double[] offset) {
        BitSet frozen = new BitSet();
        PointConstraints constraints = new PointConstraints(edited, frozen);
        List<Integer> drifting = new ArrayList<>();
        for (int point = 0; point < anchors.size(); point++) {
            if (edited.multiplicity(breaks[point]) < edited.degree() - 1) {
                drifting.add(point);
            } else {
                Breakpoint knot = new Breakpoint(edited, breaks[point]);
                knot.owners().map(knot::distinct).forEach(frozen::set);
            }
        }
        drifting.sort((a, b) -> Boolean.compare(moved.contains(a), moved.contains(b)));
        for (int point : drifting) {
            constraints.add(breaks[point], Planar.shifted(anchors.get(point), moved.contains(point) ? 1 : 0, offset));
        }
        return constraints.solve();
    }

    private Spline pinned(Spline edited) {
        return pinned(edited, Collections.emptySet(), new double[2]);
    }

    @Override
    public Curve pulled(int point, Side side, double[] tip) {
        Breakpoint knot = knot(point);
        List<double[]> dPoints = spline.dPoints().toList();
        if (knot.continuity() >= 2) {
            // A spline reproduces a line from its values at the Greville parameters: this adds a slope and no more.
            double[] pull = Planar.offset(handle(point, side).orElse(tip), tip);
            double[] slope = Vectors.times(side.sign * spline.degree() / knot.span(side), pull);
            double[] greville = spline.grevilleParameters();
            knot.owners().forEach(j -> {
                int own = knot.distinct(j);
                dPoints.set(own, Planar.shifted(dPoints.get(own), greville[j] - breaks[point], slope));
            });
            return AugmentedSpline.toCurve(curve, straightened(spline.withDPoints(Points.of(dPoints))));
        }
        double[] arm = Planar.offset(anchors.get(point), tip);
        double[] tangent = Vectors.times(side.sign, Vectors.unit(arm));
        Side other = side.opposite();
        knot.aim(dPoints, side, tangent, Vectors.norm(arm));
        if (joint(point) == Joint.C1) {
            knot.aim(dPoints, other, tangent, Vectors.norm(arm) * knot.span(other) / knot.span(side));
        } else if (joint(point) == Joint.G1 && knot.has(other) && Vectors.norm(arm) > 0) {
            knot.aim(dPoints, other, tangent, knot.armLength(other));
        }
        return AugmentedSpline.toCurve(curve, pinned(spline.withDPoints(Points.of(dPoints))));
    }

    /** Where an edit has turned one handle of a G¹ joint, the other follows. */
    private Spline straightened(Spline edited) {
        List<double[]> dPoints = edited.dPoints().toList();
        for (int point = 0; point < anchors.size(); point++) {
            double u = breaks[point];
            boolean inside = edited.isClosed() || (u > edited.start() && u < edited.end());
            if (inside
                    && u >= edited.start()
                    && edited.multiplicity(u) >= edited.degree()
                    && joint(point) == Joint.G1) {
                Breakpoint now = new Breakpoint(edited, u);
                double[] old = knot(point).tangent(Side.AFTER);
                boolean leavingTurned = Vectors.distance(old, now.tangent(Side.AFTER))
                        > Vectors.distance(old, now.tangent(Side.BEFORE));
                Side follower = leavingTurned ? Side.BEFORE : Side.AFTER;
                now.aim(dPoints, follower, now.tangent(follower.opposite()), now.armLength(follower));
            }
        }
        return edited.withDPoints(Points.of(dPoints));
    }

    /** The handle goes a third of the way to the next point, so that releasing both of a segment straightens it. */
    @Override
    public Curve released(int point, Side side) {
        double[] next = anchors.get(Math.floorMod(point + side.sign, anchors.size()));
        return pulled(point, side, Vectors.combine(2.0 / 3, anchors.get(point), 1.0 / 3, next));
    }

    /** The new joint is C², unless its segment is free at both ends: there a user expects handles of its own. */
    @Override
    public Curve inserted(double u) {
        double at = Breakpoint.clearOfOthers(spline, u);
        int next = -Arrays.binarySearch(breaks, at) - 1;
        boolean free = knot(next - 1).continuity() == 0 && knot(next).continuity() == 0;
        Spline finer = spline.withKnot(at);
        return AugmentedSpline.toCurve(curve, free ? new Breakpoint(finer, at).withContinuityAtMost(0) : finer);
    }

    @Override
    public Optional<Curve> deleted(Set<Integer> some) {
        List<Integer> kept = IntStream.range(0, anchors.size())
                .boxed()
                .filter(point -> !some.contains(point))
                .collect(Collectors.toList());
        if (kept.size() < 2) {
            return Optional.empty();
        }
        Spline rest = Splicing.without(
                spline,
                breaks[kept.get(0)],
                breaks[kept.get(kept.size() - 1)],
                some.stream().mapToDouble(this::parameter).toArray());
        return Optional.of(AugmentedSpline.toCurve(curve, straightened(rest)));
    }

    @Override
    public Curve withJoint(Set<Integer> some, Joint joint) {
        Curve result = curve;
        for (int point : some) {
            result = new EditableBezier(result).withJoint(point, joint);
        }
        return result;
    }

    private Curve withJoint(int point, Joint joint) {
        Breakpoint knot = knot(point);
        double u = breaks[point];
        if (joint == joint(point)) {
            return curve;
        }
        if (knot.isEnd()) {
            return annotated(curve, u, joint == Joint.CORNER ? joint : Joint.G1);
        }
        int continuity = joint == Joint.C2 ? 2 : joint == Joint.C1 ? 1 : 0;
        Spline edited = knot.withContinuityAtMost(continuity);
        if (knot.continuity() == 0 && joint != Joint.CORNER) {
            edited = knot.aligned(continuity > 0);
        }
        edited = straightened(pinned(new Breakpoint(edited, u).withContinuityAtLeast(continuity)));
        Curve result = AugmentedSpline.toCurve(curve, edited);
        return continuity == 0 ? annotated(result, u, joint) : result;
    }

    @Override
    public Curve extended(Click click) {
        Spline longer = appended(click.place(), click.pull());
        return withEnd(AugmentedSpline.toCurve(curve, longer), longer.end(), click);
    }

    @Override
    public Curve closed() {
        double[] first = anchors.get(0);
        boolean meets = Splicing.meet(first, anchors.get(anchors.size() - 1));
        return AugmentedSpline.toCurve(curve, (meets ? spline : appended(first, pullAt(0, Side.AFTER))).closedAtEnds());
    }

    private Spline appended(double[] place, Optional<double[]> pull) {
        int last = anchors.size() - 1;
        double[] end = spline.pointAt(spline.end());
        Bezier segment = Splicing.segment(end, pullAt(last, Side.BEFORE), Planar.at(end, place), pull);
        return Splicing.appended(spline, segment, breaks[last] - breaks[last - 1]);
    }

    /** The handle of a smooth end as a vector along the curve, which a new segment mirrors. */
    private Optional<double[]> pullAt(int end, Side inward) {
        return handle(end, inward)
                .filter(tip -> !isCorner(end))
                .map(tip -> Vectors.times(inward.sign, Planar.offset(anchors.get(end), tip)));
    }

    @Override
    public Curve opened() {
        return AugmentedSpline.toCurve(curve, spline.between(spline.start(), breaks[Math.max(1, anchors.size() - 1)]));
    }
}
