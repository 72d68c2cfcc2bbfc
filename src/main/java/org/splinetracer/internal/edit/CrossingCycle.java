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
 * so that errors do not add up and a full cycle restores their shapes exactly. Any step makes the junction certain.
 */
public final class CrossingCycle {
    /** How far from the given place a crossing may be, in the image's pixels. */
    private static final double REACH = 8;

    final Crossing crossing;

    /** Where the crossing was asked for. The tracer's junction may lie there, a little way from the centre. */
    private final double[] place;

    private final Drawing start;
    private final List<Integer> shown;
    private final List<int[]> pairings;
    private final Map<Integer, Drawing> drawings = new HashMap<>();

    /** The pairing that each drawing shows. Undo restores the very same objects, so stepping goes on after it. */
    private final IdentityHashMap<Drawing, Integer> ways = new IdentityHashMap<>();

    private CrossingCycle(Drawing start, List<Integer> shown, Crossing crossing, double[] place) {
        this.start = start;
        this.shown = shown;
        this.place = place.clone();
        this.crossing = crossing;
        pairings = crossing.pairings();
        ways.put(start, 0);
    }

    /**
     * Switches the crossing at a place to its next pairing, as one edit, or to an earlier one for negative steps.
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
                : Crossing.near(drawing.curves(), shown, place, REACH)
                        .map(found -> new CrossingCycle(drawing, shown, found, place));
    }

    /** The cycle that made the document's present curves, if any did and its crossing is shown. */
    static Optional<CrossingCycle> last(Document document, List<Integer> shown) {
        return Optional.ofNullable(document.crossingCycle)
                .filter(cycle -> cycle.ways.containsKey(document.drawing()))
                .filter(cycle -> !cycle.strokes(document.drawing(), shown).isEmpty());
    }

    private boolean covers(double[] point) {
        return Vectors.distance(point, crossing.centre) <= crossing.radius
                || Vectors.distance(point, place) <= UnsureJunctions.SAME_PLACE;
    }

    double distanceTo(double[] point) {
        return Math.min(Vectors.distance(point, crossing.centre), Vectors.distance(point, place));
    }

    /** Those of the curves at some indices that run through the crossing. */
    List<Integer> strokes(Drawing drawing, List<Integer> indices) {
        return indices.stream()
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
        Drawing confirmed = UnsureJunctions.confirmed(start, shown, this::covers);
        return way == 0 ? confirmed : Reconnection.of(confirmed, crossing, pairings.get(way));
    }

    /** The pairing that one of the cycle's drawings shows, from 0 for the start. */
    int way(Drawing drawing) {
        return ways.getOrDefault(drawing, 0);
    }

    int count() {
        return pairings.size();
    }
}
