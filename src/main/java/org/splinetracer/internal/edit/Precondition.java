package org.splinetracer.internal.edit;

import java.util.function.BiPredicate;

/** What must hold for an action to apply. The panel greys out the other actions, and the menu leaves them out. */
public enum Precondition {
    IMAGE("an open image", (context, selection) -> true),
    ANY_CURVE("a curve on this plane", (context, selection) -> !context.shown().isEmpty()),
    UNDOABLE(
            "an edit",
            (context, selection) ->
                    context.document.canUndo() || context.activeEnd.first().isPresent()),
    REDOABLE("an edit that was undone", (context, selection) -> context.document.canRedo()),
    CURVES("a selected curve", (context, selection) -> !selection.isEmpty()),
    POINTS("a selected point", (context, selection) -> selection.hasPoints()),
    /** Also met by a right click on a curve. */
    PLACE("a selected point, or a right click on a curve", (context, selection) -> selection.hasPoints()),
    /** Met only by a right click. */
    CROSSING("a crossing under the pointer", (context, selection) -> false),
    STROKES("a selected stroke", (context, selection) -> selection.curves().stream()
            .anyMatch(index -> !DrawingEdits.isFilled(context.curve(index)))),
    BEZIER_POINTS(
            "a selected Bézier point",
            (context, selection) -> selection.hasPoints() && context.representation() == Representation.BEZIER),
    TWO_OPEN_CURVES(
            "two selected open curves, or both ends of one",
            (context, selection) -> selection.curves().size() <= 2
                    && allAre(false, context, selection)
                    && (selection.curves().size() == 2
                            || selection.points(selection.curves().first()).size() == 2)),
    CLOSED_CURVES(
            "two or more selected closed curves",
            (context, selection) -> selection.curves().size() >= 2 && allAre(true, context, selection)),
    CURVE_BEFORE(
            "a selected curve that is not the first",
            (context, selection) -> !selection.isEmpty()
                    && context.shown().stream()
                            .anyMatch(index -> index < selection.curves().last() && !selection.has(index))),
    CURVE_AFTER(
            "a selected curve that is not the last",
            (context, selection) -> !selection.isEmpty()
                    && context.shown().stream()
                            .anyMatch(index -> index > selection.curves().first() && !selection.has(index)));

    /** Completes "It needs ...". */
    public final String need;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    final BiPredicate<EditContext, Selection> test;

    Precondition(String need, BiPredicate<EditContext, Selection> test) {
        this.need = need;
        this.test = test;
    }

    /** Whether there are selected curves, all closed or all open. */
    private static boolean allAre(boolean closed, EditContext context, Selection selection) {
        return !selection.isEmpty()
                && selection.curves().stream()
                        .allMatch(index -> context.curve(index).spline().isClosed() == closed);
    }
}
