package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A way from one port to another across a junction, or back into the same port. */
final class Hop {
    /** In radians: a turn beyond this is made on the spot. */
    private static final double SHARP = 1.9;

    /** In pen radii: forks that are nearer to each other are one crossing, which the grid of pixels has split. */
    private static final double NECK = 1.5;

    /** The most branches that one junction is crossed by. */
    private static final int MOST_BRANCHES = 4;

    /** More than any junction of handwriting has. They bound the work on a mesh. */
    private static final int MOST_NODES = 8;

    private static final int MOST_HOPS = 8;

    /** The points by which a smooth way is drawn. */
    private static final int POINTS = 5;

    final Port from;
    final Port to;
    final double cost;

    /** The nodes on the way. */
    private final List<Node> nodes;

    /** Whether the smooth curve between the ports stays on the ink. */
    private final boolean direct;

    private Hop(Port from, Port to, List<Node> nodes, Probe probe) {
        this.from = from;
        this.to = to;
        this.nodes = nodes;
        direct = from != to && !isSharp() && staysOnInk(probe);
        cost = from == to
                ? Costs.reversal(from)
                : Costs.bend(from, to) + (direct ? atNeck(probe) : Costs.detour(from, to, nodes));
    }

    /** Lists at a port the best hops from it. */
    static void findAll(Port port, Probe probe) {
        List<List<Node>> ways = new ArrayList<>();
        ways.add(extended(new ArrayList<>(), port.node));
        for (int i = 0; i < ways.size(); i++) {
            List<Node> way = ways.get(i);
            Node node = last(way);
            for (Port other : node.ports) {
                port.hops.add(new Hop(port, other, way, probe));
            }
            for (Branch branch : node.branches) {
                Node next = branch.across(node);
                if (branch.inJunction && way.size() <= MOST_BRANCHES && ways.size() < MOST_NODES && !ends(ways, next)) {
                    ways.add(extended(way, next));
                }
            }
        }
        port.hops.sort(Comparator.comparingDouble(hop -> hop.cost));
        port.hops
                .subList(Math.min(MOST_HOPS, port.hops.size()), port.hops.size())
                .clear();
    }

    private static Node last(List<Node> way) {
        return way.get(way.size() - 1);
    }

    private static boolean ends(List<List<Node>> ways, Node node) {
        for (List<Node> way : ways) {
            if (last(way) == node) {
                return true;
            }
        }
        return false;
    }

    private static List<Node> extended(List<Node> way, Node node) {
        List<Node> longer = new ArrayList<>(way);
        longer.add(node);
        return longer;
    }

    private boolean isSharp() {
        return Math.abs(Port.turn(from.heading, to.heading + Math.PI)) > SHARP;
    }

    /** The cost of changing sides in a junction that is just a neck between two forks, as where two bends touch. */
    private double atNeck(Probe probe) {
        Node a = from.node;
        Node b = to.node;
        double length = a.distance(b.x, b.y);
        double penRadius = (from.radius + to.radius) / 2;
        boolean isNeck = nodes.size() == 2 && a.ports.size() == 2 && b.ports.size() == 2 && length >= NECK * penRadius;
        if (!isNeck || side(from) * side(to) > 0) {
            return 0;
        }
        double waist =
                probe.across((a.x + b.x) / 2, (a.y + b.y) / 2, (b.y - a.y) / length, (a.x - b.x) / length, a.radius);
        return Double.isNaN(waist) ? 0 : Costs.crossing(waist / 2, penRadius);
    }

    /** The side of the line between the two nodes on which a port lies, by its sign. */
    private double side(Port port) {
        return (port.x - from.node.x) * (to.node.y - from.node.y) - (port.y - from.node.y) * (to.node.x - from.node.x);
    }

    private boolean staysOnInk(Probe probe) {
        Track way = new Track(POINTS);
        drawSmooth(way, 0);
        for (int i = 0; i < way.size; i++) {
            if (!probe.isInk(way.x[i], way.y[i])) {
                return false;
            }
        }
        return true;
    }

    /** Adds the inner points of Hermite's cubic between the ports. */
    private void drawSmooth(Track track, double radius) {
        double length = from.distance(to);
        for (int point = 1; point <= POINTS; point++) {
            double t = point / (POINTS + 1.0);
            double blend = t * t * (3 - 2 * t);
            double out = length * t * (1 - t) * (1 - t);
            double in = length * t * t * (1 - t);
            track.add(
                    from.x + blend * (to.x - from.x) + out * from.ahead.dx + in * to.ahead.dx,
                    from.y + blend * (to.y - from.y) + out * from.ahead.dy + in * to.ahead.dy,
                    radius,
                    Track.CROWDED);
        }
    }

    /** Adds the points between the ports to a track that has come to the first. */
    void draw(Track track, Probe probe) {
        double radius = track.radius[track.size - 1];
        double[] vertex = Corners.meeting(from.ahead, to.ahead, radius, probe);
        if (vertex != null) {
            track.add(vertex[0], vertex[1], radius, Track.CORNER);
        } else if (direct) {
            drawSmooth(track, radius);
        } else if (from == to && from.node.isTip()) {
            Track own = from.segment.track;
            double ahead = Math.max(0, own.radius[from.atStart ? 0 : own.size - 1] - radius);
            track.add(from.x + ahead * from.ahead.dx, from.y + ahead * from.ahead.dy, radius, Track.CORNER);
        } else {
            Node apex = apex();
            for (Node node : nodes) {
                track.add(node.x, node.y, radius, node == apex && isSharp() ? Track.CORNER : Track.CROWDED);
            }
        }
    }

    private Node apex() {
        Node apex = nodes.get(0);
        for (Node node : nodes) {
            if (wayThrough(node) > wayThrough(apex)) {
                apex = node;
            }
        }
        return apex;
    }

    private double wayThrough(Node node) {
        return node.distance(from.x, from.y) + node.distance(to.x, to.y);
    }
}
