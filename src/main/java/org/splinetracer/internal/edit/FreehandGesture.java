package org.splinetracer.internal.edit;

import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.options.FitOptions;

/** The gesture of {@link PointerMode#REDRAW}. */
final class FreehandGesture {
    private final EditContext context;
    private final Pointer start;
    private final Hit hit;
    private final FreehandPath path;

    FreehandGesture(EditContext context, Pointer start) {
        this.context = context;
        this.start = start;
        hit = start.command ? Hit.nothing(start) : Hit.bodyUnder(start, context);
        path = new FreehandPath(start);
    }

    Gesture gesture() {
        Gesture gesture = hit.curve < 0
                ? new Gesture("Drag to draw a new curve freehand; start on a curve to redraw a part")
                : new Gesture("Drag along the correct path, back to this curve or to its new end")
                        .showing(() ->
                                Draft.NONE.withGhost(context.curve(hit.curve)).withMark(hit.place));
        Selection clicked = hit.curve < 0 ? Selection.NONE : Selection.ofCurve(hit.curve);
        return gesture.onClick(() -> context.document.select(clicked)).onDrag(path::goTo, draft -> fit());
    }

    private void fit() {
        Points points = path.points();
        FitOptions options = path.steadying();
        int index = hit.curve >= 0 || start.command ? hit.curve : Hit.bodyUnder(path.last(), context).curve;
        if (index < 0) {
            Position plane = context.host.plane();
            context.start("Draw", (ink, progress) -> {
                Curve curve = Redraw.fresh(points, options, progress).withPosition(plane);
                return () ->
                        context.commit("Draw", Draft.of(context.count(), curve, Selection.ofCurve(context.count())));
            });
            return;
        }
        Curve old = context.curve(index);
        context.start("Redraw", (ink, progress) -> {
            // The end of a freehand path is less precise than its start.
            Curve curve = Redraw.part(old, points, 2 * start.reach(), options, progress);
            return () -> context.commit("Redraw", Draft.of(index, curve, Selection.ofCurve(index)));
        });
    }
}
