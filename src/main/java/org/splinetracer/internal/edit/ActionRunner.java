package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Curve.Joint;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.snap.SearchImage;

/** Performs one {@link Action} on the selection, as one step of the history. */
final class ActionRunner {
    private final EditContext context;
    private final String label;
    private final double tolerance;
    private final @Nullable Pointer pointer;
    private final Selection selection;

    /** Takes the tolerance of Simplify in pixels, and the pointer if it is over the image. */
    ActionRunner(EditContext context, String label, double tolerance, @Nullable Pointer pointer) {
        this.context = context;
        this.label = label;
        this.tolerance = tolerance;
        this.pointer = pointer;
        selection = context.selection();
    }

    void undo() {
        if (context.document.canUndo()) {
            context.host.record(MacroCall.of("undoSplineEdit"));
        }
        context.host.say(context.document.undo().map("Undone: "::concat).orElse("There is nothing to undo."));
    }

    void redo() {
        if (context.document.canRedo()) {
            context.host.record(MacroCall.of("redoSplineEdit"));
        }
        context.host.say(context.document.redo().map("Redone: "::concat).orElse("There is nothing to redo."));
    }

    void selectAll() {
        context.document.select(Selection.of(context.shown()));
    }

    void makeHoles() {
        commit(DrawingEdits.withHoles(context.drawing(), selectedCurves()), selection);
    }

    void merge() {
        context.activeEnd.clear();
        Drawing merged = OutlineMerge.merged(context.drawing(), selectedCurves());
        commit(merged, Selection.ofCurve(selectedCurves().first()));
        context.host.record(MacroCall.of("mergeSplines", selectedCurves()));
    }

    void reconnect() {
        if (pointer == null) {
            throw new SplineException("Point at a crossing and press the key, or click it under Crossings.");
        }
        new CrossingGestures(context, pointer).reconnect();
    }

    void level() {
        double degrees = PlaneTransforms.levellingAngle(context.drawing(), selectedCurves());
        commit(PlaneTransforms.turned(context.drawing(), selectedCurves(), degrees), selection);
        context.host.record(MacroCall.of("levelSplines", selectedCurves()));
        context.host.say(String.format(Locale.ROOT, "The curves were levelled by a rotation of %.1f°.", degrees));
    }

    void apply(PenChange change) {
        commit(change.appliedTo(context.drawing(), selectedCurves()), selection);
        context.host.record(change.call(selectedCurves()));
    }

    void snap() {
        refit(
                (curve, image, progress) -> CornerSnap.snapped(curve, image.get(), progress),
                (number, image) -> MacroCall.of("snapSpline", number, MacroCall.optionsOf(image.get())));
    }

    void simplify() {
        refit(
                (curve, image, progress) -> CurveEdits.simplified(curve, tolerance, progress),
                (number, image) -> MacroCall.of("simplifySpline", number, tolerance));
    }

    private SortedSet<Integer> selectedCurves() {
        return curvesOf(selection);
    }

    /** The selected curves, or an exception with advice if there are none. */
    static SortedSet<Integer> curvesOf(Selection selection) {
        require(!selection.isEmpty(), "Select a curve first: click it, or drag a box around it.");
        return selection.curves();
    }

    private static void require(boolean condition, String advice) {
        if (!condition) {
            throw new SplineException(advice);
        }
    }

    private void commit(Drawing next, Selection selected) {
        context.document.edit(label, next, selected);
    }

    void change(UnaryOperator<Curve> edit) {
        context.activeEnd.clear();
        commit(DrawingEdits.changed(context.drawing(), selectedCurves(), edit), selection.withoutPoints());
    }

    /** Puts parts in the place of curves, and selects them with the other selected curves. */
    private void replace(Map<Integer, List<Curve>> parts) {
        List<Integer> selected = new ArrayList<>();
        int next = 0;
        for (int index = 0; index < context.count(); index++) {
            int count = parts.containsKey(index) ? parts.get(index).size() : 1;
            for (int part = 0; part < count; part++, next++) {
                if (selection.has(index) || parts.containsKey(index)) {
                    selected.add(next);
                }
            }
        }
        commit(DrawingEdits.replaced(context.drawing(), parts), Selection.of(selected));
    }

    void delete() {
        if (!selection.hasPoints()) {
            commit(DrawingEdits.removed(context.drawing(), selectedCurves()), Selection.NONE);
            return;
        }
        Map<Integer, List<Curve>> parts = new HashMap<>();
        selection.pointsByCurve().forEach((index, points) -> {
            Optional<Curve> rest = context.editable(index).deleted(points);
            parts.put(index, rest.map(Collections::singletonList).orElse(Collections.emptyList()));
        });
        replace(parts);
    }

    /** A closed curve may start elsewhere afterwards, so the points are found again by their places. */
    void setJoints(Joint joint) {
        require(selection.hasPoints(), "Select a point first: click a curve, and then one of its points.");
        boolean bezierOnly = joint == Joint.G1 || joint == Joint.C1;
        require(
                !bezierOnly || context.representation() == Representation.BEZIER,
                "G¹ and C¹ are Bézier joints: choose Bézier in the panel.");

        Map<Integer, Curve> curves = new TreeMap<>();
        Selection found = selection;
        for (int index : selection.pointsByCurve().keySet()) {
            EditableCurve editable = context.editable(index);
            Curve curve = editable.withJoint(selection.points(index), joint);
            SortedSet<Integer> points = new TreeSet<>();
            selection
                    .points(index)
                    .forEach(i -> points.add(
                            context.nearestPoint(curve, editable.points().get(i))));
            curves.put(index, curve);
            found = found.with(index, points);
        }
        context.commit(label, Draft.of(curves, found));
    }

    void split() {
        Map<Integer, List<Curve>> parts = new HashMap<>();
        selection.pointsByCurve().keySet().forEach(index -> parts.put(index, splitAtPoints(index)));
        if (parts.isEmpty() && pointer != null) {
            Hit hit = Hit.bodyUnder(pointer, context);
            if (hit.curve >= 0) {
                Curve curve = context.curve(hit.curve);
                parts.put(hit.curve, CurveEdits.split(curve, CurveEdits.nearest(curve, hit.place)));
            }
        }
        require(!parts.isEmpty(), "Select the points to split at, or point at the place and press the key.");
        context.activeEnd.clear();
        replace(parts);
    }

    private List<Curve> splitAtPoints(int index) {
        EditableCurve editable = context.editable(index);
        return CurveEdits.split(
                context.curve(index),
                selection.points(index).stream()
                        .mapToDouble(editable::parameter)
                        .toArray());
    }

    void join() {
        require(selectedCurves().size() <= 2, "Select two curves, or two ends, to join.");
        int first = selectedCurves().first();
        int second = selectedCurves().last();
        Optional<Side> own = selectedEnd(first);
        Optional<Side> other = selectedEnd(second);
        Drawing next = first != second && own.isPresent() && other.isPresent()
                ? DrawingEdits.merged(
                        context.drawing(),
                        first,
                        second,
                        CurveEdits.joined(context.curve(first), own.get(), context.curve(second), other.get()))
                : DrawingEdits.joined(context.drawing(), first, second);
        context.activeEnd.clear();
        commit(next, Selection.ofCurve(first));
    }

    private Optional<Side> selectedEnd(int index) {
        for (Side end : Side.values()) {
            if (selection.points(index).equals(Collections.singleton(context.endPoint(context.curve(index), end)))) {
                return Optional.of(end);
            }
        }
        return Optional.empty();
    }

    void openOrClose() {
        Map<Integer, List<Curve>> parts = new HashMap<>();
        for (int index : selectedCurves()) {
            boolean closed = context.curve(index).spline().isClosed();
            if (closed && selection.points(index).size() == 1) {
                parts.put(index, splitAtPoints(index));
            } else {
                EditableCurve editable = context.editable(index);
                parts.put(index, Collections.singletonList(closed ? editable.opened() : editable.closed()));
            }
        }
        replace(parts);
    }

    void strokeOrFill() {
        boolean fill = context.curve(selectedCurves().first()).role() == Curve.Role.STROKE;
        change(curve -> curve.withRole(fill ? Curve.Role.OUTLINE : Curve.Role.STROKE));
        context.host.say(fill ? "It is an outline: filled if closed, and snapped to edges." : "It is a stroke.");
    }

    /** Moves the selected curves before the curve at an index. A macro moves them one by one, the nearest first. */
    void moveBefore(int index) {
        List<Integer> moved = new ArrayList<>(selectedCurves());
        int before = selectedCurves().headSet(index).size();
        int first = index - before;
        List<Integer> places =
                IntStream.range(first, first + moved.size()).boxed().collect(Collectors.toList());
        commit(DrawingEdits.movedBefore(context.drawing(), selectedCurves(), index), Selection.of(places));
        for (int step = 0; step < moved.size(); step++) {
            int i = step < before ? before - 1 - step : step;
            if (!moved.get(i).equals(places.get(i))) {
                context.host.record(MacroCall.of("reorderSpline", moved.get(i) + 1, places.get(i) + 1));
            }
        }
    }

    /** Each selected curve passes the next one on its plane, unless that is selected too. */
    void reorder(int step) {
        List<Integer> order = context.shown();
        if (step > 0) {
            Collections.reverse(order);
        }
        Drawing drawing = context.drawing();
        SortedSet<Integer> selected = new TreeSet<>(selectedCurves());
        for (int i = 1; i < order.size(); i++) {
            int from = order.get(i);
            int to = order.get(i - 1);
            if (selected.contains(from) && !selected.contains(to)) {
                drawing = DrawingEdits.reordered(DrawingEdits.reordered(drawing, from, to), to - step, from);
                selected.remove(from);
                selected.add(to);
            }
        }
        context.activeEnd.clear();
        commit(drawing, Selection.of(selected));
    }

    /** A slow change of one curve. */
    private interface Refit {
        Curve of(Curve curve, Supplier<SearchImage> image, Progress progress);
    }

    /** A curve that cannot be changed stays as it is, and does not block the others. */
    private void refit(Refit refit, BiFunction<Integer, Supplier<SearchImage>, MacroCall> callOfNumber) {
        Drawing drawing = context.drawing();
        double count = selectedCurves().size();
        context.activeEnd.clear();
        context.start(label, (image, progress) -> {
            Map<Integer, Curve> curves = new TreeMap<>();
            List<String> failures = new ArrayList<>();
            for (int index : selectedCurves()) {
                int done = curves.size() + failures.size();
                try {
                    curves.put(
                            index,
                            refit.of(
                                    drawing.curves().get(index),
                                    image,
                                    progress.part(done / count, (done + 1) / count)));
                } catch (SplineException e) {
                    failures.add(String.valueOf(e.getMessage()));
                }
            }
            List<MacroCall> calls = new ArrayList<>();
            curves.keySet().forEach(index -> calls.add(callOfNumber.apply(index + 1, image)));
            return () -> {
                report(drawing, curves, failures);
                calls.forEach(context.host::record);
            };
        });
    }

    private void report(Drawing old, Map<Integer, Curve> curves, List<String> failures) {
        if (curves.isEmpty()) {
            throw new SplineException(failures.get(0));
        }
        int before = curves.keySet().stream()
                .mapToInt(index -> points(old.curves().get(index)))
                .sum();
        int after = curves.values().stream().mapToInt(this::points).sum();
        context.commit(label, Draft.of(curves, selection.withoutPoints()));
        context.host.say(label + ": from " + before + " to " + after + " points"
                + (failures.isEmpty() ? "." : "; " + failures.size() + " of the curves stayed as they were."));
    }

    private int points(Curve curve) {
        return context.editable(curve).points().size();
    }
}
