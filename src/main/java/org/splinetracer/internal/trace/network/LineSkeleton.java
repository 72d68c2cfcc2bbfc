package org.splinetracer.internal.trace.network;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonGraph;
import org.splinetracer.internal.trace.skeleton.SpurPruning;
import org.splinetracer.internal.trace.skeleton.Thinning;

/** The skeleton of all the pieces of some ink as one graph, without the spurs of a rough edge. */
final class LineSkeleton {
    final List<SkeletonBranch> branches = new ArrayList<>();

    /** The pieces that are too round to have a direction. */
    final List<Component> dots = new ArrayList<>();

    LineSkeleton(Ink ink, Progress progress) {
        Thinning thinning = new Thinning(ink.width(), ink.height());
        List<List<SkeletonBranch>> graphs = Parallel.map(
                ink.components(),
                (piece, step) -> {
                    List<SkeletonBranch> graph = SkeletonGraph.of(piece, thinning);
                    SpurPruning.prune(graph, ink.penWidth() / 2);
                    return graph;
                },
                progress);
        for (int i = 0; i < graphs.size(); i++) {
            if (graphs.get(i).stream().allMatch(LineSkeleton::isPoint)) {
                dots.add(ink.components().get(i));
            } else {
                branches.addAll(graphs.get(i));
            }
        }
    }

    /** Whether a branch stands alone, and is shorter than its ink's radius. */
    private static boolean isPoint(SkeletonBranch branch) {
        return branch.from.isTip()
                && branch.to.isTip()
                && branch.chain.length() <= Math.max(branch.from.radius, branch.to.radius);
    }
}
