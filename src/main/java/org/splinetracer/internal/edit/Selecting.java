package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Curve;

/** The gestures that select and move what is already there. */
final class Selecting {
    private final Bench bench;
    private final Pointer start;
    private final Target target;
    private final Selection selection;

    Selecting(Bench bench, Pointer start, Target target) {
        this.bench = bench;
        this.start = start;
        this.target = target;
        selection = bench.selection();
    }

    Gesture gesture() {
        switch (target.kind) {
            case HANDLE:
                return handle();
            case POINT:
            case END:
                return point(start.shift ? "Click to add or remove this point" : "Click to select this point");
            case BODY:
                return body();
            default:
                return box("Click to select nothing")
                        .onClick(() -> bench.document.select(start.shift ? selection : Selection.NONE));
        }
    }

    /** The selected points moved by an offset or, without any, the selected curves. */
    static Draft moved(Bench bench, Selection selection, double[] offset) {
        Map<Integer, Curve> curves = new TreeMap<>();
        if (selection.hasPoints()) {
            selection
                    .pointsByCurve()
                    .forEach((index, points) ->
                            curves.put(index, bench.grip(index).moved(points, offset)));
        } else {
            selection.curves().forEach(index -> curves.put(index, Curves.moved(bench.curve(index), offset)));
        }
        return Draft.of(curves, selection);
    }

    private Gesture moving(String hint, Selection moved) {
        return new Gesture(hint)
                .onDrag(
                        pointer -> moved(bench, moved, pointer.offsetFrom(start)),
                        draft -> bench.commit("Move", draft));
    }

    private Gesture handle() {
        Grip grip = bench.grip(target.curve);
        Selection owner = Selection.ofPoint(target.curve, target.point);
        Runnable release = () ->
                bench.commit("Free Handle", Draft.of(target.curve, grip.released(target.point, target.side), owner));
        return new Gesture("Drag to pull this handle; Shift-click to free it")
                .marking(target.place)
                .onClick(start.shift ? release : () -> bench.document.select(owner))
                .onDrag(
                        pointer -> {
                            double[] tip = Stacked.shifted(target.place, 1, pointer.offsetFrom(start));
                            return Draft.of(target.curve, grip.pulled(target.point, target.side, tip), owner)
                                    .withGuide(Arrays.asList(grip.points().get(target.point), tip));
                        },
                        draft -> bench.commit("Pull Handle", draft));
    }

    /** The gesture on a point, whose click the caller may replace. */
    Gesture point(String clickHint) {
        Set<Integer> points = new TreeSet<>(selection.points(target.curve));
        boolean selected = !points.add(target.point);
        Selection alone = selection.withoutPoints().with(target.curve, Collections.singleton(target.point));
        Selection only = selection.has(target.curve) ? alone : Selection.ofPoint(target.curve, target.point);
        Selection grabbed = selected || start.shift ? selection.with(target.curve, points) : only;
        if (selected) {
            points.remove(target.point);
        }
        return moving(clickHint + "; drag to move it", grabbed)
                .marking(target.place)
                .onClick(() -> bench.document.select(start.shift ? selection.with(target.curve, points) : only));
    }

    private Gesture body() {
        int index = target.curve;
        boolean selected = selection.has(index);
        Selection added = selection.with(index, Collections.emptySet());
        Selection grabbed = selected || start.shift ? added.withoutPoints() : Selection.ofCurve(index);
        if (start.shift) {
            return moving("Click to add or remove this curve; drag to move it", grabbed)
                    .showing(() -> Draft.NONE.withGhost(bench.curve(index)))
                    .onClick(() -> bench.document.select(selected ? selection.keeping(i -> i != index) : added));
        }
        if (selected && selection.curves().size() == 1) {
            return moving("Click to insert a point; drag to move the curve", grabbed)
                    .marking(target.place)
                    .onClick(this::insert);
        }
        return moving("Click to select this curve; drag to move it", grabbed)
                .showing(() -> Draft.NONE.withGhost(bench.curve(index)))
                .onClick(() -> bench.document.select(Selection.ofCurve(index)));
    }

    private void insert() {
        Curve finer = bench.grip(target.curve).inserted(Curves.nearest(bench.curve(target.curve), target.place));
        Selection added = Selection.ofPoint(target.curve, bench.nearestPoint(finer, target.place));
        bench.commit("Insert Point", Draft.of(target.curve, finer, added));
    }

    /** The gesture on paper, without its click. */
    Gesture box(String clickHint) {
        double[] from = start.place();
        return new Gesture(clickHint + "; drag a box to select")
                .onDrag(
                        pointer -> {
                            double[] to = pointer.place();
                            return Draft.NONE.withGuide(Arrays.asList(
                                    from, new double[] {to[0], from[1]}, to, new double[] {from[0], to[1]}, from));
                        },
                        draft -> bench.document.select(
                                inside(Box.of(from, draft.guide().get(2)))));
    }

    /** The further curves that a box holds whole; else the points in it, of the selected curves if they have any. */
    private Selection inside(Box box) {
        List<Integer> shown = bench.shown();
        Set<Integer> whole = shown.stream()
                .filter(index -> box.contains(bounds(index)))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!selection.curves().containsAll(whole) || whole.size() > 1) {
            whole.addAll(start.shift ? selection.curves() : Collections.emptySet());
            return Selection.of(whole);
        }
        Selection base = start.shift ? selection : selection.withoutPoints();
        Selection own = pointsInside(box, selection.curves(), base);
        return own.equals(base) ? pointsInside(box, shown, start.shift ? selection : Selection.NONE) : own;
    }

    private Box bounds(int index) {
        return Stacked.plane(bench.curve(index).spline()).bounds();
    }

    private Selection pointsInside(Box box, Collection<Integer> curves, Selection base) {
        Selection result = base;
        for (int index : curves) {
            if (box.distanceTo(
                            Stacked.plane(bench.curve(index).spline()).points().bounds())
                    == 0) {
                List<double[]> points = bench.grip(index).points();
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
