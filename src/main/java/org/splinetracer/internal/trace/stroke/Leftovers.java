package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.internal.numeric.IntList;

/** Holds tracks against what they may have left out, or drawn twice. */
final class Leftovers {
    /** In pen radii: how near a stroke must pass to account for a point. */
    private static final double NEAR = 1.2;

    /** In pen widths: the longest track that may be a crumb of another. */
    private static final double CRUMB = 1.5;

    private final Track points = new Track(256);
    private final IntList near = new IntList();
    private final Neighbourhood index;
    private final double reach;

    private Leftovers(List<Track> tracks, double penRadius) {
        for (Track track : tracks) {
            points.addAll(track.resampled(penRadius));
        }
        reach = NEAR * penRadius + 0.5;
        index = new Neighbourhood(points.size, reach);
        for (int i = 0; i < points.size; i++) {
            index.add(points.x[i], points.y[i]);
        }
    }

    /**
     * Finds short branches that were taken for the inside of a junction, but whose ink no track accounts for. Marks
     * them as needing a segment, and tells whether there were any.
     */
    static boolean promote(List<Branch> branches, List<Track> tracks, double penRadius) {
        Leftovers drawn = new Leftovers(tracks, penRadius);
        boolean found = false;
        for (Branch branch : branches) {
            branch.needsSegment = branch.inJunction && !drawn.passes(branch.chain, branch.chain.size / 2);
            found |= branch.needsSegment;
        }
        return found;
    }

    /** Drops the specks of broken ink that a stroke runs over or along. */
    static void dropCrumbs(List<Track> tracks, double pen) {
        List<Track> strokes = new ArrayList<>(tracks);
        if (strokes.removeIf(track -> track.length() < CRUMB * pen)) {
            Leftovers drawn = new Leftovers(strokes, pen / 2);
            tracks.removeIf(
                    track -> track.freeStart && track.freeEnd && track.length() < CRUMB * pen && drawn.liesOver(track));
        }
    }

    private boolean liesOver(Track track) {
        return passes(track, 0) && passes(track, track.size - 1);
    }

    private boolean passes(Track track, int at) {
        index.near(track.x[at], track.y[at], near);
        for (int i = 0; i < near.size(); i++) {
            if (Track.norm(points.x[near.get(i)] - track.x[at], points.y[near.get(i)] - track.y[at]) < reach) {
                return true;
            }
        }
        return false;
    }
}
