package org.splinetracer.internal.edit;

import java.util.Collections;
import java.util.List;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;

/**
 * The gestures of {@link PointerMode#ORDER}. A clicked curve goes after the selected one, or first if none is, and is
 * then selected itself. So the selection is all the state there is, and undo restores it.
 */
final class OrderGestures {
    private final EditContext context;
    private final Pointer start;

    /** The index of the curve that was numbered last, or -1. */
    private final int last;

    OrderGestures(EditContext context, Pointer start) {
        this.context = context;
        this.start = start;
        Selection selection = context.selection();
        last = selection.isEmpty() ? -1 : selection.curves().last();
    }

    Gesture gesture() {
        int index = Hit.bodyUnder(start, context).curve;
        if (index < 0) {
            return new Gesture(
                    last < 0
                            ? "Click the strokes in the order in which they were written"
                            : "Click the next stroke; Esc starts again from the first");
        }
        if (start.shift) {
            return on(index, "Click to continue the numbering after this stroke")
                    .onClick(() -> context.document.select(Selection.ofCurve(index)));
        }
        if (index == last) {
            return on(index, "Click again to reverse this stroke").onClick(() -> reverse(index));
        }
        int place = last < 0 ? context.shown().get(0) : index < last ? last : last + 1;
        return on(index, "Click to make this stroke number " + (place + 1) + "; Shift-click to continue after it")
                .onClick(() -> move(index, place));
    }

    private static Gesture on(int index, String hint) {
        List<Integer> stroke = Collections.singletonList(index);
        return new Gesture(hint).showing(() -> Draft.NONE.withHighlighted(stroke));
    }

    private void move(int index, int place) {
        context.document.edit(
                "Order", DrawingEdits.reordered(context.drawing(), index, place), Selection.ofCurve(place));
        if (index != place) {
            context.host.record(MacroCall.of("reorderSpline", index + 1, place + 1));
        }
    }

    private void reverse(int index) {
        Drawing next = DrawingEdits.changed(context.drawing(), Collections.singleton(index), Curve::reversed);
        context.document.edit("Reverse", next, Selection.ofCurve(index));
        context.host.record(MacroCall.of("reverseSpline", index + 1));
    }
}
