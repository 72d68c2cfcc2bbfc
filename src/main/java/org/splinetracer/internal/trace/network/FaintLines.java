package org.splinetracer.internal.trace.network;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.splinetracer.internal.ink.RidgeMap;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SpurPruning;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Tells lines from the ridges that noise and texture make. The evidence for a branch is the integral along it of its
 * strength less the threshold. So a faint stretch survives within a strong line, and a long faint line outweighs a short
 * one. The limits, in scales of the ridge filter, were found by trial on retinas and membranes.
 */
final class FaintLines {
    /** In thresholds: a greater strength adds no evidence, so that a dark spot does not pass for a line. */
    private static final double CERTAIN = 2;

    /** The evidence that a branch with a free end needs. */
    private static final double FREE_BRANCH = 1;

    /** The same between two junctions. It is negative because a line that joins two others is likely to be real. */
    private static final double LINK = -0.5;

    /** The same for a whole connected piece. */
    private static final double PIECE = 7;

    /** A branch is marginal if it would have no evidence at this multiple of the threshold. */
    private static final double MARGIN = 1.25;

    /** The result is in doubt if more of its length is marginal than this. */
    private static final double MOST_MARGINAL = 0.3;

    private final RidgeMap ridges;

    FaintLines(RidgeMap ridges) {
        this.ridges = ridges;
    }

    /** Removes the branches that have too little evidence, the weakest first. */
    void pruneBranches(List<SkeletonBranch> branches, TraceLog log) {
        int removed = SpurPruning.prune(branches, branch -> {
            double needed = branch.from.isTip() || branch.to.isTip() ? FREE_BRANCH : LINK;
            return 1 + (evidence(branch, 1) - needed) / branch.chain.size;
        });
        log.removed(removed, "faint ridge", "dropped");
    }

    /** Removes the connected pieces that have too little evidence. */
    void dropPieces(List<SkeletonBranch> branches, TraceLog log) {
        List<List<SkeletonBranch>> faint = LineSkeleton.pieces(branches);
        faint.removeIf(
                piece -> piece.stream().mapToDouble(part -> evidence(part, 1)).sum() >= PIECE);
        Set<SkeletonBranch> dropped = new HashSet<>();
        faint.forEach(dropped::addAll);
        branches.removeIf(dropped::contains);
        log.removed(faint.size(), "small piece", "dropped");
    }

    /**
     * Flags a result as doubtful if it has much length near the noise. The sensitivity is the factor that lowered the
     * threshold.
     */
    void judge(List<SkeletonBranch> branches, double sensitivity, TraceLog log) {
        double length = 0;
        double marginal = 0;
        for (SkeletonBranch branch : branches) {
            length += branch.chain.length();
            marginal += evidence(branch, MARGIN * sensitivity) < 0 ? branch.chain.length() : 0;
        }
        if (marginal > MOST_MARGINAL * length) {
            log.doubt(String.format(
                    Locale.ROOT,
                    "%.0f %% of the network's length barely stands out of the image's noise and texture. Check it, or"
                            + " give a lower sensitivity or the lines' width.",
                    100 * marginal / length));
        }
    }

    private double evidence(SkeletonBranch branch, double threshold) {
        StrokePath chain = branch.chain;
        double sum = 0;
        for (int i = 0; i < chain.size; i++) {
            double step = (chain.distance(chain.before(i), i) + chain.distance(i, chain.after(i))) / 2;
            sum += step * (Math.min(CERTAIN, ridges.strength(chain.x[i], chain.y[i]) / threshold) - 1);
        }
        return sum / ridges.scale();
    }
}
