package org.splinetracer.internal.edit;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;

/** The document as the gestures and the actions see it: one plane of it, in one hold. */
final class Bench {
    /** Enough for the curves that are held, twice over: a drag adds a grip at each step. */
    private static final int MOST_GRIPS = 2 * Selection.MOST_HELD;

    final Document document;
    final Host host;
    final Pen pen = new Pen(this);

    private final IdentityHashMap<Curve, Grip> grips = new IdentityHashMap<>();
    private Hold hold = Hold.D_POINTS;

    Bench(Document document, Host host) {
        this.document = document;
        this.host = host;
    }

    Hold hold() {
        return hold;
    }

    void setHold(Hold next) {
        if (next != hold) {
            hold = next;
            grips.clear();
            document.select(selection().withoutPoints());
        }
    }

    Drawing drawing() {
        return document.drawing();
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

    Grip grip(int index) {
        return grip(curve(index));
    }

    Grip grip(Curve curve) {
        if (grips.size() > MOST_GRIPS) {
            grips.clear();
        }
        return grips.computeIfAbsent(curve, hold::grip);
    }

    /** The index of the point at one end of an open curve. */
    int endPoint(Curve curve, Side end) {
        return end == Side.BEFORE ? 0 : grip(curve).points().size() - 1;
    }

    /** The selection on this plane, without points that the hold does not have: undo may bring back another's. */
    Selection selection() {
        Selection shown =
                document.selection().keeping(index -> host.shows(curve(index).position()));
        for (Map.Entry<Integer, SortedSet<Integer>> entry :
                shown.pointsByCurve().entrySet()) {
            int count = grip(entry.getKey()).points().size();
            if (entry.getValue().last() >= count) {
                shown = shown.with(entry.getKey(), entry.getValue().headSet(count));
            }
        }
        return shown;
    }

    /** The index of the point of a curve that is nearest to a place. */
    int nearestPoint(Curve curve, double[] place) {
        List<double[]> points = grip(curve).points();
        int best = 0;
        for (int i = 1; i < points.size(); i++) {
            best = Stacked.distance(points.get(i), place) < Stacked.distance(points.get(best), place) ? i : best;
        }
        return best;
    }

    void commit(String label, Draft draft) {
        if (!draft.curves().isEmpty()) {
            document.edit(label, applied(draft), draft.selection());
        }
    }

    Drawing applied(Draft draft) {
        Curve added = draft.curves().get(count());
        if (added != null) {
            return Edits.added(drawing(), added);
        }
        return Edits.replaced(
                drawing(),
                draft.curves().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> Collections.singletonList(entry.getValue()))));
    }

    /** Starts a job whose result counts only if the drawing is still the one that it set out from. */
    void start(String label, Host.Job job) {
        Drawing before = drawing();
        host.start(label, (ink, progress) -> {
            Runnable finish = job.run(ink, progress);
            return () -> {
                if (!drawing().equals(before)) {
                    throw new SplineException("The curves changed in the meantime: try again.");
                }
                finish.run();
            };
        });
    }
}
