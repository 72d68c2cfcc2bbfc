package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.centering.Centering;
import org.splinetracer.internal.trace.centering.SmoothedInk;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonGraph;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.SpurPruning;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.internal.trace.skeleton.Thinning;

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

    /** In pen widths: broader ink is a filled shape, since no tangle of strokes gets so broad. */
    private static final double FILLED = 3.2;

    final SmoothedInk page;
    final Component component;
    final List<SkeletonBranch> branches;
    final double penRadius;
    final Centering centering;

    /** There are none if the skeleton has fewer than two branches. */
    final List<Segment> segments = new ArrayList<>();

    /** The branches that lie inside junctions. */
    final Set<SkeletonBranch> innerBranches = new LinkedHashSet<>();

    private final Map<SkeletonNode, List<SegmentEnd>> ends = new HashMap<>();

    private StrokeGraph(SmoothedInk page, Component component, Thinning thinning) {
        this.page = page;
        this.component = component;
        branches = SkeletonGraph.of(component, thinning);
        SpurPruning.prune(branches, page.pen / 2);
        penRadius = penRadius(branches, page.pen / 2);
        centering = new Centering(page.probe, penRadius);
        for (SkeletonBranch branch : branches) {
            StrokePath chain = branch.chain;
            for (int i = 0; i < chain.size; i++) {
                // A pixel is allowed for the blur and the grid.
                chain.kind[i] = chain.radius[i] > FILLED * penRadius + 1 ? StrokePath.FIXED : StrokePath.ALONE;
            }
        }
        for (int i = 0; branches.size() > 1 && i < branches.size(); i++) {
            add(branches.get(i), false);
        }
    }

    /**
     * The page's pen, unless this piece was drawn with another. The skeleton's median radius by length is too low where
     * there are whiskers, and its median by area too high where there are filled shapes, so the two bound the pen.
     */
    private static double penRadius(List<SkeletonBranch> branches, double usual) {
        DoubleList all = new DoubleList();
        branches.forEach(branch -> all.addRange(branch.chain.radius, 0, branch.chain.size));
        double[] radii = all.toArray();
        return radii.length == 0
                ? usual
                : Math.max(
                        Statistics.median(radii), Math.min(usual, Statistics.quantile(radii, 0.5, radius -> radius)));
    }

    /** A graph for each piece of the ink. */
    static List<StrokeGraph> ofComponents(SmoothedInk page, Progress progress) {
        Thinning thinning = new Thinning(page.ink.width(), page.ink.height());
        return Parallel.map(page.ink.components(), (piece, step) -> new StrokeGraph(page, piece, thinning), progress);
    }

    /** Makes a segment of each inner branch whose ink some strokes leave bare, and tells whether there was one. */
    boolean addUncovered(List<StrokePath> strokes) {
        PathCoverage drawn = PathCoverage.ofPen(strokes, penRadius);
        List<SkeletonBranch> bare = new ArrayList<>(innerBranches);
        bare.removeIf(branch -> drawn.covers(branch.chain, branch.chain.size / 2));
        for (SkeletonBranch branch : bare) {
            innerBranches.remove(branch);
            add(branch, true);
        }
        return !bare.isEmpty();
    }

    private void add(SkeletonBranch branch, boolean required) {
        StrokePath clear = clearPart(branch, required, penRadius);
        if (clear.size == 0) {
            innerBranches.add(branch);
            return;
        }
        clear.freeStart = branch.from.isTip();
        clear.freeEnd = branch.to.isTip();
        StrokePath path = centering.centred(centering.smoothed(clear), CENTERING_ROUNDS);
        Segment segment = new Segment(segments.size(), branch, path, penRadius);
        segments.add(segment);
        endsAt(branch.from).add(segment.start);
        endsAt(branch.to).add(segment.end);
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
                && chain.kind[node == branch.from ? 0 : chain.size - 1] != StrokePath.FIXED
                && node.distance(chain.x[index], chain.y[index]) < node.radius + JUNCTION_MARGIN * penRadius;
    }
}
