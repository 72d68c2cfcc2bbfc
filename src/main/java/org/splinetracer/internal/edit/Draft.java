package org.splinetracer.internal.edit;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Curve;

/** What a gesture shows before it changes the document. Immutable. */
public final class Draft {
    static final Draft NONE = new Draft(
            Collections.emptyMap(), Selection.NONE, null, Collections.emptyList(), Collections.emptyList(), null);

    private final Map<Integer, Curve> curves;
    private final Selection selection;
    private final @Nullable Curve ghost;
    private final List<double[]> guide;
    private final List<List<double[]>> doubtful;
    private final double @Nullable [] mark;

    private Draft(
            Map<Integer, Curve> curves,
            Selection selection,
            @Nullable Curve ghost,
            List<double[]> guide,
            List<List<double[]>> doubtful,
            double @Nullable [] mark) {
        this.curves = curves;
        this.selection = selection;
        this.ghost = ghost;
        this.guide = guide;
        this.doubtful = doubtful;
        this.mark = mark;
    }

    static Draft of(Map<Integer, Curve> curves, Selection selection) {
        return new Draft(curves, selection, null, Collections.emptyList(), Collections.emptyList(), null);
    }

    static Draft of(int index, Curve curve, Selection selection) {
        return of(Collections.singletonMap(index, curve), selection);
    }

    Draft withGhost(Curve curve) {
        return new Draft(curves, selection, curve, guide, doubtful, mark);
    }

    Draft withGuide(List<double[]> polyline) {
        return new Draft(curves, selection, ghost, polyline, doubtful, mark);
    }

    Draft withDoubtful(List<List<double[]>> polylines) {
        return new Draft(curves, selection, ghost, guide, polylines, mark);
    }

    Draft withMark(double[] place) {
        return new Draft(curves, selection, ghost, guide, doubtful, place);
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

    /** A polyline that is no curve: a box that selects, a freehand path, or a live path. */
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
}
