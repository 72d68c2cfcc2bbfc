package org.splinetracer.internal.trace.stroke;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Pieces of ink that were written in one go, with the ends of their segments and the ways between those. */
final class Word {
    /** A neighbour that is finer than this share of the usual pen is a hairline, and no measure of the pen. */
    private static final double FINEST = 0.8;

    /** A piece of ink is a mark, such as a dot or an accent, if it is lower than this share of the writing. */
    private static final double MARK = 0.25;

    /** In pen radii: no legible writing is lower. A level line, which has no height, is taken for this high. */
    private static final double LEAST_HEIGHT = 20;

    /** Latin words have about 1.1 {@link #layers}, and Chinese characters about 2. */
    private static final double USUAL_LAYERS = 1.55;

    private static final double LAYERS_SPREAD = 0.6;

    /** In heights of the writing: a segment counts no further sideways, so that a flourish adds no layer. */
    private static final double LONGEST_RUN = 0.4;

    /** Writing seldom has more layers, and ink with twice as many is a mesh. */
    private static final double MOST_LAYERS = 3.5;

    /** From -1 if its strokes stand side by side, as in Latin letters, to 1 if they lie above each other. */
    final double stacking;

    /** From 0 for writing to 1 for hatching or a grid, whose lines count as long however short their segments are. */
    final double mesh;

    /** The height of the writing, in pixels. */
    final double height;

    final Extent extent = new Extent();

    /** Both ends of each segment. The segments are in the order of their left edges. */
    final List<SegmentEnd> ends = new ArrayList<>();

    private final List<Extent> extents = new ArrayList<>();
    private final Map<SkeletonNode, List<SegmentEnd>> endsAtNodes = new HashMap<>();
    private final double[] penRadii;
    private final double[] waists;

    Word(List<StrokeGraph> pieces, double height, EdgeProbe probe) {
        this.height = Math.max(height, LEAST_HEIGHT * pieces.get(0).segments.get(0).penRadius);
        List<Map.Entry<Segment, Extent>> segments = new ArrayList<>();
        for (StrokeGraph piece : pieces) {
            for (Segment segment : piece.segments) {
                segments.add(new AbstractMap.SimpleEntry<>(segment, new Extent().add(segment.path)));
            }
        }
        segments.sort((a, b) -> Double.compare(a.getValue().left, b.getValue().left));
        for (Map.Entry<Segment, Extent> each : segments) {
            extent.add(each.getValue());
            extents.add(each.getValue());
            addEnd(each.getKey());
            addEnd(each.getKey());
        }
        for (SegmentEnd end : ends) {
            Transition.findAll(end, this, probe);
        }
        penRadii = new double[size()];
        waists = new double[size()];
        for (int segment = 0; segment < size(); segment++) {
            measure(segment);
        }
        double layers = layers();
        stacking = Math.max(-1, Math.min(1, (layers - USUAL_LAYERS) / LAYERS_SPREAD));
        mesh = Math.max(0, Math.min(1, layers / MOST_LAYERS - 1));
    }

    private void addEnd(Segment segment) {
        SegmentEnd end = new SegmentEnd(segment, ends.size());
        ends.add(end);
        if (!end.isFree()) {
            endsAt(end.node).add(end);
        }
    }

    /** The mean number of segments that an upright line through the ink meets. */
    private double layers() {
        double across = 0;
        double covered = 1;
        double right = Double.NEGATIVE_INFINITY;
        for (int segment = 0; segment < size(); segment++) {
            StrokePath path = ends.get(2 * segment).segment.path;
            double run = 0;
            for (int i = 1; i < path.size; i++) {
                run += Math.abs(path.x[i] - path.x[i - 1]);
            }
            across += Math.min(run, LONGEST_RUN * height);
            Extent own = extents.get(segment);
            covered += Math.max(0, own.right - Math.max(right, own.left));
            right = Math.max(right, own.right);
        }
        return across / covered;
    }

    /** The radii, in order, of the other segments that meet an end's segment at either end. */
    private double[] radiiAround(SegmentEnd end) {
        DoubleList radii = new DoubleList();
        for (SegmentEnd own : new SegmentEnd[] {end, opposite(end)}) {
            for (Transition way : own.transitions) {
                if (way.to.segment != end.segment) {
                    radii.add(way.to.radius);
                }
            }
        }
        double[] sorted = radii.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** Takes the pen of a segment, and that of the broader of two strokes on it, from the medians of its neighbours. */
    private void measure(int number) {
        Segment segment = ends.get(2 * number).segment;
        double[] radii = radiiAround(ends.get(2 * number));
        double pen = segment.penRadius;
        double broader = pen;
        if (radii.length > 0) {
            pen = Math.max(FINEST * pen, radii[(radii.length - 1) / 2]);
            broader = Math.max(pen, radii[radii.length / 2]);
        }
        penRadii[number] = pen;
        waists[number] = segment.path.radius[segment.waist()] / broader;
    }

    /** The least width of an end's segment, over that of the broader stroke if two cross along it. */
    double waist(SegmentEnd end) {
        return waists[end.index / 2];
    }

    /** The other end of the same segment. */
    SegmentEnd opposite(SegmentEnd end) {
        return ends.get(end.index ^ 1);
    }

    StrokeGraph piece(int segment) {
        return ends.get(2 * segment).segment.graph;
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
