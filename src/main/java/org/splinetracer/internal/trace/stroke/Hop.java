package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;

/** A way from one port to another across a junction, or back into the same port. */
final class Hop {
    /** In radians: a turn beyond this is made on the spot. */
    private static final double SHARP = 1.9;

    /** The most branches that one junction is crossed by. */
    private static final int MOST_BRANCHES = 4;

    /** More than any junction of handwriting has. It bounds the work on a mesh. */
    private static final int MOST_NODES = 12;

    /** The points at which a smooth way is checked for ink. */
    private static final int CHECKS = 5;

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
        cost = from == to ? Costs.reversal(from) : Costs.bend(from, to) + (direct ? 0 : Costs.detour(from, to, nodes));
    }

    /** Lists at a port every hop from it. */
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

    /** Tries Hermite's cubic between the ports. */
    private boolean staysOnInk(Probe probe) {
        double length = from.distance(to);
        double outX = length * Math.cos(from.heading);
        double outY = length * Math.sin(from.heading);
        double inX = length * Math.cos(to.heading);
        double inY = length * Math.sin(to.heading);
        for (int check = 1; check <= CHECKS; check++) {
            double t = check / (CHECKS + 1.0);
            double blend = t * t * (3 - 2 * t);
            double x = from.x + blend * (to.x - from.x) + t * (1 - t) * ((1 - t) * outX + t * inX);
            double y = from.y + blend * (to.y - from.y) + t * (1 - t) * ((1 - t) * outY + t * inY);
            if (!probe.isInk(x, y)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the points between the ports to a track that has come to the first. */
    void draw(Track track) {
        double radius = track.radius[track.size - 1];
        if (from == to && from.node.isTip()) {
            Track own = from.segment.track;
            double ahead = Math.max(0, own.radius[from.atStart ? 0 : own.size - 1] - radius);
            track.add(
                    from.x + ahead * Math.cos(from.heading),
                    from.y + ahead * Math.sin(from.heading),
                    radius,
                    Track.CORNER);
        } else if (!direct) {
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
