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

    /** Reverses the branch, unless it starts at this node already. */
    public void startAt(SkeletonNode node) {
        if (from != node) {
            to = from;
            from = node;
            chain.reverse();
        }
    }

    /** A straight branch from one node to another, with the first one's radius and points about a pixel apart. */
    public static SkeletonBranch between(SkeletonNode from, SkeletonNode to) {
        StrokePath chord = new StrokePath(2);
        chord.add(from.x, from.y, from.radius, StrokePath.ALONE);
        chord.add(to.x, to.y, from.radius, StrokePath.ALONE);
        return new SkeletonBranch(from, to, chord.resampled(1));
    }

    /** Ends the branch in a new node at an inner point of its chain, and returns the rest as a new branch. */
    public SkeletonBranch splitAt(int index) {
        SkeletonNode node = new SkeletonNode(chain.x[index], chain.y[index], chain.radius[index]);
        to.branches.remove(this);
        SkeletonBranch rest = new SkeletonBranch(node, to, chain.slice(index, chain.size));
        chain.size = index + 1;
        to = node;
        node.branches.add(this);
        return rest;
    }

    void remove() {
        removed = true;
        from.branches.remove(this);
        to.branches.remove(this);
    }
}
