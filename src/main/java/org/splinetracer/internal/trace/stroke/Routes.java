package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.centering.Centering;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Turns the graphs of a word into its strokes. */
final class Routes {
    /** More rounds of centring bring no gain. A stroke that crosses no junction has had most of them as a segment. */
    private static final int CENTERING_ROUNDS = 3;

    private Routes() {}

    /** The strokes in the order and the direction in which they were most likely written. A dot has one point. */
    static List<Stroke> strokes(TextLayout.Group group, EdgeProbe probe, Progress progress) {
        for (StrokeGraph piece : group.pieces) {
            for (Segment segment : piece.segments) {
                turnRing(segment);
            }
        }
        List<Stroke> strokes = draw(group, probe, progress.part(0, 0.5));
        if (addUncovered(strokes)) {
            strokes = draw(group, probe, progress.part(0.5, 1));
        }
        for (Stroke stroke : strokes) {
            stroke.path = centred(stroke.path, probe);
        }
        return strokes;
    }

    private static List<Stroke> draw(TextLayout.Group group, EdgeProbe probe, Progress progress) {
        Word word = new Word(group.pieces, group.height, probe);
        List<Pass> route = new RouteSearch(word, PenModel.fitted()).best(progress);
        List<Stroke> strokes = RouteDrawing.draw(word, route, probe);
        new JunctionMargins(word, route).addTo(strokes, PenModel.fitted());
        return strokes;
    }

    /** Adds segments where the strokes leave the ink of a junction bare, and tells whether they do. */
    static boolean addUncovered(List<Stroke> strokes) {
        Map<StrokeGraph, List<StrokePath>> paths = new LinkedHashMap<>();
        for (Stroke stroke : strokes) {
            paths.computeIfAbsent(stroke.piece(), piece -> new ArrayList<>()).add(stroke.path);
        }
        boolean added = false;
        for (Map.Entry<StrokeGraph, List<StrokePath>> each : paths.entrySet()) {
            added |= each.getKey().addUncovered(each.getValue());
        }
        return added;
    }

    private static StrokePath centred(StrokePath path, EdgeProbe probe) {
        double[] radii = IntStream.range(0, path.size)
                .filter(i -> path.kind[i] != StrokePath.FIXED)
                .mapToDouble(i -> path.radius[i])
                .toArray();
        return radii.length < 2
                ? path
                : new Centering(probe, Statistics.median(radii))
                        .centred(path, path.has(StrokePath.CROWDED) ? CENTERING_ROUNDS : 1);
    }

    /** A ring shows no start, and is drawn anticlockwise from its top. */
    static void turnRing(Segment segment) {
        StrokePath ring = segment.path;
        if (ring.closed) {
            double area = 0;
            for (int i = 0; i < ring.size; i++) {
                area += ring.x[i] * ring.y[ring.after(i)] - ring.x[ring.after(i)] * ring.y[i];
            }
            if (area > 0) {
                ring.reverse();
            }
            ring.startAt(Statistics.indexOfLeast(ring.y, ring.size));
        }
    }
}
