package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Draws routes as paths. Where several passes share a segment, each gets its own side of the ink. */
final class RouteDrawing {
    /** The passes along each segment. */
    private final List<List<Pass>> traffic = new ArrayList<>();

    private RouteDrawing(int segments, List<List<Pass>> routes) {
        for (int i = 0; i < segments; i++) {
            traffic.add(new ArrayList<>(2));
        }
        for (List<Pass> route : routes) {
            for (Pass pass : route) {
                traffic.get(pass.entry.segment.index).add(pass);
            }
        }
    }

    /** One path for each route through a graph with this many segments. */
    static List<StrokePath> draw(int segments, List<List<Pass>> routes, EdgeProbe probe) {
        RouteDrawing lanes = new RouteDrawing(segments, routes);
        List<StrokePath> paths = new ArrayList<>();
        for (List<Pass> route : routes) {
            paths.add(lanes.draw(route, probe));
        }
        return paths;
    }

    private StrokePath draw(List<Pass> route, EdgeProbe probe) {
        StrokePath path = new StrokePath(64);
        for (Pass pass : route) {
            StrokePath lane = lane(pass);
            if (pass.in == null) {
                path.freeStart = finish(path, pass.entry, lane.radius[0]);
            }
            path.addAll(lane);
            if (pass.out == null) {
                path.freeEnd = finish(path, pass.entry.opposite(), lane.radius[lane.size - 1]);
            } else {
                pass.out.draw(path, probe);
            }
        }
        path.closed = route.get(0).in != null;
        return path;
    }

    /** Takes an end into its junction, or else tells that it is free. */
    private static boolean finish(StrokePath path, SegmentEnd port, double radius) {
        if (!port.node.isTip()) {
            path.add(port.node.x, port.node.y, radius, StrokePath.CROWDED);
        }
        return port.node.isTip();
    }

    private StrokePath lane(Pass pass) {
        Segment segment = pass.entry.segment;
        StrokePath lane = segment.path.slice(0, segment.path.size);
        if (traffic.get(segment.index).size() > 1) {
            double first = side(pass, segment.start);
            double last = -side(pass, segment.end);
            shift(lane, segment, Double.isNaN(first) ? last : first, Double.isNaN(last) ? first : last);
        }
        if (!pass.entry.atStart) {
            lane.reverse();
        }
        return lane;
    }

    /** From -1 to 1: the side on which a pass leaves by a port, among the others; NaN if that cannot be told. */
    private double side(Pass pass, SegmentEnd port) {
        double own = bearing(pass, port);
        int balance = 0;
        int others = 0;
        for (Pass other : traffic.get(port.segment.index)) {
            double theirs = bearing(other, port);
            if (other != pass && !Double.isNaN(own - theirs)) {
                balance += (int) Math.signum(own - theirs);
                others++;
            }
        }
        return others == 0 ? Double.NaN : (double) balance / others;
    }

    private static double bearing(Pass pass, SegmentEnd port) {
        SegmentEnd next = pass.beyond(port);
        return next == port ? Double.NaN : port.bearing(next);
    }

    /** Passes that change sides do so where the ink is narrowest. */
    private static void shift(StrokePath lane, Segment segment, double firstSide, double lastSide) {
        StrokePath middle = segment.path;
        int waist = segment.waist;
        double radius = Math.min(segment.penRadius, middle.radius[waist]);
        for (int i = 0; i < lane.size; i++) {
            int a = middle.before(i);
            int b = middle.after(i);
            double shift = (i < waist ? firstSide : lastSide) * (middle.radius[i] - radius) / middle.distance(a, b);
            if (Double.isFinite(shift)) {
                lane.x[i] += shift * (middle.y[b] - middle.y[a]);
                lane.y[i] += shift * (middle.x[a] - middle.x[b]);
            }
            lane.radius[i] = radius;
            lane.kind[i] = StrokePath.CROWDED;
        }
    }
}
