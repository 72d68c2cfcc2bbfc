package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.splinetracer.curve.Affine;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;

/** The gestures on the {@link SelectionFrame}, and those of {@link PointerMode#TRANSFORM}, which has no points. */
final class TransformGestures {
    /** With Shift, a turn is a multiple of this many degrees. */
    private static final double ANGLE_STEP = 15;

    /** A handle that is dragged across the opposite one mirrors the curves, but never flattens them. */
    private static final double LEAST_FACTOR = 0.01;

    private final EditContext context;
    private final Pointer start;
    private final Selection selection;
    private final Optional<SelectionFrame> frame;

    TransformGestures(EditContext context, Pointer start) {
        this.context = context;
        this.start = start;
        selection = context.selection().withoutPoints();
        frame = context.frame(start.zoom());
    }

    Gesture gesture() {
        return onHandle().orElseGet(this::elsewhere);
    }

    /** The gesture on a handle, if one is under the pointer. */
    Optional<Gesture> onHandle() {
        return frame.flatMap(shown -> shown.handleUnder(start).map(handle -> {
            double[] side = handle.direction();
            String scaling = side[0] != 0 && side[1] != 0 ? "Drag to scale" : "Drag to stretch";
            return handle.turns()
                    ? new Gesture("Drag to rotate; with Shift, in steps of 15°")
                            .showing(() -> Draft.NONE.withHandle(handle))
                            .onDrag(pointer -> turned(shown, pointer), draft -> context.commit("Turn", draft))
                    : new Gesture(scaling + "; with Shift, about the centre")
                            .showing(() -> Draft.NONE.withHandle(handle))
                            .onDrag(pointer -> scaled(shown, side, pointer), draft -> context.commit("Scale", draft));
        }));
    }

    private Gesture elsewhere() {
        Hit hit = Hit.bodyUnder(start, context);
        SelectGestures selecting = new SelectGestures(context, start, hit);
        if (hit.curve >= 0) {
            return selecting.wholeCurve();
        }
        if (!start.shift && frame.filter(shown -> shown.holds(start)).isPresent()) {
            return selecting
                    .moving("Drag to move the selected curves; click to deselect", selection)
                    .onClick(() -> context.document.select(Selection.NONE));
        }
        return selecting.curvesInBox();
    }

    private Draft turned(SelectionFrame shown, Pointer pointer) {
        double[] centre = MacroCall.rounded(PlaneTransforms.at(shown.bounds, 0.5, 0.5));
        double[] from = Planar.offset(centre, start.place());
        double[] to = Planar.offset(centre, pointer.place());
        double exact = Math.toDegrees(Math.atan2(from[0] * to[1] - from[1] * to[0], Vectors.dot(from, to)));
        double degrees = pointer.shift ? ANGLE_STEP * Math.round(exact / ANGLE_STEP) : Math.round(10 * exact) / 10.0;
        return draft(shown, PlaneTransforms.rotation(degrees, centre))
                .withMark(pointer.place())
                .withCaption(String.format(Locale.ROOT, "%.1f°", degrees))
                .withCall(MacroCall.of("rotateSplines", selection.curves(), degrees, centre[0], centre[1]));
    }

    /** A corner keeps the proportions: the factor is that of the drag's part along the diagonal. */
    private Draft scaled(SelectionFrame shown, double[] side, Pointer pointer) {
        double[] edge = PlaneTransforms.at(shown.bounds, (1 + side[0]) / 2, (1 + side[1]) / 2);
        double[] fixed = pointer.shift
                ? PlaneTransforms.at(shown.bounds, 0.5, 0.5)
                : PlaneTransforms.at(shown.bounds, (1 - side[0]) / 2, (1 - side[1]) / 2);
        double[] arm = Planar.offset(fixed, edge);
        double exact = 1 + Vectors.dot(Planar.offset(start.place(), pointer.place()), arm) / Vectors.dot(arm, arm);
        double factor = MacroCall.rounded(Math.copySign(Math.max(LEAST_FACTOR, Math.abs(exact)), exact));
        double sx = side[0] == 0 ? 1 : factor;
        double sy = side[1] == 0 ? 1 : factor;
        double[] about = MacroCall.rounded(fixed);
        return draft(shown, PlaneTransforms.scaling(sx, sy, about))
                .withMark(pointer.place())
                .withCaption(Math.round(100 * factor) + " %")
                .withCall(MacroCall.of("scaleSplines", selection.curves(), sx, sy, about[0], about[1]));
    }

    private Draft draft(SelectionFrame shown, Affine map) {
        Map<Integer, Curve> curves = new TreeMap<>();
        selection.curves().forEach(index -> curves.put(index, PlaneTransforms.applied(context.curve(index), map)));
        List<double[]> outline = new ArrayList<>(shown.corners());
        outline.add(outline.get(0));
        outline.replaceAll(map::apply);
        return Draft.of(curves, selection).withGuide(outline);
    }
}
