package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;

/** The part of a branch that is clear of its junctions, centred on the ink. The pen ran along it at least once. */
final class Segment {
    /** In pen radii: how far beyond the disc of a junction its other strokes still bend the skeleton. */
    private static final double MARGIN = 0.5;

    /** In pen radii: the least length that has a direction of its own. */
    private static final double SHORTEST = 1;

    /** Rounds of centring: enough for a heading and a width. */
    private static final int ROUNDS = 2;

    final int index;
    final Track track;
    final Port start;
    final Port end;

    /** The index of its narrowest point. */
    final int waist;

    /** The radius of the pen that drew it, which is less than its own if the pen passed twice. */
    double penRadius;

    /** The cost of a second pass. */
    double retrace;

    private Segment(int index, Branch branch, Track track, double penRadius) {
        this.index = index;
        this.track = track;
        this.penRadius = penRadius;
        waist = Values.least(track.radius, track.size);
        start = new Port(this, track, branch.from, true, penRadius);
        end = new Port(this, track, branch.to, false, penRadius);
        branch.from.ports.add(start);
        branch.to.ports.add(end);
    }

    /** The segments of some branches. Those that have none are marked as lying in a junction. */
    static List<Segment> of(List<Branch> branches, Centering centering, double penRadius) {
        for (Branch branch : branches) {
            branch.from.ports.clear();
            branch.to.ports.clear();
        }
        List<Segment> segments = new ArrayList<>();
        for (Branch branch : branches) {
            Track clear = clearPart(branch, penRadius);
            branch.inJunction = clear.size == 0;
            if (!branch.inJunction) {
                clear.freeStart = branch.from.isTip();
                clear.freeEnd = branch.to.isTip();
                Track track = centering.centred(centering.smoothed(clear), ROUNDS);
                segments.add(new Segment(segments.size(), branch, track, penRadius));
            }
        }
        return segments;
    }

    private static Track clearPart(Branch branch, double penRadius) {
        if (branch.from.isTip()) {
            branch.startAt(branch.to);
        }
        Track chain = branch.chain;
        int from = 0;
        while (from < chain.size && isNear(branch.from, branch, from, penRadius)) {
            chain.kind[from++] = Track.CROWDED;
        }
        int to = chain.size;
        while (to > 0 && isNear(branch.to, branch, to - 1, penRadius)) {
            chain.kind[--to] = Track.CROWDED;
        }
        if (branch.to.isTip()) {
            return chain.slice(Math.min(from, chain.inward(false, SHORTEST * penRadius)), chain.size);
        }
        Track clear = chain.slice(from, Math.max(from, to));
        if (clear.length() >= SHORTEST * penRadius) {
            return clear;
        }
        // The pen went round even the smallest loop.
        return branch.needsSegment || branch.from == branch.to
                ? chain.slice(chain.size / 4, chain.size - chain.size / 4)
                : new Track(0);
    }

    private static boolean isNear(Node node, Branch branch, int index, double penRadius) {
        Track chain = branch.chain;
        return !node.isTip()
                && chain.kind[node == branch.from ? 0 : chain.size - 1] != Track.SOLID
                && node.distance(chain.x[index], chain.y[index]) < node.radius + MARGIN * penRadius;
    }
}
