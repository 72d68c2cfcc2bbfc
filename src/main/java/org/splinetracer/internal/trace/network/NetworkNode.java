package org.splinetracer.internal.trace.network;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.centering.Ray;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;

/**
 * A place where branches meet. Thinning puts it in the middle of the ink there, which is too far into the stem of a T
 * and too far out of the fork of a Y. Its true place is the point nearest to the lines that its branches point along,
 * by least squares. The limits were found by trial on line drawings.
 */
final class NetworkNode {
    /** In pixels: how far the line of a branch misses its junction on clean ink. A jittery edge adds to it. */
    private static final double MISS = 0.1;

    /** In radii of the junction's ink: the usual distance between the skeleton's node and the true one. */
    private static final double SHIFT = 1.5;

    /** The pull towards the skeleton's node grows by this factor until the place is possible. */
    private static final double GROWTH = 3;

    final List<Branch.End> ends = new ArrayList<>();

    /** The distance to the edge of the ink. */
    final double radius;

    private final double[] onSkeleton;

    /** The x and y where the branches meet. */
    double[] place;

    NetworkNode(SkeletonNode node) {
        this(new double[] {node.x, node.y}, node.radius);
    }

    private NetworkNode(double[] onSkeleton, double radius) {
        this.onSkeleton = onSkeleton;
        this.radius = radius;
        place = onSkeleton;
    }

    /** The one node that this and another would make without a branch between them. It is not placed yet. */
    NetworkNode mergedWith(NetworkNode other, Branch between) {
        NetworkNode merged =
                new NetworkNode(Vectors.mix(onSkeleton, other.onSkeleton, 0.5), Math.max(radius, other.radius));
        merged.ends.addAll(ends);
        merged.ends.addAll(other.ends);
        merged.ends.removeIf(end -> end.branch() == between);
        return merged;
    }

    /** Finds the place, and tells whether there is one that every branch can reach. If not, it is the skeleton's. */
    boolean locate(EdgeProbe probe) {
        double least = (MISS + 2 * probe.jitter) / (SHIFT * radius);
        for (double pull = least * least; pull < GROWTH; pull *= GROWTH) {
            place = nearestToLines(pull);
            if (probe.isInImage(place[0], place[1]) && ends.stream().allMatch(end -> reaches(end, probe))) {
                return true;
            }
        }
        place = onSkeleton;
        return false;
    }

    /** The normal equations, for the shift from the skeleton's node. */
    private double[] nearestToLines(double pull) {
        double xx = pull;
        double xy = 0;
        double yy = pull;
        double sumX = 0;
        double sumY = 0;
        for (Branch.End end : ends) {
            Ray ray = end.ray;
            double off = end.weight * ray.aside(onSkeleton[0], onSkeleton[1]);
            xx += end.weight * ray.dy * ray.dy;
            xy -= end.weight * ray.dx * ray.dy;
            yy += end.weight * ray.dx * ray.dx;
            sumX += off * ray.dy;
            sumY -= off * ray.dx;
        }
        double determinant = xx * yy - xy * xy;
        return new double[] {
            onSkeleton[0] + (yy * sumX - xy * sumY) / determinant, onSkeleton[1] + (xx * sumY - xy * sumX) / determinant
        };
    }

    /**
     * Whether the way from an end to the place lies on ink, if the end does. The place may lie some way back along the
     * branch, as in the stem of a narrow Y, but it must leave the other half to the branch's other junction.
     */
    private boolean reaches(Branch.End end, EdgeProbe probe) {
        Ray ray = end.ray;
        double length = end.branch().core.length();
        double room = end.opposite().isFree() ? length + end.branch().radius : length / 2;
        return ray.ahead(place[0], place[1]) > -room
                && probe.isInk(place[0], place[1])
                && (probe.isInk((ray.x + place[0]) / 2, (ray.y + place[1]) / 2) || !probe.isInk(ray.x, ray.y));
    }

    /** The greatest distance by which the line of a branch misses the place. Rough directions count for less. */
    double misfit() {
        return ends.stream()
                .mapToDouble(end -> Math.sqrt(end.weight) * Math.abs(end.ray.aside(place[0], place[1])))
                .max()
                .orElse(0);
    }
}
