package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.centering.PenCorners;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** A way from one port to another across a junction, or back into the same port. */
final class Transition {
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

    final SegmentEnd from;
    final SegmentEnd to;
    final double cost;

    /** The nodes on the way. */
    private final List<SkeletonNode> nodes;

    /** Whether the smooth curve between the ports stays on the ink. */
    private final boolean direct;

    private Transition(SegmentEnd from, SegmentEnd to, List<SkeletonNode> nodes, StrokeGraph graph, EdgeProbe probe) {
        this.from = from;
        this.to = to;
        this.nodes = nodes;
        direct = from != to && !isSharp() && staysOnInk(probe);
        cost = from == to
                ? RouteCosts.reversal(from)
                : RouteCosts.bend(from, to) + (direct ? atNeck(graph, probe) : RouteCosts.detour(from, to, nodes));
    }

    /** Lists at a port the best hops from it. */
    static void findAll(SegmentEnd port, StrokeGraph graph, EdgeProbe probe) {
        List<List<SkeletonNode>> ways = new ArrayList<>();
        ways.add(extended(new ArrayList<>(), port.node));
        for (int i = 0; i < ways.size(); i++) {
            List<SkeletonNode> way = ways.get(i);
            SkeletonNode node = last(way);
            for (SegmentEnd other : graph.endsAt(node)) {
                port.hops.add(new Transition(port, other, way, graph, probe));
            }
            for (SkeletonBranch branch : node.branches) {
                SkeletonNode next = branch.across(node);
                if (graph.innerBranches.contains(branch)
                        && way.size() <= MOST_BRANCHES
                        && ways.size() < MOST_NODES
                        && !ends(ways, next)) {
                    ways.add(extended(way, next));
                }
            }
        }
        port.hops.sort(Comparator.comparingDouble(hop -> hop.cost));
        port.hops
                .subList(Math.min(MOST_HOPS, port.hops.size()), port.hops.size())
                .clear();
    }

    private static SkeletonNode last(List<SkeletonNode> way) {
        return way.get(way.size() - 1);
    }

    private static boolean ends(List<List<SkeletonNode>> ways, SkeletonNode node) {
        for (List<SkeletonNode> way : ways) {
            if (last(way) == node) {
                return true;
            }
        }
        return false;
    }

    private static List<SkeletonNode> extended(List<SkeletonNode> way, SkeletonNode node) {
        List<SkeletonNode> longer = new ArrayList<>(way);
        longer.add(node);
        return longer;
    }

    private boolean isSharp() {
        return Math.abs(SegmentEnd.turn(from.heading, to.heading + Math.PI)) > SHARP;
    }

    /** The cost of changing sides in a junction that is just a neck between two forks, as where two bends touch. */
    private double atNeck(StrokeGraph graph, EdgeProbe probe) {
        SkeletonNode a = from.node;
        SkeletonNode b = to.node;
        double length = a.distance(b.x, b.y);
        double penRadius = (from.radius + to.radius) / 2;
        boolean isNeck = nodes.size() == 2
                && graph.endsAt(a).size() == 2
                && graph.endsAt(b).size() == 2
                && length >= NECK * penRadius;
        if (!isNeck || side(from) * side(to) > 0) {
            return 0;
        }
        double waist =
                probe.across((a.x + b.x) / 2, (a.y + b.y) / 2, (b.y - a.y) / length, (a.x - b.x) / length, a.radius);
        return Double.isNaN(waist) ? 0 : RouteCosts.crossing(waist / 2, penRadius);
    }

    /** The side of the line between the two nodes on which a port lies, by its sign. */
    private double side(SegmentEnd port) {
        return (port.x - from.node.x) * (to.node.y - from.node.y) - (port.y - from.node.y) * (to.node.x - from.node.x);
    }

    private boolean staysOnInk(EdgeProbe probe) {
        StrokePath way = new StrokePath(POINTS);
        drawSmooth(way, 0);
        for (int i = 0; i < way.size; i++) {
            if (!probe.isInk(way.x[i], way.y[i])) {
                return false;
            }
        }
        return true;
    }

    /** Adds the inner points of Hermite's cubic between the ports. */
    private void drawSmooth(StrokePath path, double radius) {
        double length = from.distance(to);
        for (int point = 1; point <= POINTS; point++) {
            double t = point / (POINTS + 1.0);
            double blend = t * t * (3 - 2 * t);
            double out = length * t * (1 - t) * (1 - t);
            double in = length * t * t * (1 - t);
            path.add(
                    from.x + blend * (to.x - from.x) + out * from.ahead.dx + in * to.ahead.dx,
                    from.y + blend * (to.y - from.y) + out * from.ahead.dy + in * to.ahead.dy,
                    radius,
                    StrokePath.CROWDED);
        }
    }

    /** Adds the points between the ports to a path that has come to the first. */
    void draw(StrokePath path, EdgeProbe probe) {
        double radius = path.radius[path.size - 1];
        double[] vertex = PenCorners.meeting(from.ahead, to.ahead, radius, probe);
        if (vertex != null) {
            path.add(vertex[0], vertex[1], radius, StrokePath.CORNER);
        } else if (direct) {
            drawSmooth(path, radius);
        } else if (from == to && from.node.isTip()) {
            StrokePath own = from.segment.path;
            double ahead = Math.max(0, own.radius[from.atStart ? 0 : own.size - 1] - radius);
            path.add(from.x + ahead * from.ahead.dx, from.y + ahead * from.ahead.dy, radius, StrokePath.CORNER);
        } else {
            SkeletonNode apex = apex();
            for (SkeletonNode node : nodes) {
                path.add(node.x, node.y, radius, node == apex && isSharp() ? StrokePath.CORNER : StrokePath.CROWDED);
            }
        }
    }

    private SkeletonNode apex() {
        SkeletonNode apex = nodes.get(0);
        for (SkeletonNode node : nodes) {
            if (wayThrough(node) > wayThrough(apex)) {
                apex = node;
            }
        }
        return apex;
    }

    private double wayThrough(SkeletonNode node) {
        return node.distance(from.x, from.y) + node.distance(to.x, to.y);
    }
}
