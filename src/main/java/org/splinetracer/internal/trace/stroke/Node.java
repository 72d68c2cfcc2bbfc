package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;

/** A place where branches of the skeleton meet, or where one ends. */
final class Node {
    final double x;
    final double y;

    /** The distance to the edge of the ink. */
    final double radius;

    /** A loop is listed twice. */
    final List<Branch> branches = new ArrayList<>(3);

    /** The ends of its branches that are long enough to have a direction. */
    final List<Port> ports = new ArrayList<>(3);

    Node(double x, double y, double radius) {
        this.x = x;
        this.y = y;
        this.radius = radius;
    }

    boolean isTip() {
        return branches.size() == 1;
    }

    double distance(double otherX, double otherY) {
        return Track.norm(otherX - x, otherY - y);
    }
}
