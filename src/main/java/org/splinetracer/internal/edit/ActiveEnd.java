package org.splinetracer.internal.edit;

import java.util.Collections;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;

/** The point that the next click extends: none, the first point of a new curve, or an end of an existing curve. */
final class ActiveEnd {
    private final EditContext context;
    private @Nullable Click first;
    private Position plane = Position.NONE;
    private int curve = -1;
    private Side end = Side.AFTER;

    ActiveEnd(EditContext context) {
        this.context = context;
    }

    void clear() {
        first = null;
        curve = -1;
        context.pathPreview.stop();
    }

    /** Ends the drawing. The whole curve stays selected, so that Delete and the arrow keys apply to all of it. */
    void finish() {
        clear();
        context.document.select(context.selection().withoutPoints());
    }

    void startAt(Click click) {
        clear();
        first = click;
        plane = context.host.plane();
        context.document.select(Selection.NONE);
    }

    void continueFrom(int index, Side side) {
        clear();
        curve = index;
        end = side;
        context.document.select(atEnd(index, context.curve(index)));
    }

    /** The selection of the active end of a curve that is to have this index. */
    Selection atEnd(int index, Curve shape) {
        return Selection.ofPoint(index, context.endPoint(shape, end()));
    }

    Optional<Click> first() {
        if (!context.host.shows(plane) || !context.document.selection().isEmpty()) {
            first = null;
        }
        return Optional.ofNullable(first);
    }

    /** Whether it is an end of a curve. That stops when the curve is closed or deselected, as by undo. */
    boolean isOnCurve() {
        boolean valid = context.selection().curves().equals(Collections.singleton(curve))
                && !context.curve(curve).spline().isClosed();
        curve = valid ? curve : -1;
        return valid;
    }

    boolean isSet() {
        return isOnCurve() || first().isPresent();
    }

    /** The index of the active curve, or of the curve that the next click makes. */
    int curve() {
        return curve >= 0 ? curve : context.count();
    }

    Side end() {
        return curve >= 0 ? end : Side.AFTER;
    }

    /** Adapts an edit of a curve's last point to the active end. */
    UnaryOperator<Curve> atActiveEnd(UnaryOperator<Curve> edit) {
        Side side = end;
        return shape -> CurveEdits.toward(edit.apply(CurveEdits.toward(shape, side)), side);
    }

    /** Commits the longer curve, and makes its new end the active one. */
    void advance(String label, Curve shape) {
        int index = curve();
        Side side = end();
        context.commit(label, Draft.of(index, shape, atEnd(index, shape)));
        continueFrom(index, side);
    }

    /** Joins the active end of a path to the end of another curve, as one edit. */
    void joinTo(String label, Curve path, Hit other) {
        int own = curve();
        Curve both = isOnCurve()
                ? CurveEdits.joined(path, end, context.curve(other.curve), other.side)
                : CurveEdits.joined(context.curve(other.curve), other.side, path, Side.AFTER);
        clear();
        context.document.edit(
                label,
                DrawingEdits.merged(context.drawing(), own, other.curve, both),
                Selection.ofCurve(Math.min(own, other.curve)));
    }
}
