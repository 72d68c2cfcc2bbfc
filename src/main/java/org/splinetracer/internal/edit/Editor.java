package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;

/**
 * Turns pointer and key events into edits of a document. While the button is down, a gesture only changes the {@link
 * Draft}. Releasing it makes one step of the history. Errors are reported to the host. Not thread-safe.
 */
public final class Editor {
    /** A press is a click until the pointer has moved this far, in pixels of the screen. */
    private static final double CLICK_SLOP = 3;

    private final EditContext context;
    private PointerMode mode = PointerMode.DRAW;
    private int degree = 3;
    private double tolerance = 1;

    /** Where the pointer is, if over the image. */
    private @Nullable Pointer pointer;

    private @Nullable Press press;
    private @Nullable PenChange previewed;
    private Draft draft = Draft.NONE;
    private String hint = "";

    public Editor(Document document, EditorHost host) {
        context = new EditContext(document, host);
    }

    /** Sets the options for further gestures. The degree is that of new curves from d-points. */
    public void configure(Representation representation, PointerMode newMode, int newDegree, double simplifyTolerance) {
        if (representation != context.representation() || newMode != mode) {
            press = null;
            context.activeEnd.clear();
        }
        context.setRepresentation(representation);
        if (newMode != mode && !newMode.showsPoints()) {
            context.document.select(
                    newMode == PointerMode.TRANSFORM ? selection().withoutPoints() : Selection.NONE);
        }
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
    public void setModifiers(boolean shift, boolean command) {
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
        if (previewed != null && !selection().isEmpty()) {
            draft = previewOf(previewed);
        } else if (pointer != null) {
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
                Gesture drawing = new DrawGestures(context, at, degree).gesture();
                return at.command || context.activeEnd.isSet() ? drawing : withMarks(at, drawing);
            case SELECT:
                return withMarks(at, selecting(at));
            case TRANSFORM:
                return new TransformGestures(context, at).gesture();
            case CROSSINGS:
                return new CrossingGestures(context, at).gesture();
            case ORDER:
                return new OrderGestures(context, at).gesture();
            case CUT:
                return new CutGesture(context, at).gesture();
            case FOLLOW:
                return new FollowGestures(context, at, Curve.Role.STROKE).gesture();
            case FOLLOW_EDGE:
                return new FollowGestures(context, at, Curve.Role.OUTLINE).gesture();
            default:
                return new FreehandGesture(context, at).gesture();
        }
    }

    /**
     * A click on a mark repairs its crossing, unless a point of a selected curve lies there. A drag is as elsewhere.
     */
    private Gesture withMarks(Pointer at, Gesture plain) {
        return new CrossingGestures(context, at)
                .onMark()
                .filter(mending -> !isOnShownPoint(at))
                .map(mending -> mending.onDrag(plain.drag, plain.drop))
                .orElse(plain);
    }

    private boolean isOnShownPoint(Pointer at) {
        Hit hit = Hit.under(at, context);
        return hit.kind != Hit.Kind.BODY && selection().has(hit.curve);
    }

    /** A point takes priority over a handle of the frame, and that over a curve. */
    private Gesture selecting(Pointer at) {
        Hit hit = Hit.under(at, context);
        Gesture plain = new SelectGestures(context, at, hit).gesture();
        return hit.kind == Hit.Kind.BODY || hit.kind == Hit.Kind.NOTHING
                ? new TransformGestures(context, at).onHandle().orElse(plain)
                : plain;
    }

    public void press(Pointer at) {
        pointer = at;
        press = new Press(at, gestureAt(at), context.drawing());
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

    /** The press in progress, or null if there is none or a macro has changed the curves since. */
    @SuppressWarnings("ReferenceEquality") // This runs at every step of a drag.
    private @Nullable Press current() {
        return press != null && press.drawing == context.drawing() ? press : null;
    }

    public void perform(Action action) {
        press = null;
        attempt(() -> {
            if ((action == Action.UNDO || action == Action.DELETE)
                    && context.activeEnd.first().isPresent()) {
                context.activeEnd.clear();
                return;
            }
            action.operation.accept(new ActionRunner(context, action.label, tolerance, pointer));
            if (action == Action.DELETE && context.activeEnd.isOnCurve()) {
                context.activeEnd.continueFrom(context.activeEnd.curve(), context.activeEnd.end());
            }
        });
    }

    /** Moves the selection by some pixels. Nudges in a row are one step of the history. */
    public void nudge(double dx, double dy) {
        press = null;
        attempt(() -> {
            Draft moved = SelectGestures.moved(context, context.selection(), new double[] {dx, dy});
            if (!moved.curves().isEmpty()) {
                context.document.editAgain("Nudge", context.applied(moved));
            }
        });
    }

    public void rename(int curve, String name) {
        attempt(() -> context.document.edit(
                "Rename",
                DrawingEdits.changed(context.drawing(), Collections.singleton(curve), old -> old.withName(name)),
                selection()));
    }

    /** Moves the selected curves in the order: before the curve at an index, or to the end if that is their number. */
    public void moveBefore(int index) {
        finish();
        attempt(() -> new ActionRunner(context, "Reorder", tolerance, pointer).moveBefore(index));
    }

    /**
     * Prepares a menu: ends the curve that is being drawn, and selects the point or the curve at a place. If that is
     * selected already, the others that are stay so.
     */
    public Target selectAt(Pointer at) {
        press = null;
        finish();
        Hit hit = Hit.under(at, context);
        Selection selection = selection();
        if (hit.kind == Hit.Kind.NOTHING) {
            return Target.BACKGROUND;
        } else if (hit.kind == Hit.Kind.BODY) {
            context.document.select(
                    selection.has(hit.curve) ? selection.withoutPoints() : Selection.ofCurve(hit.curve));
            return Target.CURVE;
        } else if (!selection.points(hit.curve).contains(hit.point)) {
            context.document.select(Selection.ofPoint(hit.curve, hit.point));
        }
        return Target.POINT;
    }

    /** Whether strokes cross or meet at a place. */
    public boolean hasCrossingAt(Pointer at) {
        return new CrossingGestures(context, at).anywhere().isPresent();
    }

    /** The preconditions that the document and its selection meet now. */
    public Set<Precondition> preconditionsMet() {
        Selection selection = selection();
        Set<Precondition> met = EnumSet.allOf(Precondition.class);
        met.removeIf(condition -> !condition.test.test(context, selection));
        return met;
    }

    /** Gives the selected curves a colour or a width. */
    public void apply(PenChange change) {
        attempt(() -> new ActionRunner(context, change.label, tolerance, pointer).apply(change));
    }

    /** Shows a change of the selected curves as the draft, in place of any gesture's, until it is given null. */
    public void preview(@Nullable PenChange change) {
        previewed = change;
        refresh();
    }

    private Draft previewOf(PenChange change) {
        List<Curve> changed =
                change.appliedTo(context.drawing(), selection().curves()).curves();
        return Draft.of(
                selection().curves().stream().collect(Collectors.toMap(index -> index, changed::get)), Selection.NONE);
    }

    /**
     * The selected curves.
     *
     * @throws SplineException with advice, if there are none
     */
    public List<Curve> selectedCurves() {
        return DrawingEdits.curvesAt(context.drawing(), ActionRunner.curvesOf(selection()));
    }

    /** Ends the curve that is being drawn, and says whether there was one. It stays selected as a whole. */
    public boolean finish() {
        boolean drawing = context.activeEnd.isSet();
        if (drawing) {
            context.activeEnd.finish();
            refresh();
        }
        return drawing;
    }

    /** Does the first that applies: cancel the drag, end the curve, deselect the points, deselect the curves. */
    public void escape() {
        if (press == null && !finish()) {
            context.document.select(selection().hasPoints() ? selection().withoutPoints() : Selection.NONE);
        }
        press = null;
        refresh();
    }

    /** Runs an edit, and shows the message of a {@link SplineException} that it throws. */
    public void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (SplineException refusal) {
            context.host.say(String.valueOf(refusal.getMessage()));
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

    public PointerMode mode() {
        return mode;
    }

    /** The places of the unsure junctions, in the modes in which a click repairs them. */
    public List<double[]> marks() {
        boolean marked = mode == PointerMode.DRAW || mode == PointerMode.SELECT || mode == PointerMode.CROSSINGS;
        return marked ? UnsureJunctions.places(context.drawing(), shown()) : Collections.emptyList();
    }

    /** The frame with the handles that scale and turn the selected curves, if it is shown now. */
    public Optional<SelectionFrame> frame(double zoom) {
        boolean framed = mode == PointerMode.SELECT || mode == PointerMode.TRANSFORM;
        return framed && draft.curves().isEmpty() ? context.frame(zoom) : Optional.empty();
    }

    /** The selection on the plane that is shown. */
    public Selection selection() {
        return context.selection();
    }

    /** The indices of the curves on the plane that is shown. */
    public List<Integer> shown() {
        return context.shown();
    }

    /** A curve in the chosen representation. */
    public EditableCurve editable(Curve curve) {
        return context.editable(curve);
    }

    /** The first point of a curve that has no second yet, and the tip of its handle if it has one; or nothing. */
    public List<double[]> firstPoint() {
        List<double[]> places = new ArrayList<>();
        Optional<Click> first = context.activeEnd.first();
        if (first.isPresent()) {
            places.add(first.get().place());
            first.get().pull().ifPresent(pull -> places.add(Planar.shifted(places.get(0), 1, pull)));
        }
        return places;
    }

    /** A gesture from the press of the button to its release. */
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
