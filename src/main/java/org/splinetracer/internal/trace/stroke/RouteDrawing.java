package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Draws a route as one path for each stroke. Where several passes share a segment, each gets its own side of the ink.
 */
final class RouteDrawing {
    /** In pixels: a lower bump may be the roughness of an edge. */
    private static final double LEAST_BUMP = 1;

    private final Word word;
    private final List<Pass> route;
    private final EdgeProbe probe;

    /**
     * The way into each pass and the way out of it. There is none where a stroke starts or ends, unless it is closed.
     */
    private final @Nullable Transition[] in;

    private final @Nullable Transition[] out;

    /** The numbers of the passes along each segment. */
    private final Map<Segment, List<Integer>> passes = new HashMap<>();

    private RouteDrawing(Word word, List<Pass> route, EdgeProbe probe) {
        this.word = word;
        this.route = route;
        this.probe = probe;
        in = new Transition[route.size()];
        out = new Transition[route.size()];
        for (int i = 0, first = 0; i < route.size(); i++) {
            passes.computeIfAbsent(route.get(i).entry.segment, key -> new ArrayList<>(2))
                    .add(i);
            in[i] = route.get(i).in;
            out[i] = endsStroke(i) ? route.get(i).closing() : route.get(i + 1).in;
            if (endsStroke(i)) {
                in[first] = out[i];
                first = i + 1;
            }
        }
    }

    /** The strokes in their order. They still have to be centred where they cross junctions. */
    static List<Stroke> draw(Word word, List<Pass> route, EdgeProbe probe) {
        RouteDrawing drawing = new RouteDrawing(word, route, probe);
        List<Stroke> strokes = new ArrayList<>();
        for (int last = 0, first = 0; last < route.size(); last++) {
            if (drawing.endsStroke(last)) {
                strokes.add(new Stroke(route.subList(first, last + 1), drawing.stroke(first, last)));
                first = last + 1;
            }
        }
        return strokes;
    }

    private boolean endsStroke(int pass) {
        return pass + 1 == route.size() || route.get(pass + 1).in == null;
    }

    private StrokePath stroke(int first, int last) {
        StrokePath path = new StrokePath(64);
        path.closed = in[first] != null || route.get(first).entry.segment.path.closed;
        for (int i = first; i <= last; i++) {
            StrokePath lane = lane(i);
            if (i == first && !path.closed) {
                path.freeStart = finish(path, route.get(i).entry, lane.radius[0]);
            }
            path.addAll(lane);
            Transition way = out[i];
            if (way != null) {
                way.draw(path, probe);
            } else if (!path.closed) {
                path.freeEnd = finish(path, route.get(i).exit, lane.radius[lane.size - 1]);
            }
        }
        return path;
    }

    /** Takes the path into the junction at an end, or else tells that the end is free. */
    private boolean finish(StrokePath path, SegmentEnd end, double radius) {
        if (!end.isFree()) {
            double beyond = overshoot(end, radius);
            path.add(
                    end.node.x + beyond * end.ahead.dx, end.node.y + beyond * end.ahead.dy, radius, StrokePath.CROWDED);
        }
        return end.isFree();
    }

    /** How far a stroke goes on past the line that it ends on. A short way shows only as a bump on the far edge. */
    private double overshoot(SegmentEnd end, double radius) {
        double ahead = farEdge(end, 0);
        double bump = ahead - (farEdge(end, radius + 1) + farEdge(end, -radius - 1)) / 2;
        return bump > LEAST_BUMP ? Math.max(0, ahead - radius) : 0;
    }

    /** The distance straight on to the edge of the ink, from a point to one side of an end's node; or NaN. */
    private double farEdge(SegmentEnd end, double aside) {
        double x = end.node.x - aside * end.ahead.dy;
        double y = end.node.y + aside * end.ahead.dx;
        return probe.isInk(x, y) ? probe.edge(x, y, 1, end.ahead.dx, end.ahead.dy, end.node.radius) : Double.NaN;
    }

    /** The line of one pass along its segment. */
    private StrokePath lane(int pass) {
        SegmentEnd entry = route.get(pass).entry;
        StrokePath lane = entry.segment.path.slice(0, entry.segment.path.size);
        if (passesAlong(entry).size() > 1) {
            double first = side(pass, word.ends.get(entry.index & ~1));
            double last = -side(pass, word.ends.get(entry.index | 1));
            shift(lane, entry, Double.isNaN(first) ? last : first, Double.isNaN(last) ? first : last);
        }
        if (!entry.atStart) {
            lane.reverse();
        }
        return lane;
    }

    private List<Integer> passesAlong(SegmentEnd end) {
        return Objects.requireNonNull(passes.get(end.segment));
    }

    /** From -1 to 1: the side on which a pass leaves by an end, among the others; NaN if that cannot be told. */
    private double side(int pass, SegmentEnd end) {
        double own = bearing(pass, end);
        int balance = 0;
        int others = 0;
        for (int other : passesAlong(end)) {
            double theirs = bearing(other, end);
            if (other != pass && !Double.isNaN(own - theirs)) {
                balance += (int) Math.signum(own - theirs);
                others++;
            }
        }
        return others == 0 ? Double.NaN : (double) balance / others;
    }

    /** The bearing of the segment that a pass comes from or goes to at an end; NaN if it stops or turns back there. */
    private double bearing(int pass, SegmentEnd end) {
        Transition way = end == route.get(pass).entry ? in[pass] : out[pass];
        return way == null || way.from == way.to ? Double.NaN : end.bearing(way.to == end ? way.from : way.to);
    }

    /** Moves a lane to its side of the ink. Passes that change sides do so where the ink is narrowest. */
    private void shift(StrokePath lane, SegmentEnd entry, double firstSide, double lastSide) {
        StrokePath middle = entry.segment.path;
        int waist = entry.segment.waist();
        double radius = Math.min(word.penRadius(entry), middle.radius[waist]);
        for (int i = 0; i < lane.size; i++) {
            double shift = (i < waist ? firstSide : lastSide) * (middle.radius[i] - radius);
            if (Double.isFinite(shift)) {
                double[] normal = middle.normal(i);
                lane.x[i] += shift * normal[0];
                lane.y[i] += shift * normal[1];
            }
            lane.radius[i] = radius;
            lane.kind[i] = StrokePath.CROWDED;
        }
    }
}
