package org.splinetracer.internal.edit;

import java.util.List;
import java.util.Optional;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

/** The result of a hit test: what lies under the pointer. */
final class Hit {
    /** An END is the first or last POINT of an open curve. */
    enum Kind {
        HANDLE,
        POINT,
        END,
        BODY,
        NOTHING
    }

    /** The ends of an unselected curve cannot be hit if it is smaller than this multiple of the pointer's reach. */
    private static final double SMALL = 4;

    final Kind kind;
    final int curve;

    /** The index of the point, or of the one that the handle belongs to. */
    final int point;

    /** The side of a handle, or which end. */
    final Side side;

    final double[] place;

    private Hit(Kind kind, int curve, int point, Side side, double[] place) {
        this.kind = kind;
        this.curve = curve;
        this.point = point;
        this.side = side;
        this.place = place;
    }

    static Hit nothing(Pointer pointer) {
        return new Hit(Kind.NOTHING, -1, -1, Side.AFTER, pointer.place());
    }

    /** The nearest point or handle of a selected curve, or end of any; else the nearest curve. */
    static Hit under(Pointer pointer, EditContext context) {
        Search search = new Search(pointer, context);
        Selection selection = context.selection();
        selection.withVisiblePoints().forEach(index -> search.points(index, selection));
        List<Integer> near = context.shown();
        near.removeIf(index -> !isNear(context.curve(index), pointer));
        if (search.best.kind == Kind.NOTHING) {
            near.forEach(search::ends);
        }
        if (search.best.kind == Kind.NOTHING) {
            near.forEach(index -> search.body(index, selection.has(index)));
        }
        return search.best;
    }

    /** The nearest curve, whatever points there are. */
    static Hit bodyUnder(Pointer pointer, EditContext context) {
        Search search = new Search(pointer, context);
        Selection selection = context.selection();
        for (int index : context.shown()) {
            if (isNear(context.curve(index), pointer)) {
                search.body(index, selection.has(index));
            }
        }
        return search.best;
    }

    private static boolean isNear(Curve curve, Pointer pointer) {
        Box box = curve.spline().points().bounds();
        double[] place = pointer.place();
        return place[0] >= box.min(0) - pointer.reach()
                && place[0] <= box.max(0) + pointer.reach()
                && place[1] >= box.min(1) - pointer.reach()
                && place[1] <= box.max(1) + pointer.reach();
    }

    /** Keeps the nearest of the candidates that are within reach. */
    private static final class Search {
        private final Pointer pointer;
        private final EditContext context;
        private Hit best;
        private double least;

        Search(Pointer pointer, EditContext context) {
            this.pointer = pointer;
            this.context = context;
            best = nothing(pointer);
            least = pointer.reach();
        }

        private void offer(Hit candidate, double weight) {
            double distance = pointer.distanceTo(candidate.place);
            if (distance <= pointer.reach() && weight * distance < least) {
                best = candidate;
                least = weight * distance;
            }
        }

        private double size(int index) {
            Box box = context.curve(index).spline().points().bounds();
            return Math.hypot(box.max(0) - box.min(0), box.max(1) - box.min(1));
        }

        void points(int index, Selection selection) {
            if (size(index) < pointer.reach()) {
                return;
            }
            ends(index, 0);
            EditableCurve editable = context.editable(index);
            for (int point = 0; point < editable.points().size(); point++) {
                offer(
                        new Hit(
                                Kind.POINT,
                                index,
                                point,
                                Side.AFTER,
                                editable.points().get(point)),
                        1);
            }
            for (int point = 0; point < editable.points().size(); point++) {
                if (editable.showsHandles(point) || selection.points(index).contains(point)) {
                    handles(index, editable, point);
                }
            }
        }

        private void handles(int index, EditableCurve editable, int point) {
            for (Side side : Side.values()) {
                Optional<double[]> tip = editable.handle(point, side);
                tip.ifPresent(place -> offer(new Hit(Kind.HANDLE, index, point, side, place), 1));
            }
        }

        void ends(int index) {
            ends(index, SMALL * pointer.reach());
        }

        private void ends(int index, double leastSize) {
            Curve shape = context.curve(index);
            if (shape.spline().isClosed() || size(index) < leastSize) {
                return;
            }
            for (Side end : Side.values()) {
                double[] place = CurveEdits.end(shape, end);
                if (pointer.distanceTo(place) <= pointer.reach()) {
                    // Ever so slightly preferred, since the same end is offered again as a point.
                    offer(new Hit(Kind.END, index, context.endPoint(shape, end), end, place), 1 - 1e-6);
                }
            }
        }

        /** Where curves cross, the selected one counts as half as far. */
        void body(int index, boolean selected) {
            Spline plane = Planar.projection(context.curve(index).spline());
            double[] foot = plane.pointAt(plane.nearest(pointer.place()));
            offer(new Hit(Kind.BODY, index, -1, Side.AFTER, foot), selected ? 0.5 : 1);
        }
    }
}
