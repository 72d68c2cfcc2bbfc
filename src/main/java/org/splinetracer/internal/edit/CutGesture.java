package org.splinetracer.internal.edit;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;

/** The gesture of {@link PointerMode#CUT}. A click selects, so that outlines can be merged in the same mode. */
final class CutGesture {
    private final EditContext context;
    private final Pointer start;
    private final FreehandPath path;

    CutGesture(EditContext context, Pointer start) {
        this.context = context;
        this.start = start;
        path = new FreehandPath(start);
    }

    Gesture gesture() {
        return new Gesture("Drag across an outline to cut it in two; Shift-click outlines to select them for Merge")
                .onClick(this::select)
                .onDrag(path::goTo, draft -> cut());
    }

    private List<Integer> outlines() {
        List<Integer> outlines = context.shown();
        outlines.removeIf(index -> !FilledShape.isOutline(context.curve(index)));
        return outlines;
    }

    private void select() {
        int clicked = outlines().stream()
                .filter(index -> context.curve(index).spline().points().bounds().distanceTo(start.place()) == 0)
                .filter(index -> FilledShape.of(context.drawing(), index).contains(start.place()))
                .reduce((below, above) -> above)
                .orElseGet(() -> Hit.bodyUnder(start, context).curve);
        Set<Integer> selected = new HashSet<>(start.shift ? context.selection().curves() : Collections.emptySet());
        if (!selected.remove(clicked)) {
            selected.add(clicked);
        }
        context.document.select(Selection.of(selected));
    }

    private void cut() {
        Points way = dPoints();
        Drawing before = context.drawing();
        Drawing after = OutlineCut.cut(before, outlines(), OutlineCut.smooth(way));
        List<Integer> wholes = outlines();
        wholes.retainAll(missingFrom(after, before));
        context.document.edit("Cut", after, Selection.of(missingFrom(before, after)));
        context.host.record(MacroCall.of("cutSplines", wholes, way.axis(0), way.axis(1), "smooth"));
    }

    /** The stroke without its tremor, and a little longer, since a hand starts and stops short. */
    private Points dPoints() {
        Spline steady =
                Redraw.fresh(path.points(), path.steadying(), Progress.NONE).spline();
        Spline way = OutlineCut.prolonged(steady, start.reach());
        int steps = (int) Math.ceil(way.length(start.reach() / 100) / start.reach());
        return Points.of(2, MacroCall.rounded(way.sample(steps + 1).toArray()));
    }

    /** The indices of the curves of a drawing whose shapes another lacks. */
    private static List<Integer> missingFrom(Drawing other, Drawing drawing) {
        Set<Spline> shapes = other.curves().stream().map(Curve::spline).collect(Collectors.toSet());
        return IntStream.range(0, drawing.curves().size())
                .filter(index -> !shapes.contains(drawing.curves().get(index).spline()))
                .boxed()
                .collect(Collectors.toList());
    }
}
