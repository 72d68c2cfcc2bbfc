package org.splinetracer.internal.fit;

import java.util.Optional;
import org.splinetracer.internal.numeric.Vectors;

/** The tangent at a point of the data: the vector from the n-th point before it to the n-th after it. */
final class TangentEstimate {
    /** More neighbours than this do not improve the direction. */
    private static final int MOST_NEIGHBOURS = 64;

    /** The limit on that chord's distance, in tolerances. Of values from 0.25 to 3, this needed about the fewest nodes. */
    private static final double BEND = 0.5;

    private final DataPoints data;
    private final double tolerance;
    private final Optional<Integer> neighbours;

    /** For each point, how many may be taken on both sides without passing a corner or an end. */
    private final int[] room;

    TangentEstimate(DataPoints data, int[] corners, double tolerance, Optional<Integer> neighbours) {
        this.data = data;
        this.tolerance = tolerance;
        this.neighbours = neighbours;
        room = new int[data.size];
        for (DataSection section : DataSection.between(data, corners)) {
            for (int i = 0; i < section.gaps; i++) {
                room[section.point(i)] = section.closed ? (data.size - 1) / 2 : Math.min(i, section.gaps - i);
            }
        }
    }

    /** The tangent, which is zero, and so left to the curve, at an end or a corner. */
    double[] at(int point) {
        int n = Math.min(room[point], neighbours.orElseGet(() -> reach(point)));
        return Vectors.minus(data.position(data.index(point + n)), data.position(data.index(point - n)));
    }

    /**
     * The n for a point. More neighbours average out more noise but include more of the bend, so n grows until their
     * chord is too far from the point.
     */
    private int reach(int point) {
        int n = 1;
        while (n < Math.min(MOST_NEIGHBOURS, room[point])
                && data.distanceToChord(point, data.index(point - n - 1), data.index(point + n + 1))
                        <= BEND * tolerance) {
            n++;
        }
        return n;
    }
}
