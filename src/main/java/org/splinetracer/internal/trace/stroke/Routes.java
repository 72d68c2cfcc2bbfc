package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the ways of the pen through a whole graph: the links, at most one a port, that cost least together. */
final class Routes {
    /** A neighbour that is finer than this share of the usual pen is a hairline, and no measure of the pen. */
    private static final double FINEST = 0.8;

    private final List<Port> ports = new ArrayList<>();
    private final List<List<Link>> links = new ArrayList<>();
    private final boolean[] walked;
    private final Matching matching;

    private Routes(List<Segment> segments, Probe probe) {
        for (Segment segment : segments) {
            ports.add(segment.start);
            ports.add(segment.end);
        }
        for (Port port : ports) {
            Hop.findAll(port, probe);
        }
        for (Segment segment : segments) {
            segment.penRadius = penAround(segment);
            segment.retrace = Costs.retrace(segment);
        }
        for (Port port : ports) {
            links.add(Link.from(port));
        }
        walked = new boolean[segments.size()];
        matching = match();
        matching.openCircuits(Costs.CIRCUIT);
    }

    /** The passes of each stroke. A stroke is closed if a hop leads to its first pass. */
    static List<List<Pass>> through(List<Segment> segments, Probe probe) {
        return new Routes(segments, probe).walkAll();
    }

    /** The median radius of the strokes that meet a segment. */
    private static double penAround(Segment segment) {
        List<Double> radii = new ArrayList<>();
        for (Port port : new Port[] {segment.start, segment.end}) {
            for (Hop hop : port.hops) {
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
        for (Port port : ports) {
            List<Link> mutual = new ArrayList<>();
            for (Link link : links.get(port.index())) {
                Link back = find(link.to, port);
                if (back != null) {
                    mutual.add(port.index() < link.to.index() ? link : back);
                }
            }
            mutual.sort((a, b) -> Double.compare(b.gain(), a.gain()));
            partners[port.index()] = new int[mutual.size()];
            gains[port.index()] = new double[mutual.size()];
            for (int i = 0; i < mutual.size(); i++) {
                Link link = mutual.get(i);
                partners[port.index()][i] = (link.from == port ? link.to : link.from).index();
                gains[port.index()][i] = link.gain();
            }
        }
        return Matching.of(partners, gains);
    }

    private @Nullable Link find(Port from, Port to) {
        for (Link link : links.get(from.index())) {
            if (link.to == to) {
                return link;
            }
        }
        return null;
    }

    private List<List<Pass>> walkAll() {
        List<List<Pass>> routes = new ArrayList<>();
        for (Port port : ports) {
            if (matching.mate(port.index()) == Matching.SINGLE && !walked[port.segment.index]) {
                routes.add(walk(port));
            }
        }
        for (Port port : ports) {
            if (!walked[port.segment.index]) {
                routes.add(walk(port));
            }
        }
        return routes;
    }

    private List<Pass> walk(Port start) {
        List<Pass> route = new ArrayList<>();
        Pass pass = new Pass(start);
        route.add(pass);
        while (true) {
            walked[pass.entry.segment.index] = true;
            Port exit = pass.entry.opposite();
            int mate = matching.mate(exit.index());
            Link link = mate == Matching.SINGLE ? null : find(exit, ports.get(mate));
            if (link == null) {
                return route;
            }
            for (Hop hop : link.hops()) {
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
