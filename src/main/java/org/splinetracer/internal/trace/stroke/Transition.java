package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.centering.PenCorners;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** A way from the end of one segment across a junction into another, or back into the same end. */
final class Transition {
    /** In radians: a greater turn is made on the spot. */
    private static final double SHARP = 1.9;

    /** A stroke is closed if it can go on from its end to its start with less surprise and shift. */
    private static final double STRAIGHT_ON = 0.5;

    /** In pen radii: forks that are nearer to each other are one crossing, which the grid of pixels has split. */
    private static final double NECK = 1.5;

    /** In radians: where lines meet at a greater angle, the neck is too short for its width to tell anything. */
    private static final double STEEP = 0.9;

    /**
     * The most inner branches on one way, nodes in one junction, and ways from one end. They bound the work on a mesh.
     */
    private static final int MOST_BRANCHES = 4;

    private static final int MOST_NODES = 8;
    private static final int MOST_WAYS = 10;

    /** The points by which a smooth way is drawn. */
    private static final int POINTS = 5;

    final SegmentEnd from;
    final SegmentEnd to;
    final double length;

    /** In radians, clockwise. */
    final double turn;

    /** In radians: how far the turn differs from what the curvatures on both sides foretell. */
    final double surprise;

    /** In pen widths: how far the two ends are out of line. */
    final double shift;

    /** The {@link #bend(SegmentEnd, SegmentEnd)} between its ends. */
    final double bend;

    /** Whether the smooth curve between the ends stays on the ink. */
    final boolean direct;

    /** If it changes sides in a neck between two forks: the neck's width over that of a crossing. Otherwise NaN. */
    final double neck;

    /** The nodes on the way. */
    private final List<SkeletonNode> nodes;

    Transition(SegmentEnd from, SegmentEnd to, List<SkeletonNode> nodes, double crossingWidth, EdgeProbe probe) {
        this.from = from;
        this.to = to;
        this.nodes = nodes;
        length = from.distance(to);
        turn = SegmentEnd.turn(from.heading, to.heading + Math.PI);
        surprise = Math.abs(turn - length * (from.curvature - to.curvature) / 2);
        // On an arc of a circle, the two ends lie equally far to the side of each other's tangents.
        shift = Math.abs(from.aside(to) + to.aside(from)) / 2 / (from.radius + to.radius + length / 5);
        bend = bend(from, to);
        direct = from != to && !isSharp() && staysOnInk(probe);
        neck = direct && crossingWidth > 0 ? neckWidth(probe) / crossingWidth : Double.NaN;
    }

    /** Lists at an end the smoothest ways from it, and the way back. */
    static void findAll(SegmentEnd end, Word word, EdgeProbe probe) {
        List<List<SkeletonNode>> ways = new ArrayList<>();
        List<SkeletonNode> reached = new ArrayList<>();
        if (!end.isFree() && !end.segment.path.closed) {
            ways.add(Collections.singletonList(end.node));
            reached.add(end.node);
        }
        for (int i = 0; i < ways.size(); i++) {
            List<SkeletonNode> way = ways.get(i);
            SkeletonNode node = way.get(way.size() - 1);
            double crossingWidth = way.size() == 2 ? crossingWidth(word.endsAt(end.node), word.endsAt(node)) : 0;
            for (SegmentEnd other : word.endsAt(node)) {
                if (other != end) {
                    end.transitions.add(new Transition(end, other, way, crossingWidth, probe));
                }
            }
            for (SkeletonBranch branch : node.branches) {
                SkeletonNode next = branch.across(node);
                if (end.segment.graph.innerBranches.contains(branch)
                        && way.size() <= MOST_BRANCHES
                        && ways.size() < MOST_NODES
                        && !reached.contains(next)) {
                    reached.add(next);
                    ways.add(Lists.concat(way, Collections.singletonList(next)));
                }
            }
        }
        end.transitions.sort(Comparator.comparingDouble(Transition::roughness));
        end.transitions
                .subList(Math.min(MOST_WAYS, end.transitions.size()), end.transitions.size())
                .clear();
        if (end.segment.path.size > 1 && !end.segment.path.closed) {
            end.transitions.add(new Transition(end, end, Collections.singletonList(end.node), 0, probe));
        }
    }

    /**
     * How wide the neck between two forks is if two lines cross in it, each at a slant to it. It is 0 for other nodes
     * and steep lines.
     */
    private static double crossingWidth(List<SegmentEnd> near, List<SegmentEnd> far) {
        if (near.size() != 2 || far.size() != 2) {
            return 0;
        }
        double[] radii = {near.get(0).radius, near.get(1).radius, far.get(0).radius, far.get(1).radius};
        Arrays.sort(radii);
        double spread = Math.abs(SegmentEnd.turn(near.get(0).heading, near.get(1).heading))
                + Math.abs(SegmentEnd.turn(far.get(0).heading, far.get(1).heading));
        return spread / 2 > STEEP ? 0 : 2 * radii[2] / StrictMath.cos(spread / 4);
    }

    /**
     * How unlike a smooth line the way between two ends is. The tails are heavy, since a pen that turns may turn far.
     */
    static double bend(SegmentEnd from, SegmentEnd to) {
        double length = from.distance(to);
        double turn = SegmentEnd.turn(from.heading, to.heading + Math.PI);
        double surprise = (turn - length * (from.curvature - to.curvature) / 2) / 0.25;
        double shift = (from.aside(to) + to.aside(from)) / 2 / (0.35 * (from.radius + to.radius) + 0.07 * length);
        return StrictMath.log((1 + surprise * surprise) * (1 + shift * shift));
    }

    double roughness() {
        return surprise + shift;
    }

    boolean isSharp() {
        return Math.abs(turn) > SHARP;
    }

    boolean isStraightOn() {
        return direct && surprise < STRAIGHT_ON && shift < STRAIGHT_ON;
    }

    /** Two strokes that cross narrow to about one pen's width in the neck, and two bends that touch do not. */
    private double neckWidth(EdgeProbe probe) {
        SkeletonNode a = from.node;
        SkeletonNode b = to.node;
        double apart = a.distance(b.x, b.y);
        return apart < NECK * (from.radius + to.radius) / 2 || side(from) * side(to) > 0
                ? Double.NaN
                : probe.across((a.x + b.x) / 2, (a.y + b.y) / 2, (b.y - a.y) / apart, (a.x - b.x) / apart, a.radius);
    }

    /** The side of the line between the two nodes on which an end lies, by its sign. */
    private double side(SegmentEnd end) {
        return (end.x - from.node.x) * (to.node.y - from.node.y) - (end.y - from.node.y) * (to.node.x - from.node.x);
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

    /** Adds the inner points of Hermite's cubic between the ends. */
    private void drawSmooth(StrokePath path, double radius) {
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

    /** Adds the points between the ends to a path that has come to the first. */
    void draw(StrokePath path, EdgeProbe probe) {
        double radius = path.radius[path.size - 1];
        double[] vertex = PenCorners.meeting(from.ahead, to.ahead, radius, probe);
        if (vertex != null) {
            path.add(vertex[0], vertex[1], radius, StrokePath.CORNER);
        } else if (direct) {
            drawSmooth(path, radius);
        } else if (from == to && from.isFree()) {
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
