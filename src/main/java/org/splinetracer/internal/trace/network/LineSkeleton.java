package org.splinetracer.internal.trace.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonGraph;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.SpurPruning;
import org.splinetracer.internal.trace.skeleton.Thinning;

/** The skeleton of all the pieces of some ink as one graph, without the spurs of a rough edge. */
final class LineSkeleton {
    final List<SkeletonBranch> branches = new ArrayList<>();

    /** The pieces that are too round to have a direction. */
    final List<Component> dots = new ArrayList<>();

    /** The width is that of the usual line, in pixels. */
    LineSkeleton(Ink ink, double width, Progress progress) {
        Thinning thinning = new Thinning(ink.width(), ink.height());
        List<List<SkeletonBranch>> graphs = Parallel.map(
                ink.components(),
                (piece, step) -> {
                    List<SkeletonBranch> graph = SkeletonGraph.of(piece, thinning);
                    SpurPruning.prune(graph, width / 2);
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

    /** Some branches, grouped into the connected pieces that they form. */
    static List<List<SkeletonBranch>> pieces(List<SkeletonBranch> branches) {
        Set<SkeletonBranch> seen = new HashSet<>();
        List<List<SkeletonBranch>> pieces = new ArrayList<>();
        for (SkeletonBranch branch : branches) {
            if (seen.add(branch)) {
                pieces.add(pieceOf(branch, seen));
            }
        }
        return pieces;
    }

    private static List<SkeletonBranch> pieceOf(SkeletonBranch first, Set<SkeletonBranch> seen) {
        List<SkeletonBranch> piece = new ArrayList<>();
        piece.add(first);
        for (int i = 0; i < piece.size(); i++) {
            for (SkeletonNode node : new SkeletonNode[] {piece.get(i).from, piece.get(i).to}) {
                node.branches.stream().filter(seen::add).forEachOrdered(piece::add);
            }
        }
        return piece;
    }

    /** Whether a branch stands alone, and is shorter than its ink's radius. */
    private static boolean isPoint(SkeletonBranch branch) {
        return branch.from.isTip()
                && branch.to.isTip()
                && branch.chain.length() <= Math.max(branch.from.radius, branch.to.radius);
    }
}
