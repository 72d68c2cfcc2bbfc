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

    SkeletonNode(double x, double y, double radius) {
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
}
