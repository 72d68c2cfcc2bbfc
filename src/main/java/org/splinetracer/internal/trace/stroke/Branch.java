package org.splinetracer.internal.trace.stroke;

/** A line of the skeleton from one node to another, or to the same. */
final class Branch {
    Node from;
    Node to;

    /** The pixels, with both nodes. */
    final Track chain;

    /** Whether it lies wholly where strokes overlap, so that it is part of one junction with its nodes. */
    boolean inJunction;

    /** Whether the pen must run along it, however short it is. */
    boolean needsSegment;

    boolean removed;

    Branch(Node from, Node to, Track chain) {
        this.from = from;
        this.to = to;
        this.chain = chain;
        from.branches.add(this);
        to.branches.add(this);
    }

    Node across(Node node) {
        return node == from ? to : from;
    }

    /** Turns the branch round, unless it starts at this node already. */
    void startAt(Node node) {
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
