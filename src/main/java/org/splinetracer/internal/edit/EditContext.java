package org.splinetracer.internal.edit;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.CurveNetwork;
import org.splinetracer.drawing.Drawing;

/** What gestures and actions work on: the document, the plane that is shown and the chosen representation. */
final class EditContext {
    /** The cache is emptied past this size, since each step of a drag adds a curve to it. */
    private static final int MOST_CACHED = 2 * Selection.MOST_WITH_POINTS;

    final Document document;
    final EditorHost host;
    final PathPreview pathPreview;
    final ActiveEnd activeEnd = new ActiveEnd(this);

    private final IdentityHashMap<Curve, EditableCurve> editables = new IdentityHashMap<>();
    private final IdentityHashMap<Drawing, CurveNetwork> networks = new IdentityHashMap<>();
    private final IdentityHashMap<Curve, Box> bounds = new IdentityHashMap<>();
    private Representation representation = Representation.D_POINTS;

    EditContext(Document document, EditorHost host) {
        this.document = document;
        this.host = host;
        pathPreview = new PathPreview(host);
    }

    Representation representation() {
        return representation;
    }

    void setRepresentation(Representation next) {
        if (next != representation) {
            representation = next;
            editables.clear();
            document.select(selection().withoutPoints());
        }
    }

    Drawing drawing() {
        return document.drawing();
    }

    /** The graph of the drawing. It is kept until the drawing changes, since each step of a drag asks for it. */
    CurveNetwork network() {
        Drawing drawing = drawing();
        if (!networks.containsKey(drawing)) {
            networks.clear();
        }
        return networks.computeIfAbsent(drawing, CurveNetwork::of);
    }

    Curve curve(int index) {
        return drawing().curves().get(index);
    }

    int count() {
        return drawing().curves().size();
    }

    /** The indices of the curves on the plane that is shown. */
    List<Integer> shown() {
        List<Curve> curves = drawing().curves();
        return IntStream.range(0, curves.size())
                .filter(index -> host.shows(curves.get(index).position()))
                .boxed()
                .collect(Collectors.toList());
    }

    EditableCurve editable(int index) {
        return editable(curve(index));
    }

    EditableCurve editable(Curve curve) {
        if (editables.size() > MOST_CACHED) {
            editables.clear();
        }
        return editables.computeIfAbsent(curve, representation::editable);
    }

    /** The index of the point at one end of an open curve. */
    int endPoint(Curve curve, Side end) {
        return end == Side.BEFORE ? 0 : editable(curve).points().size() - 1;
    }

    /** The selection on this plane. Undo may restore points of another representation, which are left out. */
    Selection selection() {
        Selection shown =
                document.selection().keeping(index -> host.shows(curve(index).position()));
        for (Map.Entry<Integer, SortedSet<Integer>> entry :
                shown.pointsByCurve().entrySet()) {
            int count = editable(entry.getKey()).points().size();
            if (entry.getValue().last() >= count) {
                shown = shown.with(entry.getKey(), entry.getValue().headSet(count));
            }
        }
        return shown;
    }

    /** The frame around the selected curves at a zoom, unless points are selected. */
    Optional<SelectionFrame> frame(double zoom) {
        Selection selection = selection();
        if (selection.hasPoints()) {
            return Optional.empty();
        }
        if (bounds.size() > 2 * selection.curves().size()) {
            bounds.clear();
        }
        return selection.curves().stream()
                .map(index -> bounds.computeIfAbsent(
                        curve(index), curve -> Planar.projection(curve.spline()).bounds()))
                .reduce(Box::union)
                .map(box -> new SelectionFrame(box, host.page(), zoom));
    }

    /** The index of the point of a curve that is nearest to a place. */
    int nearestPoint(Curve curve, double[] place) {
        List<double[]> points = editable(curve).points();
        int best = 0;
        for (int i = 1; i < points.size(); i++) {
            best = Planar.distance(points.get(i), place) < Planar.distance(points.get(best), place) ? i : best;
        }
        return best;
    }

    void commit(String label, Draft draft) {
        if (!draft.curves().isEmpty()) {
            document.edit(label, applied(draft), draft.selection());
            draft.call().ifPresent(host::record);
        }
    }

    Drawing applied(Draft draft) {
        Curve added = draft.curves().get(count());
        if (added != null) {
            return DrawingEdits.added(drawing(), added);
        }
        return DrawingEdits.replaced(
                drawing(),
                draft.curves().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> Collections.singletonList(entry.getValue()))));
    }

    /** Starts a job. Its result is refused if the drawing has changed in the meantime. */
    void start(String label, EditorHost.Job job) {
        Drawing before = drawing();
        host.start(label, (image, progress) -> {
            Runnable finish = job.run(image, progress);
            return () -> {
                if (!drawing().equals(before)) {
                    throw new SplineException("The curves changed in the meantime: try again.");
                }
                finish.run();
            };
        });
    }
}
