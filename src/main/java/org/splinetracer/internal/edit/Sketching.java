package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.options.FitOptions;

/** The gesture of {@link Mode#REDRAW}. */
final class Sketching {
    /** What a hand's tremor and the screen's grid add to a path, in pixels of the screen. */
    private static final double TREMOR = 1.5;

    /** A quick hand leaves gaps between the pointer's places; they are filled to this step, in pixels of the screen. */
    private static final double STEP = 4;

    private final Bench bench;
    private final Pointer start;
    private final Target target;
    private final List<double[]> path = new ArrayList<>();
    private Pointer last;

    Sketching(Bench bench, Pointer start) {
        this.bench = bench;
        this.start = start;
        last = start;
        target = start.command ? Target.paper(start) : Target.bodyUnder(start, bench);
        path.add(start.place());
    }

    Gesture gesture() {
        Gesture gesture = target.curve < 0
                ? new Gesture("Drag to draw a new curve freehand; start on a curve to redraw a part")
                : new Gesture("Drag along the right way, back to this curve or to its new end")
                        .showing(() ->
                                Draft.NONE.withGhost(bench.curve(target.curve)).withMark(target.place));
        Selection clicked = target.curve < 0 ? Selection.NONE : Selection.ofCurve(target.curve);
        return gesture.onClick(() -> bench.document.select(clicked)).onDrag(this::goTo, draft -> fit());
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
        int index = target.curve >= 0 || start.command ? target.curve : Target.bodyUnder(last, bench).curve;
        if (index < 0) {
            Position plane = bench.host.plane();
            bench.start("Draw", (ink, progress) -> {
                Curve curve = Redraw.fresh(points, options, progress).withPosition(plane);
                return () -> bench.commit("Draw", Draft.of(bench.count(), curve, Selection.ofCurve(bench.count())));
            });
            return;
        }
        Curve old = bench.curve(index);
        bench.start("Redraw", (ink, progress) -> {
            // The hand comes back to the curve less surely than it sets out.
            Curve curve = Redraw.part(old, points, 2 * start.reach(), options, progress);
            return () -> bench.commit("Redraw", Draft.of(index, curve, Selection.ofCurve(index)));
        });
    }
}
