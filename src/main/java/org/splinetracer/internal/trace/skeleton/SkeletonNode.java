package org.splinetracer.internal.trace.skeleton;

import java.util.ArrayList;
import java.util.List;

/** A place where branches of the skeleton meet, or where one ends. */
public final class SkeletonNode {
    public final double x;
    public final double y;

    /** The distance to the edge of the ink. */
    public final double radius;

    /** A loop is listed twice. */
    public final List<SkeletonBranch> branches = new ArrayList<>(3);

    public SkeletonNode(double x, double y, double radius) {
        this.x = x;
        this.y = y;
        this.radius = radius;
    }

    public boolean isTip() {
        return branches.size() == 1;
    }

    public double distance(double otherX, double otherY) {
        return StrokePath.norm(otherX - x, otherY - y);
    }

    /** Merges its branches if there are just two, by appending the shorter to the longer. */
    void dissolve() {
        if (branches.size() != 2 || branches.get(0) == branches.get(1)) {
            return;
        }
        int longer = branches.get(0).chain.size >= branches.get(1).chain.size ? 0 : 1;
        SkeletonBranch kept = branches.get(longer);
        SkeletonBranch taken = branches.get(1 - longer);
        kept.startAt(kept.across(this));
        taken.startAt(this);
        taken.remove();
        branches.clear();
        kept.chain.size--;
        kept.chain.addAll(taken.chain);
        kept.to = taken.to;
        kept.to.branches.add(kept);
    }
}
