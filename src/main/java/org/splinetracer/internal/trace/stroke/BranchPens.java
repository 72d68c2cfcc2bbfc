package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;

/**
 * The radius of the pen that drew each branch of one skeleton. The limits were found by trial on generated drawings.
 */
final class BranchPens {
    /** A line that is this many times as broad or as fine as the usual one is another pen's. Two passes are not. */
    private static final double OTHER_PEN = 2.2;

    /**
     * A line is this many radii long, and the quartiles of its radius differ by no more than this ratio and a pixel.
     */
    private static final double LINE = 4;

    private static final double EVEN = 1.15;

    /** That of most of the piece. */
    final double usual;

    private final Map<SkeletonBranch, Double> others = new HashMap<>();

    /**
     * The usual pen is the page's, unless this piece was drawn with another. The skeleton's median radius by length is
     * too low where there are whiskers, and its median by area too high where there are filled shapes, so the two bound
     * it.
     */
    BranchPens(List<SkeletonBranch> branches, double pagePen) {
        DoubleList all = new DoubleList();
        branches.forEach(branch -> all.addRange(branch.chain.radius, 0, branch.chain.size));
        double[] radii = all.toArray();
        usual = radii.length == 0
                ? pagePen
                : Math.max(
                        Statistics.median(radii), Math.min(pagePen, Statistics.quantile(radii, 0.5, radius -> radius)));
        List<SkeletonBranch> broad = new ArrayList<>();
        for (SkeletonBranch branch : branches) {
            double[] own = Arrays.copyOf(branch.chain.radius, branch.chain.size);
            double median = Statistics.median(own);
            if (median > OTHER_PEN * usual || usual > OTHER_PEN * median) {
                boolean isEven = own[3 * own.length / 4] <= EVEN * own[own.length / 4] + 1;
                if (isEven && branch.chain.length() >= LINE * Math.max(median, usual)) {
                    others.put(branch, median);
                } else if (median > usual) {
                    broad.add(branch);
                }
            }
        }
        // A broad line is cut into short branches where others cross it.
        for (SkeletonBranch branch : broad) {
            if (branch.chain.medianRadius(0, branch.chain.size - 1) <= EVEN * broadestAt(branch) + 1) {
                others.put(branch, broadestAt(branch));
            }
        }
    }

    double of(SkeletonBranch branch) {
        return others.getOrDefault(branch, usual);
    }

    /** The broadest pen that drew a branch or one that meets it. */
    double broadestAt(SkeletonBranch branch) {
        double broadest = usual;
        for (SkeletonBranch other : Lists.concat(branch.from.branches, branch.to.branches)) {
            broadest = Math.max(broadest, of(other));
        }
        return broadest;
    }
}
