package org.splinetracer.internal.edit;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Curve;

/** What a gesture shows before it changes the document. Immutable. */
public final class Draft {
    static final Draft NONE = new Draft(Collections.emptyMap(), Selection.NONE);

    private final Map<Integer, Curve> curves;
    private final Selection selection;

    // These change only in a copy that nobody has seen yet.
    private @Nullable Curve ghost;
    private List<double[]> guide = Collections.emptyList();
    private List<List<double[]>> doubtful = Collections.emptyList();
    private List<Integer> highlighted = Collections.emptyList();
    private double @Nullable [] mark;
    private double crossingRadius;
    private String caption = "";
    private SelectionFrame.@Nullable Handle handle;
    private @Nullable MacroCall call;

    private Draft(Map<Integer, Curve> curves, Selection selection) {
        this.curves = curves;
        this.selection = selection;
    }

    static Draft of(Map<Integer, Curve> curves, Selection selection) {
        return new Draft(curves, selection);
    }

    static Draft of(int index, Curve curve, Selection selection) {
        return of(Collections.singletonMap(index, curve), selection);
    }

    private Draft changed(Consumer<Draft> change) {
        Draft next = new Draft(curves, selection);
        next.ghost = ghost;
        next.guide = guide;
        next.doubtful = doubtful;
        next.highlighted = highlighted;
        next.mark = mark;
        next.crossingRadius = crossingRadius;
        next.caption = caption;
        next.handle = handle;
        next.call = call;
        change.accept(next);
        return next;
    }

    Draft withGhost(Curve curve) {
        return changed(next -> next.ghost = curve);
    }

    Draft withGuide(List<double[]> polyline) {
        return changed(next -> next.guide = polyline);
    }

    Draft withDoubtful(List<List<double[]>> polylines) {
        return changed(next -> next.doubtful = polylines);
    }

    Draft withHighlighted(List<Integer> indices) {
        return changed(next -> next.highlighted = indices);
    }

    Draft withMark(double[] place) {
        return changed(next -> next.mark = place);
    }

    Draft withCrossing(Crossing crossing) {
        return withMark(crossing.centre).changed(next -> next.crossingRadius = crossing.radius);
    }

    Draft withCaption(String text) {
        return changed(next -> next.caption = text);
    }

    Draft withHandle(SelectionFrame.Handle hovered) {
        return changed(next -> next.handle = hovered);
    }

    Draft withCall(MacroCall same) {
        return changed(next -> next.call = same);
    }

    /** Curves in the place of the drawing's, by their indices. The index after the last is that of a new curve. */
    public Map<Integer, Curve> curves() {
        return curves;
    }

    /** The selection that goes with the {@link #curves}. */
    public Selection selection() {
        return selection;
    }

    /** The curve that a click would make or select. */
    public Optional<Curve> ghost() {
        return Optional.ofNullable(ghost);
    }

    /** A polyline that is not a curve: a box that selects, a freehand path, or a live path. */
    public List<double[]> guide() {
        return guide;
    }

    /** The stretches of a live path, and of the curve behind it, that may be wrong. */
    public List<List<double[]>> doubtful() {
        return doubtful;
    }

    /** The point that a click would hit. */
    public Optional<double[]> mark() {
        return Optional.ofNullable(mark);
    }

    /** The indices of the curves that a click would reconnect or renumber. */
    public List<Integer> highlighted() {
        return highlighted;
    }

    /** The radius in the image's pixels of the crossing at the {@link #mark}, or zero if that is none. */
    public double crossingRadius() {
        return crossingRadius;
    }

    /** A few characters to show beside the {@link #mark}, such as an angle; or none. */
    public String caption() {
        return caption;
    }

    /** The handle of the frame that a press would drag. */
    public Optional<SelectionFrame.Handle> handle() {
        return Optional.ofNullable(handle);
    }

    /** The call that makes the same edit in a macro. */
    Optional<MacroCall> call() {
        return Optional.ofNullable(call);
    }
}
