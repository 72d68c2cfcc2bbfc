package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;

/**
 * A curve edited by nodes on it. If it is exactly the {@link TSpline} through its nodes, each edit interpolates them
 * again. That would make any other curve jump, so those get a {@link LocalDeformation} instead.
 */
final class EditableThroughPoints implements EditableCurve {
    /** Two curves this close, in pixels, are the same except for rounding. */
    private static final double SAME_CURVE = 1e-6;

    private static final int PROBES_A_GAP = 4;

    private final Curve curve;
    private final Spline spline;
    private final NavigableMap<Double, Node> nodes;
    private final double[] parameters;
    private final List<double[]> points;

    EditableThroughPoints(Curve curve) {
        this.curve = curve;
        spline = AugmentedSpline.cubic(curve);
        nodes = CurveNodes.of(curve);
        parameters = nodes.keySet().stream().mapToDouble(u -> u).toArray();
        points = Arrays.stream(parameters)
                .mapToObj(u -> Planar.xy(spline.pointAt(u)))
                .collect(Collectors.toList());
    }

    static Curve start(Click first, Click second) {
        return Curve.of(TSpline.through(Arrays.asList(node(first), node(second)), false));
    }

    private static Node node(Click click) {
        return CurveNodes.withTangent(
                CurveNodes.plain(click.place(), click.isCorner()),
                Side.BEFORE,
                click.pull().orElse(null));
    }

    private Node node(int point) {
        return Objects.requireNonNull(nodes.get(parameters[point]));
    }

    /** Whether interpolating these nodes gives the curve as it is. A pen's widths would be lost on the way. */
    private boolean isThrough(NavigableMap<Double, Node> some) {
        if (spline.dimension() != 2 || points.stream().allMatch(point -> Splicing.meet(point, points.get(0)))) {
            return false;
        }
        int count = PROBES_A_GAP * points.size() + 1;
        Points own = spline.sample(count);
        Points other = interpolated(some, spline.isClosed()).spline().sample(count);
        return IntStream.range(0, count).allMatch(i -> Planar.distance(own.get(i), other.get(i)) <= SAME_CURVE);
    }

    private Curve interpolated(NavigableMap<Double, Node> some, boolean closed) {
        TSpline through = TSpline.through(new ArrayList<>(some.values()), closed);
        return AugmentedSpline.reshaped(curve, through.spline()).withTSpline(through);
    }

    private Curve bent(Spline edited, NavigableMap<Double, Node> some) {
        return CurveNodes.attach(AugmentedSpline.toCurve(curve, edited), some);
    }

    private NavigableMap<Double, Node> with(double u, Node node) {
        NavigableMap<Double, Node> copy = new TreeMap<>(nodes);
        copy.put(u, node);
        return copy;
    }

    @Override
    public List<double[]> points() {
        return Collections.unmodifiableList(points);
    }

    @Override
    public double parameter(int point) {
        return parameters[point];
    }

    @Override
    public boolean isCorner(int point) {
        return node(point).isCorner();
    }

    @Override
    public boolean showsHandles(int point) {
        return node(point).incoming().isPresent() || node(point).outgoing().isPresent();
    }

    /** Only a tangent's direction counts; its handle is drawn a third as long as the gap is wide. */
    @Override
    public Optional<double[]> handle(int point, Side side) {
        Breakpoint knot = new Breakpoint(spline, parameters[point]);
        if (!knot.has(side)) {
            return Optional.empty();
        }
        double chord = Planar.distance(points.get(point), neighbour(point, side));
        return Optional.of(Planar.shifted(points.get(point), side.sign * chord / 3, knot.tangent(side)));
    }

    /** The next point to one side, or the point itself at an end. */
    private double[] neighbour(int point, Side side) {
        int next = point + side.sign;
        return points.get(
                spline.isClosed()
                        ? Math.floorMod(next, points.size())
                        : Math.max(0, Math.min(points.size() - 1, next)));
    }

    @Override
    public Curve moved(Set<Integer> some, double[] offset) {
        if (!isThrough(nodes)) {
            return bent(new LocalDeformation(spline, parameters).moved(some, offset), nodes);
        }
        NavigableMap<Double, Node> moved = new TreeMap<>(nodes);
        for (int point : some) {
            moved.put(
                    parameters[point],
                    node(point).movedTo(Planar.shifted(node(point).point(), 1, offset)));
        }
        return interpolated(moved, spline.isClosed());
    }

    @Override
    public Curve pulled(int point, Side side, double[] tip) {
        double u = parameters[point];
        double[] direction = Vectors.times(side.sign, Planar.offset(points.get(point), tip));
        if (Vectors.norm(direction) == 0) {
            return curve;
        }
        double[] present = new Breakpoint(spline, u).tangent(side);
        NavigableMap<Double, Node> pulled = with(u, CurveNodes.withTangent(node(point), side, direction));
        return isThrough(with(u, CurveNodes.withTangent(node(point), side, present)))
                ? interpolated(pulled, spline.isClosed())
                : bent(turned(point, side, direction), pulled);
    }

    private Spline turned(int point, Side side, double[] direction) {
        double[] present = new Breakpoint(spline, parameters[point]).tangent(side);
        double angle = Math.atan2(direction[1], direction[0]) - Math.atan2(present[1], present[0]);
        List<Side> sides = isCorner(point) ? Collections.singletonList(side) : Arrays.asList(Side.values());
        return new LocalDeformation(spline, parameters).turned(point, sides, angle);
    }

    @Override
    public Curve released(int point, Side side) {
        NavigableMap<Double, Node> freed = with(parameters[point], CurveNodes.withTangent(node(point), side, null));
        if (isThrough(nodes)) {
            return interpolated(freed, spline.isClosed());
        }
        double[] behind = isCorner(point) ? points.get(point) : neighbour(point, side.opposite());
        double[] direction = Vectors.times(side.sign, Planar.offset(behind, neighbour(point, side)));
        return bent(turned(point, side, direction), freed);
    }

    @Override
    public Curve inserted(double u) {
        double at = Breakpoint.clearOfOthers(spline, u);
        return bent(spline.withKnot(at), with(at, Node.at(curve.spline().pointAt(at))));
    }

    @Override
    public Optional<Curve> deleted(Set<Integer> some) {
        NavigableMap<Double, Node> kept = new TreeMap<>(nodes);
        some.forEach(point -> kept.remove(parameters[point]));
        if (kept.size() < 2) {
            return Optional.empty();
        }
        if (isThrough(nodes)) {
            return Optional.of(interpolated(kept, spline.isClosed()));
        }
        double[] breaks = spline.breaks();
        double[] removed = Arrays.stream(breaks, 0, breaks.length - 1)
                .filter(u -> !kept.containsKey(nodeAt(u, Side.BEFORE)) || !kept.containsKey(nodeAt(u, Side.AFTER)))
                .toArray();
        return Optional.of(bent(Splicing.without(spline, kept.firstKey(), kept.lastKey(), removed), kept));
    }

    /** The parameter of the node at u, or of the next one to a side. */
    private double nodeAt(double u, Side side) {
        Double next = side == Side.BEFORE ? nodes.floorKey(u) : nodes.ceilingKey(u);
        return next != null ? next : side == Side.BEFORE ? nodes.lastKey() : nodes.firstKey();
    }

    @Override
    public Curve withJoint(Set<Integer> some, Curve.Joint joint) {
        boolean corner = joint == Curve.Joint.CORNER;
        boolean through = isThrough(nodes);
        NavigableMap<Double, Node> next = new TreeMap<>(nodes);
        Spline edited = spline;
        for (int point : some) {
            if (isCorner(point) != corner) {
                next.put(parameters[point], CurveNodes.plain(node(point).point(), corner));
                edited = through ? edited : jointed(edited, parameters[point], corner);
            }
        }
        return next.equals(nodes) ? curve : through ? interpolated(next, spline.isClosed()) : bent(edited, next);
    }

    private static Spline jointed(Spline old, double u, boolean corner) {
        Breakpoint knot = new Breakpoint(old, u);
        if (knot.isEnd() || corner) {
            return knot.withContinuityAtMost(0);
        }
        return new Breakpoint(knot.continuity() == 0 ? knot.aligned(true) : old, u).smoothed();
    }

    @Override
    public Curve extended(Click click) {
        if (isThrough(nodes)) {
            return interpolated(with(Double.POSITIVE_INFINITY, node(click)), false);
        }
        double[] to = Planar.at(spline.pointAt(spline.end()), click.place());
        Spline longer = Splicing.bridged(spline, isCorner(points.size() - 1), to, click.pull());
        return bent(longer, with(longer.end(), node(click)));
    }

    @Override
    public Curve closed() {
        if (isThrough(nodes)) {
            return interpolated(nodes, true);
        }
        Spline ring = Splicing.closed(spline);
        NavigableMap<Double, Node> next = new TreeMap<>(nodes);
        for (double end : new double[] {spline.start(), spline.end()}) {
            next.put(end, CurveNodes.plain(curve.spline().pointAt(end), new Breakpoint(ring, end).continuity() == 0));
        }
        return bent(ring, next);
    }

    @Override
    public Curve opened() {
        if (isThrough(nodes)) {
            return interpolated(nodes, false);
        }
        return bent(spline.between(nodes.firstKey(), points.size() < 2 ? spline.end() : nodes.lastKey()), nodes);
    }
}
