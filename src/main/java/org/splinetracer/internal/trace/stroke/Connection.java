package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** A way from one port to another: a hop, or several with a second pass along a segment between each two. */
final class Connection {
    /** The most ways that are followed from a port, the cheapest first. It bounds the work on a mesh. */
    private static final int MOST_WAYS = 12;

    private static final Comparator<Connection> CHEAPEST = (a, b) -> Double.compare(a.cost, b.cost);

    final SegmentEnd from;
    final SegmentEnd to;

    private final @Nullable Connection before;
    private final Transition last;
    private final double cost;

    private Connection(@Nullable Connection before, Transition last) {
        this.before = before;
        this.last = last;
        from = before == null ? last.from : before.from;
        to = last.to;
        cost = last.cost
                + (before == null
                        ? 0
                        : before.cost + before.to.segment.retrace + RouteCosts.through(before.last, last));
    }

    /** The links from a port that gain anything, at most one to each other port. */
    static List<Connection> from(SegmentEnd port) {
        List<Connection> links = new ArrayList<>();
        Queue<Connection> ways = new PriorityQueue<>(CHEAPEST);
        double dearest = RouteCosts.end(port) + RouteCosts.BURIED_END;
        for (Transition hop : port.hops) {
            ways.add(new Connection(null, hop));
        }
        for (int count = 0; count < MOST_WAYS && !ways.isEmpty(); count++) {
            Connection way = ways.remove();
            if (way.to != port && way.gain() > 0) {
                way.keepIfBest(links);
            }
            if (way.cost + way.to.segment.retrace < dearest && !way.hasRetraced(way.to.segment)) {
                for (Transition hop : way.to.opposite().hops) {
                    ways.add(new Connection(way, hop));
                }
            }
        }
        return links;
    }

    /** What it saves against ending a stroke at either port. */
    double gain() {
        return RouteCosts.end(from) + RouteCosts.end(to) - cost;
    }

    List<Transition> hops() {
        List<Transition> hops = new ArrayList<>();
        for (Connection link = this; link != null; link = link.before) {
            hops.add(link.last);
        }
        Collections.reverse(hops);
        return hops;
    }

    private void keepIfBest(List<Connection> links) {
        for (int i = 0; i < links.size(); i++) {
            if (links.get(i).to == to) {
                links.set(i, cost < links.get(i).cost ? this : links.get(i));
                return;
            }
        }
        links.add(this);
    }

    private boolean hasRetraced(Segment segment) {
        return before != null && (before.to.segment == segment || before.hasRetraced(segment));
    }
}
