package org.splinetracer.internal.io.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A spatial hash: things at points of the plane, kept in square cells so that those near a point are found quickly. */
final class PointGrid<T> {
    /** A large odd number, which spreads the rows of cells over the keys. */
    private static final long ROW = 0x9e3779b97f4a7c15L;

    private final double cell;
    private final Map<Long, List<T>> cells = new HashMap<>();

    PointGrid(double cell) {
        this.cell = cell;
    }

    void add(double[] point, T thing) {
        cells.computeIfAbsent(index(point[1]) * ROW + index(point[0]), key -> new ArrayList<>(2))
                .add(thing);
    }

    /** Visits all things within a distance of a point, and some that lie farther off. */
    void visit(double[] point, double distance, Consumer<T> visitor) {
        for (long y = index(point[1] - distance); y <= index(point[1] + distance); y++) {
            for (long x = index(point[0] - distance); x <= index(point[0] + distance); x++) {
                cells.getOrDefault(y * ROW + x, Collections.emptyList()).forEach(visitor);
            }
        }
    }

    private long index(double coordinate) {
        return (long) Math.floor(coordinate / cell);
    }
}
