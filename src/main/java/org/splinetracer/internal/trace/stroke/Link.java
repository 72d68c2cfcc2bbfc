package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;

/** A way from one port to another: a hop, or several with a second pass along a segment between each two. */
final class Link {
    /** The most second passes in a row. */
    private static final int MOST_RETRACED = 3;

    /** The best links that a port keeps. It bounds the work on a mesh. */
    private static final int MOST_LINKS = 8;

    /** How far a smooth line from end to end makes up for the two turns of merging with a stroke and leaving it. */
    private static final double THROUGH = 0.6;

    final List<Hop> hops;
    final double cost;

    private Link(List<Hop> hops, double cost) {
        this.hops = new ArrayList<>(hops);
        this.cost = cost;
    }

    Port from() {
        return hops.get(0).from;
    }

    Port to() {
        return hops.get(hops.size() - 1).to;
    }

    /** What it saves against ending a stroke at either port. */
    double gain() {
        return Costs.end(from()) + Costs.end(to()) - cost;
    }

    /** The links from a port that gain anything, the best first, and one to each other port. */
    static List<Link> from(Port port) {
        List<Link> links = new ArrayList<>();
        search(port, new ArrayList<>(), 0, links);
        links.sort((a, b) -> Double.compare(b.gain(), a.gain()));
        List<Link> best = new ArrayList<>();
        for (Link link : links) {
            if (best.size() < MOST_LINKS && !reaches(best, link.to())) {
                best.add(link);
            }
        }
        return best;
    }

    private static boolean reaches(List<Link> links, Port port) {
        for (Link link : links) {
            if (link.to() == port) {
                return true;
            }
        }
        return false;
    }

    private static void search(Port port, List<Hop> way, double spent, List<Link> links) {
        Port origin = way.isEmpty() ? port : way.get(0).from;
        for (Hop hop : port.hops) {
            double cost = spent + hop.cost - (way.isEmpty() ? 0 : rebate(way.get(way.size() - 1), hop));
            boolean isNew = !retraces(way, hop.to.segment);
            way.add(hop);
            if (hop.to != origin && cost < Costs.end(origin) + Costs.end(hop.to)) {
                links.add(new Link(way, cost));
            }
            double onward = cost + hop.to.segment.retrace;
            if (isNew && way.size() <= MOST_RETRACED && onward < Costs.end(origin) + Costs.BURIED_END) {
                search(hop.to.opposite(), way, onward, links);
            }
            way.remove(way.size() - 1);
        }
    }

    private static boolean retraces(List<Hop> way, Segment segment) {
        for (Hop hop : way) {
            if (hop.to.segment == segment) {
                return true;
            }
        }
        return false;
    }

    /** Strokes that cross at a shallow angle share a segment. Only what lies beyond it tells that from a touch. */
    private static double rebate(Hop in, Hop out) {
        if (in.from == in.to || out.from == out.to) {
            return 0;
        }
        return THROUGH * Math.max(0, in.cost + out.cost - Costs.bend(in.from, out.to));
    }
}
