package org.splinetracer.internal.trace.mosaic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.outline.Boundary;
import org.splinetracer.internal.trace.outline.EdgeLocator;

/** The planar graph of the edges between regions. Each boundary of a region is a ring of its half-edges. */
final class EdgeGraph {
    /** In points: the length of the chords between which an outline's turn at a junction is measured, without blur. */
    private static final int CHORD = 5;

    private final Labels labels;
    private final LabelMap map;
    private final EdgeLocator locator;
    private final Map<Long, MosaicVertex> junctions = new HashMap<>();

    /** The half-edges whose region has not been walked yet, by the least key among their cracks. */
    private final Map<Long, HalfEdge> waiting = new HashMap<>();

    /** For each labelled region, its outer ring and then those of its holes. */
    final List<List<List<HalfEdge>>> shapes = new ArrayList<>();

    EdgeGraph(Labels labels, Progress progress) {
        this.labels = labels;
        locator = EdgeLocator.of(labels);
        map = labels.map();
        List<Component> regions = labels.regions();
        for (int i = 0; i < regions.size(); i++) {
            progress.checkpoint((double) i / regions.size());
            List<List<HalfEdge>> rings = new ArrayList<>();
            locator.boundaries(regions.get(i)).forEach(boundary -> rings.add(ring(boundary)));
            // The background is walked too, since its outline passes smoothly along the shapes that it surrounds.
            if (map.get(regions.get(i)) != 0) {
                shapes.add(rings);
            }
        }
        junctions.values().forEach(junction -> junction.locate(labels.blur()));
    }

    /** Cuts a boundary wherever the region beyond it changes. */
    private List<HalfEdge> ring(Boundary boundary) {
        int size = boundary.size();
        int[] cuts = IntStream.range(0, size)
                .filter(crack -> beyond(boundary, crack) != beyond(boundary, (crack + size - 1) % size))
                .toArray();
        List<HalfEdge> ring = new ArrayList<>();
        if (cuts.length == 0) {
            ring.add(edge(boundary, 0, size, null, null));
        }
        for (int i = 0; i < cuts.length; i++) {
            int to = i + 1 < cuts.length ? cuts[i + 1] : cuts[0] + size;
            ring.add(edge(boundary, cuts[i], to, junction(boundary, cuts[i]), junction(boundary, to % size)));
        }
        for (int i = 0; i < cuts.length; i++) {
            HalfEdge before = ring.get((i + cuts.length - 1) % cuts.length);
            Objects.requireNonNull(ring.get(i).start).pass(before, ring.get(i), turn(boundary, cuts[i]));
        }
        return ring;
    }

    /** The label beyond a crack, or a negative number of its own for each side of the image. */
    private int beyond(Boundary boundary, int crack) {
        int dx = boundary.outwardX(crack);
        int dy = boundary.outwardY(crack);
        int label = map.get(boundary.x(crack) + dx, boundary.y(crack) + dy);
        return label == LabelMap.OUTSIDE ? dx + 2 * dy - 3 : label;
    }

    /** The half-edge along the cracks from one index up to, and not including, another. */
    private HalfEdge edge(
            Boundary boundary, int from, int to, @Nullable MosaicVertex start, @Nullable MosaicVertex end) {
        long least = Long.MAX_VALUE;
        for (int i = from; i < to; i++) {
            int crack = i % boundary.size();
            least = Math.min(
                    least,
                    key(
                            2L * boundary.x(crack) + 1 + boundary.outwardX(crack),
                            2L * boundary.y(crack) + 1 + boundary.outwardY(crack)));
        }
        HalfEdge known = waiting.remove(least);
        if (known != null) {
            return known;
        }
        DoubleList xy = new DoubleList();
        for (int i = from; i < to; i++) {
            xy.addAll(locator.point(boundary, i % boundary.size()));
        }
        int label = map.get(boundary.x(from), boundary.y(from));
        int other = beyond(boundary, from);
        double noise = other < 0
                ? 0
                : labels.coverage()
                        .map(shares -> shares.edgeNoise(label, other))
                        .orElse(0.0);
        HalfEdge edge = new HalfEdge(Points.of(2, xy.toArray()), noise, start, end, other < 0);
        waiting.put(least, edge.twin);
        if (start != null && end != null) {
            start.add(edge);
            end.add(edge.twin);
        }
        return edge;
    }

    /** The junction at which a crack begins. */
    private MosaicVertex junction(Boundary boundary, int crack) {
        int dx = boundary.outwardX(crack);
        int dy = boundary.outwardY(crack);
        int x = boundary.x(crack) + (1 + dx + dy) / 2;
        int y = boundary.y(crack) + (1 + dy - dx) / 2;
        return junctions.computeIfAbsent(key(x, y), key -> new MosaicVertex(x, y, map.width, map.height));
    }

    /** A number for each point of the image, in whole or in half pixels. */
    private long key(long x, long y) {
        return y * (2L * map.width + 1) + x;
    }

    /** The angle in radians by which a boundary turns where a crack begins. */
    private double turn(Boundary boundary, int crack) {
        int size = boundary.size();
        int reach = Math.min(CHORD + (int) labels.blur(), size / 4);
        double[] middle = Vectors.combine(
                0.5, locator.point(boundary, (crack + size - 1) % size), 0.5, locator.point(boundary, crack));
        double[] in = Vectors.minus(middle, locator.point(boundary, (crack + size - 1 - reach) % size));
        double[] out = Vectors.minus(locator.point(boundary, (crack + reach) % size), middle);
        return Math.abs(Math.atan2(in[0] * out[1] - in[1] * out[0], Vectors.dot(in, out)));
    }
}
