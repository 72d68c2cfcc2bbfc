package org.splinetracer.internal.trace.mosaic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Points;

/** The edge between two regions, as the region to its right runs along it. Its twin belongs to the other region. */
final class HalfEdge {
    final HalfEdge twin;

    /** Where it begins, or null if it is a ring that meets no other edge. */
    final @Nullable MosaicVertex start;

    /** Whether it runs along the border of the image. */
    final boolean onBorder;

    /** The standard deviation of its points across it, in pixels, as far as it is known. */
    final double noise;

    /** A point on each crack between two pixels. The twin has the same points, and reads them backwards. */
    private final Points points;

    private final boolean backwards;

    HalfEdge(Points points, double noise, @Nullable MosaicVertex start, @Nullable MosaicVertex end, boolean onBorder) {
        this.points = points;
        this.noise = noise;
        this.start = start;
        this.onBorder = onBorder;
        backwards = false;
        twin = new HalfEdge(this, end);
    }

    private HalfEdge(HalfEdge twin, @Nullable MosaicVertex start) {
        this.twin = twin;
        this.start = start;
        points = twin.points;
        noise = twin.noise;
        onBorder = twin.onBorder;
        backwards = true;
    }

    int size() {
        return points.size();
    }

    double[] point(int index) {
        return points.get(backwards ? size() - 1 - index : index);
    }

    /** The edge that continues this one smoothly at its end, or null. A ring continues itself. */
    @Nullable
    HalfEdge next() {
        return twin.start == null ? this : twin.start.after(this);
    }

    /** The edges that make one smooth line with this one, in order. */
    List<HalfEdge> chain() {
        HalfEdge last = twin;
        for (HalfEdge back = last.next(); back != null && back != twin; back = back.next()) {
            last = back;
        }
        List<HalfEdge> chain = new ArrayList<>(Collections.singleton(last.twin));
        for (HalfEdge edge = last.twin.next(); edge != null && edge != last.twin; edge = edge.next()) {
            chain.add(edge);
        }
        return chain;
    }
}
