package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.numeric.Lists;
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

    /** Four strokes that cross in one place make this many inner branches. */
    private static final int MOST_INNER_BRANCHES = 5;

    /** In pen radii: a shorter line is a dot. */
    private static final double DOT = 0.6;

    final List<Segment> segments = new ArrayList<>();

    /** The branches that lie inside junctions. */
    final Set<SkeletonBranch> innerBranches = new LinkedHashSet<>();

    final Extent extent = new Extent();

    private final SmoothedInk page;
    private final BranchPens pens;

    private StrokeGraph(SmoothedInk page, Component component, Thinning thinning) {
        this.page = page;
        List<SkeletonBranch> branches = SkeletonGraph.of(component, thinning);
        SpurPruning.prune(branches, page.pen / 2);
        pens = new BranchPens(branches, page.pen / 2);
        for (SkeletonBranch branch : branches) {
            StrokePath chain = branch.chain;
            // A pixel is allowed for the blur and the grid.
            double filled = FILLED * pens.broadestAt(branch) + 1;
            for (int i = 0; i < chain.size; i++) {
                chain.kind[i] = chain.radius[i] > filled ? StrokePath.FIXED : StrokePath.ALONE;
            }
            if (branches.size() == 1) {
                chain.closed = branch.from == branch.to;
                chain.size -= chain.closed ? 1 : 0;
                add(branch, chain);
            } else {
                add(branch, clearPart(branch, false, pens.of(branch)));
            }
        }
        addMeshes();
        if (segments.isEmpty()) {
            addUncovered(Collections.emptyList());
        }
        if (segments.isEmpty()
                || (branches.size() == 1 && extent.length < (1 + DOT) * segments.get(0).path.radius[0])) {
            StrokePath dot = page.dot(component);
            SkeletonNode node = new SkeletonNode(dot.x[0], dot.y[0], dot.radius[0]);
            segments.clear();
            segments.add(new Segment(this, dot, node, node, dot.radius[0]));
            extent.add(dot);
        }
    }

    /** A graph for each piece of the ink. */
    static List<StrokeGraph> ofComponents(SmoothedInk page, Progress progress) {
        Thinning thinning = new Thinning(page.ink.width(), page.ink.height());
        return Parallel.map(page.ink.components(), (piece, step) -> new StrokeGraph(page, piece, thinning), progress);
    }

    /** Makes a segment of each inner branch whose ink some strokes leave bare, and tells whether there was one. */
    boolean addUncovered(List<StrokePath> strokes) {
        if (innerBranches.isEmpty()) {
            return false;
        }
        PathCoverage drawn = PathCoverage.ofPen(strokes, pens.usual);
        List<SkeletonBranch> bare = new ArrayList<>(innerBranches);
        bare.removeIf(branch -> drawn.covers(branch.chain, branch.chain.size / 2));
        bare.forEach(this::promote);
        return !bare.isEmpty();
    }

    /**
     * In dense hatching the junctions run into each other. Where more inner branches hang together than a junction has,
     * each that is longer than the discs at its ends is a line.
     */
    private void addMeshes() {
        Set<SkeletonBranch> unseen = new HashSet<>(innerBranches);
        for (SkeletonBranch first : new ArrayList<>(innerBranches)) {
            List<SkeletonBranch> cluster = new ArrayList<>();
            if (unseen.remove(first)) {
                cluster.add(first);
            }
            for (int i = 0; i < cluster.size(); i++) {
                Lists.concat(cluster.get(i).from.branches, cluster.get(i).to.branches).stream()
                        .filter(unseen::remove)
                        .forEach(cluster::add);
            }
            if (cluster.size() > MOST_INNER_BRANCHES) {
                cluster.stream()
                        .filter(branch -> branch.chain.length() > branch.from.radius + branch.to.radius)
                        .forEach(this::promote);
            }
        }
    }

    private void promote(SkeletonBranch inner) {
        innerBranches.remove(inner);
        add(inner, clearPart(inner, true, pens.of(inner)));
    }

    /** Takes over the segments and junctions of another piece, to which a gap has been bridged. */
    void absorb(StrokeGraph other) {
        other.segments.forEach(segment -> segment.graph = this);
        segments.addAll(other.segments);
        other.segments.clear();
        innerBranches.addAll(other.innerBranches);
        extent.add(other.extent);
    }

    private void add(SkeletonBranch branch, StrokePath clear) {
        if (clear.size == 0) {
            innerBranches.add(branch);
            return;
        }
        clear.freeStart = branch.from.isTip();
        clear.freeEnd = branch.to.isTip();
        Centering centering = new Centering(page.probe, pens.of(branch));
        StrokePath path = centering.centred(centering.smoothed(clear), CENTERING_ROUNDS);
        segments.add(new Segment(this, path, branch.from, branch.to, pens.of(branch)));
        extent.add(path);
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
