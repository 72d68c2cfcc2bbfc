package org.splinetracer.internal.edit;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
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
        Spline way =
                Redraw.fresh(path.points(), path.steadying(), Progress.NONE).spline();
        Drawing before = context.drawing();
        Drawing after = OutlineCut.cut(before, outlines(), way, start.reach());
        Set<Spline> old = before.curves().stream().map(Curve::spline).collect(Collectors.toSet());
        List<Integer> parts = IntStream.range(0, after.curves().size())
                .filter(index -> !old.contains(after.curves().get(index).spline()))
                .boxed()
                .collect(Collectors.toList());
        context.document.edit("Cut", after, Selection.of(parts));
    }
}
