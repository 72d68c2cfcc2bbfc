package org.splinetracer.internal.edit;

import java.util.List;
import java.util.Optional;
import org.splinetracer.base.SplineException;

/** The click that steps through the ways to connect a crossing. */
final class CrossingGestures {
    /** How near to a crossing a click must be, in pixels of the screen. */
    private static final double REACH = 11;

    private final EditContext context;
    private final Pointer start;
    private final List<Integer> shown;

    CrossingGestures(EditContext context, Pointer start) {
        this.context = context;
        this.start = start;
        shown = context.shown();
    }

    /** The gesture of {@link PointerMode#CROSSINGS}. */
    Gesture gesture() {
        return anywhere().orElseGet(() -> new Gesture("Point at a place where strokes cross, touch or meet"));
    }

    /**
     * Does what a click would.
     *
     * @throws SplineException if there is no crossing under the pointer
     */
    void reconnect() {
        anywhere()
                .orElseThrow(() -> new SplineException("No strokes cross or meet under the pointer."))
                .click
                .run();
    }

    /** The gesture on any crossing under the pointer. The one that is being mended comes first. */
    Optional<Gesture> anywhere() {
        double reach = start.inImage(REACH);
        Optional<double[]> last = CrossingCycle.last(context.document, shown)
                .map(cycle -> cycle.crossing.centre)
                .filter(centre -> start.distanceTo(centre) <= start.reach());
        return (last.isPresent()
                        ? last
                        : CrossingSearch.near(context.drawing().curves(), shown, start.place(), reach)
                                .map(CrossingSearch::place))
                .flatMap(this::at);
    }

    private Optional<Gesture> at(double[] exact) {
        double[] place = MacroCall.rounded(exact);
        return CrossingCycle.at(context.document, shown, place).map(cycle -> {
            int way = cycle.way(context.drawing());
            return new Gesture("Click to connect this crossing in the next way; Shift-click for the one before")
                    .showing(() -> Draft.NONE
                            .withMark(cycle.crossing.centre)
                            .withCaption((way + 1) + " of " + cycle.count())
                            .withHighlighted(cycle.strokes(context.drawing(), shown)))
                    .onClick(() -> step(cycle, place));
        });
    }

    private void step(CrossingCycle cycle, double[] place) {
        int steps = start.shift ? -1 : 1;
        context.activeEnd.clear();
        cycle.step(context.document, steps);
        context.host.record(MacroCall.of("reconnectSplines", place[0], place[1], steps));
        int way = cycle.way(context.drawing());
        context.host.say(
                way == 0
                        ? "The crossing is connected as it was at first."
                        : "The crossing is connected in way " + (way + 1) + " of " + cycle.count() + ".");
    }
}
