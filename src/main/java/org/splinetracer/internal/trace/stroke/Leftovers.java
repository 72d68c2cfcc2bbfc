package org.splinetracer.internal.trace.stroke;

import java.util.List;

/** Finds short branches that were taken for the inside of a junction, but whose ink no stroke accounts for. */
final class Leftovers {
    /** In pen radii: how near a stroke must pass to the middle of a branch. */
    private static final double NEAR = 1.2;

    private Leftovers() {}

    /** Marks such branches as needing a segment, and tells whether there were any. */
    static boolean promote(List<Branch> branches, List<Track> tracks, double penRadius) {
        Track all = new Track(256);
        for (Track track : tracks) {
            all.addAll(track.resampled(penRadius));
        }
        double reach = NEAR * penRadius + 0.5;
        Neighbourhood drawn = new Neighbourhood(all.size, reach);
        for (int i = 0; i < all.size; i++) {
            drawn.add(all.x[i], all.y[i]);
        }
        boolean found = false;
        IntList near = new IntList();
        for (Branch branch : branches) {
            if (branch.inJunction) {
                double x = branch.chain.x[branch.chain.size / 2];
                double y = branch.chain.y[branch.chain.size / 2];
                drawn.near(x, y, near);
                branch.needsSegment = !reaches(all, near, x, y, reach);
                found |= branch.needsSegment;
            }
        }
        return found;
    }

    private static boolean reaches(Track points, IntList indices, double x, double y, double reach) {
        for (int i = 0; i < indices.size(); i++) {
            if (Track.norm(points.x[indices.get(i)] - x, points.y[indices.get(i)] - y) < reach) {
                return true;
            }
        }
        return false;
    }
}
