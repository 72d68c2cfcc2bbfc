package org.splinetracer.internal.edit;

import java.util.List;
import java.util.Optional;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

/** What lies under the pointer. */
final class Target {
    /** An end is a point too. */
    enum Kind {
        HANDLE,
        POINT,
        END,
        BODY,
        PAPER
    }

    /** A curve smaller than this many reaches is grabbed as a whole, unless it is selected. */
    private static final double SMALL = 4;

    final Kind kind;
    final int curve;

    /** The index of the point, or of the one that the handle belongs to. */
    final int point;

    /** The side of a handle, or which end. */
    final Side side;

    final double[] place;

    private Target(Kind kind, int curve, int point, Side side, double[] place) {
        this.kind = kind;
        this.curve = curve;
        this.point = point;
        this.side = side;
        this.place = place;
    }

    static Target paper(Pointer pointer) {
        return new Target(Kind.PAPER, -1, -1, Side.AFTER, pointer.place());
    }

    /** The nearest point or handle of a selected curve, or end of any; else the nearest curve. */
    static Target under(Pointer pointer, Bench bench) {
        Search search = new Search(pointer, bench);
        Selection selection = bench.selection();
        selection.held().forEach(index -> search.points(index, selection));
        List<Integer> near = bench.shown();
        near.removeIf(index -> !isNear(bench.curve(index), pointer));
        if (search.best.kind == Kind.PAPER) {
            near.forEach(search::ends);
        }
        if (search.best.kind == Kind.PAPER) {
            near.forEach(index -> search.body(index, selection.has(index)));
        }
        return search.best;
    }

    /** The nearest curve, whatever points there are. */
    static Target bodyUnder(Pointer pointer, Bench bench) {
        Search search = new Search(pointer, bench);
        Selection selection = bench.selection();
        for (int index : bench.shown()) {
            if (isNear(bench.curve(index), pointer)) {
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
        private final Bench bench;
        private Target best;
        private double least;

        Search(Pointer pointer, Bench bench) {
            this.pointer = pointer;
            this.bench = bench;
            best = paper(pointer);
            least = pointer.reach();
        }

        private void offer(Target candidate, double weight) {
            double distance = pointer.distanceTo(candidate.place);
            if (distance <= pointer.reach() && weight * distance < least) {
                best = candidate;
                least = weight * distance;
            }
        }

        private double size(int index) {
            Box box = bench.curve(index).spline().points().bounds();
            return Math.hypot(box.max(0) - box.min(0), box.max(1) - box.min(1));
        }

        void points(int index, Selection selection) {
            if (size(index) < pointer.reach()) {
                return;
            }
            ends(index, 0);
            Grip grip = bench.grip(index);
            for (int point = 0; point < grip.points().size(); point++) {
                offer(
                        new Target(
                                Kind.POINT,
                                index,
                                point,
                                Side.AFTER,
                                grip.points().get(point)),
                        1);
            }
            for (int point = 0; point < grip.points().size(); point++) {
                if (grip.showsHandles(point) || selection.points(index).contains(point)) {
                    handles(index, grip, point);
                }
            }
        }

        private void handles(int index, Grip grip, int point) {
            for (Side side : Side.values()) {
                Optional<double[]> tip = grip.handle(point, side);
                tip.ifPresent(place -> offer(new Target(Kind.HANDLE, index, point, side, place), 1));
            }
        }

        void ends(int index) {
            ends(index, SMALL * pointer.reach());
        }

        private void ends(int index, double leastSize) {
            Curve shape = bench.curve(index);
            if (shape.spline().isClosed() || size(index) < leastSize) {
                return;
            }
            for (Side end : Side.values()) {
                double[] place = Curves.end(shape, end);
                if (pointer.distanceTo(place) <= pointer.reach()) {
                    // Ever so slightly preferred, since the same end is offered again as a point.
                    offer(new Target(Kind.END, index, bench.endPoint(shape, end), end, place), 1 - 1e-6);
                }
            }
        }

        /** Where curves cross, the selected one counts as half as far. */
        void body(int index, boolean selected) {
            Spline plane = Stacked.plane(bench.curve(index).spline());
            double[] foot = plane.pointAt(plane.nearest(pointer.place()));
            offer(new Target(Kind.BODY, index, -1, Side.AFTER, foot), selected ? 0.5 : 1);
        }
    }
}
