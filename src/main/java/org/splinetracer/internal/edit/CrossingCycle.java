package org.splinetracer.internal.edit;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.numeric.Vectors;

/**
 * The ways to connect one crossing, to step through. Each is made from the curves as they were before the first step,
 * so that errors do not add up and a full round restores them exactly.
 */
public final class CrossingCycle {
    /** How far from the given place a crossing may be, in the image's pixels. */
    private static final double REACH = 8;

    final Crossing crossing;

    private final Drawing start;
    private final List<int[]> pairings;
    private final Map<Integer, Drawing> drawings = new HashMap<>();

    /** The way that each drawing shows. Undo restores the very same objects, so stepping goes on after it. */
    private final IdentityHashMap<Drawing, Integer> ways = new IdentityHashMap<>();

    private CrossingCycle(Drawing start, Crossing crossing) {
        this.start = start;
        this.crossing = crossing;
        pairings = crossing.pairings();
        ways.put(start, 0);
    }

    /**
     * Connects the crossing at a place in its next way, as one edit, or in an earlier one for negative steps.
     *
     * @param shown the indices of the curves that may take part
     * @throws SplineException if no strokes meet there
     */
    public static void step(Document document, List<Integer> shown, double[] place, int steps) {
        synchronized (document) {
            at(document, shown, place)
                    .orElseThrow(() -> new SplineException("No strokes cross or meet at that place."))
                    .step(document, steps);
        }
    }

    /** The document's last cycle, if it is at this place and the curves are still its own; or else a new one. */
    static Optional<CrossingCycle> at(Document document, List<Integer> shown, double[] place) {
        Drawing drawing = document.drawing();
        Optional<CrossingCycle> last = last(document, shown).filter(cycle -> cycle.covers(place));
        return last.isPresent()
                ? last
                : Crossing.near(drawing.curves(), shown, place, REACH).map(found -> new CrossingCycle(drawing, found));
    }

    /** The cycle that made the document's present curves, if any did and its crossing is shown. */
    static Optional<CrossingCycle> last(Document document, List<Integer> shown) {
        return Optional.ofNullable(document.crossingCycle)
                .filter(cycle -> cycle.ways.containsKey(document.drawing()))
                .filter(cycle -> !cycle.strokes(document.drawing(), shown).isEmpty());
    }

    boolean covers(double[] place) {
        return Vectors.distance(place, crossing.centre) <= crossing.radius;
    }

    /** Those of the curves at some indices that run through the crossing. */
    List<Integer> strokes(Drawing drawing, List<Integer> shown) {
        return shown.stream()
                .filter(index -> crossing.holdsPartOf(drawing.curves().get(index)))
                .collect(Collectors.toList());
    }

    void step(Document document, int steps) {
        int way = (way(document.drawing()) + Math.floorMod(steps, count())) % count();
        Drawing next = drawings.computeIfAbsent(way, this::connected);
        ways.put(next, way);
        document.crossingCycle = this;
        document.edit("Reconnect", next, Selection.NONE);
    }

    private Drawing connected(int way) {
        return way == 0 ? start : Reconnection.of(start, crossing, pairings.get(way));
    }

    /** The way that one of the cycle's drawings shows, from 0 for the start. */
    int way(Drawing drawing) {
        return ways.getOrDefault(drawing, 0);
    }

    int count() {
        return pairings.size();
    }
}
