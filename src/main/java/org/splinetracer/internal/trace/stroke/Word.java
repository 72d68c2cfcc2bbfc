package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;

/** Pieces of ink that were written in one go, with the ends of their segments and the ways between those. */
final class Word {
    /** A neighbour that is finer than this share of the usual pen is a hairline, and no measure of the pen. */
    private static final double FINEST = 0.8;

    /** A piece of ink is a mark, such as a dot or an accent, if it is lower than this share of the writing. */
    private static final double MARK = 0.25;

    /** In pen radii: no legible writing is lower. A level line, which has no height, is taken for this high. */
    private static final double LEAST_HEIGHT = 20;

    /** The height of the writing, in pixels. */
    final double height;

    final Extent extent = new Extent();

    /** Both ends of each segment. The segments are in the order of their left edges. */
    final List<SegmentEnd> ends = new ArrayList<>();

    private final List<Extent> extents = new ArrayList<>();
    private final Map<SkeletonNode, List<SegmentEnd>> endsAtNodes = new HashMap<>();
    private final double[] penRadii;

    Word(List<StrokeGraph> pieces, double height, EdgeProbe probe) {
        this.height = Math.max(height, LEAST_HEIGHT * pieces.get(0).segments.get(0).penRadius);
        Map<Segment, Extent> segments = new LinkedHashMap<>();
        pieces.forEach(
                piece -> piece.segments.forEach(segment -> segments.put(segment, new Extent().add(segment.path))));
        segments.values().forEach(extent::add);
        segments.entrySet().stream()
                .sorted(Comparator.comparingDouble(each -> each.getValue().left))
                .forEachOrdered(each -> {
                    extents.add(each.getValue());
                    ends.add(new SegmentEnd(each.getKey(), ends.size()));
                    ends.add(new SegmentEnd(each.getKey(), ends.size()));
                });
        for (SegmentEnd end : ends) {
            if (!end.isFree()) {
                endsAt(end.node).add(end);
            }
        }
        ends.forEach(end -> Transition.findAll(end, this, probe));
        penRadii = IntStream.range(0, size()).mapToDouble(this::penAround).toArray();
    }

    /** The median radius of the strokes that meet a segment. */
    private double penAround(int segment) {
        Segment own = ends.get(2 * segment).segment;
        double[] radii = ends.subList(2 * segment, 2 * segment + 2).stream()
                .flatMap(end -> end.transitions.stream())
                .filter(way -> way.to.segment != own)
                .mapToDouble(way -> way.to.radius)
                .sorted()
                .toArray();
        return radii.length == 0 ? own.penRadius : Math.max(FINEST * own.penRadius, radii[(radii.length - 1) / 2]);
    }

    /** The radius of the broader stroke, if two cross along an end's segment. */
    double crossingRadius(SegmentEnd end) {
        List<SegmentEnd> arms = new ArrayList<>();
        for (SegmentEnd own : ends.subList(end.index & ~1, (end.index | 1) + 1)) {
            for (Transition way : own.transitions) {
                if (way.to.segment != end.segment) {
                    arms.add(way.to);
                }
            }
        }
        return arms.isEmpty() ? penRadius(end) : Math.max(penRadius(end), Transition.broaderRadius(arms));
    }

    boolean isMark(StrokeGraph piece) {
        return piece.extent.height() < MARK * height;
    }

    /** The number of segments. */
    int size() {
        return extents.size();
    }

    /** The ends of segments that lead into a junction's node. */
    List<SegmentEnd> endsAt(SkeletonNode node) {
        return endsAtNodes.computeIfAbsent(node, key -> new ArrayList<>(3));
    }

    Extent extent(int segment) {
        return extents.get(segment);
    }

    double length(SegmentEnd end) {
        return extents.get(end.index / 2).length;
    }

    /** The radius of one pass of the pen along an end's segment. */
    double penRadius(SegmentEnd end) {
        return penRadii[end.index / 2];
    }
}
