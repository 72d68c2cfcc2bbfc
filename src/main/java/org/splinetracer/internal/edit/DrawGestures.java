package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.splinetracer.drawing.Curve;

/** The gestures of {@link PointerMode#DRAW}. With the command key they ignore curves, so that one can draw across. */
final class DrawGestures {
    private final EditContext context;
    private final ActiveEnd activeEnd;
    private final Pointer start;
    private final int degree;
    private final Hit hit;
    private final SelectGestures selecting;

    DrawGestures(EditContext context, Pointer start, int degree) {
        this.context = context;
        this.start = start;
        this.degree = degree;
        activeEnd = context.activeEnd;
        hit = start.command ? Hit.nothing(start) : Hit.under(start, context);
        selecting = new SelectGestures(context, start, hit);
    }

    Gesture gesture() {
        Optional<Click> first = activeEnd.first();
        if (first.isPresent()) {
            return start.distanceTo(first.get().place()) <= start.reach()
                    ? new Gesture("Click elsewhere to add the next point; Esc cancels")
                    : adding(click -> context.representation()
                            .start(first.get(), click, degree)
                            .withPosition(context.host.plane()));
        }
        if (activeEnd.isOnCurve()) {
            return continuing();
        }
        if (hit.kind == Hit.Kind.END && !start.shift) {
            return selecting
                    .point("Click to continue from this end")
                    .onClick(() -> activeEnd.continueFrom(hit.curve, hit.side));
        }
        return hit.kind == Hit.Kind.NOTHING ? starting() : selecting.gesture();
    }

    private Click click() {
        return Click.at(start.place(), start.shift);
    }

    private Gesture starting() {
        if (context.representation() == Representation.D_POINTS || start.shift) {
            return selecting.box("Click to start a curve").onClick(() -> activeEnd.startAt(click()));
        }
        return new Gesture("Click to start a curve; drag to give it a direction")
                .onClick(() -> activeEnd.startAt(click()))
                .onDrag(
                        pointer -> Draft.NONE.withGuide(Arrays.asList(start.place(), pointer.place())),
                        draft ->
                                activeEnd.startAt(click().pulledTo(draft.guide().get(1))));
    }

    private Gesture continuing() {
        Curve curve = context.curve(activeEnd.curve());
        boolean own = hit.curve == activeEnd.curve();
        if (hit.kind == Hit.Kind.END && own) {
            return hit.side == activeEnd.end()
                    ? selecting.point("Click to end the curve").onClick(activeEnd::finish)
                    : closing(curve);
        }
        if (hit.kind == Hit.Kind.END) {
            return new Gesture("Click to join the curve to this end")
                    .showing(() -> Draft.NONE
                            .withGhost(CurveEdits.joined(curve, activeEnd.end(), context.curve(hit.curve), hit.side))
                            .withMark(hit.place))
                    .onClick(() -> activeEnd.joinTo("Join", curve, hit));
        }
        Gesture adding = adding(click -> activeEnd
                .atActiveEnd(shape -> context.editable(shape).extended(click))
                .apply(curve));
        if (hit.kind == Hit.Kind.POINT || hit.kind == Hit.Kind.HANDLE) {
            Gesture editing = selecting.gesture();
            return new Gesture("Click to add a point; drag to move this one")
                    .marking(hit.place)
                    .onClick(adding.click)
                    .onDrag(editing.drag, editing.drop);
        }
        return adding;
    }

    private Gesture closing(Curve curve) {
        EditableCurve editable = context.editable(curve);
        return selecting
                .point("Click to close the curve")
                .showing(() -> Draft.NONE.withGhost(editable.closed()).withMark(hit.place))
                .onClick(() ->
                        context.commit("Close", Draft.of(hit.curve, editable.closed(), Selection.ofCurve(hit.curve))));
    }

    /** A drag places a d-point, and draws out the handle of any other. */
    private Gesture adding(Function<Click, Curve> longer) {
        boolean placed = context.representation() == Representation.D_POINTS;
        int index = activeEnd.curve();
        String hint = "Click to add a " + (start.shift ? "corner" : "point") + (placed ? "" : ", drag for its handle");
        return new Gesture(hint + (start.shift ? "" : "; Shift for a corner") + "; Enter ends")
                .showing(() -> Draft.NONE.withGhost(longer.apply(click())))
                .onClick(() -> activeEnd.advance("Add Point", longer.apply(click())))
                .onDrag(
                        pointer -> {
                            double[] place = pointer.place();
                            Curve curve = longer.apply(placed ? Click.at(place, start.shift) : click().pulledTo(place));
                            Draft draft = Draft.of(index, curve, activeEnd.atEnd(index, curve));
                            return placed ? draft : draft.withGuide(Arrays.asList(start.place(), place));
                        },
                        draft -> draft.curves().values().forEach(curve -> activeEnd.advance("Add Point", curve)));
    }
}
