package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Items at points of a page, sorted into square cells so that those near a point are found quickly. */
final class SpatialIndex<T> {
    /** An odd number of columns that no page has, which also spreads the cells' hash codes. */
    private static final long COLUMNS = 1_000_000_007L;

    private final double cellSize;
    private final Map<Long, List<Entry<T>>> cells = new HashMap<>();

    SpatialIndex(double cellSize) {
        this.cellSize = cellSize;
    }

    void add(T item, double x, double y) {
        cells.computeIfAbsent(cell(y) * COLUMNS + cell(x), key -> new ArrayList<>())
                .add(new Entry<>(item, x, y));
    }

    /** The items that lie no farther from a point than some distances along x and y. */
    List<T> within(double x, double y, double reachX, double reachY) {
        List<T> found = new ArrayList<>();
        for (long row = cell(y - reachY); row <= cell(y + reachY); row++) {
            for (long column = cell(x - reachX); column <= cell(x + reachX); column++) {
                for (Entry<T> entry : cells.getOrDefault(row * COLUMNS + column, Collections.emptyList())) {
                    if (Math.abs(entry.x - x) <= reachX && Math.abs(entry.y - y) <= reachY) {
                        found.add(entry.item);
                    }
                }
            }
        }
        return found;
    }

    private long cell(double coordinate) {
        return (long) Math.floor(coordinate / cellSize);
    }

    /** An item and its point. */
    private static final class Entry<T> {
        private final T item;
        private final double x;
        private final double y;

        Entry(T item, double x, double y) {
            this.item = item;
            this.x = x;
            this.y = y;
        }
    }
}
