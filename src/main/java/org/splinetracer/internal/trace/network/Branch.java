package org.splinetracer.internal.trace.network;

import org.splinetracer.internal.trace.centering.Centering;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.centering.Ray;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * A line from one {@link NetworkNode} to another. Thinning bends a line near a junction, so only its core, which is the part
 * that is clear of the other lines, is centred on the ink. The core's ends point to where the junctions really are.
 */
final class Branch {
    /** In radii: how far beyond the disc of a junction its other lines still bend the skeleton. */
    private static final double JUNCTION_MARGIN = 0.5;

    /** A line that is wider than usual by this share has merged with another. */
    private static final double SWELLING = 0.02;

    /** In radii: the most that is left out of a core for that reason. */
    private static final double LONGEST_MERGE = 8;

    /** In radii: the length over which the direction of an end is taken. */
    private static final double BASE = 2;

    /** In radii: that length on a straight line, and the most by which such a line leaves its chord. */
    private static final double LONG_BASE = 8;

    private static final double STRAIGHT = 0.03;

    /** The weight of a direction that is taken from the skeleton, where that of a long core has 1. */
    private static final double ROUGH = 0.1;

    /** Two rounds of centring are enough for a direction. */
    private static final int ROUNDS = 2;

    final SkeletonBranch skeleton;

    /** It has at least one point, and runs as the skeleton does. */
    final StrokePath core;

    /** The line's usual half width. */
    final double radius;

    final End start;
    final End end;

    Branch(SkeletonBranch skeleton, EdgeProbe probe) {
        this.skeleton = skeleton;
        StrokePath chain = skeleton.chain;
        double rough = chain.medianRadius(0, chain.size - 1);
        StrokePath clear = clearPart(skeleton, rough);
        if (clear.size > 1) {
            Centering centering = new Centering(probe, rough);
            core = unmerged(centering.centred(centering.smoothed(clear), ROUNDS), probe.jitter);
        } else {
            core = clear;
        }
        radius = core.medianRadius(0, core.size - 1);
        start = new End(true);
        end = new End(false);
    }

    /** The part of the chain outside its junctions. If that is too short for a direction, it is the middle point. */
    private static StrokePath clearPart(SkeletonBranch branch, double radius) {
        StrokePath chain = branch.chain;
        int from = 0;
        while (from < chain.size && isNear(branch.from, chain, from, radius)) {
            from++;
        }
        int to = chain.size;
        while (to > 0 && isNear(branch.to, chain, to - 1, radius)) {
            to--;
        }
        from = branch.to.isTip() ? Math.min(from, chain.inward(false, radius)) : from;
        to = branch.from.isTip() ? Math.max(to, chain.inward(true, radius) + 1) : to;
        StrokePath clear = chain.slice(from, Math.max(from, to));
        if (!branch.from.isTip() && !branch.to.isTip() && clear.length() < radius) {
            // Even the smallest loop keeps its shape.
            int margin = branch.from == branch.to ? chain.size / 4 : chain.size / 2;
            clear = chain.slice(margin, Math.max(margin + 1, chain.size - margin - 1));
        }
        clear.freeStart = branch.from.isTip();
        clear.freeEnd = branch.to.isTip();
        return clear;
    }

    /** The path without the stretches at its junctions where a line at a narrow angle still widens it. */
    private static StrokePath unmerged(StrokePath path, double jitter) {
        double radius = path.medianRadius(0, path.size - 1);
        double widest = radius * (1 + SWELLING) + jitter;
        int from = 0;
        int to = path.size - 1;
        int furthest = Math.min(path.size / 3, (int) (LONGEST_MERGE * radius / Centering.step(radius)));
        while (!path.freeStart && from < furthest && path.radius[from] > widest) {
            from++;
        }
        while (!path.freeEnd && path.size - 1 - to < furthest && path.radius[to] > widest) {
            to--;
        }
        StrokePath part = path.slice(from, to + 1);
        part.freeStart = path.freeStart;
        part.freeEnd = path.freeEnd;
        return part;
    }

    private static boolean isNear(SkeletonNode node, StrokePath chain, int index, double radius) {
        return !node.isTip() && node.distance(chain.x[index], chain.y[index]) < node.radius + JUNCTION_MARGIN * radius;
    }

    /** One end of a branch's core. */
    final class End {
        final boolean atStart;

        /** The ray that continues from it. */
        final Ray ray;

        /** From 0 to 1: how well its direction is known. */
        final double weight;

        End(boolean atStart) {
            this.atStart = atStart;
            int last = atStart ? 0 : core.size - 1;
            int base = core.inward(atStart, BASE * radius);
            double length = core.distance(base, last);
            StrokePath chain = skeleton.chain;
            ray = length > 0
                    ? straightest(last, base, core.inward(atStart, LONG_BASE * radius))
                    : Ray.along(chain, atStart ? chain.size - 1 : 0, atStart ? 0 : chain.size - 1)
                            .from(core.x[last], core.y[last]);
            weight = Math.max(ROUGH, Math.min(1, length / (BASE * radius)));
        }

        /** The ray over the longer of two bases if the line is straight, since noise turns it less. */
        private Ray straightest(int last, int near, int far) {
            Ray longer = Ray.along(core, far, last);
            return Math.abs(longer.aside(core.x[near], core.y[near])) < STRAIGHT * radius
                    ? longer
                    : Ray.along(core, near, last);
        }

        Branch branch() {
            return Branch.this;
        }

        End opposite() {
            return atStart ? end : start;
        }

        boolean isFree() {
            return atStart ? core.freeStart : core.freeEnd;
        }
    }
}
