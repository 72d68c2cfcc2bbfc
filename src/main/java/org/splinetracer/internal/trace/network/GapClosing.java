package org.splinetracer.internal.trace.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.internal.numeric.SpatialHash;
import org.splinetracer.internal.trace.centering.Ray;
import org.splinetracer.internal.trace.skeleton.SkeletonBranch;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.SpurPruning;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Extends a free end to the line that it points at, where the image still shows a faint line in the gap. A pencil fades
 * like that, and so does the ridge of a thin vessel beside a thick one. A gap of clean paper stays open. The limits
 * were found by trial on pencil drawings, retinas and membranes.
 */
final class GapClosing {
    /** In line widths: the longest gap, from middle to middle. */
    private static final double LONGEST = 5;

    /** In line widths: the length over which the direction and the contrast of an end are taken. */
    private static final double BASE = 2;

    /** The cosine of the greatest angle between an end's direction and its way across the gap. */
    private static final double STRAIGHT = 0.75;

    /** Another free end counts as this much nearer than the side of a line. */
    private static final double FREE_END = 0.6;

    /** The share of the end's contrast that the shortest gap must show, and that which the longest must. */
    private static final double LEAST_CONTRAST = 0.1;

    private static final double MOST_CONTRAST = 0.5;

    /** A gap is closed too if it nowhere falls below this share of the end's contrast. */
    private static final double UNBROKEN = 0.2;

    private final Ink ink;
    private final DoubleBinaryOperator lineness;
    private final double width;
    private final double longest;

    /** The points of all the chains, with the branch of each and its index there. */
    private final SpatialHash points;

    private final List<SkeletonBranch> owners = new ArrayList<>();
    private final IntList indices = new IntList();

    private GapClosing(List<SkeletonBranch> branches, Ink ink, double width, DoubleBinaryOperator lineness) {
        this.width = width;
        this.ink = ink;
        this.lineness = lineness;
        longest = LONGEST * width;
        points = new SpatialHash(
                branches.stream().mapToInt(branch -> branch.chain.size).sum(), longest);
        for (SkeletonBranch branch : branches) {
            for (int i = 0; i < branch.chain.size; i++) {
                points.add(branch.chain.x[i], branch.chain.y[i]);
                owners.add(branch);
                indices.add(i);
            }
        }
    }

    /**
     * Adds a branch across each gap of a skeleton.
     *
     * @param width in pixels: that of the usual line in the ink
     * @param lineness the image at a point, with the sign that makes it higher on a line than beside it
     */
    static void close(
            List<SkeletonBranch> branches, Ink ink, double width, DoubleBinaryOperator lineness, TraceLog log) {
        GapClosing closing = new GapClosing(branches, ink, width, lineness);
        List<Gap> gaps = compatible(closing.gaps(branches));
        // A branch is split from its end backwards, so that the indices of the other gaps on it still hold.
        gaps.sort(Comparator.comparingInt(gap -> -gap.index));
        for (Gap gap : gaps) {
            if (gap.index > 0 && gap.index < gap.target.chain.size - 1) {
                branches.add(gap.target.splitAt(gap.index));
            }
            branches.add(SkeletonBranch.between(gap.tip, gap.index == 0 ? gap.target.from : gap.target.to));
        }
        SpurPruning.mergeChains(branches);
        log.removed(gaps.size(), "gap", "closed");
    }

    private List<Gap> gaps(List<SkeletonBranch> branches) {
        List<Gap> gaps = new ArrayList<>();
        for (SkeletonBranch branch : branches) {
            for (SkeletonNode node : new SkeletonNode[] {branch.from, branch.to}) {
                Gap gap = node.isTip() ? gapAt(node, branch.chain, node == branch.from) : null;
                if (gap != null) {
                    gaps.add(gap);
                }
            }
        }
        return gaps;
    }

    private @Nullable Gap gapAt(SkeletonNode tip, StrokePath chain, boolean atStart) {
        int base = chain.inward(atStart, BASE * width);
        Gap gap = nearestAhead(tip, Ray.along(chain, base, atStart ? 0 : chain.size - 1));
        if (gap == null) {
            return null;
        }
        double radius = chain.medianRadius(base, atStart ? 0 : chain.size - 1);
        Profile own = new Profile(tip, chain.x[base], chain.y[base], radius, false);
        Profile way = new Profile(tip, gap.x, gap.y, radius, true);
        double share = LEAST_CONTRAST + (MOST_CONTRAST - LEAST_CONTRAST) * tip.distance(gap.x, gap.y) / longest;
        double contrast = Math.abs(own.middle - own.sides);
        boolean standsOut = way.middle - way.sides > share * contrast;
        // On the flank of a broad line a thin one does not stand out, but there is no background between the two.
        boolean unbroken = way.lowest - own.sides > UNBROKEN * contrast && own.middle > own.sides;
        return standsOut || unbroken ? gap : null;
    }

    /** The way to the point of the skeleton that is nearest and most straight ahead, if there is one. */
    private @Nullable Gap nearestAhead(SkeletonNode tip, Ray ahead) {
        IntList near = new IntList();
        points.near(tip.x, tip.y, near);
        Gap best = null;
        for (int k = 0; k < near.size(); k++) {
            SkeletonBranch branch = owners.get(near.get(k));
            int i = indices.get(near.get(k));
            double length = tip.distance(branch.chain.x[i], branch.chain.y[i]);
            double cosine = ahead.ahead(branch.chain.x[i], branch.chain.y[i]) / length;
            if (length <= longest && cosine >= STRAIGHT) {
                SkeletonNode node = i == 0 ? branch.from : i == branch.chain.size - 1 ? branch.to : null;
                double cost = length / (cosine * cosine) * (node != null && node.isTip() ? FREE_END : 1);
                best = best == null || cost < best.cost ? new Gap(tip, branch, i, node, cost) : best;
            }
        }
        return best;
    }

    /** The cheapest gaps that neither leave from an end that another has reached, nor cross each other. */
    private static List<Gap> compatible(List<Gap> gaps) {
        gaps.sort(Comparator.comparingDouble(gap -> gap.cost));
        Set<SkeletonNode> reached = new HashSet<>();
        Set<Long> taken = new HashSet<>();
        List<Gap> chosen = new ArrayList<>();
        for (Gap gap : gaps) {
            List<Long> pixels = gap.innerPixels();
            if (!reached.contains(gap.tip) && pixels.stream().noneMatch(taken::contains)) {
                chosen.add(gap);
                taken.addAll(pixels);
                reached.add(gap.node);
            }
        }
        return chosen;
    }

    /** The image along the straight way from a node to a point. All its values are NaN if no point of it counts. */
    private final class Profile {
        /** The means on the way and beside it. */
        final double middle;

        final double sides;

        /** The least value on the way. */
        final double lowest;

        /** With {@code offInk}, only the points that are not on ink count. */
        Profile(SkeletonNode from, double toX, double toY, double radius, boolean offInk) {
            double length = from.distance(toX, toY);
            double dx = (toX - from.x) / length;
            double dy = (toY - from.y) / length;
            double aside = 2 * radius + 1;
            DoubleSummaryStatistics on = new DoubleSummaryStatistics();
            double beside = 0;
            for (double along = 0; along <= length; along += 0.5) {
                double x = from.x + along * dx;
                double y = from.y + along * dy;
                if (!offInk || ink.at(x, y) < Ink.EDGE) {
                    on.accept(lineness.applyAsDouble(x, y));
                    beside += lineness.applyAsDouble(x + aside * dy, y - aside * dx)
                            + lineness.applyAsDouble(x - aside * dy, y + aside * dx);
                }
            }
            middle = on.getSum() / on.getCount();
            sides = beside / (2 * on.getCount());
            lowest = on.getCount() > 0 ? on.getMin() : Double.NaN;
        }
    }

    /** The way from a free end to a point of a branch. */
    private static final class Gap {
        final SkeletonNode tip;
        final SkeletonBranch target;
        final int index;

        /** The node at that point, if there is one. */
        final @Nullable SkeletonNode node;

        final double x;
        final double y;
        final double cost;

        Gap(SkeletonNode tip, SkeletonBranch target, int index, @Nullable SkeletonNode node, double cost) {
            this.tip = tip;
            this.target = target;
            this.index = index;
            this.node = node;
            this.cost = cost;
            x = target.chain.x[index];
            y = target.chain.y[index];
        }

        /** The pixels that it passes, except for those at its ends. */
        List<Long> innerPixels() {
            List<Long> pixels = new ArrayList<>();
            double length = tip.distance(x, y);
            for (double along = 1; along < length - 1; along += 0.25) {
                long row = (long) (tip.y + (y - tip.y) * along / length);
                pixels.add(row * Integer.MAX_VALUE + (long) (tip.x + (x - tip.x) * along / length));
            }
            return pixels;
        }
    }
}
