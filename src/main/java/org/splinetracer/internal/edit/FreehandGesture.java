package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.options.FitOptions;

/** The gesture of {@link PointerMode#REDRAW}. */
final class FreehandGesture {
    /** What a hand's tremor and the screen's grid add to a path, in pixels of the screen. */
    private static final double TREMOR = 1.5;

    /** A quick hand leaves gaps between the pointer's places; they are filled to this step, in pixels of the screen. */
    private static final double STEP = 4;

    private final EditContext context;
    private final Pointer start;
    private final Hit hit;
    private final List<double[]> path = new ArrayList<>();
    private Pointer last;

    FreehandGesture(EditContext context, Pointer start) {
        this.context = context;
        this.start = start;
        last = start;
        hit = start.command ? Hit.nothing(start) : Hit.bodyUnder(start, context);
        path.add(start.place());
    }

    Gesture gesture() {
        Gesture gesture = hit.curve < 0
                ? new Gesture("Drag to draw a new curve freehand; start on a curve to redraw a part")
                : new Gesture("Drag along the right way, back to this curve or to its new end")
                        .showing(() ->
                                Draft.NONE.withGhost(context.curve(hit.curve)).withMark(hit.place));
        Selection clicked = hit.curve < 0 ? Selection.NONE : Selection.ofCurve(hit.curve);
        return gesture.onClick(() -> context.document.select(clicked)).onDrag(this::goTo, draft -> fit());
    }

    private Draft goTo(Pointer pointer) {
        int steps = (int) Math.ceil(pointer.distanceTo(last.place()) / pointer.inImage(STEP));
        for (int step = 1; step <= steps; step++) {
            double t = (double) step / steps;
            path.add(Vectors.combine(1 - t, last.place(), t, pointer.place()));
        }
        last = pointer;
        return Draft.NONE.withGuide(Collections.unmodifiableList(path));
    }

    private void fit() {
        Points points = Points.of(path);
        FitOptions options = FitOptions.tolerance(start.inImage(TREMOR));
        int index = hit.curve >= 0 || start.command ? hit.curve : Hit.bodyUnder(last, context).curve;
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
            // The hand comes back to the curve less surely than it sets out.
            Curve curve = Redraw.part(old, points, 2 * start.reach(), options, progress);
            return () -> context.commit("Redraw", Draft.of(index, curve, Selection.ofCurve(index)));
        });
    }
}
