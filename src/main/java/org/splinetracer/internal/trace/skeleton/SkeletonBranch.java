package org.splinetracer.internal.trace.skeleton;

/** A line of the skeleton from one node to another, or to the same. */
public final class SkeletonBranch {
    public SkeletonNode from;
    public SkeletonNode to;

    /** The pixels, with both nodes. */
    public final StrokePath chain;

    boolean removed;

    SkeletonBranch(SkeletonNode from, SkeletonNode to, StrokePath chain) {
        this.from = from;
        this.to = to;
        this.chain = chain;
        from.branches.add(this);
        to.branches.add(this);
    }

    public SkeletonNode across(SkeletonNode node) {
        return node == from ? to : from;
    }

    /** Turns the branch round, unless it starts at this node already. */
    public void startAt(SkeletonNode node) {
        if (from != node) {
            to = from;
            from = node;
            chain.reverse();
        }
    }

    void remove() {
        removed = true;
        from.branches.remove(this);
        to.branches.remove(this);
    }
}
