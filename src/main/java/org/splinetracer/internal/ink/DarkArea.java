package org.splinetracer.internal.ink;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.image.Plane;

/** The area on the dark side of some edges, such as a shadow or a desk with its grain, on a grid of cells. */
final class DarkArea {
    private final Plane page;
    private final int cell;
    private final int columns;

    /** For each cell of the area, the edge from which it was reached. */
    private final @Nullable EdgeSegment[] sources;

    /** Floods a smoothed page from the dark side of some edges, as far as it stays dark and beyond them. */
    DarkArea(Plane page, int cell, List<EdgeSegment> edges) {
        this.page = page;
        this.cell = cell;
        columns = page.width / cell + 1;
        sources = new EdgeSegment[columns * (page.height / cell + 1)];
        Deque<Integer> queue = new ArrayDeque<>();
        // The darkest come first, so that a stain within a shadow keeps its own cells.
        List<EdgeSegment> sorted = new ArrayList<>(edges);
        sorted.sort(Comparator.comparingDouble(EdgeSegment::level));
        for (EdgeSegment edge : sorted) {
            edge.darkCells(page, cell).filter(at -> sources[at] == null).forEach(at -> {
                sources[at] = edge;
                queue.add(at);
            });
        }
        while (!queue.isEmpty()) {
            int from = queue.remove();
            for (int at : new int[] {from - 1, from + 1, from - columns, from + columns}) {
                boolean adjacent = at >= 0 && at < sources.length && Math.abs(at % columns - from % columns) <= 1;
                if (adjacent && sources[at] == null && isBeyond(at, Objects.requireNonNull(sources[from]))) {
                    sources[at] = sources[from];
                    queue.add(at);
                }
            }
        }
    }

    private boolean isBeyond(int at, EdgeSegment edge) {
        int x = at % columns * cell + cell / 2;
        int y = at / columns * cell + cell / 2;
        return page.get(x, y) < edge.level()
                && (x - edge.middle.x) * edge.middle.dx + (y - edge.middle.y) * edge.middle.dy < 0;
    }

    /** Whether it lies on the dark side of an edge, and not on both sides, as it does at a bold letter. */
    boolean isBoundedBy(EdgeSegment edge) {
        return edge.darkCells(page, cell)
                .mapToObj(at -> sources[at])
                .anyMatch(source -> source != null && source.level() < edge.light);
    }

    boolean holds(EdgeSegment segment) {
        return sources[segment.middle.cellAt(0, cell, page)] != null;
    }
}
