package org.splinetracer.internal.numeric;

import java.util.Arrays;

/** Finds the points near a place, in a hash of square cells. Points are numbered in the order of adding. */
public final class SpatialHash {
    private static final int NONE = -1;

    private final double cell;
    private final int[] latest;
    private final IntList earlier = new IntList();

    /** For about this many points, and searches up to this distance. */
    public SpatialHash(int points, double reach) {
        cell = reach;
        latest = new int[4 * Integer.highestOneBit(points + 4)];
        Arrays.fill(latest, NONE);
    }

    public void add(double x, double y) {
        int bucket = bucket((int) (x / cell), (int) (y / cell));
        earlier.add(latest[bucket]);
        latest[bucket] = earlier.size() - 1;
    }

    /** Lists every point within reach, and some beyond it, perhaps twice. */
    public void near(double x, double y, IntList found) {
        found.truncate(0);
        for (int i = 0; i < 9; i++) {
            int bucket = bucket((int) (x / cell) + i % 3 - 1, (int) (y / cell) + i / 3 - 1);
            for (int point = latest[bucket]; point != NONE; point = earlier.get(point)) {
                found.add(point);
            }
        }
    }

    private int bucket(int column, int row) {
        // An odd multiplier near 2³² over the golden ratio spreads the rows evenly.
        return (column + row * 0x9e3779b1) & (latest.length - 1);
    }
}
