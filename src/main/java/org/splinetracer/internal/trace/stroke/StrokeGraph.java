package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinetracer.internal.trace.centering.Centering;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * The skeleton of one connected piece of ink, as segments that meet in junctions. A segment is the part of a branch
 * that other strokes do not disturb. Branches that are too short to have such a part belong to a junction.
 */
final class StrokeGraph {
    /** In pen radii: how far beyond the disc of a junction its other strokes still bend the skeleton. */
    private static final double JUNCTION_MARGIN = 0.5;

    /** In pen radii: the shortest segment that has a direction of its own. */
    private static final double SHORTEST_SEGMENT = 1;

    /** Two rounds of centring are enough for a segment's heading and width. */
    private static final int CENTERING_ROUNDS = 2;

    final List<Segment> segments = new ArrayList<>();

    /** The branches that lie inside junctions. */
    final Set<SkeletonBranch> innerBranches = new LinkedHashSet<>();

    private final Map<SkeletonNode, List<SegmentEnd>> ends = new HashMap<>();

    /** The graph of some branches. Each of the {@code required} ones gets a segment, however short it is. */
    StrokeGraph(List<SkeletonBranch> branches, Set<SkeletonBranch> required, Centering centering, double penRadius) {
        for (SkeletonBranch branch : branches) {
            StrokePath clear = clearPart(branch, required.contains(branch), penRadius);
            if (clear.size == 0) {
                innerBranches.add(branch);
                continue;
            }
            clear.freeStart = branch.from.isTip();
            clear.freeEnd = branch.to.isTip();
            StrokePath path = centering.centred(centering.smoothed(clear), CENTERING_ROUNDS);
            Segment segment = new Segment(segments.size(), branch, path, penRadius);
            segments.add(segment);
            endsAt(branch.from).add(segment.start);
            endsAt(branch.to).add(segment.end);
        }
    }

    /** The ends of segments that lead into a node. */
    List<SegmentEnd> endsAt(SkeletonNode node) {
        return ends.computeIfAbsent(node, key -> new ArrayList<>(3));
    }

    private static StrokePath clearPart(SkeletonBranch branch, boolean required, double penRadius) {
        if (branch.from.isTip()) {
            branch.startAt(branch.to);
        }
        StrokePath chain = branch.chain;
        int from = 0;
        while (from < chain.size && isNear(branch.from, branch, from, penRadius)) {
            chain.kind[from++] = StrokePath.CROWDED;
        }
        int to = chain.size;
        while (to > 0 && isNear(branch.to, branch, to - 1, penRadius)) {
            chain.kind[--to] = StrokePath.CROWDED;
        }
        if (branch.to.isTip()) {
            return chain.slice(Math.min(from, chain.inward(false, SHORTEST_SEGMENT * penRadius)), chain.size);
        }
        StrokePath clear = chain.slice(from, Math.max(from, to));
        if (clear.length() >= SHORTEST_SEGMENT * penRadius) {
            return clear;
        }
        // The pen went round even the smallest loop.
        return required || branch.from == branch.to
                ? chain.slice(chain.size / 4, chain.size - chain.size / 4)
                : new StrokePath(0);
    }

    private static boolean isNear(SkeletonNode node, SkeletonBranch branch, int index, double penRadius) {
        StrokePath chain = branch.chain;
        return !node.isTip()
                && chain.kind[node == branch.from ? 0 : chain.size - 1] != StrokePath.SOLID
                && node.distance(chain.x[index], chain.y[index]) < node.radius + JUNCTION_MARGIN * penRadius;
    }
}
