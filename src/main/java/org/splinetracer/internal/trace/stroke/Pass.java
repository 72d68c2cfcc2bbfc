package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of the pen along a segment, and through its earlier passes the route up to there. */
final class Pass {
    final @Nullable Pass previous;

    /** The end by which it enters the segment, and the one by which it leaves. */
    final SegmentEnd entry;

    final SegmentEnd exit;

    /** The way that leads to it, or null if the pen comes down here. */
    final @Nullable Transition in;

    /** Where its stroke began, and the stroke's length up to the exit. */
    final SegmentEnd strokeStart;

    final double strokeLength;

    /** The last passes of dearer routes that came to the same place with the same segments drawn. */
    final List<Rival> rivals = new ArrayList<>(0);

    Pass(Word word, @Nullable Pass previous, SegmentEnd entry, @Nullable Transition in) {
        this.previous = previous;
        this.entry = entry;
        this.in = in;
        exit = word.opposite(entry);
        strokeStart = previous == null || in == null ? entry : previous.strokeStart;
        strokeLength = word.length(entry) + (previous == null || in == null ? 0 : previous.strokeLength + in.length);
    }

    /** The smooth way from its exit back to the start of its stroke, or null if there is none. */
    @Nullable
    Transition closing() {
        for (Transition transition : exit.transitions) {
            if (transition.to == strokeStart && transition.isStraightOn()) {
                return transition;
            }
        }
        return null;
    }

    /** The route from its first pass to this one. */
    List<Pass> route() {
        List<Pass> route = new ArrayList<>();
        for (Pass pass = this; pass != null; pass = pass.previous) {
            route.add(pass);
        }
        Collections.reverse(route);
        return route;
    }

    /** The last pass of a route that costs more than the best one. */
    static final class Rival implements Comparable<Rival> {
        final Pass pass;
        final double extraCost;

        Rival(Pass pass, double extraCost) {
            this.pass = pass;
            this.extraCost = extraCost;
        }

        @Override
        public int compareTo(Rival other) {
            return Double.compare(extraCost, other.extraCost);
        }
    }
}
