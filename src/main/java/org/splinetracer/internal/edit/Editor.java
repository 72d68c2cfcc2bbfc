package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;

/**
 * Turns the pointer and the keys into edits of a document. While the button is down a gesture shows only a {@link
 * Draft}; on release it is one step of the history. What cannot be done is said to the host. For one thread.
 */
public final class Editor {
    /** A press is a click until the pointer has moved this far, in pixels of the screen. */
    private static final double CLICK_SLOP = 3;

    private final Bench bench;
    private Mode mode = Mode.DRAW;
    private int degree = 3;
    private double tolerance = 1;

    /** Where the pointer is, if over the image. */
    private @Nullable Pointer pointer;

    private @Nullable Press press;
    private Draft draft = Draft.NONE;
    private String hint = "";

    public Editor(Document document, Host host) {
        bench = new Bench(document, host);
    }

    /** Takes on the settings for further gestures. The degree is that of new curves from d-points. */
    public void configure(Hold hold, Mode newMode, int newDegree, double simplifyTolerance) {
        if (hold != bench.hold() || newMode != mode) {
            press = null;
            bench.pen.lift();
        }
        bench.setHold(hold);
        mode = newMode;
        degree = newDegree;
        tolerance = simplifyTolerance;
        refresh();
    }

    /** The pointer has moved with the button up, or has left the image. */
    public void hover(@Nullable Pointer now) {
        pointer = now;
        refresh();
    }

    /** Shift or the command key has gone down or up, with the pointer at rest. */
    public void holdKeys(boolean shift, boolean command) {
        hover(pointer == null ? null : pointer.withKeys(shift, command));
    }

    /** Brings the hint and the draft up to date with the document. */
    public void refresh() {
        if (current() != null) {
            return;
        }
        press = null;
        draft = Draft.NONE;
        hint = "";
        if (pointer != null) {
            Gesture gesture = gestureAt(pointer);
            hint = gesture.hint;
            try {
                draft = gesture.preview.get();
            } catch (SplineException impossible) {
                hint = String.valueOf(impossible.getMessage());
            }
        }
    }

    private Gesture gestureAt(Pointer at) {
        switch (mode) {
            case DRAW:
                return new Clicking(bench, at, degree).gesture();
            case SELECT:
                return new Selecting(bench, at, Target.under(at, bench)).gesture();
            case FOLLOW:
                return new Following(bench, at, Curve.Role.STROKE).gesture();
            case FOLLOW_EDGE:
                return new Following(bench, at, Curve.Role.OUTLINE).gesture();
            default:
                return new Sketching(bench, at).gesture();
        }
    }

    public void press(Pointer at) {
        pointer = at;
        press = new Press(at, gestureAt(at), bench.drawing());
    }

    public void drag(Pointer to) {
        pointer = to;
        Press held = current();
        if (held != null && (held.dragged || to.distanceTo(held.start.place()) > to.inImage(CLICK_SLOP))) {
            try {
                draft = held.gesture.drag.apply(to);
                held.dragged = true;
            } catch (SplineException impossible) {
                // Such as two nodes on one spot: the last possible draft stays.
                hint = String.valueOf(impossible.getMessage());
            }
        }
    }

    public void release(Pointer at) {
        drag(at);
        Press held = current();
        Draft last = draft;
        press = null;
        attempt(() -> {
            if (held != null && held.dragged) {
                held.gesture.drop.accept(last);
            } else if (held != null) {
                held.gesture.click.run();
            }
        });
    }

    /** A gesture is void once something else, such as a macro, has changed the curves under it. */
    @SuppressWarnings("ReferenceEquality") // This runs at every step of a drag.
    private @Nullable Press current() {
        return press != null && press.drawing == bench.drawing() ? press : null;
    }

    public void perform(Action action) {
        press = null;
        attempt(() -> {
            if ((action == Action.UNDO || action == Action.DELETE)
                    && bench.pen.first().isPresent()) {
                bench.pen.lift();
                return;
            }
            new Actions(bench, action).perform(tolerance, pointer);
            if (action == Action.DELETE && bench.pen.isOnCurve()) {
                bench.pen.goOnFrom(bench.pen.curve(), bench.pen.end());
            }
        });
    }

    /** Moves the selection by some pixels. Nudges in a row are one step of the history. */
    public void nudge(double dx, double dy) {
        press = null;
        attempt(() -> {
            Draft moved = Selecting.moved(bench, bench.selection(), new double[] {dx, dy});
            if (!moved.curves().isEmpty()) {
                bench.document.editAgain("Nudge", bench.applied(moved));
            }
        });
    }

    public void rename(int curve, String name) {
        attempt(() -> bench.document.edit(
                "Rename",
                Edits.changed(bench.drawing(), Collections.singleton(curve), old -> old.withName(name)),
                selection()));
    }

    /** Ends the curve that is being drawn, and says whether there was one. It stays selected as a whole. */
    public boolean finish() {
        boolean drawing = bench.pen.isDown();
        if (drawing) {
            bench.pen.finish();
            refresh();
        }
        return drawing;
    }

    /** Gives up the drag, or else ends the curve, or else lets go of the points, or else of the curves. */
    public void escape() {
        if (press == null && !finish()) {
            bench.document.select(selection().hasPoints() ? selection().withoutPoints() : Selection.NONE);
        }
        press = null;
        refresh();
    }

    /** Runs the end of a job, or anything else that may refuse with a sentence. */
    public void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (SplineException refusal) {
            bench.host.say(String.valueOf(refusal.getMessage()));
        }
        refresh();
    }

    /** What a click would do. */
    public String hint() {
        return hint;
    }

    public Draft draft() {
        return draft;
    }

    /** The selection on the plane that is shown. */
    public Selection selection() {
        return bench.selection();
    }

    /** The indices of the curves on the plane that is shown. */
    public List<Integer> shown() {
        return bench.shown();
    }

    /** A curve in the present hold. */
    public Grip grip(Curve curve) {
        return bench.grip(curve);
    }

    /** The first point of a curve that has no second yet, and the tip of its handle if it has one; or nothing. */
    public List<double[]> firstPoint() {
        List<double[]> places = new ArrayList<>();
        Optional<Click> first = bench.pen.first();
        if (first.isPresent()) {
            places.add(first.get().place());
            first.get().pull().ifPresent(pull -> places.add(Stacked.shifted(places.get(0), 1, pull)));
        }
        return places;
    }

    /** The button is down. */
    private static final class Press {
        private final Pointer start;
        private final Gesture gesture;
        private final Drawing drawing;
        private boolean dragged;

        Press(Pointer start, Gesture gesture, Drawing drawing) {
            this.start = start;
            this.gesture = gesture;
            this.drawing = drawing;
        }
    }
}
