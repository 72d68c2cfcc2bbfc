package org.splinetracer.internal.trace.network;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.PaperLikeness;
import org.splinetracer.internal.ink.RidgeDetector;
import org.splinetracer.internal.ink.RidgeMap;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.options.TraceOptions;

/**
 * Advises the mode {@code network} where the mode {@code auto} has taken a retina or an epithelium for ink on paper.
 * The tests run from the cheapest on, so that a clean page costs almost no time. The limits were found by trial on
 * retinas, membranes, nuclei and stained pages.
 */
public final class MissedNetwork {
    /** Ink is suspect if its noise is more than this share of its contrast, or one piece spans that of the image. */
    private static final double NOISY = 0.04;

    private static final double SPANNING = 0.5;

    /** A network is one connected piece with at least this many branches, and this share of the length of all lines. */
    private static final int BRANCHES = 50;

    private static final double CONNECTED = 0.5;

    /** In scales of the ridge filter: broader ink is not that of the lines. */
    private static final double BROADEST = 6;

    /** The ink has missed the network if less than this share of that lies on it. */
    private static final double ON_INK = 0.7;

    private MissedNetwork() {}

    /** Logs a doubt if the region shows a network that its ink misses, and a note if the ink is such a network. */
    public static void report(Scan scan, Region region, Ink ink, TraceLog log, Progress progress) {
        if (!isSuspect(ink) || (!ink.isLight() && PaperLikeness.isPaper(scan, region))) {
            return;
        }
        TraceLog trial = new TraceLog();
        RidgeMap ridges =
                new RidgeDetector().detect(scan, region, TraceOptions.network(), trial, progress.part(0, 0.7));
        List<SkeletonBranch> lines = Networks.linesOf(ridges, trial, progress.part(0.7, 1));
        List<SkeletonBranch> largest = LineSkeleton.pieces(lines).stream()
                .max(Comparator.comparingInt(MissedNetwork::pixels))
                .orElse(Collections.emptyList());
        if (largest.size() < BRANCHES || pixels(largest) < CONNECTED * pixels(lines)) {
            return;
        }
        if (ink.penWidth() > BROADEST * ridges.scale() || pixelsOn(ink, largest) < ON_INK * pixels(largest)) {
            log.doubt("The image shows a network of lines that its ink does not follow."
                    + " If they are vessels, membranes or the like, ask for the mode network.");
        } else {
            log.note(
                    "The lines branch and meet. To get each once, from junction to junction, ask for the mode network.");
        }
    }

    private static boolean isSuspect(Ink ink) {
        double area = (double) ink.width() * ink.height();
        return ink.noise() > NOISY || ink.components().stream().anyMatch(piece -> boxArea(piece) > SPANNING * area);
    }

    private static double boxArea(Component piece) {
        return (double) (piece.right() - piece.left()) * (piece.bottom() - piece.top());
    }

    private static int pixels(List<SkeletonBranch> branches) {
        return branches.stream().mapToInt(branch -> branch.chain.size).sum();
    }

    private static int pixelsOn(Ink ink, List<SkeletonBranch> branches) {
        int count = 0;
        for (SkeletonBranch branch : branches) {
            StrokePath chain = branch.chain;
            for (int i = 0; i < chain.size; i++) {
                count += ink.holds((int) chain.x[i], (int) chain.y[i]) ? 1 : 0;
            }
        }
        return count;
    }
}
