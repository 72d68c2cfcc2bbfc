package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Chooses the ways of the pen through a whole graph: the links, at most one a port, that cost least together. */
final class Routes {
    /** A neighbour that is finer than this share of the usual pen is a hairline, and no measure of the pen. */
    private static final double FINEST = 0.8;

    /** More rounds of centring bring no gain. */
    private static final int CENTERING_ROUNDS = 3;

    /** In pen radii: a shorter stroke is a dot. */
    private static final double DOT = 0.6;

    private final List<SegmentEnd> ports = new ArrayList<>();
    private final List<List<Connection>> links = new ArrayList<>();
    private final boolean[] walked;
    private final Matching matching;

    private Routes(StrokeGraph graph, EdgeProbe probe) {
        List<Segment> segments = graph.segments;
        for (Segment segment : segments) {
            ports.add(segment.start);
            ports.add(segment.end);
        }
        for (SegmentEnd port : ports) {
            port.hops.clear();
            Transition.findAll(port, graph, probe);
        }
        for (Segment segment : segments) {
            segment.penRadius = penAround(segment, graph.penRadius);
            segment.retrace = RouteCosts.retrace(segment);
        }
        for (SegmentEnd port : ports) {
            links.add(Connection.from(port));
        }
        walked = new boolean[segments.size()];
        matching = match();
        matching.openCircuits(RouteCosts.CIRCUIT);
    }

    /** The strokes of one piece of ink: at least one, each in either direction. A dot has one point. */
    static List<StrokePath> strokes(StrokeGraph graph) {
        List<StrokePath> strokes = new ArrayList<>();
        if (graph.branches.size() == 1) {
            SkeletonBranch branch = graph.branches.get(0);
            StrokePath chain = branch.chain;
            chain.closed = branch.from == branch.to;
            chain.freeStart = !chain.closed;
            chain.freeEnd = !chain.closed;
            chain.size -= chain.closed ? 1 : 0;
            strokes.add(graph.centering.smoothed(chain));
        } else {
            strokes = draw(graph);
            strokes = graph.addUncovered(strokes) ? draw(graph) : strokes;
        }
        strokes.replaceAll(path -> graph.centering.centred(path, CENTERING_ROUNDS));
        boolean isDot =
                strokes.isEmpty() || (strokes.size() == 1 && strokes.get(0).length() < DOT * strokes.get(0).radius[0]);
        return isDot ? Collections.singletonList(graph.page.dot(graph.component)) : strokes;
    }

    private static List<StrokePath> draw(StrokeGraph graph) {
        return RouteDrawing.draw(
                graph.segments.size(), new Routes(graph, graph.page.probe).walkAll(), graph.page.probe);
    }

    /** The median radius of the strokes that meet a segment. */
    private static double penAround(Segment segment, double usual) {
        List<Double> radii = new ArrayList<>();
        for (SegmentEnd port : new SegmentEnd[] {segment.start, segment.end}) {
            for (Transition hop : port.hops) {
                if (hop.to.segment != segment) {
                    radii.add(hop.to.radius);
                }
            }
        }
        radii.sort(null);
        return radii.isEmpty() ? usual : Math.max(FINEST * usual, radii.get((radii.size() - 1) / 2));
    }

    /** A link counts if both its ports keep it, with the gain that the first of them sees. */
    private Matching match() {
        int[][] partners = new int[ports.size()][];
        double[][] gains = new double[ports.size()][];
        for (SegmentEnd port : ports) {
            List<Connection> mutual = new ArrayList<>();
            for (Connection link : links.get(port.index())) {
                Connection back = find(link.to, port);
                if (back != null) {
                    mutual.add(port.index() < link.to.index() ? link : back);
                }
            }
            mutual.sort((a, b) -> Double.compare(b.gain(), a.gain()));
            partners[port.index()] = new int[mutual.size()];
            gains[port.index()] = new double[mutual.size()];
            for (int i = 0; i < mutual.size(); i++) {
                Connection link = mutual.get(i);
                partners[port.index()][i] = (link.from == port ? link.to : link.from).index();
                gains[port.index()][i] = link.gain();
            }
        }
        return Matching.of(partners, gains);
    }

    private @Nullable Connection find(SegmentEnd from, SegmentEnd to) {
        for (Connection link : links.get(from.index())) {
            if (link.to == to) {
                return link;
            }
        }
        return null;
    }

    private List<List<Pass>> walkAll() {
        List<List<Pass>> routes = new ArrayList<>();
        for (SegmentEnd port : ports) {
            if (matching.mate(port.index()) == Matching.SINGLE && !walked[port.segment.index]) {
                routes.add(walk(port));
            }
        }
        for (SegmentEnd port : ports) {
            if (!walked[port.segment.index]) {
                routes.add(walk(port));
            }
        }
        return routes;
    }

    private List<Pass> walk(SegmentEnd start) {
        List<Pass> route = new ArrayList<>();
        Pass pass = new Pass(start);
        route.add(pass);
        while (true) {
            walked[pass.entry.segment.index] = true;
            SegmentEnd exit = pass.entry.opposite();
            int mate = matching.mate(exit.index());
            Connection link = mate == Matching.SINGLE ? null : find(exit, ports.get(mate));
            if (link == null) {
                return route;
            }
            for (Transition hop : link.hops()) {
                pass.out = hop;
                pass = new Pass(hop.to);
                pass.in = hop;
                route.add(pass);
            }
            if (link.to == start) {
                route.get(0).in = route.remove(route.size() - 1).in;
                return route;
            }
        }
    }
}
