package org.splinetracer.internal.trace.skeleton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Prunes the branches that a rough edge leaves on a skeleton, and merges the branches that they separated. */
public final class SpurPruning {
    /** In pixels: how far a bump must stand out of the ink at its root to be more than the grid's roughness. */
    public static final double LEAST_REACH = 1.2;

    /** The same as a share of the ink's radius at the root, for broad pens. */
    private static final double LEAST_SHARE = 0.4;

    /** A branch that is finer than this share of the usual line is a whisker. The finer it is, the longer it must be. */
    private static final double WHISKER = 0.5;

    /** The least factor on a whisker's length. It keeps a hairline that is two line widths long or more. */
    private static final double HAIRLINE = 0.1;

    private final double lineRadius;

    private SpurPruning(double lineRadius) {
        this.lineRadius = lineRadius;
    }

    /** Removes the spurs from a skeleton of lines with about this radius. Afterwards only a ring has a node with two branches. */
    public static void prune(List<SkeletonBranch> branches, double lineRadius) {
        mergeChains(branches);
        prune(branches, new SpurPruning(lineRadius)::prominence);
    }

    /** Merges the branches wherever just two meet. */
    public static void mergeChains(List<SkeletonBranch> branches) {
        for (SkeletonBranch branch : branches) {
            branch.from.dissolve();
            branch.to.dissolve();
        }
        branches.removeIf(branch -> branch.removed);
    }

    /**
     * Removes branches until none has a prominence below 1, and merges the branches that they separated. The least
     * prominent goes first, so that one prong of a forked end remains.
     *
     * @return the number of branches that were pruned
     */
    public static int prune(List<SkeletonBranch> branches, ToDoubleFunction<SkeletonBranch> prominence) {
        int total = 0;
        int pruned = 1;
        while (pruned > 0) {
            branches.removeIf(branch -> branch.removed);
            pruned = pruneOnce(branches, prominence);
            total += pruned;
        }
        return total;
    }

    private static int pruneOnce(List<SkeletonBranch> branches, ToDoubleFunction<SkeletonBranch> prominence) {
        List<SkeletonBranch> spurs = new ArrayList<>();
        for (SkeletonBranch branch : branches) {
            if (prominence.applyAsDouble(branch) < 1) {
                spurs.add(branch);
            }
        }
        spurs.sort(Comparator.comparingDouble(prominence));
        int pruned = 0;
        for (SkeletonBranch spur : spurs) {
            if (!spur.removed && prominence.applyAsDouble(spur) < 1) {
                spur.remove();
                spur.from.dissolve();
                spur.to.dissolve();
                pruned++;
            }
        }
        return pruned;
    }

    private static SkeletonNode root(SkeletonBranch branch) {
        return branch.from.isTip() ? branch.to : branch.from;
    }

    /** How far a branch's ink stands out of the disc at its root, as a multiple of the least that is not a spur. */
    private double prominence(SkeletonBranch branch) {
        if (branch.from.isTip() == branch.to.isTip()) {
            return Double.POSITIVE_INFINITY;
        }
        SkeletonNode root = root(branch);
        StrokePath chain = branch.chain;
        double reach = 0;
        double radii = branch.across(root).radius;
        int outside = 1;
        for (int i = 0; i < chain.size; i++) {
            double distance = root.distance(chain.x[i], chain.y[i]);
            reach = Math.max(reach, distance + chain.radius[i]);
            if (distance > root.radius) {
                radii += chain.radius[i];
                outside++;
            }
        }
        double fullness = radii / outside / (WHISKER * Math.min(root.radius, lineRadius));
        double body = Math.max(HAIRLINE, Math.min(1, fullness * fullness));
        return body * (reach - root.radius) / Math.max(LEAST_REACH, LEAST_SHARE * root.radius);
    }
}
