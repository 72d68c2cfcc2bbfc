package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Curve;

/** The gestures that select and move what is already there. */
final class SelectGestures {
    private final EditContext context;
    private final Pointer start;
    private final Hit hit;
    private final Selection selection;

    SelectGestures(EditContext context, Pointer start, Hit hit) {
        this.context = context;
        this.start = start;
        this.hit = hit;
        selection = context.selection();
    }

    Gesture gesture() {
        switch (hit.kind) {
            case HANDLE:
                return handle();
            case POINT:
            case END:
                return point(start.shift ? "Click to add or remove this point" : "Click to select this point");
            case BODY:
                return body();
            default:
                return box("Click to deselect")
                        .onClick(() -> context.document.select(start.shift ? selection : Selection.NONE));
        }
    }

    /** The selected points moved by an offset or, without any, the selected curves. */
    static Draft moved(EditContext context, Selection selection, double[] offset) {
        Map<Integer, Curve> curves = new TreeMap<>();
        if (selection.hasPoints()) {
            curves.putAll(JunctionDrag.moved(context, selection.pointsByCurve(), offset));
        } else {
            selection.curves().forEach(index -> curves.put(index, CurveEdits.moved(context.curve(index), offset)));
        }
        return Draft.of(curves, selection);
    }

    Gesture moving(String hint, Selection moved) {
        return new Gesture(hint)
                .onDrag(pointer -> dragged(moved, pointer.offsetFrom(start)), draft -> context.commit("Move", draft));
    }

    private Draft dragged(Selection moved, double[] offset) {
        if (moved.hasPoints()) {
            return moved(context, moved, offset);
        }
        double[] by = MacroCall.rounded(offset);
        return moved(context, moved, by).withCall(MacroCall.of("moveSplines", moved.curves(), by[0], by[1]));
    }

    private Gesture handle() {
        EditableCurve editable = context.editable(hit.curve);
        Selection owner = Selection.ofPoint(hit.curve, hit.point);
        Runnable release =
                () -> context.commit("Free Handle", Draft.of(hit.curve, editable.released(hit.point, hit.side), owner));
        return new Gesture("Drag to pull this handle; Shift-click to free it")
                .marking(hit.place)
                .onClick(start.shift ? release : () -> context.document.select(owner))
                .onDrag(
                        pointer -> {
                            double[] tip = Planar.shifted(hit.place, 1, pointer.offsetFrom(start));
                            return Draft.of(hit.curve, editable.pulled(hit.point, hit.side, tip), owner)
                                    .withGuide(Arrays.asList(editable.points().get(hit.point), tip));
                        },
                        draft -> context.commit("Pull Handle", draft));
    }

    /** The gesture on a point, whose click the caller may replace. */
    Gesture point(String clickHint) {
        Set<Integer> points = new TreeSet<>(selection.points(hit.curve));
        boolean selected = !points.add(hit.point);
        Selection alone = selection.withoutPoints().with(hit.curve, Collections.singleton(hit.point));
        Selection only = selection.has(hit.curve) ? alone : Selection.ofPoint(hit.curve, hit.point);
        Selection grabbed = selected || start.shift ? selection.with(hit.curve, points) : only;
        if (selected) {
            points.remove(hit.point);
        }
        return moving(clickHint + "; drag to move it", grabbed)
                .marking(hit.place)
                .onClick(() -> context.document.select(start.shift ? selection.with(hit.curve, points) : only));
    }

    private Gesture body() {
        if (!start.shift && selection.curves().equals(Collections.singleton(hit.curve))) {
            return moving("Click to insert a point; drag to move the curve", selection.withoutPoints())
                    .marking(hit.place)
                    .onClick(this::insert);
        }
        return wholeCurve();
    }

    /** The gesture that selects or moves the curve that is hit. */
    Gesture wholeCurve() {
        int index = hit.curve;
        boolean selected = selection.has(index);
        Selection added = selection.with(index, Collections.emptySet());
        Selection grabbed = selected || start.shift ? added.withoutPoints() : Selection.ofCurve(index);
        if (start.shift) {
            return moving("Click to add or remove this curve; drag to move it", grabbed)
                    .showing(() -> Draft.NONE.withGhost(context.curve(index)))
                    .onClick(() -> context.document.select(selected ? selection.keeping(i -> i != index) : added));
        }
        return moving("Click to select this curve; drag to move it", grabbed)
                .showing(() -> Draft.NONE.withGhost(context.curve(index)))
                .onClick(() -> context.document.select(Selection.ofCurve(index)));
    }

    private void insert() {
        Curve finer = context.editable(hit.curve).inserted(CurveEdits.nearest(context.curve(hit.curve), hit.place));
        Selection added = Selection.ofPoint(hit.curve, context.nearestPoint(finer, hit.place));
        context.commit("Insert Point", Draft.of(hit.curve, finer, added));
    }

    /** The gesture on empty space, where a drag selects with a box. The caller sets its click. */
    Gesture box(String clickHint) {
        return box(clickHint, this::inside);
    }

    /** The gesture on empty space that never selects points. */
    Gesture curvesInBox() {
        return box("Click to deselect", box -> Selection.of(withKept(wholeInside(box))))
                .onClick(() -> context.document.select(start.shift ? selection : Selection.NONE));
    }

    private Gesture box(String clickHint, Function<Box, Selection> chosen) {
        double[] from = start.place();
        return new Gesture(clickHint + "; drag a box to select")
                .onDrag(
                        pointer -> {
                            double[] to = pointer.place();
                            return Draft.NONE.withGuide(Arrays.asList(
                                    from, new double[] {to[0], from[1]}, to, new double[] {from[0], to[1]}, from));
                        },
                        draft -> context.document.select(
                                chosen.apply(Box.of(from, draft.guide().get(2)))));
    }

    /** The curves wholly inside a box, if that adds any. Otherwise the points in it, preferring selected curves. */
    private Selection inside(Box box) {
        List<Integer> shown = context.shown();
        Set<Integer> whole = wholeInside(box);
        if (!selection.curves().containsAll(whole) || whole.size() > 1) {
            return Selection.of(withKept(whole));
        }
        Selection base = start.shift ? selection : selection.withoutPoints();
        Selection own = pointsInside(box, selection.curves(), base);
        return own.equals(base) ? pointsInside(box, shown, start.shift ? selection : Selection.NONE) : own;
    }

    private Set<Integer> wholeInside(Box box) {
        return context.shown().stream()
                .filter(index -> box.contains(bounds(index)))
                .collect(Collectors.toSet());
    }

    /** Some curves and, with Shift, those that are selected already. */
    private Set<Integer> withKept(Set<Integer> curves) {
        Set<Integer> all = new TreeSet<>(curves);
        all.addAll(start.shift ? selection.curves() : Collections.emptySet());
        return all;
    }

    private Box bounds(int index) {
        return Planar.projection(context.curve(index).spline()).bounds();
    }

    private Selection pointsInside(Box box, Collection<Integer> curves, Selection base) {
        Selection result = base;
        for (int index : curves) {
            if (box.distanceTo(Planar.projection(context.curve(index).spline())
                            .points()
                            .bounds())
                    == 0) {
                List<double[]> points = context.editable(index).points();
                Set<Integer> inside = new TreeSet<>(base.points(index));
                IntStream.range(0, points.size())
                        .filter(point -> box.distanceTo(points.get(point)) == 0)
                        .forEach(inside::add);
                result = inside.isEmpty() ? result : result.with(index, inside);
            }
        }
        return result;
    }
}
