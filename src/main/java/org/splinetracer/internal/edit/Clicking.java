package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.splinetracer.drawing.Curve;

/** The gestures of {@link Mode#DRAW}. With the command key the pointer sees only paper, to draw across curves. */
final class Clicking {
    private final Bench bench;
    private final Pen pen;
    private final Pointer start;
    private final int degree;
    private final Target target;
    private final Selecting selecting;

    Clicking(Bench bench, Pointer start, int degree) {
        this.bench = bench;
        this.start = start;
        this.degree = degree;
        pen = bench.pen;
        target = start.command ? Target.paper(start) : Target.under(start, bench);
        selecting = new Selecting(bench, start, target);
    }

    Gesture gesture() {
        Optional<Click> first = pen.first();
        if (first.isPresent()) {
            return start.distanceTo(first.get().place()) <= start.reach()
                    ? new Gesture("Click elsewhere to add the next point; Esc gives up")
                    : adding(click ->
                            bench.hold().start(first.get(), click, degree).withPosition(bench.host.plane()));
        }
        if (pen.isOnCurve()) {
            return goingOn();
        }
        if (target.kind == Target.Kind.END && !start.shift) {
            return selecting
                    .point("Click to go on from this end")
                    .onClick(() -> pen.goOnFrom(target.curve, target.side));
        }
        return target.kind == Target.Kind.PAPER ? starting() : selecting.gesture();
    }

    private Click click() {
        return Click.at(start.place(), start.shift);
    }

    private Gesture starting() {
        if (bench.hold() == Hold.D_POINTS || start.shift) {
            return selecting.box("Click to start a curve").onClick(() -> pen.startAt(click()));
        }
        return new Gesture("Click to start a curve; drag to give it a direction")
                .onClick(() -> pen.startAt(click()))
                .onDrag(
                        pointer -> Draft.NONE.withGuide(Arrays.asList(start.place(), pointer.place())),
                        draft -> pen.startAt(click().pulledTo(draft.guide().get(1))));
    }

    private Gesture goingOn() {
        Curve curve = bench.curve(pen.curve());
        boolean own = target.curve == pen.curve();
        if (target.kind == Target.Kind.END && own) {
            return target.side == pen.end()
                    ? selecting.point("Click to end the curve").onClick(pen::finish)
                    : closing(curve);
        }
        if (target.kind == Target.Kind.END) {
            return new Gesture("Click to join the curve to this end")
                    .showing(() -> Draft.NONE
                            .withGhost(Curves.joined(curve, pen.end(), bench.curve(target.curve), target.side))
                            .withMark(target.place))
                    .onClick(() -> pen.arrive("Join", curve, target));
        }
        Gesture adding = adding(click ->
                pen.onItsEnd(shape -> bench.grip(shape).extended(click)).apply(curve));
        if (target.kind == Target.Kind.POINT || target.kind == Target.Kind.HANDLE) {
            Gesture editing = selecting.gesture();
            return new Gesture("Click to add a point; drag to move this one")
                    .marking(target.place)
                    .onClick(adding.click)
                    .onDrag(editing.drag, editing.drop);
        }
        return adding;
    }

    private Gesture closing(Curve curve) {
        Grip grip = bench.grip(curve);
        return selecting
                .point("Click to close the curve")
                .showing(() -> Draft.NONE.withGhost(grip.closed()).withMark(target.place))
                .onClick(() ->
                        bench.commit("Close", Draft.of(target.curve, grip.closed(), Selection.ofCurve(target.curve))));
    }

    /** A drag places a d-point, and draws out the handle of any other. */
    private Gesture adding(Function<Click, Curve> longer) {
        boolean placed = bench.hold() == Hold.D_POINTS;
        int index = pen.curve();
        String hint = "Click to add a " + (start.shift ? "corner" : "point") + (placed ? "" : ", drag for its handle");
        return new Gesture(hint + (start.shift ? "" : "; Shift for a corner") + "; Enter ends")
                .showing(() -> Draft.NONE.withGhost(longer.apply(click())))
                .onClick(() -> pen.advance("Add Point", longer.apply(click())))
                .onDrag(
                        pointer -> {
                            double[] place = pointer.place();
                            Curve curve = longer.apply(placed ? Click.at(place, start.shift) : click().pulledTo(place));
                            Draft draft = Draft.of(index, curve, pen.atEnd(index, curve));
                            return placed ? draft : draft.withGuide(Arrays.asList(start.place(), place));
                        },
                        draft -> draft.curves().values().forEach(curve -> pen.advance("Add Point", curve)));
    }
}
