package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.trace.centering.EdgeProbe;

/** Chooses the ways of the pen through a whole graph: the links, at most one a port, that cost least together. */
final class Routes {
    /** A neighbour that is finer than this share of the usual pen is a hairline, and no measure of the pen. */
    private static final double FINEST = 0.8;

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
            Transition.findAll(port, graph, probe);
        }
        for (Segment segment : segments) {
            segment.penRadius = penAround(segment);
            segment.retrace = RouteCosts.retrace(segment);
        }
        for (SegmentEnd port : ports) {
            links.add(Connection.from(port));
        }
        walked = new boolean[segments.size()];
        matching = match();
        matching.openCircuits(RouteCosts.CIRCUIT);
    }

    /** The passes of each stroke. A stroke is closed if a hop leads to its first pass. */
    static List<List<Pass>> through(StrokeGraph graph, EdgeProbe probe) {
        return new Routes(graph, probe).walkAll();
    }

    /** The median radius of the strokes that meet a segment. */
    private static double penAround(Segment segment) {
        List<Double> radii = new ArrayList<>();
        for (SegmentEnd port : new SegmentEnd[] {segment.start, segment.end}) {
            for (Transition hop : port.hops) {
                if (hop.to.segment != segment) {
                    radii.add(hop.to.radius);
                }
            }
        }
        radii.sort(null);
        return radii.isEmpty()
                ? segment.penRadius
                : Math.max(FINEST * segment.penRadius, radii.get((radii.size() - 1) / 2));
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
