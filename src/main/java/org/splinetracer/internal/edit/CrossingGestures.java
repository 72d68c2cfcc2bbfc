package org.splinetracer.internal.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.SplineException;

/** The clicks that step through the ways to connect a crossing, and that confirm an unsure one. */
final class CrossingGestures {
    /** How near to a crossing a click must be, in pixels of the screen. */
    private static final double REACH = 11;

    private final EditContext context;
    private final Pointer start;
    private final List<Integer> shown;
    private final List<double[]> unsure;

    CrossingGestures(EditContext context, Pointer start) {
        this.context = context;
        this.start = start;
        shown = context.shown();
        unsure = UnsureJunctions.places(context.drawing(), shown);
    }

    /** The gesture of {@link PointerMode#CROSSINGS}. */
    Gesture gesture() {
        String marks = unsure.isEmpty() ? "" : "; the tracer was unsure of the " + unsure.size() + " with a ring";
        return anywhere().orElseGet(() -> new Gesture("Point at a place where strokes cross, touch or meet" + marks));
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

    /** The gesture on any crossing under the pointer. */
    Optional<Gesture> anywhere() {
        Optional<Gesture> marked = onMark();
        return marked.isPresent()
                ? marked
                : CrossingSearch.near(context.drawing().curves(), shown, start.place(), start.inImage(REACH))
                        .flatMap(found -> stepping(found.place(), ""));
    }

    /**
     * The gesture on the mark of an unsure junction, or on the crossing that is being corrected, whose mark has gone.
     */
    Optional<Gesture> onMark() {
        Optional<double[]> mark = unsure.stream()
                .min(Comparator.comparingDouble(start::distanceTo))
                .filter(place -> start.distanceTo(place) <= start.inImage(UnsureJunctions.markRadius(start.zoom())));
        Optional<CrossingCycle> last = CrossingCycle.last(context.document, shown)
                .filter(cycle -> cycle.distanceTo(start.place()) <= start.inImage(REACH));
        if (last.isPresent() && !isNearer(mark, last.get().distanceTo(start.place()))) {
            return stepping(last.get().crossing.centre, "");
        }
        return mark.map(place -> start.command
                ? confirming(place, "Click to keep this crossing as it is")
                : stepping(place, "; " + Pointer.COMMAND_KEY + "-click keeps it")
                        .orElseGet(() -> confirming(place, "No strokes meet here now: click to remove the mark")));
    }

    private boolean isNearer(Optional<double[]> place, double distance) {
        return place.isPresent() && start.distanceTo(place.get()) <= distance;
    }

    private Gesture confirming(double[] exact, String hint) {
        double[] place = MacroCall.rounded(exact);
        return new Gesture(hint).marking(place).onClick(() -> {
            context.document.edit(
                    "Confirm Junction", UnsureJunctions.confirmed(context.drawing(), shown, place), Selection.NONE);
            context.host.record(MacroCall.of("confirmJunction", place[0], place[1]));
        });
    }

    private Optional<Gesture> stepping(double[] exact, String moreHint) {
        double[] place = MacroCall.rounded(exact);
        return CrossingCycle.at(context.document, shown, place).map(cycle -> {
            int way = cycle.way(context.drawing());
            return new Gesture("Click to switch this crossing to its next connection; Shift-click goes back" + moreHint)
                    .showing(() -> Draft.NONE
                            .withCrossing(cycle.crossing)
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
